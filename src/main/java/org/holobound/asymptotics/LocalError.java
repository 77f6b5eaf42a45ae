package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * The difference between the integral along the start of a cut, z = ρ · exp(s · (1 + i·slope)) for
 * 0 ≤ s ≤ length, and the explicit part's first terms; see "Local error" in the methods.
 */
record LocalError(Growth growth, double length, double slope) {
  /** The true length of the cut's start is within this of the one given. */
  static final double LENGTH_ERROR = 0x1p-40;

  /** A bound on |t| = |1 − z/ρ| for all |log(z/ρ)| up to the length of the cut's start. */
  Mag radius() {
    return logRadius().expm1();
  }

  /**
   * The bound for one exponent class, valid for all n ≥ 1.
   *
   * @param absoluteSum bounds Σ max_k |u[i][k]| · radius()^i, over the k that jump across the cut
   * @param logs the powers of the logarithm are below this
   * @param terms how many shifts the explicit part has; Re λ + terms must not be negative
   */
  List<Remainder> bound(Ball leader, Mag absoluteSum, int logs, int terms) {
    Mag delta = logRadius();
    if (delta.compareTo(Mag.ONE) > 0 || leader.reLower() + terms < 0) {
      throw new IllegalArgumentException("the local error needs a short cut and enough terms");
    }
    // |log((1 − e^−v) / v)| is majorised by δ/2 + δ²/23 for δ ≤ 1.
    Mag logQuotient = delta.shift(-1).add(delta.mul(delta).div(Mag.of(23)));
    Mag substitution = leader.absUpper().add(logs > 1 ? Mag.ONE : Mag.ZERO).mul(logQuotient).exp();
    return boundInLogVariable(leader, absoluteSum.mul(substitution), logs, terms);
  }

  /** The same, given a bound on Σ_i |g[k][i]| · δ^i for each k. */
  List<Remainder> boundInLogVariable(Ball leader, Mag absoluteSum, int logs, int terms) {
    Mag scale = absoluteSum.mul(Mag.ONE.div(Mag.of(length - 2 * LENGTH_ERROR)).pow(terms));
    Mag imaginary = leader.im().absUpper();
    double angle = Math.nextUp(Math.abs(slope));
    List<Remainder> remainders = new ArrayList<>();
    Mag plainJump = leader.sinPi().absUpper().mul(imaginary.mul(angle).exp());
    if (!plainJump.isZero()) {
      remainders.add(integral(scale.mul(plainJump), leader.re(), terms));
    }
    if (logs > 1) {
      // Σ x^k / k! over 0 < k < logs is at most 2^(logs−1) · e^(x/2), with x = |log |v|| + π +
      // angle.
      Mag turn = Mag.of(Math.nextUp(Math.PI)).add(Mag.of(angle));
      Mag jump = imaginary.add(Mag.of(0.5)).mul(turn).exp().shift(logs - 1L);
      remainders.add(integral(scale.mul(jump), leader.re().add(Ball.of(0.5)), terms));
      remainders.add(integral(scale.mul(jump), leader.re().sub(Ball.of(0.5)), terms));
    }
    return remainders;
  }

  /** Bounds (factor/π) · ∫ s^terms · (κs)^β · e^(−ns) · κ ds over s > 0, with κ = |1 + i·slope|. */
  private Remainder integral(Mag factor, Ball beta, int terms) {
    Ball x = beta.add(terms + 1L);
    double logGamma = Math.max(logGammaUp(x.reLower()), logGammaUp(x.reUpper()));
    double logStretch = (beta.reDouble() + 1) * StrictMath.log1p(slope * slope) / 2;
    double log = logGamma + logStretch + Decimals.slack(logStretch) - StrictMath.log(Math.PI);
    return new Remainder(factor.mul(Decimals.exp(log)), growth, 0, -x.reLower());
  }

  /** Stirling's formula with its first correction, which errs on the high side for all x > 0. */
  private static double logGammaUp(double x) {
    double power = (x - 0.5) * StrictMath.log(x);
    return power
        - x
        + StrictMath.log(2 * Math.PI) / 2
        + 1 / (12 * x)
        + Decimals.slack(Math.abs(power) + x);
  }

  private Mag logRadius() {
    Mag steepness = Mag.of(Math.abs(slope));
    return Mag.of(length + 2 * LENGTH_ERROR).mul(steepness.mul(steepness).add(Mag.ONE).sqrt());
  }
}
