package org.holobound.majorant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.local.Frobenius;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;

class IndicialBoundTest {
  @Test
  void boundsHoldForRandomExponents() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      int order = 1 + random.nextInt(5);
      int logs = 1 + random.nextInt(order);
      List<Ball> exponents = new ArrayList<>();
      for (int i = 0; i < order; i++) {
        exponents.add(Ball.of(random.nextInt(41) / 4.0 - 5, trial % 2 * (random.nextInt(7) - 3)));
      }
      Ball leader = exponents.get(0);
      IndicialBound bound = new IndicialBound(exponents, leader, logs);
      int start = bound.firstIndex() + random.nextInt(3);
      int k = random.nextInt(order);
      int lag = 1 + random.nextInt(3);
      for (int n : new int[] {start + lag, start + lag + 1, 2 * start + lag + 5, 5000}) {
        Ball[] inverse = inverseIndicial(exponents, leader.add(n), logs);
        assertThat(n * norm(inverse, 1)).isLessThanOrEqualTo(start * bound.inverse(start));
        for (int m : new int[] {start, n - lag}) {
          Ball[] falling = Frobenius.fallingFactorials(leader.add(m), order, logs)[k];
          double weight = logs <= 3 ? 0.25 : 0.5;
          assertThat(n * norm(BallSeries.mul(falling, inverse, logs), weight))
              .isLessThanOrEqualTo(bound.ratio(k, lag, start));
        }
      }
    }
  }

  @Test
  void boundsAreAttainedAtAnOrdinaryPoint() {
    List<Ball> exponents = List.of(Ball.of(0), Ball.of(1), Ball.of(2), Ball.of(3));
    IndicialBound bound = new IndicialBound(exponents, Ball.ZERO, 1);
    assertThat(bound.firstIndex()).isEqualTo(4);
    assertThat(bound.inverse(6) * (6 * 5 * 4 * 3)).isBetween(1.0, 1.00001);
    // At n = 7 and m = 4: 7 · 4 / (7 · 6 · 5 · 4).
    assertThat(bound.ratio(1, 3, 4) * 30).isBetween(1.0, 1.00001);
  }

  @Test
  void refusesExponentsThatAreFarApart() {
    assertThatThrownBy(() -> new IndicialBound(List.of(Ball.ZERO, Ball.of(1e6)), Ball.ZERO, 1))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("far apart");
  }

  private static Ball[] inverseIndicial(List<Ball> exponents, Ball mu, int logs) {
    Ball[] product = {Ball.ONE};
    for (Ball exponent : exponents) {
      product = BallSeries.mul(product, new Ball[] {mu.sub(exponent), Ball.ONE}, logs);
    }
    return BallSeries.inv(product, logs);
  }

  private static double norm(Ball[] series, double weight) {
    double sum = 0;
    for (int t = 0; t < series.length; t++) {
      sum += series[t].absLower().toDoubleLower() * Math.pow(weight, t);
    }
    return sum;
  }
}
