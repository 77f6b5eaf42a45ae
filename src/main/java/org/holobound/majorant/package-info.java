/**
 * Internal. Majorants for the error of a truncated or rounded series; see
 * docs/methods/majorants.md.
 */
@NullMarked
package org.holobound.majorant;

import org.jspecify.annotations.NullMarked;
