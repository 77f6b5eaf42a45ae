package org.holobound.verify;

import java.math.BigInteger;

/** The number (re + i·im)/denominator, not in lowest terms. The denominator is positive. */
record Exact(BigInteger re, BigInteger im, BigInteger denominator) {
  static final Exact ZERO = of(0);
  static final Exact ONE = of(1);
  static final Exact I = new Exact(BigInteger.ZERO, BigInteger.ONE, BigInteger.ONE);

  static Exact of(long value) {
    return of(BigInteger.valueOf(value));
  }

  static Exact of(BigInteger value) {
    return new Exact(value, BigInteger.ZERO, BigInteger.ONE);
  }

  Exact plus(Exact other) {
    if (denominator.equals(other.denominator)) {
      return new Exact(re.add(other.re), im.add(other.im), denominator);
    }
    return new Exact(
        re.multiply(other.denominator).add(other.re.multiply(denominator)),
        im.multiply(other.denominator).add(other.im.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  Exact times(Exact other) {
    if (isReal() && other.isReal()) {
      return new Exact(re.multiply(other.re), im, denominator.multiply(other.denominator));
    }
    return new Exact(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        denominator.multiply(other.denominator));
  }

  Exact times(BigInteger factor) {
    return new Exact(re.multiply(factor), im.multiply(factor), denominator);
  }

  /** The quotient by a positive integer. */
  Exact over(BigInteger divisor) {
    return new Exact(re, im, denominator.multiply(divisor));
  }

  /** The product with a multiple of the denominator, as a Gaussian integer. */
  Exact cleared(BigInteger multiple) {
    BigInteger factor = multiple.divide(denominator);
    return new Exact(re.multiply(factor), im.multiply(factor), BigInteger.ONE);
  }

  static BigInteger commonDenominator(Iterable<Exact> numbers) {
    BigInteger common = BigInteger.ONE;
    for (Exact number : numbers) {
      common = common.multiply(number.denominator.divide(number.denominator.gcd(common)));
    }
    return common;
  }

  Exact negated() {
    return new Exact(re.negate(), im.negate(), denominator);
  }

  Exact conjugate() {
    return new Exact(re, im.negate(), denominator);
  }

  boolean isZero() {
    return re.signum() == 0 && isReal();
  }

  boolean isReal() {
    return im.signum() == 0;
  }

  boolean sameValue(Exact other) {
    return plus(other.negated()).isZero();
  }

  /** The length in machine words, by which work is counted. */
  long words() {
    return 1 + ((long) re.bitLength() + im.bitLength() + denominator.bitLength()) / Long.SIZE;
  }
}
