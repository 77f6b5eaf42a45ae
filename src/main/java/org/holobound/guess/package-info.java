/**
 * Internal. Equations found modulo primes: guessed from terms, or proved smaller than a given one.
 */
@NullMarked
package org.holobound.guess;

import org.jspecify.annotations.NullMarked;
