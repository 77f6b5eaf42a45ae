package org.holobound.majorant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.holonomic.Examples.operator;

import java.util.Arrays;
import java.util.Random;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.holonomic.DiffOperator;
import org.holobound.local.BallOperator;
import org.holobound.local.LocalOperator;
import org.holobound.local.Singularities;
import org.junit.jupiter.api.Test;

class OperatorBoundTest {
  private static LocalOperator atZero(DiffOperator operator) {
    return new BallOperator(operator, Singularities.of(operator), Ball.FAST_BITS).at(Ball.ZERO);
  }

  /** For (1−t)y' = 3y nothing cancels, and H is (1−t)^−4. */
  @Test
  void amplificationIsNearlyExactWhenNothingCancels() {
    LocalOperator local = atZero(operator("-3", "1-z"));
    IndicialBound indicial = new IndicialBound(local.exponents(), Ball.ZERO, 1);
    double[] jets =
        new OperatorBound(local, Mag.of(0.6)).amplification(indicial, 1, Mag.of(0.25), 3);
    double h = Math.pow(0.75, -4);
    assertThat(jets[0] / h).isBetween(1.0, 1.001);
    assertThat(jets[1] / (4 * h / 3)).isBetween(1.0, 1.002);
    assertThat(jets[2] / (20 * h / 9)).isBetween(1.0, 1.01);
  }

  @Test
  void amplificationIsNotFiniteBeyondItsReach() {
    LocalOperator local = atZero(operator("-3", "1-z"));
    IndicialBound indicial = new IndicialBound(local.exponents(), Ball.ZERO, 1);
    assertThat(
            Double.isFinite(
                new OperatorBound(local, Mag.of(0.5))
                    .amplification(indicial, 1, Mag.of(0.51), 1)[0]))
        .isFalse();
    assertThat(
            Double.isFinite(
                new OperatorBound(local, Mag.of(2)).amplification(indicial, 1, Mag.of(1.5), 1)[0]))
        .isFalse();
  }

  /** Solves P e = t^start in balls and compares Σ |e_n| x^n with the theorem's bound. */
  @Test
  void majorantCoversTheResponseToOneResidual() {
    Random random = new Random(2);
    double closest = 0;
    for (int trial = 0; trial < 60; trial++) {
      String[] coefficients = new String[2 + random.nextInt(3)];
      Arrays.setAll(
          coefficients,
          k ->
              (1 + random.nextInt(5))
                  + "+("
                  + (random.nextInt(9) - 4)
                  + ")*z+("
                  + (random.nextInt(4) - 4)
                  + "+"
                  + random.nextInt(2)
                  + "*i)*z^2");
      LocalOperator local = atZero(operator(coefficients));
      IndicialBound indicial = new IndicialBound(local.exponents(), Ball.ZERO, 1);
      int start = indicial.firstIndex() + random.nextInt(20);
      Mag x = local.radius().mul(0.05 + 0.5 * random.nextDouble());
      double bound =
          new OperatorBound(local, x).amplification(indicial, start, x, 1)[0]
              * indicial.inverse(start);
      double ratio = response(local, start, x) / bound;
      assertThat(ratio).isLessThanOrEqualTo(1);
      closest = Math.max(closest, ratio);
    }
    assertThat(closest).isGreaterThan(0.9);
  }

  @Test
  void quotientCoversItsSeriesDespiteRoundingAndRadii() {
    Ball[] numerator = {Ball.ONE.div(3).widen(Mag.of(1e-9)), Ball.of(-2, 1)};
    Ball[] denominator = {Ball.ONE, Ball.of(-1), Ball.of(0.25)};
    Quotient quotient =
        new Quotient(
            new Quotient.Coefficients(numerator), new Quotient.Coefficients(denominator), 6);
    Ball[] edge = {Ball.of(1, 200).div(3).sub(Ball.of(0.999e-9)), numerator[1]};
    Ball[] exact = BallSeries.div(edge, denominator, 30);
    for (int n = 0; n < exact.length; n++) {
      double bound = n < 6 ? quotient.series[n] : 0;
      for (int j = 0; j <= n && j < quotient.remainder.length; j++) {
        // The coefficients of 1/p̌ = (1 − x/2)^−2.
        bound += quotient.remainder[j] * (n - j + 1) * Math.pow(0.5, n - j);
      }
      double size = exact[n].absLower().toDoubleLower();
      assertThat(bound).isBetween(size, n < 6 ? size * 1.000001 : size * 20);
    }
  }

  private static double response(LocalOperator local, int start, Mag x) {
    Ball[] e = new Ball[60];
    double sum = 0;
    for (int i = 0; i < e.length; i++) {
      Ball rest = i == 0 ? Ball.of(1, 400) : Ball.ZERO;
      for (int j = 1; j <= i; j++) {
        rest = rest.sub(recurrence(local, j, start + i - j).mul(e[i - j]));
      }
      e[i] = rest.div(recurrence(local, 0, start + i));
      sum += e[i].absLower().mulLower(x.pow(i)).toDoubleLower();
    }
    return sum;
  }

  private static Ball recurrence(LocalOperator local, int j, int m) {
    Ball sum = Ball.ZERO;
    Ball falling = Ball.ONE;
    for (int k = 0; k <= local.order(); k++) {
      sum = sum.add(local.coefficient(k, j).mul(falling));
      falling = falling.mul(m - k);
    }
    return sum;
  }
}
