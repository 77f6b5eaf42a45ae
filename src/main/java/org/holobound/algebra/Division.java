package org.holobound.algebra;

import java.math.BigInteger;
import java.util.Optional;
import org.holobound.refusal.Budget;

/** The result of Euclidean division of polynomials. */
public record Division(Polynomial quotient, Polynomial remainder) {
  /** The quotient if there is no remainder; a prime shows quickly when there is one. */
  static Optional<Polynomial> exact(Polynomial dividend, Polynomial divisor) {
    if (dividend.isZero() || divisor.isZero()) {
      return dividend.isZero() ? Optional.of(dividend) : Optional.empty();
    }
    PrimeField field = PrimeField.large(0);
    long[] image = field.numerators(divisor);
    if (image[image.length - 1] != 0
        && ModularEuclid.of(field, field.numerators(dividend), image).gcdDegree()
            < divisor.degree()) {
      return Optional.empty();
    }
    Division division = of(dividend, divisor);
    return division.remainder.isZero() ? Optional.of(division.quotient) : Optional.empty();
  }

  /** Divides in integers, scaling the dividend only at steps where a fraction would appear. */
  public static Division of(Polynomial dividend, Polynomial divisor) {
    if (divisor.isZero()) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    int degree = divisor.degree();
    if (dividend.degree() < degree) {
      return new Division(Polynomial.ZERO, dividend);
    }
    if (degree == 0) {
      return new Division(dividend.mul(divisor.leading().inv()), Polynomial.ZERO);
    }
    Polynomial primitive = divisor.primitive();
    BigInteger leading = primitive.reNumerator(degree);
    boolean real = dividend.isReal() && primitive.isReal();
    // Each quotient coefficient takes the place of the term that it removes.
    BigInteger[] re = new BigInteger[dividend.degree() + 1];
    BigInteger[] im = new BigInteger[re.length];
    for (int i = 0; i < re.length; i++) {
      re[i] = dividend.reNumerator(i);
      im[i] = dividend.imNumerator(i);
    }
    BigInteger denominator = dividend.denominator();
    for (int top = re.length - 1; top >= degree; top--) {
      Budget.checkpoint();
      BigInteger missing =
          Integers.divide(leading, Integers.gcd(Integers.gcd(leading, re[top]), im[top]));
      if (!missing.equals(BigInteger.ONE)) {
        denominator = denominator.multiply(missing);
        for (int i = 0; i < re.length; i++) {
          re[i] = re[i].multiply(missing);
          im[i] = im[i].multiply(missing);
        }
      }
      re[top] = Integers.divide(re[top], leading);
      im[top] = Integers.divide(im[top], leading);
      for (int j = 0; j < degree; j++) {
        int at = top - degree + j;
        re[at] = re[at].subtract(re[top].multiply(primitive.reNumerator(j)));
        if (!real) {
          re[at] = re[at].add(im[top].multiply(primitive.imNumerator(j)));
          im[at] =
              im[at]
                  .subtract(re[top].multiply(primitive.imNumerator(j)))
                  .subtract(im[top].multiply(primitive.reNumerator(j)));
        }
      }
    }
    Polynomial both = Polynomial.reduced(re, im, denominator);
    return new Division(
        both.mulX(-degree).mul(Gaussian.of(leading).div(divisor.leading())), both.truncate(degree));
  }
}
