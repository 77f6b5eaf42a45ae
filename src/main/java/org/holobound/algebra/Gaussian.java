package org.holobound.algebra;

import java.math.BigInteger;
import org.holobound.ball.Ball;
import org.jspecify.annotations.Nullable;

/** A Gaussian rational, re + im i: the exact scalar. */
public final class Gaussian {
  public static final Gaussian ZERO = new Gaussian(Rational.ZERO, Rational.ZERO);
  public static final Gaussian ONE = new Gaussian(Rational.ONE, Rational.ZERO);
  public static final Gaussian I = new Gaussian(Rational.ZERO, Rational.ONE);

  private final Rational re;
  private final Rational im;

  private Gaussian(Rational re, Rational im) {
    this.re = re;
    this.im = im;
  }

  public static Gaussian of(long value) {
    return of(Rational.of(value));
  }

  public static Gaussian of(BigInteger value) {
    return of(Rational.of(value));
  }

  public static Gaussian of(Rational value) {
    return new Gaussian(value, Rational.ZERO);
  }

  public static Gaussian of(Rational re, Rational im) {
    return new Gaussian(re, im);
  }

  /** The number (re + im i) / denominator. */
  public static Gaussian of(BigInteger re, BigInteger im, BigInteger denominator) {
    return new Gaussian(
        Rational.of(re, denominator),
        im.signum() == 0 ? Rational.ZERO : Rational.of(im, denominator));
  }

  public Rational re() {
    return re;
  }

  public Rational im() {
    return im;
  }

  /** The least positive integer whose product with this number is a Gaussian integer. */
  public BigInteger denominator() {
    return isReal() ? re.denominator() : Integers.lcm(re.denominator(), im.denominator());
  }

  public boolean isReal() {
    return im.isZero();
  }

  public boolean isZero() {
    return re.isZero() && im.isZero();
  }

  /** Whether this is an ordinary, real integer. */
  public boolean isInteger() {
    return isReal() && re.isInteger();
  }

  public Gaussian add(Gaussian other) {
    return new Gaussian(re.add(other.re), im.add(other.im));
  }

  public Gaussian sub(Gaussian other) {
    return new Gaussian(re.sub(other.re), im.sub(other.im));
  }

  public Gaussian mul(Gaussian other) {
    return new Gaussian(
        re.mul(other.re).sub(im.mul(other.im)), re.mul(other.im).add(im.mul(other.re)));
  }

  public Gaussian div(Gaussian other) {
    return mul(other.inv());
  }

  public Gaussian neg() {
    return new Gaussian(re.neg(), im.neg());
  }

  public Gaussian conj() {
    return isReal() ? this : new Gaussian(re, im.neg());
  }

  /** The square of the modulus. */
  public Rational norm() {
    return re.pow(2).add(im.pow(2));
  }

  /** The reciprocal; throws {@link ArithmeticException} for zero. */
  public Gaussian inv() {
    return isReal() ? of(re.inv()) : conj().mul(of(norm().inv()));
  }

  public Gaussian pow(int exponent) {
    if (isReal()) {
      return of(re.pow(exponent));
    }
    Gaussian base = exponent < 0 ? inv() : this;
    int size = Math.absExact(exponent);
    Gaussian power = ONE;
    for (int bit = Integer.highestOneBit(size); bit > 0; bit >>= 1) {
      power = power.mul(power);
      if ((size & bit) != 0) {
        power = power.mul(base);
      }
    }
    return power;
  }

  public Ball toBall(int bits) {
    return isReal() ? re.toBall(bits) : Ball.complex(re.toBall(bits), im.toBall(bits));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Gaussian that && re.equals(that.re) && im.equals(that.im);
  }

  @Override
  public int hashCode() {
    return 31 * re.hashCode() + im.hashCode();
  }

  /** The plain syntax, such as {@code 3/5+4/5*i}. */
  @Override
  public String toString() {
    if (isReal()) {
      return re.toString();
    }
    String sign = im.signum() < 0 ? "-" : re.isZero() ? "" : "+";
    String size = im.abs().equals(Rational.ONE) ? "i" : im.abs() + "*i";
    return (re.isZero() ? "" : re.toString()) + sign + size;
  }
}
