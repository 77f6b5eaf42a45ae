package org.holobound.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.ball.Ball;
import org.jspecify.annotations.Nullable;

/**
 * A polynomial over the Gaussian rationals, held as (re + im i) / denominator with integer
 * polynomials re and im, in lowest terms. A real polynomial has an empty im and pays nothing for
 * it.
 */
public final class Polynomial {
  public static final Polynomial ZERO = of(new long[0]);
  public static final Polynomial ONE = of(1);
  public static final Polynomial X = of(0, 1);

  private final BigInteger[] re;
  private final BigInteger[] im;
  private final BigInteger denominator;

  private Polynomial(BigInteger[] re, BigInteger[] im, BigInteger denominator) {
    this.re = re;
    this.im = im;
    this.denominator = denominator;
  }

  /** Takes over the arrays and cancels them against the positive denominator. */
  static Polynomial reduced(BigInteger[] re, BigInteger[] im, BigInteger denominator) {
    BigInteger common = IntegerVectors.content(im, IntegerVectors.content(re, denominator));
    return new Polynomial(
        IntegerVectors.divide(IntegerVectors.trim(re), common),
        IntegerVectors.divide(IntegerVectors.trim(im), common),
        Integers.divide(denominator, common));
  }

  /** The polynomial with these coefficients, constant first. */
  public static Polynomial of(long... coefficients) {
    BigInteger[] re = new BigInteger[coefficients.length];
    for (int i = 0; i < re.length; i++) {
      re[i] = BigInteger.valueOf(coefficients[i]);
    }
    return reduced(re, IntegerVectors.EMPTY, BigInteger.ONE);
  }

  public static Polynomial of(Gaussian... coefficients) {
    return of(Arrays.asList(coefficients));
  }

  public static Polynomial of(List<Gaussian> coefficients) {
    BigInteger common = BigInteger.ONE;
    for (Gaussian coefficient : coefficients) {
      common = Integers.lcm(common, coefficient.denominator());
    }
    BigInteger[] re = new BigInteger[coefficients.size()];
    BigInteger[] im = new BigInteger[re.length];
    for (int i = 0; i < re.length; i++) {
      re[i] = numeratorOver(coefficients.get(i).re(), common);
      im[i] = numeratorOver(coefficients.get(i).im(), common);
    }
    return new Polynomial(IntegerVectors.trim(re), IntegerVectors.trim(im), common);
  }

  public static Polynomial ofIntegers(BigInteger... coefficients) {
    return reduced(coefficients.clone(), IntegerVectors.EMPTY, BigInteger.ONE);
  }

  /** The polynomial (re + im i) / denominator; the denominator must be positive. */
  public static Polynomial ofIntegers(BigInteger[] re, BigInteger[] im, BigInteger denominator) {
    if (denominator.signum() <= 0) {
      throw new IllegalArgumentException("the denominator must be positive");
    }
    return reduced(re.clone(), im.clone(), denominator);
  }

  private static BigInteger numeratorOver(Rational value, BigInteger denominator) {
    return value.isZero() || value.denominator().equals(denominator)
        ? value.numerator()
        : value.numerator().multiply(Integers.divide(denominator, value.denominator()));
  }

  /** The degree; -1 for zero. */
  public int degree() {
    return Math.max(re.length, im.length) - 1;
  }

  /** The lowest power that occurs; {@link Integer#MAX_VALUE} for zero. */
  public int valuation() {
    for (int i = 0; i <= degree(); i++) {
      if (reNumerator(i).signum() != 0 || imNumerator(i).signum() != 0) {
        return i;
      }
    }
    return Integer.MAX_VALUE;
  }

  /** The coefficient of x^power; zero outside the range. */
  public Gaussian coefficient(int power) {
    return Gaussian.of(reNumerator(power), imNumerator(power), denominator);
  }

  public List<Gaussian> coefficients() {
    List<Gaussian> all = new ArrayList<>();
    for (int i = 0; i <= degree(); i++) {
      all.add(coefficient(i));
    }
    return all;
  }

  /** The real part of a coefficient, times {@link #denominator}. */
  public BigInteger reNumerator(int power) {
    return IntegerVectors.get(re, power);
  }

  /** The imaginary part of a coefficient, times {@link #denominator}. */
  public BigInteger imNumerator(int power) {
    return IntegerVectors.get(im, power);
  }

  /** The least common denominator of the coefficients. */
  public BigInteger denominator() {
    return denominator;
  }

