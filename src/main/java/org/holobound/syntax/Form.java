package org.holobound.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.refusal.Refusal;

/**
 * The value of an expression: a sum of monomials, over a polynomial on their left. The sum is
 * sparse and grows in place, so that a long sum is read in about linear time.
 */
final class Form {
  /**
   * x^degree · X^order, where X is the shift or the derivative.
   *
   * @param applied whether the unknown function stands to its right
   */
  record Monomial(boolean applied, long order, int degree) implements Comparable<Monomial> {
    static final Monomial ONE = new Monomial(false, 0, 0);

    Monomial {
      if (degree > Limits.DEGREE) {
        throw Refusal.limit("a coefficient's degree may be at most " + Limits.DEGREE);
      } else if (!applied && Math.abs(order) > Limits.ORDER) {
        throw orderTooLarge();
      }
    }

    @Override
    public int compareTo(Monomial other) {
      if (applied != other.applied) {
        return applied ? 1 : -1;
      }
      return order != other.order ? Long.compare(order, other.order) : degree - other.degree;
    }
  }

  final TreeMap<Monomial, Gaussian> terms = new TreeMap<>();
  Polynomial denominator = Polynomial.ONE;

  static Form of(Monomial monomial, Gaussian coefficient) {
    Form form = new Form();
    if (!coefficient.isZero()) {
      form.terms.put(monomial, coefficient);
    }
    return form;
  }

  static Form of(Gaussian constant) {
    return of(Monomial.ONE, constant);
  }

  static Form of(boolean applied, long order, int degree) {
    return of(new Monomial(applied, order, degree), Gaussian.ONE);
  }

  static Form of(Polynomial polynomial) {
    Form form = new Form();
    for (int i = 0; i <= polynomial.degree(); i++) {
      form.terms.putAll(of(new Monomial(false, 0, i), polynomial.coefficient(i)).terms);
    }
    return form;
  }

  static Refusal orderTooLarge() {
    return Refusal.limit("an equation's order may be at most " + Limits.ORDER);
  }

  boolean hasDenominator() {
    return denominator.degree() > 0;
  }

  /** Whether the unknown function occurs. */
  boolean isApplied() {
    return !terms.isEmpty() && terms.lastKey().applied();
  }

  /** Whether this is a rational function of the variable. */
  boolean isScalar() {
    return terms.isEmpty()
        || (!isApplied() && terms.firstKey().order() == 0 && terms.lastKey().order() == 0);
  }

  boolean isConstant() {
    return terms.isEmpty() || (isScalar() && !hasDenominator() && terms.lastKey().degree() == 0);
  }

  /** The coefficient of x^degree, beside no operator and no function. */
  Gaussian coefficient(int degree) {
    return terms.getOrDefault(new Monomial(false, 0, degree), Gaussian.ZERO);
  }

  /** The numerator of a scalar. */
  Polynomial numerator() {
    return byOrder(false).getOrDefault(0L, Polynomial.ZERO);
  }

  /** The numerator's coefficients, by order, of the applied monomials or of the others. */
  SortedMap<Long, Polynomial> byOrder(boolean applied) {
    Map<Long, List<Gaussian>> dense = new TreeMap<>();
    for (Map.Entry<Monomial, Gaussian> term : terms.entrySet()) {
      Monomial monomial = term.getKey();
      if (monomial.applied() == applied) {
        List<Gaussian> row = dense.get(monomial.order());
        if (row == null) {
          row = new ArrayList<>();
          dense.put(monomial.order(), row);
        }
        row.addAll(Collections.nCopies(monomial.degree() - row.size(), Gaussian.ZERO));
        row.add(term.getValue());
      }
    }
    SortedMap<Long, Polynomial> coefficients = new TreeMap<>();
    for (Map.Entry<Long, List<Gaussian>> row : dense.entrySet()) {
      coefficients.put(row.getKey(), Polynomial.of(row.getValue()));
    }
    return coefficients;
  }
}
