package org.holobound.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * A recurrence as jOEIS writes it: [[free], [p(1)], ..., [p(k)]] stands for free + p(1)·a(n+d−k+1)
 * + ... + p(k)·a(n+d) = 0. Each row is a polynomial in n, constant first, or a bare constant.
 */
public final class CoefficientMatrix {
  private CoefficientMatrix() {}

  /** Reads the matrix whose last row belongs to a(n + distance). */
  public static Equation parse(String text, long distance) {
    List<String> rows = Lists.split(text);
    if (rows.size() > Limits.ORDER + 2) {
      throw Form.orderTooLarge();
    }
    SortedMap<Long, Polynomial> coefficients = new TreeMap<>();
    for (int i = 1; i < rows.size(); i++) {
      Polynomial coefficient = row(rows, i);
      if (!coefficient.isZero()) {
        coefficients.put(distance - (rows.size() - 1 - i), coefficient);
      }
    }
    if (coefficients.isEmpty()) {
      throw Refusal.invalid("expected a free term and coefficients, such as [[0],[2,-4],[1,1]]");
    }
    return new Equation(
        false, coefficients, row(rows, 0), OptionalLong.empty(), new TreeMap<>(), false);
  }

  /**
   * The listed terms, continued to the recurrence's order with 0 before the offset, as in jOEIS.
   */
  public static List<Gaussian> start(Equation equation, long offset, List<Gaussian> listed) {
    List<Gaussian> terms = new ArrayList<>(listed);
    long top = equation.coefficients().lastKey();
    while (!terms.isEmpty() && terms.size() < top - equation.coefficients().firstKey()) {
      Budget.checkpoint();
      long n = offset + terms.size() - top;
      Gaussian leading = equation.coefficients().getOrDefault(top, Polynomial.ZERO).evaluate(n);
      if (leading.isZero()) {
        break;
      }
      terms.add(equation.residual(n, offset, terms).div(leading).neg());
    }
    return terms;
  }

  private static Polynomial row(List<String> rows, int index) {
    try {
      List<String> items = Lists.split(rows.get(index));
      if (items.size() > Limits.DEGREE + 1) {
        throw Refusal.limit("a coefficient's degree may be at most " + Limits.DEGREE);
      }
      return Polynomial.of(Numbers.list(items));
    } catch (Refusal refusal) {
      throw Texts.at("row " + (index + 1), refusal);
    }
  }
}
