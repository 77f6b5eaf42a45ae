package org.holobound.ball;

import java.math.BigDecimal;
import java.math.BigInteger;

/** The disc mantissa · 10^exponent, for numbers such as 4^(10^18) that no {@link Ball} can hold. */
public record ScaledBall(Ball mantissa, BigInteger exponent) {
  public static final ScaledBall ZERO = of(Ball.ZERO);

  /** Binary exponents up to this size stay in the mantissa. */
  private static final double PLAIN_RANGE = 0x1p28;

  /** A summand that is more decimal places than this below another only widens it. */
  private static final long MAX_SHIFT = 1L << 50;

  public static ScaledBall of(Ball ball) {
    return new ScaledBall(ball, BigInteger.ZERO);
  }

  /** e^z, whose relative accuracy is the absolute accuracy of z. */
  public static ScaledBall exp(Ball z) {
    if (!z.isFinite() || z.re().absUpper().toDouble() < PLAIN_RANGE) {
      return of(z.exp());
    }
    int bits = z.bits() + (int) Math.min(z.bits(), z.re().absUpper().log2());
    Ball logTen = Ball.of(10, bits).log();
    BigInteger exponent = z.re().div(logTen).nearestInteger();
    return new ScaledBall(z.sub(logTen.mul(Ball.of(exponent, bits))).exp(), exponent);
  }

  public ScaledBall mul(Ball factor) {
    return new ScaledBall(mantissa.mul(factor), exponent);
  }

  public ScaledBall mul(ScaledBall other) {
    return new ScaledBall(mantissa.mul(other.mantissa), exponent.add(other.exponent));
  }

  public ScaledBall add(ScaledBall other) {
    if (mantissa.isZero() || other.mantissa.isZero()) {
      return mantissa.isZero() ? other : this;
    }
    if (exponent.compareTo(other.exponent) < 0) {
      return other.add(this);
    }
    return new ScaledBall(mantissa.add(other.scaledTo(exponent)), exponent);
  }

  public ScaledBall re() {
    return new ScaledBall(mantissa.re(), exponent);
  }

  /** The disc around 0 that reaches this one's farthest point. */
  public ScaledBall asError() {
    return new ScaledBall(Ball.disc(mantissa.absUpper()), exponent);
  }

  /** A plain ball that contains this; not finite if it is too large for one. */
  public Ball toBall() {
    return scaledTo(BigInteger.ZERO);
  }

  /** An enclosure whose mantissa has a decimal form, and whose exponent is 0 where it can be. */
  public ScaledBall normalized() {
    if (mantissa.isZero() || !mantissa.isFinite()) {
      return of(mantissa);
    }
    double places = mantissa.absUpper().log2() * Decimals.LOG10_OF_2;
    boolean plain = Math.abs(places + exponent.doubleValue()) < PLAIN_RANGE;
    BigInteger target = plain ? BigInteger.ZERO : exponent.add(BigInteger.valueOf((long) places));
    return new ScaledBall(scaledTo(target), target);
  }

  /**
   * Writes part · 10^exponent in scientific notation, for a part of the mantissa's decimal form.
   */
  public String write(BigDecimal part) {
    if (part.signum() == 0) {
      return "0";
    }
    int place = part.precision() - part.scale() - 1;
    BigInteger total = exponent.add(BigInteger.valueOf(place));
    return part.scaleByPowerOfTen(-place).toPlainString()
        + (total.signum() < 0 ? "e" : "e+")
        + total;
  }

  private Ball scaledTo(BigInteger target) {
    BigInteger shift = exponent.subtract(target);
    if (shift.signum() == 0) {
      return mantissa;
    }
    if (shift.abs().compareTo(BigInteger.valueOf(MAX_SHIFT)) > 0) {
      return shift.signum() > 0
          ? Ball.UNDEFINED
          : Ball.disc(mantissa.absUpper().shift(-3 * MAX_SHIFT));
    }
    return mantissa.mul(Ball.of(10, mantissa.bits() + Long.SIZE).pow(shift.longValue()));
  }
}
