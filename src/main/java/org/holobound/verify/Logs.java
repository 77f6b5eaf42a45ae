package org.holobound.verify;

import java.math.BigDecimal;
import java.math.MathContext;

/** Sizes held as their natural logarithms, which serve any range. Zero is minus infinity. */
final class Logs {
  static final double ZERO = Double.NEGATIVE_INFINITY;
  static final double TEN = Math.log(10);

  private static final MathContext LONG = new MathContext(18);

  private Logs() {}

  /** The logarithm of the absolute value. */
  static double of(BigDecimal x) {
    BigDecimal near = x.round(LONG);
    return Math.log(Math.abs(near.unscaledValue().doubleValue())) - near.scale() * TEN;
  }

  /** The logarithm of a stored size, which must not be negative. */
  static double ofSize(String text) {
    BigDecimal size = new BigDecimal(text);
    if (size.signum() < 0) {
      throw new Violation("a radius or a part of the bound is negative: " + size);
    }
    return of(size);
  }

  /** The logarithm of exp(x) + exp(y). */
  static double sum(double x, double y) {
    double larger = Math.max(x, y);
    return Double.isInfinite(larger)
        ? larger
        : larger + Math.log1p(Math.exp(Math.min(x, y) - larger));
  }

  /** The size itself, to four digits. */
  static String text(double log) {
    if (!Double.isFinite(log)) {
      return log == ZERO ? "0" : "infinite";
    }
    double decades = Math.floor(log / TEN);
    return Math.round(1000 * Math.exp(log - decades * TEN)) / 1000.0 + "e" + (long) decades;
  }
}
