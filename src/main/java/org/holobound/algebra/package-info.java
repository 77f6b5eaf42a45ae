/** Internal. Exact scalars, polynomials, their factors and their roots. */
@NullMarked
package org.holobound.algebra;

import org.jspecify.annotations.NullMarked;
