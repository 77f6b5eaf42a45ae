/** Internal. Exponents and logarithmic series of an operator at a point. */
@NullMarked
package org.holobound.local;

import org.jspecify.annotations.NullMarked;
