/** Internal. The shape of an operator's solutions near a point: exponents and logarithms. */
@NullMarked
package org.holobound.local;

import org.jspecify.annotations.NullMarked;
