package org.holobound.special;

import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.refusal.Refusal;

/** Values near the unit circle, by analytic continuation along a differential equation. */
final class Continuation {
  private Continuation() {}

  static Ball hypergeometric(Parameters parameters, Gaussian z, int bits) {
    throw Refusal.unsupported("analytic continuation is not available in this build");
  }

  static Ball polylogarithm(String word, Gaussian z, int bits) {
    throw Refusal.unsupported("analytic continuation is not available in this build");
  }
}
