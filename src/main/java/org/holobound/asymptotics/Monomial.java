package org.holobound.asymptotics;

import org.holobound.ball.Ball;

/** The term coefficient · growth^n · n^(α − shift) · log(n)^logPower of a family. */
record Monomial(Family family, int shift, int logPower, Ball coefficient) {
  /** Exponents closer than this are treated as equal when terms are chosen and ordered. */
  static final double SAME_EXPONENT = 1e-12;

  /** The approximate real part of the exponent of n. */
  double exponent() {
    return family.exponent().reDouble() - shift;
  }

  /** The approximate logarithm of the growth's modulus. */
  double rate() {
    return family.growth().logModulus().reDouble();
  }

  /** Whether the coefficient is proved not to vanish. */
  boolean isVisible() {
    return !coefficient.containsZero();
  }

  Monomial with(Ball otherCoefficient) {
    return new Monomial(family, shift, logPower, otherCoefficient);
  }
}
