package org.holobound.special;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * The Borel sum of a divergent pFq at small z, from its first terms and a bound on the
 * Mellin-Barnes integral that is left. See "Divergent series" in docs/methods/hypergeometric.md.
 */
final class BorelSum {
  /** Covers the roundings of a few operations in doubles. */
  private static final double UP = 1 + 0x1p-40;

  private final RatioSeries series;
  private final Ball argument;
  private final int excess;
  private final double[] moduli;

  /** The function at z = factor · roughFactor, for p > q + 1. */
  BorelSum(Parameters parameters, Gaussian factor, Ball roughFactor) {
    List<Gaussian> lower = parameters.lowerWithFactorial();
    series = new RatioSeries(parameters.upper(), lower, factor, roughFactor, 1);
    argument = factor.toBall(Ball.FAST_BITS).mul(roughFactor);
    excess = -parameters.kappa();
    moduli = new double[parameters.upper().size() + lower.size()];
    for (int j = 0; j < moduli.length; j++) {
      Gaussian number = j < lower.size() ? lower.get(j) : parameters.upper().get(j - lower.size());
      moduli[j] = StrictMath.hypot(number.re().doubleValue(), number.im().doubleValue()) * UP;
    }
  }

  /** The value, if the terms become small enough; it holds on both sides of the cut. */
  Optional<Ball> value(int bits) {
    if (series.degree() != Parameters.ENDLESS) {
      return Optional.of(series.value(bits));
    }
    double smallestTerm = StrictMath.pow(2, -argument.log2Abs() / excess);
    long limit = (long) Math.min(smallestTerm, RatioSeries.MAX_TERMS);
    return new TermSizes(series)
        .plan(bits, limit, n -> remainder(n).add(Mag.ONE))
        .map(plan -> series.sum(plan, bits, false)[0]);
  }

  /** A bound on the value less its terms before index n, relative to term n; perhaps infinite. */
  Mag remainder(long n) {
    double x = n - 0.5;
    double drift = 0;
    for (double modulus : moduli) {
      if (x <= modulus) {
        return Mag.INFINITY;
      }
      drift += (modulus + 1) / (x - modulus) * UP;
    }
    double decay = excess * Math.PI / 4 / UP;
    if (drift > decay / 2) {
      return Mag.INFINITY;
    }
    Mag gaussian =
        Mag.of(2 * Math.PI * x / decay * UP)
            .sqrt()
            .mul(Mag.of(drift * drift * x / decay / 2 * UP).exp());
    Mag integral = gaussian.add(Mag.of(2 / decay * UP));
    Mag halfStep = Mag.of(UP / x).pow(excess).div(argument.absLower()).sqrt();
    return integral.mul(halfStep).mul(Mag.of(drift / 2).exp()).shift(1);
  }
}
