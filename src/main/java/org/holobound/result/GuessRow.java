package org.holobound.result;

/**
 * How the row's equation was guessed.
 *
 * @param termsUsed how many terms determined it
 * @param termsConfirming how many further terms agree with it
 */
public record GuessRow(int order, int degree, int termsUsed, int termsConfirming) {}
