package org.holobound.algebra;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.holobound.algebra.RootDiscs.Disc;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * Newton's iteration on one isolated, nonzero root; see "Refining a root" in
 * docs/methods/local-structure.md. Each precision starts from the isolating disc, so that no result
 * depends on what was asked before.
 */
final class RootRefiner {
  /** A fast-tier ball is kept if it lost no more bits than this. */
  private static final int FAST_LOSS = 10;

  private static final int GUARD_BITS = 32;
  private static final int MAX_STEPS = 40;

  private final Polynomial polynomial;
  private final Ball[] fastCoefficients;
  private final Disc disc;
  private final Map<Integer, Ball> refined = new ConcurrentHashMap<>();

  RootRefiner(Polynomial polynomial, Ball[] fastCoefficients, Disc disc) {
    this.polynomial = polynomial;
    this.fastCoefficients = fastCoefficients;
    this.disc = disc;
  }

  Polynomial polynomial() {
    return polynomial;
  }

  Ball centre() {
    return disc.centre();
  }

  boolean isReal() {
    return polynomial.isReal() && disc.centre().isReal();
  }

  Ball ball(int bits) {
    return refined.computeIfAbsent(Math.max(bits, Ball.FAST_BITS), this::refine);
  }

  private Ball refine(int bits) {
    Ball start = disc.centre();
    if (bits == Ball.FAST_BITS && start.bits() <= bits) {
      Ball fast = newton(fastCoefficients, start, bits - FAST_LOSS);
      if (fast.isFinite() && fast.accurateBits() >= bits - FAST_LOSS) {
        return fast;
      }
    }
    if (bits > 8 * Ball.FAST_BITS && bits > 2 * start.bits()) {
      start = refine(bits / 2 + GUARD_BITS).mid();
    }
    for (int guard = GUARD_BITS; guard <= 2 * Roots.MAX_BITS; guard *= 2) {
      int working = Math.max(bits + guard, start.bits());
      Ball ball = newton(polynomial.toBalls(working), start.withBits(working).mid(), bits);
      if (ball.isFinite() && ball.accurateBits() >= bits) {
        return ball.withBits(bits);
      }
    }
    throw Refusal.limit("a root of a polynomial is too ill-conditioned to refine");
  }

  /** An enclosure of the root, with the goal's accuracy unless rounding errors prevent it. */
  private Ball newton(Ball[] coefficients, Ball start, int goal) {
    int n = coefficients.length - 1;
    Ball z = start;
    for (int i = 0; ; i++) {
      Budget.checkpoint();
      Ball value = coefficients[n];
      Ball slope = Ball.ZERO;
      for (int k = n - 1; k >= 0; k--) {
        slope = slope.mul(z).add(value);
        value = value.mul(z).add(coefficients[k]);
      }
      Ball step = value.div(slope);
      Ball enclosure = enclosure(z, step.absUpper(), n);
      if (!step.isFinite()
          || value.containsZero()
          || i == MAX_STEPS
          || (enclosure.isFinite() && enclosure.accurateBits() >= goal)) {
        return enclosure;
      }
      z = z.sub(step).mid();
    }
  }

  /**
   * The root is within s / (1 - (n-1) s / d) of z, if |p/p'| ≤ s there and the others are d away.
   */
  private Ball enclosure(Ball z, Mag step, int degree) {
    Mag distance = disc.clearance().subLower(z.sub(disc.centre()).absUpper());
    Mag radius = Mag.INFINITY;
    if (step.isFinite() && !distance.isZero()) {
      Mag slack = Mag.ONE.subLower(step.mul(degree - 1).div(distance));
      radius = slack.isZero() ? Mag.INFINITY : step.div(slack);
    }
    return isReal() ? z.widen(radius) : z.widenComplex(radius);
  }
}
