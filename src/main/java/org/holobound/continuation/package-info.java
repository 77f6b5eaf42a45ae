/**
 * Internal. Summation of local series, and analytic continuation; see docs/methods/continuation.md.
 */
@NullMarked
package org.holobound.continuation;

import org.jspecify.annotations.NullMarked;
