package org.holobound.continuation;

import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * Runs a {@link StepRecurrence} on exact points, for several series at once. It reports how far it
 * strays from the recurrence, and {@link ExactSummation} bounds the effect.
 */
interface Summation {
  /**
   * What one advance has added to the residual.
   *
   * @param eachTerm a bound on R_0(n+X) v[n] − Σ R_j(n+X) v[n−j], over |R_0(n)|, at each new index
   * @param lastTerms how far the terms that the next advance starts from were moved afterwards
   */
  record Rounding(Mag eachTerm, Mag lastTerms) {}

  /** Computes and sums some more terms. */
  Rounding advance();

  /** The index of the next term. */
  int index();

  /** A bound on the terms that later ones depend on. */
  Mag size();

  /** The sum of n(n−1)…(n−d+1) v[n][k] over the terms computed here. */
  Ball moment(int solution, int d, int k);
}
