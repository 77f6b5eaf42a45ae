package org.holobound.ball;

import java.math.BigInteger;
import java.util.Arrays;
import org.holobound.refusal.Budget;

/** The gamma function: a shift or a reflection of the argument, then Stirling's series. */
public final class Gamma {
  /** Left of this real part, reflecting is cheaper than shifting. */
  private static final double REFLECTION_BELOW = -24;

  /** Integers up to this one go through their factorial, which keeps small values exact. */
  private static final int MAX_PRODUCT = 200;

  /** From this precision on, binary splitting beats Stirling's series at a short rational point. */
  private static final int SPLITTING_BITS = 8000;

  private static final int SHORT_BITS = 64;
  private static final int GUARD_BITS = 24;

  private Gamma() {}

  public static Ball gamma(Ball z) {
    if (isSmallPositiveInteger(z)) {
      return factorial(z.nearestInteger().longValue() - 1, z.bits());
    }
    return rgamma(z).inv();
  }

  /** 1 / Gamma(z), an entire function. */
  public static Ball rgamma(Ball z) {
    return isSmallPositiveInteger(z) ? gamma(z).inv() : rgammaSeries(z, 1)[0];
  }

  /**
   * {@link #rgammaSeries(Ball, int)} at a rational point, in quasi-linear time. The denominator is
   * positive.
   */
  public static Ball[] rgammaSeries(
      BigInteger numerator, BigInteger denominator, int length, int bits) {
    if (length == 2
        && denominator.equals(BigInteger.ONE)
        && numerator.signum() <= 0
        && numerator.bitLength() < Short.SIZE) {
      // At the pole -n of Gamma, the residue is (-1)^n / n!.
      Ball slope = factorial(-numerator.longValue(), bits);
      return new Ball[] {Ball.of(0, bits), numerator.testBit(0) ? slope.neg() : slope};
    }
    if (!splits(numerator, denominator, length, bits)) {
      return byStirling(Ball.ratio(numerator, denominator, bits), length);
    }
    int working = bits + 2 * GUARD_BITS;
    BigInteger reduced = numerator.mod(denominator).add(denominator.shiftLeft(1));
    int shift = reduced.subtract(numerator).divide(denominator).intValueExact();
    Ball z = Ball.ratio(numerator, denominator, working);
    Ball[] gamma = RationalGamma.series(reduced, denominator, length, working);
    Ball[] series =
        shift >= 0
            ? BallSeries.div(rising(z, 0, shift, length), gamma, length)
            : BallSeries.inv(BallSeries.mul(gamma, rising(z, shift, 0, length), length), length);
    Arrays.setAll(series, j -> series[j].withBits(bits));
    if (isSmallPositiveInteger(z)) {
      series[0] = rgamma(z.withBits(bits));
    }
    return series;
  }

  private static boolean splits(
      BigInteger numerator, BigInteger denominator, int length, int bits) {
    return bits >= SPLITTING_BITS
        && length > 0
        && denominator.bitLength() <= SHORT_BITS
        && numerator.abs().compareTo(denominator.multiply(BigInteger.valueOf(MAX_PRODUCT))) <= 0;
  }

  /** The first Taylor coefficients of 1 / Gamma(z + X). */
  public static Ball[] rgammaSeries(Ball z, int length) {
    if (z.bits() >= SPLITTING_BITS
        && z.absUpper().exponent < SHORT_BITS
        && z.shift(SHORT_BITS - 1).isInteger()) {
      BigInteger scaled = z.fixedRe(SHORT_BITS - 1);
      BigInteger unit = BigInteger.ONE.shiftLeft(SHORT_BITS - 1);
      BigInteger common = scaled.gcd(unit);
      return rgammaSeries(scaled.divide(common), unit.divide(common), length, z.bits());
    }
    return byStirling(z, length);
  }

  private static Ball[] byStirling(Ball z, int length) {
    Ball x = guarded(z);
    Ball[] series;
    if (length == 0 || !z.isFinite()) {
      series = new Ball[length];
      Arrays.fill(series, Ball.UNDEFINED);
    } else if (z.reDouble() < REFLECTION_BELOW) {
      // 1 / Gamma(z) = sin(pi z) Gamma(1 - z) / pi.
      Ball[] mirrored = rgammaSeries(x.neg().add(1), length);
      for (int j = 1; j < length; j += 2) {
        mirrored[j] = mirrored[j].neg();
      }
      series = BallSeries.div(sinPiOverPi(x, length), mirrored, length);
    } else {
      int shift = shift(x, length);
      Ball[] log = Stirling.logGammaSeries(x.add(shift), length);
      series = BallSeries.exp(BallSeries.scale(log, Ball.of(-1)), length);
      series = BallSeries.mul(series, rising(x, 0, shift, length), length);
    }
    for (int j = 0; j < length; j++) {
      series[j] = series[j].withBits(z.bits());
    }
    if (length > 0 && isSmallPositiveInteger(z)) {
      series[0] = rgamma(z);
    }
    return series;
  }

