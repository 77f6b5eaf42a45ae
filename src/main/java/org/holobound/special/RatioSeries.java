package org.holobound.special;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.refusal.Refusal;
import org.holobound.special.Splitting.Block;
import org.holobound.special.TermSizes.Plan;

/**
 * The series with t(0) = 1 and t(n+1) / t(n) = z ∏ (top + n + ε) / ∏ (bottom + n + ε), where z is
 * {@code factor} times {@code roughFactor}. For a length of 1, ε is 0.
 *
 * @param length the number of coefficients in ε that are wanted
 */
record RatioSeries(
    List<Gaussian> tops, List<Gaussian> bottoms, Gaussian factor, Ball roughFactor, int length) {
  static final long MAX_TERMS = 10_000_000;

  /** On the unit circle, terms that fall at least like n to minus this power are worth a try. */
  private static final double MIN_POWER = 5;

  /** They are given so many terms for each bit and for each unit of that power. */
  private static final double POWER_TERMS = 64;

  /** Exact sums are given if they have at most this many bits before cancelling. */
  private static final int MAX_EXACT_BITS = 1 << 19;

  /** The index of the last nonzero term, or {@link Parameters#ENDLESS}. */
  long degree() {
    return length == 1 ? Parameters.firstZero(tops) : Parameters.ENDLESS;
  }

  boolean hasExactArgument() {
    return roughFactor.isExact() && roughFactor.sub(1).isZero();
  }

  /** The sum of a convergent or terminating series of length 1. */
  Ball value(int bits) {
    return sum(bits)[0];
  }

  /**
   * The sum, for as many tops as bottoms, if |z| ≤ 1 and a high power of n makes it converge fast.
   */
  Optional<Ball> valueByPowerDecay(int bits) {
    double power = new Parameters(tops, bottoms).sigma().re().doubleValue();
    if (factor.norm().compareTo(Rational.ONE) > 0 || power < MIN_POWER) {
      return Optional.empty();
    }
    TermSizes sizes = new TermSizes(this);
    long limit = (long) Math.min(MAX_TERMS, POWER_TERMS * (bits + power));
    return sizes.plan(bits, limit, sizes::powerTail).map(plan -> sum(plan, bits, isReal())[0]);
  }

  /** The first coefficients of ε^v times the sum, where v bottoms are 0 or negative integers. */
  Ball[] sum(int bits) {
    if (degree() == 0) {
      return new Ball[] {Ball.of(1, bits)};
    }
    TermSizes sizes = new TermSizes(this);
    Optional<Plan> plan = sizes.plan(bits, MAX_TERMS, sizes::geometricTail);
    if (plan.isEmpty()) {
      throw Refusal.limit(
          "a hypergeometric series needs more than "
              + MAX_TERMS
              + " terms; use smaller parameters or fewer digits");
    }
    return sum(plan.get(), bits, isReal());
  }

  /** The sum of the planned terms, widened by the plan's tail, which may be known to be real. */
  Ball[] sum(Plan plan, int bits, boolean realTail) {
    int poles = length == 1 ? 0 : (int) bottoms.stream().filter(Parameters::isPole).count();
    int rounding = Long.SIZE - Long.numberOfLeadingZeros(plan.last());
    int working = Accuracy.checked(bits + plan.extraBits() + rounding);
    Block block = new Splitting(this, plan.last(), length + poles, working).range(0, plan.last());
    Ball[] divisor = Arrays.copyOfRange(block.q(), poles, poles + length);
    Ball[] sum = BallSeries.div(BallSeries.add(block.q(), block.t()), divisor, length);
    Mag last = Mag.ZERO;
    if (length == 1) {
      last = block.p()[0].absUpper().div(divisor[0].absLower());
    } else {
      for (Ball coefficient : BallSeries.div(block.p(), divisor, length)) {
        last = last.add(coefficient.absUpper());
      }
    }
    Mag error = plan.tail().isZero() ? Mag.ZERO : last.mul(plan.tail());
    for (int k = 0; k < length; k++) {
      sum[k] = realTail ? sum[k].widen(error) : sum[k].widenComplex(error);
    }
    return sum;
  }

  /** The precision at which a terminating series is summed without rounding. */
  double exactBits() {
    return new Splitting(this, degree(), 1, Ball.FAST_BITS).height(degree()) * degree()
        + 2 * Ball.FAST_BITS;
  }

  /** The sum of a terminating series with an exact argument, unless it is too long to write. */
  Optional<Gaussian> exact() {
    double bits = exactBits();
    if (bits > MAX_EXACT_BITS || degree() == 0) {
      return degree() == 0 ? Optional.of(Gaussian.ONE) : Optional.empty();
    }
    Block block = new Splitting(this, degree(), 1, (int) bits).range(0, degree());
    Ball q = block.q()[0];
    Ball numerator = q.add(block.t()[0]);
    if (!q.isReal()) {
      numerator = numerator.withBits(2 * (int) bits).mul(q.conj());
      q = q.withBits(2 * (int) bits).normSquared();
    }
    return numerator.isExact() && q.isExact()
        ? Optional.of(Gaussian.of(numerator.fixedRe(0), numerator.fixedIm(0), q.fixedRe(0)))
        : Optional.empty();
  }

  private boolean isReal() {
    return factor.isReal() && roughFactor.isReal() && new Parameters(tops, bottoms).isReal();
  }
}
