package org.holobound.syntax;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.SortedMap;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;

/**
 * An equation as it was written: Σ coefficients(k) · a(n+k) + free = 0, or the same with the k-th
 * derivative of the generating function.
 *
 * @param coefficients by shift or by order; none is zero, and there is at least one
 * @param holdsFrom the first n of a stated range
 * @param values the terms that the text states, by index; Taylor coefficients for a function
 * @param conjectured whether the text calls the equation unproved
 */
public record Equation(
    boolean differential,
    SortedMap<Long, Polynomial> coefficients,
    Polynomial free,
    OptionalLong holdsFrom,
    SortedMap<Long, Gaussian> values,
    boolean conjectured) {
  public Equation {
    coefficients = Collections.unmodifiableSortedMap(coefficients);
    values = Collections.unmodifiableSortedMap(values);
    if (coefficients.lastKey() - (differential ? 0 : coefficients.firstKey()) > Limits.ORDER) {
      throw Form.orderTooLarge();
    }
  }

  /** A recurrence's left side at n, with these terms from index {@code first}, and 0 elsewhere. */
  public Gaussian residual(long n, long first, List<Gaussian> terms) {
    Gaussian sum = free.evaluate(n);
    for (Map.Entry<Long, Polynomial> part : coefficients.entrySet()) {
      long at = n + part.getKey() - first;
      if (at >= 0 && at < terms.size()) {
        sum = sum.add(part.getValue().evaluate(n).mul(terms.get((int) at)));
      }
    }
    return sum;
  }
}
