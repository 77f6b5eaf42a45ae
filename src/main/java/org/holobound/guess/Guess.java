package org.holobound.guess;

import org.holobound.holonomic.Sequence;

/**
 * A sequence whose equation is guessed, not proved.
 *
 * @param used how many of the first terms it took to fix the equation and the exceptions to it
 * @param confirming how many further terms the equation then gave rightly
 */
public record Guess(Sequence sequence, int used, int confirming) {}
