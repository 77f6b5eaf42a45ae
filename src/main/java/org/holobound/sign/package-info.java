/** Internal. Proofs of the sign of every term of a sequence. */
@NullMarked
package org.holobound.sign;

import org.jspecify.annotations.NullMarked;
