package org.holobound.holonomic;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Polynomials;
import org.holobound.refusal.Budget;

/** From recurrences and inhomogeneous equations to annihilators: docs/methods/sequences.md. */
final class Annihilators {
  private static final Polynomial ONE_MINUS_Z = Polynomial.of(1, -1);

  private Annihilators() {}

  static Annihilator of(Sequence whole) {
    Sequence sequence = whole.fromIndexZero();
    Recurrence recurrence = sequence.recurrence();
    int order = recurrence.order();
    long first = sequence.offset();
    List<Gaussian> listed = sequence.listed();
    // The image of the generating function, divided by z^first: at listed terms it is what the
    // recurrence leaves, and from there on minus the free term, so (1 - z)^poles clears it.
    int poles = recurrence.free().degree() + 1;
    List<Gaussian> image = new ArrayList<>();
    for (int i = 0; i < listed.size() + poles; i++) {
      Budget.checkpoint();
      long n = first + i - order;
      Gaussian left = i < listed.size() ? recurrence.residual(n, first, listed) : Gaussian.ZERO;
      image.add(left.sub(recurrence.free().evaluate(n)));
    }
    Polynomial clearing = ONE_MINUS_Z.pow(poles);
    DiffOperator operator = operatorOf(recurrence);
    return of(
        poles == 0 ? operator : operator.times(clearing),
        first,
        Polynomial.of(image).mul(clearing).truncate(image.size()));
  }

  /** The annihilator of the solutions of operator(f) = z^power right. */
  static Annihilator of(DiffOperator operator, long power, Polynomial right) {
    if (right.isZero()) {
      DiffOperator killer = operator.order() == 0 ? DiffOperator.DZ : operator.normalized();
      return new Annihilator(killer, Polynomial.ONE);
    }
    List<Polynomial> sides = new ArrayList<>(operator.coefficients());
    sides.add(0, right);
    sides = Polynomials.withoutContent(sides);
    DiffOperator left = DiffOperator.of(sides.subList(1, sides.size()));
    long valuation = power + sides.get(0).valuation();
    Polynomial unit = sides.get(0).mulX(-sides.get(0).valuation());
    // With R = z^valuation unit, this is R Dz - R' without its content.
    Polynomial logarithmic = unit.mul(Gaussian.of(valuation)).add(unit.derivative().mulX(1));
    DiffOperator killsRight =
        DiffOperator.of(List.of(logarithmic.neg(), unit.mulX(1))).normalized();
    DiffOperator product = killsRight.mul(left).normalized();
    Polynomial zeros = Factors.squarefreePart(unit);
    return new Annihilator(product, zeros.quotient(zeros.gcd(left.leading())).primitive());
  }

  /**
   * The operator whose image has, at z^(n + order), the homogeneous part of the recurrence at n.
   */
  static DiffOperator operatorOf(Recurrence recurrence) {
    int order = recurrence.order();
    List<Polynomial> falling = new ArrayList<>();
    for (int lag = 0; lag <= order; lag++) {
      Budget.checkpoint();
      int k = order - lag;
      falling.add(Polynomials.toFallingFactorials(recurrence.coefficient(k), -k));
    }
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = recurrence.degree(); k >= 0; k--) {
      List<Gaussian> column = new ArrayList<>();
      for (Polynomial row : falling) {
        column.add(row.coefficient(k));
      }
      coefficients.add(0, Polynomial.of(column).mulX(k));
    }
    return DiffOperator.of(coefficients);
  }
}
