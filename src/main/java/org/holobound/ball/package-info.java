/**
 * Internal. Magnitudes, balls and functions of balls. A ball that comes out contains the true value
 * for every point of the balls that went in. The proofs are in docs/methods/balls.md.
 */
@NullMarked
package org.holobound.ball;

import org.jspecify.annotations.NullMarked;
