/** Internal. Hypergeometric functions, polylogarithms, zeta values and sums of exponentials. */
@NullMarked
package org.holobound.special;

import org.jspecify.annotations.NullMarked;
