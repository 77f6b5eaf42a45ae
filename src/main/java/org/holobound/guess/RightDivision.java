package org.holobound.guess;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Polynomials;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Recurrence;

/** Decides exactly whether dividend = Q divisor for an operator Q with rational coefficients. */
final class RightDivision {
  private RightDivision() {}

  static boolean divides(DiffOperator divisor, DiffOperator dividend) {
    List<List<Polynomial>> multiples = new ArrayList<>();
    DiffOperator derived = divisor;
    for (int order = divisor.order(); order <= dividend.order(); order++) {
      multiples.add(derived.coefficients());
      derived = derived.derivative();
    }
    return reducesToZero(dividend.coefficients(), multiples, divisor.order());
  }

  /** For recurrences without free terms. */
  static boolean divides(Recurrence divisor, Recurrence dividend) {
    List<List<Polynomial>> multiples = new ArrayList<>();
    List<Polynomial> padding = new ArrayList<>();
    for (int by = 0; by <= dividend.order() - divisor.order(); by++) {
      List<Polynomial> shifted = new ArrayList<>(padding);
      shifted.addAll(divisor.shift(by).coefficients());
      multiples.add(shifted);
      padding.add(Polynomial.ZERO);
    }
    return reducesToZero(dividend.coefficients(), multiples, divisor.order());
  }

  /** Cancels leading terms by the divisor's left multiples of orders lowest, lowest + 1, ... */
  private static boolean reducesToZero(
      List<Polynomial> dividend, List<List<Polynomial>> multiples, int lowest) {
    List<Polynomial> rest = dividend;
    // The rest's denominator: only its factors swell the rest, so only they are worth cancelling.
    Polynomial denominator = Polynomial.ONE;
    while (rest.size() > lowest) {
      int order = rest.size() - 1;
      List<Polynomial> multiple = multiples.get(order - lowest);
      Polynomial common = rest.get(order).gcd(multiple.get(order)).primitive();
      Polynomial restFactor = multiple.get(order).quotient(common);
      Polynomial multipleFactor = rest.get(order).quotient(common);
      List<Polynomial> next = new ArrayList<>(List.of(denominator.mul(restFactor)));
      for (int k = 0; k < order; k++) {
        next.add(rest.get(k).mul(restFactor).sub(multiple.get(k).mul(multipleFactor)));
      }
      next = Polynomials.withoutContent(next);
      denominator = next.get(0).primitive();
      rest = Polynomials.trimmed(Polynomials.primitive(next.subList(1, next.size())));
    }
    return rest.isEmpty();
  }
}
