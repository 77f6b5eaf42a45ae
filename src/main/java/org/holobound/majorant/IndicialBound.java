package org.holobound.majorant;

import static org.holobound.majorant.Upward.up;

import java.util.Arrays;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.refusal.Refusal;

/**
 * Bounds on the rational sequences whose denominator is the indicial polynomial Q(λ+n+X), as
 * operators on the powers of the logarithm (Mezzarobba, Algorithms 7.1 and 7.4). They hold from
 * {@link #firstIndex}, which lies beyond every exponent; callers enclose the earlier terms one by
 * one.
 */
public final class IndicialBound {
  /** The most terms that may precede the first index. */
  private static final int LONGEST_HEAD = 20_000;

  /** The first index is this multiple of the largest gap, which keeps n / (n − gap) moderate. */
  private static final double GAP_MARGIN = 2;

  /** Exceeds the rounding error in any sum of the offsets here, all below 2^20. */
  private static final double OFFSET_SLACK = 0x1p-24;

  /** Ascending offsets d with |λ+n−ν| − ‖X‖ ≥ n + d, one for each exponent ν. */
  private final double[] denominators;

  /** An offset a with ‖λ+m−i+X‖ ≤ m − i + a whenever Re λ + m ≥ i. */
  private final double numerator;

  /** The most that the weighted norm of a vector of logarithms exceeds its largest entry by. */
  private final double normFactor;

  private final int firstIndex;

  /** For series with exponents λ + n and powers of the logarithm below {@code logs}. */
  public IndicialBound(List<Ball> exponents, Ball leader, int logs) {
    this(exponents, leader, logs, 1);
  }

  /** The same for callers whose first terms are cheap: they give at least {@code leastHead}. */
  public IndicialBound(List<Ball> exponents, Ball leader, int logs, int leastHead) {
    // Weighting log^k by ε^−k gives the shift X the norm ε.
    double shiftNorm = logs == 1 ? 0 : logs <= 3 ? 0.25 : 0.5;
    normFactor = logs == 1 ? 1 : Math.scalb(1.0, -Math.getExponent(shiftNorm) * (logs - 1));
    int order = exponents.size();
    denominators = new double[order];
    for (int i = 0; i < order; i++) {
      denominators[i] = leader.sub(exponents.get(i)).reLower() - shiftNorm - OFFSET_SLACK;
    }
    Arrays.sort(denominators);
    double imaginary = leader.isReal() ? 0 : leader.im().absUpper().toDouble();
    numerator = leader.reUpper() + imaginary + shiftNorm + OFFSET_SLACK;
    double gap = -denominators[0];
    boolean ordinary = logs == 1 && leader.isZero() && isOrdinary(exponents);
    double beyondGaps = ordinary ? order : GAP_MARGIN * gap + 1;
    double first = Math.ceil(Math.max(beyondGaps, order - 1 - leader.reLower()));
    double spread = Math.max(Math.abs(numerator), denominators[order - 1]);
    if (!(first <= LONGEST_HEAD && spread <= LONGEST_HEAD)) {
      throw Refusal.limit(
          "the exponents at a singular point are so large or far apart that over "
              + LONGEST_HEAD
              + " terms of a local series would need separate treatment");
    }
    firstIndex = Math.max(leastHead, (int) first);
  }

  /** Whether the exponents are exactly 0, 1, …, r − 1, as at an ordinary point. */
  private static boolean isOrdinary(List<Ball> exponents) {
    for (int i = 0; i < exponents.size(); i++) {
      if (!exponents.get(i).isExact() || !exponents.get(i).sub(i).isZero()) {
        return false;
      }
    }
    return true;
  }

  /** From here on n + d ≥ 1/2 for every offset d, and Re λ + n ≥ r − 1. */
  public int firstIndex() {
    return firstIndex;
  }

  /**
   * A bound w with n' · ‖1/Q(λ+n'+X)‖ ≤ n · w for all n' ≥ n ≥ firstIndex, from the largest entry
   * of a vector to the weighted norm, which is no smaller.
   */
  public double inverse(int n) {
    double bound = normFactor / Math.min(n, n + denominators[0]);
    for (int i = 1; i < denominators.length; i++) {
      bound = up(bound / (n + denominators[i]));
    }
    return up(bound);
  }

  /**
   * Bounds n · ‖(λ+m+X)(λ+m+X−1)…(λ+m+X−k+1)‖ · ‖1/Q(λ+n+X)‖ for k < r and start ≤ m ≤ n − lag.
   * Each factor above is paired with one below; such a ratio is monotone in n and tends to 1.
   */
  double ratio(int k, int lag, int start) {
    if (start < firstIndex) {
      throw new IllegalArgumentException("the bound holds only beyond the exponents");
    }
    double[] numerators = new double[k + 1];
    for (int i = 0; i < k; i++) {
      numerators[i] = numerator - i - lag;
    }
    Arrays.sort(numerators);
    double n = (double) start + lag;
    double bound = 1;
    for (int i = 0; i < denominators.length; i++) {
      double below = n + denominators[i];
      bound = up(i <= k ? bound * Math.max(1, (n + numerators[i]) / below) : bound / below);
    }
    return bound;
  }
}
