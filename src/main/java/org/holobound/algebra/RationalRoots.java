package org.holobound.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.holobound.refusal.Budget;

/**
 * All rational roots of a real polynomial, after Loos: the roots modulo a small prime are lifted by
 * Newton's method until they determine the integer (leading coefficient) * (root).
 */
final class RationalRoots {
  private RationalRoots() {}

  static List<Rational> of(Polynomial real) {
    if (real.isZero()) {
      throw new ArithmeticException("every number is a root of the zero polynomial");
    }
    List<Rational> roots = new ArrayList<>();
    if (real.valuation() > 0) {
      roots.add(Rational.ZERO);
    }
    Polynomial rest = real.mulX(-real.valuation());
    if (rest.degree() > 1) {
      rest = rest.quotient(rest.gcd(rest.derivative())).primitive();
    }
    if (rest.degree() == 1) {
      roots.add(Rational.of(rest.reNumerator(0).negate(), rest.reNumerator(1)));
    } else if (rest.degree() > 1) {
      addRoots(rest, roots);
    }
    Collections.sort(roots);
    return roots;
  }

  private static void addRoots(Polynomial squarefree, List<Rational> roots) {
    int degree = squarefree.degree();
    BigInteger[] p = new BigInteger[degree + 1];
    int height = 0;
    for (int i = 0; i <= degree; i++) {
      p[i] = squarefree.reNumerator(i);
      height = Math.max(height, p[i].bitLength());
    }
    BigInteger[] derivative = IntegerVectors.derivative(p);
    PrimeField field = separatingField(squarefree);
    long[] image = field.numerators(squarefree);
    for (long residue = 0; residue < field.prime(); residue++) {
      if (field.evaluate(image, residue) != 0) {
        continue;
      }
      Budget.checkpoint();
      BigInteger root = BigInteger.valueOf(residue);
      BigInteger modulus = BigInteger.valueOf(field.prime());
      // By Cauchy's bound, |leading * root| <= 2^(height + 1).
      while (modulus.bitLength() <= height + 3) {
        BigInteger slope = value(derivative, root, modulus).modInverse(modulus);
        modulus = modulus.multiply(modulus);
        root = root.subtract(value(p, root, modulus).multiply(slope)).mod(modulus);
      }
      BigInteger scaled = root.multiply(p[degree]).mod(modulus);
      if (scaled.shiftLeft(1).compareTo(modulus) > 0) {
        scaled = scaled.subtract(modulus);
      }
      Rational candidate = Rational.of(scaled, p[degree]);
      if (!candidate.isZero()
          && p[0].remainder(candidate.numerator()).signum() == 0
          && squarefree.evaluate(Gaussian.of(candidate)).isZero()) {
        roots.add(candidate);
      }
    }
  }

  /** The first field past the degree in which the polynomial keeps its degree and simple roots. */
  private static PrimeField separatingField(Polynomial squarefree) {
    Polynomial derivative = squarefree.derivative();
    for (long odd = 2L * squarefree.degree() + 1; ; odd += 2) {
      if (PrimeField.isOddPrime(odd)) {
        PrimeField field = PrimeField.small(odd);
        long[] image = field.numerators(squarefree);
        if (image[image.length - 1] != 0
            && ModularEuclid.of(field, image, field.numerators(derivative)).gcdDegree() == 0) {
          return field;
        }
      }
    }
  }

  private static BigInteger value(BigInteger[] p, BigInteger x, BigInteger modulus) {
    BigInteger value = BigInteger.ZERO;
    for (int i = p.length - 1; i >= 0; i--) {
      value = value.multiply(x).add(p[i]).mod(modulus);
    }
    return value;
  }
}
