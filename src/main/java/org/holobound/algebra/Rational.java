package org.holobound.algebra;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.holobound.ball.Ball;
import org.jspecify.annotations.Nullable;

/** A rational number in lowest terms, with a positive denominator. */
public final class Rational implements Comparable<Rational> {
  public static final Rational ZERO = new Rational(BigInteger.ZERO, BigInteger.ONE);
  public static final Rational ONE = new Rational(BigInteger.ONE, BigInteger.ONE);

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /** The quotient; throws {@link ArithmeticException} if the denominator is zero. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger common = Integers.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      common = common.negate();
    }
    return new Rational(Integers.divide(numerator, common), Integers.divide(denominator, common));
  }

  /** A fraction that the caller has brought to lowest terms, with a positive denominator. */
  public static Rational ofCoprime(BigInteger numerator, BigInteger denominator) {
    return new Rational(numerator, denominator);
  }

  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigIntegerExact())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  public BigInteger numerator() {
    return numerator;
  }

  public BigInteger denominator() {
    return denominator;
  }

  public Rational add(Rational other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    // Only a common factor of the denominators can cancel in the sum.
    BigInteger common = Integers.gcd(denominator, other.denominator);
    BigInteger mine = Integers.divide(denominator, common);
    BigInteger theirs = Integers.divide(other.denominator, common);
    BigInteger sum = numerator.multiply(theirs).add(other.numerator.multiply(mine));
    BigInteger cancelled = Integers.gcd(sum, common);
    return new Rational(
        Integers.divide(sum, cancelled),
        mine.multiply(Integers.divide(other.denominator, cancelled)));
  }

  public Rational sub(Rational other) {
    return add(other.neg());
  }

  public Rational mul(Rational other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    BigInteger first = Integers.gcd(numerator, other.denominator);
    BigInteger second = Integers.gcd(other.numerator, denominator);
    return new Rational(
        Integers.divide(numerator, first).multiply(Integers.divide(other.numerator, second)),
        Integers.divide(denominator, second).multiply(Integers.divide(other.denominator, first)));
  }

  public Rational div(Rational other) {
    return mul(other.inv());
  }

  public Rational neg() {
    return isZero() ? this : new Rational(numerator.negate(), denominator);
  }

  public Rational abs() {
    return signum() < 0 ? neg() : this;
  }

  /** The reciprocal; throws {@link ArithmeticException} for zero. */
  public Rational inv() {
    if (isZero()) {
      throw new ArithmeticException("division by zero");
    }
    return new Rational(signum() < 0 ? denominator.negate() : denominator, numerator.abs());
  }

  public Rational pow(int exponent) {
    Rational base = exponent < 0 ? inv() : this;
    int size = Math.absExact(exponent);
    return new Rational(base.numerator.pow(size), base.denominator.pow(size));
  }

  public int signum() {
    return numerator.signum();
  }

  public boolean isZero() {
    return numerator.signum() == 0;
  }

  public boolean isInteger() {
    return denominator.equals(BigInteger.ONE);
  }

  public BigInteger floor() {
    BigInteger truncated = Integers.divide(numerator, denominator);
    return signum() < 0 && !isInteger() ? truncated.subtract(BigInteger.ONE) : truncated;
  }

  public BigInteger ceil() {
    return isInteger() ? numerator : floor().add(BigInteger.ONE);
  }

  /** A double within a unit in the last place; infinite on overflow. */
  public double doubleValue() {
    if (isInteger() || (numerator.bitLength() <= 53 && denominator.bitLength() <= 53)) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    int shift = 2 * Long.SIZE + denominator.bitLength() - numerator.bitLength();
    return Math.scalb(numerator.shiftLeft(shift).divide(denominator).doubleValue(), -shift);
  }

  public Ball toBall(int bits) {
    return isInteger() ? Ball.of(numerator, bits) : Ball.ratio(numerator, denominator, bits);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  @Override
  public String toString() {
    return Digits.write(numerator) + (isInteger() ? "" : "/" + Digits.write(denominator));
  }
}