  /** The branch that is real for z > 0; on the negative axis, the limit from above. */
  public static Ball logGamma(Ball z) {
    Ball x = guarded(z);
    if (z.reDouble() < REFLECTION_BELOW) {
      if (Logarithm.meetsCut(z)) {
        return reflectedLog(x).union(reflectedLog(x.conj()).conj()).withBits(z.bits());
      }
      return (z.imSign() < 0 ? reflectedLog(x.conj()).conj() : reflectedLog(x)).withBits(z.bits());
    }
    int shift = shift(x, 1);
    Ball value = Stirling.logGammaSeries(x.add(shift), 1)[0];
    // Factors are multiplied for as long as their product stays in the right half-plane.
    Ball product = Ball.ONE;
    for (int k = 0; k < shift; k++) {
      Budget.checkpoint();
      Ball factor = x.add(k);
      Ball next = product.mul(factor);
      if (product.isPositive() && factor.isPositive() && next.isPositive()) {
        product = next;
      } else {
        value = value.sub(product.log());
        product = factor;
      }
    }
    return value.sub(product.log()).withBits(z.bits());
  }

  /** The derivative of that order of Gamma' / Gamma. */
  public static Ball polygamma(int order, Ball z) {
    Ball x = guarded(z);
    int j = order + 1;
    Ball coefficient;
    if (z.reDouble() < REFLECTION_BELOW) {
      Ball[] sine = sinPiOverPi(x, j + 1);
      Ball mirrored = polygamma(order, x.neg().add(1)).mul(j % 2 == 0 ? -1 : 1);
      return mirrored
          .sub(BallSeries.log(sine, j + 1)[j].mul(factorial(j, x.bits())))
          .withBits(z.bits());
    }
    int shift = shift(x, j + 1);
    coefficient = Stirling.logGammaSeries(x.add(shift), j + 1)[j].mul(j);
    for (int k = 0; k < shift; k++) {
      Budget.checkpoint();
      coefficient = coefficient.add(x.add(k).neg().pow(-j));
    }
    return coefficient.mul(factorial(order, x.bits())).withBits(z.bits());
  }

  /** n!, undefined for negative n. */
  public static Ball factorial(long n, int bits) {
    if (n < 0) {
      return Ball.UNDEFINED;
    }
    if (n < Math.max(MAX_PRODUCT, bits)) {
      return rising(Ball.of(1, bits), 0, (int) n, 1)[0];
    }
    return rgammaSeries(Ball.of(n, bits).add(1), 1)[0].inv();
  }

  private static boolean isSmallPositiveInteger(Ball z) {
    return z.isExact() && z.reSign() > 0 && z.reDouble() <= MAX_PRODUCT && z.isInteger();
  }

  /** Guard bits for exponentiating a large logarithm; moderate double-double input takes none. */
  private static Ball guarded(Ball z) {
    long size = Math.max(0, Math.min(z.midUpper().exponent, 1 << 16));
    return z.bits() <= Ball.FAST_BITS && size < 10
        ? z
        : z.withBits(z.bits() + GUARD_BITS + (int) size);
  }

  private static int shift(Ball z, int length) {
    double threshold = Stirling.threshold(z.bits(), length);
    double re = z.reDouble();
    return (int)
        Math.max(0, Math.ceil((Math.abs(z.imDouble()) > 2 * threshold ? 2 : threshold) - re));
  }

  /** The product of z + k + X over from <= k < to. */
  private static Ball[] rising(Ball z, int from, int to, int length) {
    if (to - from <= 1) {
      Ball one = Ball.of(1, z.bits());
      return to == from ? new Ball[] {one} : new Ball[] {z.add(from), one};
    }
    if (to - from > 16) {
      Budget.checkpoint();
    }
    int middle = (from + to) >> 1;
    int needed = Math.min(length, to - from + 1);
    return BallSeries.mul(rising(z, from, middle, length), rising(z, middle, to, length), needed);
  }

  private static Ball[] sinPiOverPi(Ball z, int length) {
    Ball pi = Ball.pi(z.bits());
    Ball[] series = new Ball[length];
    for (int j = 0; j < length; j++) {
      if (j < 2) {
        series[j] = j == 0 ? z.sinPi().div(pi) : z.cosPi();
      } else {
        series[j] = series[j - 2].mul(pi).mul(pi).div((long) j * (1 - j));
      }
    }
    return series;
  }

  /** For Im z >= 0: log(2 pi) + i pi (z - 1/2) - log(1 - exp(2 pi i z)) - log Gamma(1 - z). */
  private static Ball reflectedLog(Ball z) {
    Ball pi = Ball.pi(z.bits());
    Ball periodic = Ball.ONE.sub(z.shift(1).expPiI()).log();
    Ball linear = z.sub(Ball.of(0.5)).mul(pi).mulI();
    return pi.shift(1).log().add(linear).sub(periodic).sub(logGamma(z.neg().add(1)));
  }
}
