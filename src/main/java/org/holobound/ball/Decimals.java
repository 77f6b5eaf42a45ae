package org.holobound.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.holobound.refusal.Refusal;

/** Conversion between balls and decimals, at a cost that does not grow with the exponent. */
final class Decimals {
  static final double LOG10_OF_2 = 0.3010299956639812;
  private static final int RADIUS_DIGITS = 3;

  /** Centres are written to this many digits below the radius's first digit, at most. */
  private static final int DIGITS_BELOW_RADIUS = 4;

  /** BigDecimal holds decimal exponents up to about twice this. */
  private static final double MAX_DECIMAL_EXPONENT = 1e9;

  private Decimals() {}

  static Ball parse(BigDecimal x, int bits) {
    return timesPowerOfTen(Ball.of(x.unscaledValue(), bits + 40), -(long) x.scale()).withBits(bits);
  }

  private static Ball timesPowerOfTen(Ball x, long k) {
    Ball power = Ball.of(10, x.bits()).pow(Math.abs(k));
    return k >= 0 ? x.mul(power) : x.div(power);
  }

  static DecimalBall enclose(Ball z, int digits) {
    if (z.isZero()) {
      return new DecimalBall(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
    }
    int unit = firstPlace(z.absUpper()) - digits + 1;
    if (!z.isExact()) {
      unit = Math.max(unit, firstPlace(z.rad()) - DIGITS_BELOW_RADIUS);
    }
    Ball scaled = inUnits(z, unit, digits);
    BigInteger re = scaled.nearestInteger();
    BigInteger im = scaled.im().nearestInteger();
    Mag distance = scaled.sub(Ball.ofFixed(re, im, 0, Mag.ZERO, false, scaled.bits())).absUpper();
    BigDecimal radius =
        upper(Ball.of(distance), RADIUS_DIGITS).stripTrailingZeros().scaleByPowerOfTen(unit);
    return new DecimalBall(
        decimal(re, unit), decimal(im, unit), distance.isZero() ? BigDecimal.ZERO : radius);
  }

  static BigDecimal upper(Ball z, int digits) {
    Ball top = z.re().mid().withBits(z.bits() + 4 * digits).add(Ball.of(z.rad()));
    if (top.isZero()) {
      return BigDecimal.ZERO;
    }
    int unit = firstPlace(top.absUpper()) - digits - 1;
    Ball scaled = inUnits(top, unit, digits + 2);
    BigInteger ceiling = scaled.neg().fixedRe(0).negate();
    if (!scaled.isExact()) {
      ceiling = ceiling.add(Ball.of(scaled.rad()).fixedRe(0)).add(BigInteger.ONE);
    }
    BigDecimal bound =
        new BigDecimal(ceiling, -unit).round(new MathContext(digits, RoundingMode.CEILING));
    return decimal(bound.unscaledValue(), -bound.scale());
  }

  private static Ball inUnits(Ball z, int unit, int digits) {
    return timesPowerOfTen(z.withBits(Math.max(z.bits(), (int) (digits / LOG10_OF_2)) + 64), -unit);
  }

  /** The decimal exponent of the first digit, perhaps off by one next to a power of ten. */
  private static int firstPlace(Mag size) {
    if (!size.isFinite()) {
      throw new ArithmeticException("an undefined ball has no decimal form");
    }
    double place = Math.floor(size.log2() * LOG10_OF_2);
    if (Math.abs(place) > MAX_DECIMAL_EXPONENT) {
      throw Refusal.limit(
          "a number near 10^" + (long) place + " is beyond the range 10^(+-10^9) of results");
    }
    return (int) place;
  }

  /** n 10^unit without trailing zeros, but for those of a short integer. */
  private static BigDecimal decimal(BigInteger n, int unit) {
    if (n.signum() == 0) {
      return BigDecimal.ZERO;
    }
    // BigDecimal.stripTrailingZeros divides once for each zero, which is quadratic.
    BigInteger rest = n;
    int scale = -unit;
    for (int zeros = Integer.highestOneBit(n.getLowestSetBit()); zeros > 0; zeros /= 2) {
      BigInteger[] parts = HugeIntegers.divideAndRemainder(rest, BigInteger.TEN.pow(zeros));
      if (parts[1].signum() == 0) {
        rest = parts[0];
        scale -= zeros;
      }
    }
    BigDecimal x = new BigDecimal(rest, scale);
    return scale < 0 && scale > -7 ? x.setScale(0) : x;
  }

  static String describe(Ball z) {
    if (!z.isFinite()) {
      return "[undefined]";
    }
    if (!z.isZero() && Math.abs(z.absUpper().log2()) > MAX_DECIMAL_EXPONENT) {
      return "[modulus at most " + z.absUpper() + "]";
    }
    DecimalBall d = enclose(z, Math.min(60, (int) (z.bits() * LOG10_OF_2)));
    return "[" + d.re() + (z.isReal() ? "" : " + " + d.im() + "*i") + " +/- " + d.rad() + "]";
  }
}
