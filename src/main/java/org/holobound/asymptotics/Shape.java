package org.holobound.asymptotics;

import java.math.BigDecimal;
import org.holobound.ball.Ball;

/** The function growth^n · n^exponent · log(n)^logPower that an error bound is a multiple of. */
final class Shape {
  /** A term this close below a shape's exponent needs its logarithms covered by the shape's. */
  static final double NEAR_EXPONENT = 1.0 / 64;

  private final BigDecimal growth;
  private final BigDecimal exponent;
  private final int logPower;
  private final Ball logGrowth;
  private final double approximateLogGrowth;
  private final double approximateExponent;

  Shape(BigDecimal growth, BigDecimal exponent, int logPower) {
    this.growth = growth;
    this.exponent = exponent;
    this.logPower = logPower;
    this.logGrowth = Ball.of(growth, Ball.FAST_BITS).log();
    this.approximateLogGrowth = logGrowth.reDouble();
    this.approximateExponent = Ball.of(exponent, Ball.FAST_BITS).reDouble();
  }

  /** The shape (|growth| · e^−decay)^n. */
  static Shape geometric(Growth growth, double decay) {
    return new Shape(decayed(growth, decay), BigDecimal.ZERO, 0);
  }

  /** About the smallest shape that dominates every piece of an estimate, which has at least one. */
  static Shape covering(Estimate estimate) {
    double fastest = Double.NEGATIVE_INFINITY;
    for (Monomial term : estimate.terms()) {
      fastest = Math.max(fastest, rate(term.family().growth(), 0));
    }
    for (Remainder remainder : estimate.remainders()) {
      fastest = Math.max(fastest, rate(remainder.growth(), remainder.decay()));
    }
    double threshold = fastest - 4 * Place.SAME_CIRCLE;
    BigDecimal growth = BigDecimal.ZERO;
    BigDecimal exponent = BigDecimal.valueOf(Long.MIN_VALUE);
    for (Monomial term : estimate.terms()) {
      if (rate(term.family().growth(), 0) >= threshold) {
        growth = growth.max(term.family().growth().modulusUp());
        exponent =
            exponent.max(term.family().exponentUp().subtract(BigDecimal.valueOf(term.shift())));
      }
    }
    for (Remainder remainder : estimate.remainders()) {
      if (rate(remainder.growth(), remainder.decay()) >= threshold) {
        growth = growth.max(decayed(remainder.growth(), remainder.decay()));
        // Without a decay to spare, it exceeds the remainder's by more than folding's slack.
        long above =
            remainder.decay() > 0
                ? (long) Math.ceil(remainder.exponent())
                : (long) Math.floor(remainder.exponent() + NEAR_EXPONENT) + 1;
        exponent = exponent.max(BigDecimal.valueOf(above));
      }
    }
    double nearest = Ball.of(exponent, Ball.FAST_BITS).reDouble() - NEAR_EXPONENT;
    int logPower = 0;
    for (Monomial term : estimate.terms()) {
      if (rate(term.family().growth(), 0) >= threshold && term.exponent() > nearest) {
        logPower = Math.max(logPower, term.logPower());
      }
    }
    return new Shape(growth, exponent, logPower);
  }

  BigDecimal growth() {
    return growth;
  }

  BigDecimal exponent() {
    return exponent;
  }

  int logPower() {
    return logPower;
  }

  Ball logGrowth() {
    return logGrowth;
  }

  double approximateExponent() {
    return approximateExponent;
  }

  /** A lower bound on the logarithm of the shape at n ≥ 1; −∞ where it vanishes. */
  double logLower(long n) {
    double log = StrictMath.log((double) n);
    double geometric = n * approximateLogGrowth;
    double power = approximateExponent * log;
    double logs = logPower == 0 ? 0 : logPower * StrictMath.log(log);
    return geometric + power + logs - Decimals.slack(Math.abs(geometric) + Math.abs(power) + n);
  }

  private static double rate(Growth growth, double decay) {
    return growth.logModulus().reDouble() - decay;
  }

  /** With a decay, the result is raised by a small share of it, to a short decimal. */
  private static BigDecimal decayed(Growth growth, double decay) {
    if (decay == 0) {
      return growth.modulusUp();
    }
    Ball log = growth.logModulus().sub(Ball.of(decay * (1 - 0x1p-20)));
    return log.exp().reUpperDecimal(2 + (int) Math.ceil(Math.max(0, -StrictMath.log10(decay))));
  }
}
