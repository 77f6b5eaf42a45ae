package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Gamma;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Sequence;

/** A sum of algebraic-logarithmic functions, whose coefficients are known at every index. */
record ClosedForm(List<Part> parts) {
  private static final int LISTED = 30;

  /** The function weight · (1 − z/ρ)^α · log(1/(1 − z/ρ))^logs / logs!. */
  record Part(Gaussian weight, Gaussian rho, Gaussian alpha, int logs) {}

  /** Part by part, the coefficient of X^logs in that of z^n in (1 − z/ρ)^(α−X). */
  Ball at(long n) {
    Ball sum = Ball.ZERO;
    for (Part part : parts) {
      Ball minus = part.alpha().neg().toBall(Claims.BITS);
      int length = part.logs() + 1;
      Ball[] quotient =
          BallSeries.div(
              Gamma.rgammaSeries(minus, length), Gamma.rgammaSeries(minus.add(n), length), length);
      Ball scale = part.weight().toBall(Claims.BITS).div(part.rho().toBall(Claims.BITS).pow(n));
      sum = sum.add(quotient[part.logs()].mul(scale).div(Gamma.factorial(n, Claims.BITS)));
    }
    return sum;
  }

  /** The sequence, given by the Wronskian of the parts with all their lower logarithms. */
  Sequence sequence() {
    int order = parts.stream().mapToInt(part -> part.logs() + 1).sum();
    List<List<Polynomial>> columns = new ArrayList<>();
    for (Part part : parts) {
      for (int k = 0; k <= part.logs(); k++) {
        List<Polynomial> column = new ArrayList<>();
        Polynomial falling = Polynomial.ONE;
        for (int d = 0; d <= order; d++) {
          column.add(
              Polynomial.of(part.rho().neg(), Gaussian.ONE)
                  .pow(order - d)
                  .mul(falling.coefficient(k)));
          falling = falling.mul(Polynomial.of(part.alpha().sub(Gaussian.of(d)), Gaussian.ONE));
        }
        columns.add(column);
      }
    }
    List<Polynomial> coefficients = new ArrayList<>();
    for (int d = 0; d <= order; d++) {
      Polynomial minor = determinant(columns, 0, 1 << d);
      coefficients.add(d % 2 == 0 ? minor : minor.neg());
    }
    return Sequence.of(DiffOperator.of(coefficients), firstTerms());
  }

  private List<Gaussian> firstTerms() {
    Polynomial series = Polynomial.ZERO;
    for (Part part : parts) {
      List<Gaussian> terms = new ArrayList<>();
      Polynomial binomial = Polynomial.of(part.weight());
      for (int n = 0; n < LISTED; n++) {
        terms.add(binomial.coefficient(part.logs()));
        Polynomial factor = Polynomial.of(Gaussian.of(n).sub(part.alpha()), Gaussian.ONE);
        binomial =
            binomial
                .mul(factor)
                .truncate(part.logs() + 1)
                .mul(part.rho().mul(Gaussian.of(n + 1)).inv());
      }
      series = series.add(Polynomial.of(terms));
    }
    List<Gaussian> terms = new ArrayList<>();
    for (int n = 0; n < LISTED; n++) {
      terms.add(series.coefficient(n));
    }
    return terms;
  }

  private static Polynomial determinant(List<List<Polynomial>> columns, int column, int usedRows) {
    if (column == columns.size()) {
      return Polynomial.ONE;
    }
    Polynomial sum = Polynomial.ZERO;
    boolean even = true;
    for (int row = 0; row <= columns.size(); row++) {
      if ((usedRows >> row & 1) == 0) {
        Polynomial product =
            columns.get(column).get(row).mul(determinant(columns, column + 1, usedRows | 1 << row));
        sum = even ? sum.add(product) : sum.sub(product);
        even = !even;
      }
    }
    return sum;
  }
}