  /** The length in bits of the largest numerator or of the denominator. */
  public int heightBits() {
    int bits = denominator.bitLength();
    for (int i = 0; i <= degree(); i++) {
      bits = Math.max(bits, Math.max(reNumerator(i).bitLength(), imNumerator(i).bitLength()));
    }
    return bits;
  }

  public Gaussian leading() {
    return coefficient(degree());
  }

  public boolean isZero() {
    return degree() < 0;
  }

  public boolean isReal() {
    return im.length == 0;
  }

  public Polynomial realPart() {
    return isReal() ? this : reduced(re, IntegerVectors.EMPTY, denominator);
  }

  public Polynomial imaginaryPart() {
    return reduced(im, IntegerVectors.EMPTY, denominator);
  }

  public Polynomial add(Polynomial other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    BigInteger common = Integers.lcm(denominator, other.denominator);
    BigInteger mine = Integers.divide(common, denominator);
    BigInteger theirs = Integers.divide(common, other.denominator);
    return reduced(
        IntegerVectors.add(
            IntegerVectors.multiply(re, mine), IntegerVectors.multiply(other.re, theirs)),
        IntegerVectors.add(
            IntegerVectors.multiply(im, mine), IntegerVectors.multiply(other.im, theirs)),
        common);
  }

  public Polynomial sub(Polynomial other) {
    return add(other.neg());
  }

  public Polynomial neg() {
    return new Polynomial(IntegerVectors.negate(re), IntegerVectors.negate(im), denominator);
  }

  public Polynomial conj() {
    return isReal() ? this : new Polynomial(re, IntegerVectors.negate(im), denominator);
  }

  public Polynomial mul(Polynomial other) {
    return reduced(
        IntegerVectors.add(
            IntegerVectors.multiply(re, other.re),
            IntegerVectors.negate(IntegerVectors.multiply(im, other.im))),
        IntegerVectors.add(
            IntegerVectors.multiply(re, other.im), IntegerVectors.multiply(im, other.re)),
        denominator.multiply(other.denominator));
  }

  public Polynomial mul(Gaussian factor) {
    if (!factor.isReal()) {
      return mul(of(factor));
    }
    BigInteger top = factor.re().numerator();
    return reduced(
        IntegerVectors.multiply(re, top),
        IntegerVectors.multiply(im, top),
        denominator.multiply(factor.re().denominator()));
  }

