package org.holobound.holonomic;

import java.math.BigInteger;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Polynomials;

/** The values of a real integer polynomial at n, n + 1, ..., by finite differences. Mutable. */
final class PolynomialValues {
  private final Limbs[] differences;

  PolynomialValues(Polynomial polynomial, long n) {
    Polynomial newton = Polynomials.toFallingFactorials(polynomial, n);
    differences = new Limbs[Math.max(1, polynomial.degree() + 1)];
    BigInteger factorial = BigInteger.ONE;
    for (int k = 0; k < differences.length; k++) {
      differences[k] = Limbs.of(newton.reNumerator(k).multiply(factorial));
      factorial = factorial.multiply(BigInteger.valueOf(k + 1L));
    }
  }

  /** The current value, which the caller must not change. */
  Limbs value() {
    return differences[0];
  }

  /** Moves to the next integer and returns about how many word operations that took. */
  int advance() {
    for (int k = 1; k < differences.length; k++) {
      differences[k - 1].add(differences[k], 0);
    }
    return differences.length * differences[0].size();
  }
}
