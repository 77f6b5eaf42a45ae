package org.holobound.verify;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.holobound.result.BallRow;

/** A complex number in decimal floating point. Nothing here is an enclosure. */
record Decimal(BigDecimal re, BigDecimal im) {
  static final Decimal ZERO = of(BigDecimal.ZERO);
  static final Decimal ONE = of(BigDecimal.ONE);

  private static final BigDecimal TWO = BigDecimal.valueOf(2);

  /** The digits of a double that may be taken for right. */
  private static final int DOUBLE_DIGITS = 12;

  static Decimal of(BigDecimal re) {
    return new Decimal(re, BigDecimal.ZERO);
  }

  static Decimal centre(BallRow ball) {
    return new Decimal(new BigDecimal(ball.re()), new BigDecimal(ball.im()));
  }

  static Decimal of(Exact exact, MathContext digits) {
    return new Decimal(
        ratio(exact.re(), exact.denominator(), digits),
        ratio(exact.im(), exact.denominator(), digits));
  }

  /** Long integers lose their low bits first, because their conversion is slow. */
  private static BigDecimal ratio(BigInteger top, BigInteger bottom, MathContext digits) {
    if (top.signum() == 0) {
      return BigDecimal.ZERO;
    }
    int kept = 4 * digits.getPrecision();
    int topShift = Math.max(0, top.bitLength() - kept);
    int bottomShift = Math.max(0, bottom.bitLength() - kept);
    return new BigDecimal(top.shiftRight(topShift))
        .multiply(TWO.pow(topShift - bottomShift, digits))
        .divide(new BigDecimal(bottom.shiftRight(bottomShift)), digits);
  }

  Decimal plus(Decimal other, MathContext digits) {
    return new Decimal(add(re, other.re, digits), add(im, other.im, digits));
  }

  Decimal minus(Decimal other, MathContext digits) {
    return plus(new Decimal(other.re.negate(), other.im.negate()), digits);
  }

  Decimal times(BigDecimal factor, MathContext digits) {
    return new Decimal(multiply(re, factor, digits), multiply(im, factor, digits));
  }

  Decimal times(Decimal other, MathContext digits) {
    return times(other.re, digits)
        .plus(new Decimal(im.negate(), re).times(other.im, digits), digits);
  }

  private static BigDecimal add(BigDecimal x, BigDecimal y, MathContext digits) {
    return x.signum() == 0 ? y : y.signum() == 0 ? x : x.add(y, digits);
  }

  private static BigDecimal multiply(BigDecimal x, BigDecimal y, MathContext digits) {
    if (x.signum() == 0 || y.signum() == 0) {
      return BigDecimal.ZERO;
    }
    return y.compareTo(BigDecimal.ONE) == 0 ? x : x.multiply(y, digits);
  }

  /** A power with exponent at least 0, whose relative error is about that many roundings. */
  Decimal power(long exponent, MathContext digits) {
    Decimal result = ONE;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = result.times(result, digits);
      result = (exponent & bit) == 0 ? result : result.times(this, digits);
    }
    return result;
  }

  /** Taylor's series at this number over 2^k, squared k times with digits to spare. */
  Decimal exp(MathContext digits) {
    int root = (int) Math.sqrt(digits.getPrecision());
    int halvings = (int) Math.max(0, logSize() / Math.log(2) + 2 * root);
    MathContext inner = new MathContext(digits.getPrecision() + halvings / 3 + 3);
    Decimal small = times(TWO.pow(-halvings, inner), inner);
    double negligible = -inner.getPrecision() * Logs.TEN;
    double step = small.logSize();
    Decimal sum = ONE;
    Decimal term = ONE;
    double size = 0;
    for (int k = 1; size > negligible; k++) {
      Decimal top = term.times(small, inner);
      BigDecimal divisor = BigDecimal.valueOf(k);
      term = new Decimal(top.re.divide(divisor, inner), top.im.divide(divisor, inner));
      sum = sum.plus(term, inner);
      size += step - Math.log(k);
    }
    for (int k = 0; k < halvings; k++) {
      sum = sum.times(sum, inner);
    }
    return sum;
  }

  /** The logarithm of a positive number to that many decimals, by Halley's iteration. */
  static BigDecimal log(BigDecimal x, MathContext digits) {
    double guess = Logs.of(x);
    int whole = (int) Math.log10(1 + Math.abs(guess)) + 1;
    MathContext inner = new MathContext(digits.getPrecision() + whole);
    BigDecimal y = BigDecimal.valueOf(guess);
    for (int right = Math.max(2, DOUBLE_DIGITS - whole); right < inner.getPrecision(); right *= 3) {
      BigDecimal near = of(y).exp(inner).re;
      y = add(y, TWO.multiply(x.subtract(near, inner)).divide(x.add(near, inner), inner), inner);
    }
    return y;
  }

  /** The natural logarithm of the modulus. */
  double logSize() {
    return Logs.sum(2 * Logs.of(re), 2 * Logs.of(im)) / 2;
  }
}
