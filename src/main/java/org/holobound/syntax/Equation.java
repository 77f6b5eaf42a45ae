package org.holobound.syntax;

import java.util.Collections;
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
}