  public Polynomial pow(int exponent) {
    if (exponent < 0) {
      throw new ArithmeticException("negative power of a polynomial");
    }
    Polynomial power = ONE;
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = power.mul(power);
      if ((exponent & bit) != 0) {
        power = power.mul(this);
      }
    }
    return power;
  }

  public Polynomial derivative() {
    return reduced(IntegerVectors.derivative(re), IntegerVectors.derivative(im), denominator);
  }

  /** The polynomial p(x + offset). */
  public Polynomial shift(long offset) {
    return shift(Gaussian.of(offset));
  }

  /** The polynomial p(x + offset). */
  public Polynomial shift(Gaussian offset) {
    if (offset.isZero() || degree() < 1) {
      return this;
    }
    if (!offset.isInteger()) {
      return scale(offset).shift(1).scale(offset.inv());
    }
    BigInteger by = offset.re().numerator();
    return new Polynomial(IntegerVectors.shift(re, by), IntegerVectors.shift(im, by), denominator);
  }

  /** The polynomial p(factor x). */
  public Polynomial scale(Gaussian factor) {
    if (degree() < 1) {
      return this;
    }
    if (factor.isReal()) {
      BigInteger top = factor.re().numerator();
      BigInteger bottom = factor.re().denominator();
      return reduced(
          IntegerVectors.scale(re, top, bottom, degree()),
          IntegerVectors.scale(im, top, bottom, degree()),
          denominator.multiply(bottom.pow(degree())));
    }
    List<Gaussian> scaled = new ArrayList<>();
    Gaussian power = Gaussian.ONE;
    for (Gaussian coefficient : coefficients()) {
      scaled.add(coefficient.mul(power));
      power = power.mul(factor);
    }
    return of(scaled);
  }

  /** Multiplies by x^count; a negative count drops the low terms. */
  public Polynomial mulX(int count) {
    return count == 0
        ? this
        : reduced(IntegerVectors.raise(re, count), IntegerVectors.raise(im, count), denominator);
  }

  /** The terms of degree below {@code length}. */
  public Polynomial truncate(int length) {
    return reduced(
        Arrays.copyOf(re, Math.min(length, re.length)),
        Arrays.copyOf(im, Math.min(length, im.length)),
        denominator);
  }

  /** The polynomial x^degree p(1/x). */
  public Polynomial reverse() {
    return new Polynomial(
        IntegerVectors.reverse(re, degree()), IntegerVectors.reverse(im, degree()), denominator);
  }

  public Gaussian evaluate(long x) {
    return evaluate(Gaussian.of(x));
  }

  public Gaussian evaluate(Gaussian x) {
    if (x.isReal() && !isZero()) {
      BigInteger top = x.re().numerator();
      BigInteger bottom = x.re().denominator();
      return Gaussian.of(
          IntegerVectors.evaluate(re, top, bottom, degree()),
          IntegerVectors.evaluate(im, top, bottom, degree()),
          x.isInteger() ? denominator : denominator.multiply(bottom.pow(degree())));
    }
    Gaussian value = Gaussian.ZERO;
    for (int i = degree(); i >= 0; i--) {
      value = value.mul(x).add(coefficient(i));
    }
    return value;
  }

  public Polynomial quotient(Polynomial divisor) {
    return Division.of(this, divisor).quotient();
  }

  public Polynomial remainder(Polynomial divisor) {
    return Division.of(this, divisor).remainder();
  }

  /** The monic greatest common divisor; zero for two zeros. */
  public Polynomial gcd(Polynomial other) {
    return ModularGcd.of(this, other);
  }

  /** The multiple with leading coefficient 1; zero for zero. */
  public Polynomial monic() {
    return isZero() ? this : mul(leading().inv());
  }

  /** The smallest multiple with Gaussian integer coefficients and a positive leading one. */
  public Polynomial primitive() {
    if (isZero()) {
      return this;
    }
    if (imNumerator(degree()).signum() != 0) {
      return mul(leading().conj()).primitive();
    }
    BigInteger common = content().numerator();
    if (reNumerator(degree()).signum() < 0) {
      common = common.negate();
    }
    return new Polynomial(
        IntegerVectors.divide(re, common), IntegerVectors.divide(im, common), BigInteger.ONE);
  }

  /** The largest rational that leaves Gaussian integer coefficients when divided out. */
  public Rational content() {
    return Rational.of(
        IntegerVectors.content(im, IntegerVectors.content(re, BigInteger.ZERO)), denominator);
  }

  /** The distinct integer roots of a nonzero polynomial, ascending. */
  public List<BigInteger> integerRoots() {
    List<BigInteger> roots = new ArrayList<>();
    for (Rational root : rationalRoots()) {
      if (root.isInteger()) {
        roots.add(root.numerator());
      }
    }
    return roots;
  }

  /** The distinct rational roots of a nonzero polynomial, ascending. */
  public List<Rational> rationalRoots() {
    return RationalRoots.of(isReal() ? this : realPart().gcd(imaginaryPart()));
  }

  /** Encloses the values on a ball, at the ball's precision. */
  public Ball evaluate(Ball x) {
    Ball[] balls = toBalls(x.bits());
    Ball value = Ball.ZERO;
    for (int i = balls.length - 1; i >= 0; i--) {
      value = value.mul(x).add(balls[i]);
    }
    return value;
  }

  /** Encloses the coefficients, constant first. */
  public Ball[] toBalls(int bits) {
    Ball[] balls = new Ball[degree() + 1];
    for (int i = 0; i < balls.length; i++) {
      Ball real = toBall(reNumerator(i), bits);
      BigInteger imaginary = imNumerator(i);
      balls[i] = imaginary.signum() == 0 ? real : Ball.complex(real, toBall(imaginary, bits));
    }
    return balls;
  }

  private Ball toBall(BigInteger numerator, int bits) {
    return numerator.signum() == 0 || denominator.equals(BigInteger.ONE)
        ? Ball.of(numerator, bits)
        : Ball.ratio(numerator, denominator, bits);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && denominator.equals(that.denominator)
        && Arrays.equals(re, that.re)
        && Arrays.equals(im, that.im);
  }

  @Override
  public int hashCode() {
    return 31 * (31 * Arrays.hashCode(re) + Arrays.hashCode(im)) + denominator.hashCode();
  }

  /** The plain syntax, highest power first, such as {@code 4*z^2-z+1/2}. */
  public String toString(String variable) {
    return PlainText.polynomial(this, variable);
  }

  @Override
  public String toString() {
    return toString("x");
  }
}
