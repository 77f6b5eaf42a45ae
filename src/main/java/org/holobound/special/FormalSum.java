package org.holobound.special;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.ScaledBall;
import org.holobound.refusal.Budget;

/** The finite sum e^(rate x) x^power Σ terms[j][k] x^j log(x)^k / k!; all rows are equally long. */
record FormalSum(Ball rate, Ball power, NavigableMap<Integer, Ball[]> terms) {
  /** Applies θ + shift for each shift, where θ = x d/dx. */
  FormalSum euler(List<Ball> shifts) {
    FormalSum result = this;
    for (Ball shift : shifts) {
      result = result.euler(shift);
    }
    return result;
  }

  FormalSum euler(Ball shift) {
    NavigableMap<Integer, Ball[]> image = new TreeMap<>();
    Ball base = power.add(shift);
    terms.forEach(
        (j, row) -> {
          Budget.checkpoint();
          Ball[] same = BallSeries.scale(row, base.add(j));
          for (int k = 0; k + 1 < row.length; k++) {
            same[k] = same[k].add(row[k + 1]);
          }
          image.merge(j, same, BallSeries::add);
          if (!rate.isZero()) {
            image.merge(j + 1, BallSeries.scale(row, rate), BallSeries::add);
          }
        });
    return new FormalSum(rate, power, image);
  }

  /** Adds factor · x^shift times a sum with the same rate and power, in place. */
  void accumulate(FormalSum other, Ball factor, int shift) {
    other.terms.forEach(
        (j, row) -> terms.merge(j + shift, BallSeries.scale(row, factor), BallSeries::add));
  }

  ScaledBall at(Ball x, Ball log) {
    Ball sum = Ball.ZERO;
    int reached = terms.firstKey();
    Ball inverse = x.inv();
    for (Map.Entry<Integer, Ball[]> term : terms.entrySet()) {
      Budget.checkpoint();
      Ball[] row = term.getValue();
      Ball value = row[row.length - 1];
      for (int k = row.length - 1; k > 0; k--) {
        value = value.mul(log).div(k).add(row[k - 1]);
      }
      sum = sum.mul(inverse.pow(term.getKey() - reached)).add(value);
      reached = term.getKey();
    }
    return ScaledBall.exp(rate.mul(x).add(power.add(reached).mul(log))).mul(sum);
  }
}
