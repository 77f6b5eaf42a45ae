/** Internal. Text to numbers, lists and equations; see docs/input.md. */
@NullMarked
package org.holobound.syntax;

import org.jspecify.annotations.NullMarked;
