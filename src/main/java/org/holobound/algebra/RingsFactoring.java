package org.holobound.algebra;

import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.List;

/** Factoring over Z by the Rings library, in a class of its own so that it loads only when used. */
final class RingsFactoring {
  private RingsFactoring() {}

  /** The irreducible factors of a squarefree, primitive, real polynomial, in any order. */
  static List<Polynomial> split(Polynomial polynomial) {
    BigInteger[] coefficients = new BigInteger[polynomial.degree() + 1];
    for (int i = 0; i < coefficients.length; i++) {
      coefficients[i] = new BigInteger(polynomial.reNumerator(i).toByteArray());
    }
    List<Polynomial> factors = new ArrayList<>();
    for (UnivariatePolynomial<BigInteger> factor :
        UnivariateFactorization.FactorInZ(UnivariatePolynomial.create(Rings.Z, coefficients))
            .factors) {
      java.math.BigInteger[] converted = new java.math.BigInteger[factor.degree() + 1];
      for (int i = 0; i < converted.length; i++) {
        converted[i] = new java.math.BigInteger(factor.get(i).toByteArray());
      }
      factors.add(Polynomial.ofIntegers(converted));
    }
    return factors;
  }
}
