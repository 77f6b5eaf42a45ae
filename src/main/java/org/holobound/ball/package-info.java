/**
 * Internal. Magnitudes, balls and functions of balls. A result encloses the exact one, whichever
 * points of the arguments are taken. The proofs are in docs/methods/balls.md.
 */
@NullMarked
package org.holobound.ball;

import org.jspecify.annotations.NullMarked;
