/** Internal. Lattice walks: their counts modulo primes, and the operators guessed from those. */
@NullMarked
package org.holobound.walk;

import org.jspecify.annotations.NullMarked;
