package org.holobound.continuation;

import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.local.LocalOperator;
import org.holobound.majorant.IndicialBound;

/**
 * Sums inverse(n) · residual_n · n^d over the places where a computed series leaves its recurrence.
 * See docs/methods/high-precision.md.
 */
final class ResidualLedger {
  private final IndicialBound indicial;
  private final int width;
  private final Mag leaderSize;
  private final Mag[] gaps;

  /** For each k, the sum of j |b_kj| |t|^j. */
  private final Mag[] weights;

  private final Mag[] totals;

  /** For series with that leading exponent, at |t| ≤ radius. */
  ResidualLedger(
      LocalOperator operator, Ball leader, IndicialBound indicial, Mag radius, int derivatives) {
    this.indicial = indicial;
    width = operator.degree();
    leaderSize = leader.absUpper();
    gaps = new Mag[operator.order()];
    Arrays.setAll(gaps, i -> leader.sub(operator.exponents().get(i)).absUpper());
    weights = new Mag[operator.order() + 1];
    Arrays.fill(weights, Mag.ZERO);
    Mag power = Mag.ONE;
    for (int j = 1; j <= width; j++) {
      power = power.mul(radius);
      for (int k = 0; k < weights.length; k++) {
        weights[k] = weights[k].add(operator.coefficient(k, j).absUpper().mul(power).mul(j));
      }
    }
    totals = new Mag[derivatives];
    Arrays.fill(totals, Mag.ZERO);
  }

  /**
   * The weighted residual that changing the terms before index n by {@code change} leaves after.
   */
  Mag ofChange(int n, Mag change) {
    Mag factor = leaderSize.add(Mag.of(Math.max(n, gaps.length) + 1));
    Mag sum = Mag.ZERO;
    for (int k = weights.length - 1; k >= 0; k--) {
      sum = sum.mul(factor).add(weights[k]);
    }
    return sum.mul(change).mul(indicial.inverse(n));
  }

  /** Records that the terms before index n were changed, as far as later terms are concerned. */
  void addChange(int n, Mag change) {
    add(ofChange(n, change), n + width);
  }

  /** Records a residual of at most error · Π (|λ+n−ν| + 1) at each index from ≤ n < to. */
  void addRounding(int from, int to, Mag error) {
    Mag residual = error.mul(to - from).mul(indicial.inverse(from));
    for (Mag gap : gaps) {
      residual = residual.mul(gap.add(Mag.of(to)));
    }
    add(residual, to);
  }

  private void add(Mag residual, int lastIndex) {
    Mag weighted = residual;
    for (int d = 0; d < totals.length; d++) {
      totals[d] = totals[d].add(weighted);
      weighted = weighted.mul(lastIndex);
    }
  }

  /** Whether dropping terms of that size at index n adds no more than is there, plus slack. */
  boolean isNegligible(int n, Mag size, Mag slack) {
    int top = totals.length - 1;
    return ofChange(n, size).mul(Mag.of(n + width).pow(top)).compareTo(totals[top].add(slack)) <= 0;
  }

  /** The error of the d-th moment, by Leibniz's rule on amplification · residual. */
  Mag error(int d, double[] amplification) {
    Mag error = Mag.ZERO;
    Mag binomial = Mag.ONE;
    for (int c = 0; c <= d; c++) {
      error = error.add(binomial.mul(amplification[c]).mul(totals[d - c]));
      binomial = binomial.mul(d - c).div(Mag.of(c + 1));
    }
    return error;
  }
}
