package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/** The decimals of an error term, rounded up. */
final class Decimals {
  /** Enough that growth^n is within a tenth of its true value at n = 10^18. */
  private static final int SHAPE_DIGITS = 20;

  private static final int CONSTANT_DIGITS = 4;
  private static final MathContext SHAPE = new MathContext(SHAPE_DIGITS, RoundingMode.CEILING);

  private Decimals() {}

  /** The real part of a growth or an exponent; a short rational stays as it is. */
  static BigDecimal up(Ball value, Optional<Rational> exact) {
    return exact
        .map(x -> new BigDecimal(x.numerator()).divide(new BigDecimal(x.denominator()), SHAPE))
        .orElseGet(() -> value.reUpperDecimal(SHAPE_DIGITS));
  }

  /** A constant, given an upper bound on its natural logarithm. */
  static BigDecimal constant(double logarithm) {
    return exp(logarithm).toBigDecimal(CONSTANT_DIGITS);
  }

  /** An upper bound on e^x. */
  static Mag exp(double x) {
    return x == Double.NEGATIVE_INFINITY ? Mag.ZERO : Ball.of(x).exp().absUpper();
  }

  /** An upper bound on the natural logarithm. */
  static double logUp(Mag size) {
    if (size.isZero() || !size.isFinite()) {
      return size.isZero() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    double log = size.log2() * StrictMath.log(2);
    return log + slack(log);
  }

  /** Far exceeds the error of a few dozen floating-point operations on logarithms this large. */
  static double slack(double size) {
    return 0x1p-30 + 0x1p-44 * Math.abs(size);
  }
}
