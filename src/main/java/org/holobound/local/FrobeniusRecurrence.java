package org.holobound.local;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.NumberField;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.holonomic.DiffOperator;

/**
 * The operator at a regular point x as t^(m-r) Σ t^j Q_j(θ), θ = t d/dt, exactly over Q(i)(x). Here
 * r is the order and m the multiplicity of the point, and Q_j(θ) = Σ_k c(k, j) θ(θ-1)...(θ-k+1).
 */
final class FrobeniusRecurrence {
  private final DiffOperator operator;
  private final NumberField field;
  private final int multiplicity;
  private final Map<List<Integer>, Polynomial> shortened = new HashMap<>();

  FrobeniusRecurrence(DiffOperator operator, NumberField field, int multiplicity) {
    this.operator = operator;
    this.field = field;
    this.multiplicity = multiplicity;
  }

  NumberField field() {
    return field;
  }

  boolean isReal() {
    return operator.isReal() && field.modulus().isReal();
  }

  int order() {
    return operator.order();
  }

  int multiplicity() {
    return multiplicity;
  }

  /** The largest j for which Q_j may be nonzero. */
  int length() {
    int length = 0;
    for (int k = 0; k <= order(); k++) {
      length = Math.max(length, operator.coefficient(k).degree() - taylorIndex(k, 0));
    }
    return length;
  }

  /** c(k, j), a Taylor coefficient at x of the operator's coefficient k. */
  synchronized Polynomial coefficient(int k, int j) {
    int index = taylorIndex(k, j);
    if (index < 0 || index > operator.coefficient(k).degree()) {
      return Polynomial.ZERO;
    }
    return shortened.computeIfAbsent(
        List.of(k, j), key -> field.shorten(taylor(operator.coefficient(k), index)));
  }

  /**
   * The first Taylor coefficients of Q_j at {@code argument}, a polynomial in an exponent λ that is
   * taken modulo {@code modulus}.
   */
  Bivariate[] series(int j, Polynomial argument, Polynomial modulus, int length) {
    Bivariate[] sum = new Bivariate[length];
    Arrays.fill(sum, Bivariate.ZERO);
    Polynomial[] falling = new Polynomial[length];
    Arrays.fill(falling, Polynomial.ZERO);
    falling[0] = Polynomial.ONE;
    for (int k = 0; k <= order(); k++) {
      Polynomial factor = argument.sub(Polynomial.of(k));
      for (int i = length - 1; i >= 0; i--) {
        if (!falling[i].isZero()) {
          sum[i] = sum[i].add(Bivariate.product(coefficient(k, j), falling[i]));
          falling[i] = falling[i].mul(factor);
          if (falling[i].degree() >= modulus.degree()) {
            falling[i] = falling[i].remainder(modulus);
          }
        }
        if (i > 0) {
          falling[i] = falling[i].add(falling[i - 1]);
        }
      }
    }
    return sum;
  }

  private int taylorIndex(int k, int j) {
    return j + multiplicity - order() + k;
  }

  private static Polynomial taylor(Polynomial polynomial, int index) {
    Polynomial result = polynomial;
    for (int i = 1; i <= index; i++) {
      result =
          i == 1 ? result.derivative() : result.derivative().mul(Gaussian.of(Rational.of(1, i)));
    }
    return result;
  }
}
