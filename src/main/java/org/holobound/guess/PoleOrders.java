package org.holobound.guess;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Factors.Factor;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.ModularEuclid;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.PrimeField;
import org.holobound.holonomic.Recurrence;
import org.holobound.refusal.Budget;

/**
 * Estimates how many poles of higher order a rational solution can have, to size the search for it.
 *
 * <p>Let c(k, i) be the coefficient of n^i a(n+k) in a recurrence of degree d. A solution like n^e
 * x^n needs x to be a root, of some multiplicity m, of the sum of c(k, d) x^k, and e to be a root
 * of the sum over j and k of binomial(e, j) c(k, d - m + j) k^j x^k. Resultants modulo a prime tell
 * for which e both can hold.
 */
final class PoleOrders {
  private static final int MAX_EXPONENT = 500;

  /** The work grows like the cube of the order. */
  private static final int MAX_ORDER = 100;

  private final PrimeField field = PrimeField.large(0);
  private final long[] roots;
  private final long[][] moments;

  private PoleOrders(Recurrence recurrence, Factor factor) {
    roots = field.numerators(factor.polynomial());
    moments = new long[factor.multiplicity() + 1][recurrence.order() + 1];
    for (int k = 0; k <= recurrence.order(); k++) {
      Polynomial coefficient = recurrence.coefficient(k);
      for (int j = 0; j < moments.length; j++) {
        int power = recurrence.degree() - factor.multiplicity() + j;
        long entry = field.of(coefficient.reNumerator(power), coefficient.imNumerator(power));
        moments[j][k] = field.mul(entry, field.pow(k, j));
      }
    }
  }

  /** The sum of e over the possible solutions n^e x^n of a normalized recurrence. */
  static int excess(Recurrence recurrence) {
    if (recurrence.order() > MAX_ORDER) {
      return 0;
    }
    List<Gaussian> top = new ArrayList<>();
    int degree = recurrence.degree();
    for (Polynomial coefficient : recurrence.coefficients()) {
      top.add(coefficient.coefficient(degree));
    }
    Polynomial characteristic = Polynomial.of(top);
    int excess = 0;
    for (Factor factor : Factors.squarefree(characteristic.mulX(-characteristic.valuation()))) {
      excess += new PoleOrders(recurrence, factor).excess();
    }
    return excess;
  }

  /** The resultant is a polynomial in e: a few values give the others, by finite differences. */
  private int excess() {
    long[] differences = new long[(moments.length - 1) * (roots.length - 1) + 1];
    boolean informative = false;
    for (int e = 0; e < differences.length; e++) {
      differences[e] = overlap(e).resultant();
      informative |= differences[e] != 0;
    }
    for (int level = 1; level < differences.length; level++) {
      for (int e = differences.length - 1; e >= level; e--) {
        differences[e] = field.sub(differences[e], differences[e - 1]);
      }
    }
    int excess = 0;
    for (int e = 0; informative && e <= MAX_EXPONENT; e++) {
      excess += differences[0] == 0 ? e * overlap(e).gcdDegree() : 0;
      for (int level = 1; level < differences.length; level++) {
        differences[level - 1] = field.add(differences[level - 1], differences[level]);
      }
    }
    return excess;
  }

  private ModularEuclid overlap(int exponent) {
    Budget.checkpoint();
    long[] condition = new long[moments[0].length];
    long binomial = 1;
    for (int j = 0; j < moments.length; j++) {
      for (int k = 0; k < condition.length; k++) {
        condition[k] = field.reduce(condition[k] + binomial * moments[j][k]);
      }
      binomial = field.mul(field.mul(binomial, field.of(exponent - j)), field.inv(j + 1));
    }
    return ModularEuclid.of(field, roots.clone(), condition);
  }
}
