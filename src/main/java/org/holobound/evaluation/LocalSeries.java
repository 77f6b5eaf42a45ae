package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.evaluation.CanonicalBasis.Family;
import org.holobound.local.BallOperator;
import org.holobound.local.ExponentClass;
import org.holobound.local.Frobenius;
import org.holobound.local.LocalOperator;
import org.holobound.majorant.IndicialBound;
import org.holobound.refusal.Budget;

/** The coefficients of solutions in the canonical basis of a point, at one precision. */
final class LocalSeries {
  private final LocalOperator operator;
  private final int bits;

  /** An ordinary point, which may be a disc, is taken with {@code pointBits}. */
  LocalSeries(CanonicalBasis basis, int bits, int pointBits) {
    this.bits = Math.max(bits, Ball.FAST_BITS);
    Equation equation = basis.regular();
    BallOperator balls = new BallOperator(equation.operator(), equation.singularities(), bits);
    operator =
        basis
            .singular()
            .map(balls::at)
            .orElseGet(() -> balls.at(basis.point().ball(Math.max(bits, pointBits))));
  }

  LocalOperator operator() {
    return operator;
  }

  /** The most powers of the logarithm in a family. */
  static int logs(Family family) {
    int logs = 1;
    for (ExponentClass exponents : family.exponents().stream().toList()) {
      for (int element = 0; element < exponents.size(); element++) {
        logs = Math.max(logs, exponents.logCount(element, exponents.lastOffset()));
      }
    }
    return logs;
  }

  IndicialBound indicial(Family family) {
    return new IndicialBound(
        operator.exponents(), family.leader().ball(Ball.FAST_BITS), logs(family));
  }

  /** Whether a column of coordinates is exactly zero on a family. */
  static boolean vanishes(Family family, Ball[] coordinates) {
    return family.elements().stream().allMatch(element -> coordinates[element].isZero());
  }

  /** For each column of coordinates, its part in a family: at least {@code count} of u[n][k]. */
  List<Ball[][]> coefficients(Family family, BallMatrix columns, int count) {
    List<Ball[][]> series = new ArrayList<>();
    if (family.exponents().isEmpty()) {
      for (int j = 0; j < columns.columns(); j++) {
        series.add(
            Arrays.stream(taylor(columns.column(j), count))
                .map(u -> new Ball[] {u})
                .toArray(Ball[][]::new));
      }
      return series;
    }
    Frobenius frobenius = new Frobenius(operator, family.exponents().get(), count, bits);
    for (int j = 0; j < columns.columns(); j++) {
      Ball[] column = columns.column(j);
      series.add(
          frobenius.solution(
              family.elements().stream().map(e -> column[e].withBits(bits)).toArray(Ball[]::new)));
    }
    return series;
  }

  /** At an ordinary point: at least {@code count} Taylor coefficients, from the first ones. */
  Ball[] taylor(Ball[] first, int count) {
    Ball[] u = Arrays.copyOf(first, Math.max(count, first.length));
    for (int n = first.length; n < count; n++) {
      Budget.checkpoint();
      Ball sum = Ball.ZERO;
      for (int j = 1; j <= Math.min(n, operator.degree()); j++) {
        sum = u[n - j].isZero() ? sum : sum.sub(factor(j, n - j).mul(u[n - j]));
      }
      u[n] = sum.div(factor(0, n));
    }
    return u;
  }

  /** P_j(m), by Horner's rule in the falling factorials. */
  private Ball factor(int j, int m) {
    Ball sum = Ball.of(0, bits);
    for (int k = operator.order(); k >= 0; k--) {
      sum = sum.mul((long) m - k).add(operator.coefficient(k, j));
    }
    return sum;
  }
}
