package org.holobound.ball;

import java.math.BigInteger;
import org.holobound.refusal.Budget;

/**
 * Gamma at a rational x in [2, 3), in quasi-linear time: the integral up to A is A^x exp(-A) times
 * the sum of A^n / (x (x+1) ... (x+n)), which is split. See "Gamma" in docs/methods/balls.md.
 */
final class RationalGamma {
  private final BigInteger numerator;
  private final BigInteger denominator;
  private final int length;
  private final int bits;
  private final long cut;

  /**
   * sum / product is the sum over from < n <= to of the products of A / (x + k + X), from <= k < n.
   */
  private record Split(Ball power, Ball[] product, Ball[] sum) {}

  private RationalGamma(BigInteger numerator, BigInteger denominator, int length, int bits) {
    this.numerator = numerator;
    this.denominator = denominator;
    this.length = length;
    this.bits = bits;
    this.cut = (long) (0.6932 * bits) + 3L * (Integer.SIZE - Integer.numberOfLeadingZeros(bits));
  }

  /** The first Taylor coefficients of Gamma(x + X), for x = numerator / denominator. */
  static Ball[] series(BigInteger numerator, BigInteger denominator, int length, int bits) {
    return new RationalGamma(numerator, denominator, length, bits).series();
  }

  private Ball[] series() {
    // With n >= e A terms, the norm of the rest is below 2 A^n / n! < 1.
    Split split = split(0, (long) (2.7183 * (double) cut) + 1);
    Ball[] sum = BallSeries.div(split.sum, split.product, length);
    Ball a = Ball.of(cut, bits);
    for (int j = 0; j < length; j++) {
      sum[j] = sum[j].div(a).widen(Mag.ONE);
    }
    Ball log = a.log();
    Ball[] exponent = {log.mul(Ball.ratio(numerator, denominator, bits)).sub(a), log};
    Ball[] series = BallSeries.mul(sum, BallSeries.exp(exponent, length), length);
    Mag beyond = Ball.of(-cut).exp().mul(Ball.of(cut).pow(3)).absUpper().shift(1);
    for (int j = 0; j < length; j++) {
      series[j] = series[j].widen(beyond);
    }
    return series;
  }

  private Split split(long from, long to) {
    if (to - from == 1) {
      Ball step = Ball.of(denominator.multiply(BigInteger.valueOf(cut)), bits);
      Ball factor = Ball.of(numerator.add(denominator.multiply(BigInteger.valueOf(from))), bits);
      return new Split(step, new Ball[] {factor, Ball.of(denominator, bits)}, new Ball[] {step});
    }
    Budget.checkpoint();
    Split left = split(from, (from + to) / 2);
    Split right = split((from + to) / 2, to);
    int needed = (int) Math.min(length, to - from + 1);
    return new Split(
        left.power.mul(right.power),
        BallSeries.mul(left.product, right.product, needed),
        BallSeries.add(
            BallSeries.mul(left.sum, right.product, needed),
            BallSeries.scale(right.sum, left.power)));
  }
}
