package org.holobound.ball;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.holobound.refusal.Budget;

/**
 * pi and log 2 by binary splitting. A request is served from the next precision on a fixed ladder,
 * so its result does not depend on earlier requests.
 */
final class Constants {
  private static final Ball FAST_PI =
      Ball.ofDoubleDouble(0x1.921fb54442d18p1, 0x1.1a62633145c07p-53, 0, 0, 0x1p-108, true);
  private static final Ball FAST_LN2 =
      Ball.ofDoubleDouble(0x1.62e42fefa39efp-1, 0x1.abc9e3b39803fp-56, 0, 0, 0x1p-110, true);
  private static final Map<Integer, Ball> PI = new ConcurrentHashMap<>();
  private static final Map<Integer, Ball> LN2 = new ConcurrentHashMap<>();

  private Constants() {}

  static Ball pi(int bits) {
    return bits <= Ball.FAST_BITS ? FAST_PI : cached(PI, Series.CHUDNOVSKY, bits);
  }

  static Ball ln2(int bits) {
    return bits <= Ball.FAST_BITS ? FAST_LN2 : cached(LN2, Series.LOG_TWO, bits);
  }

  private static Ball cached(Map<Integer, Ball> cache, Series series, int bits) {
    int step = Math.max(256, Integer.highestOneBit(bits) / 8);
    int rung = ((bits + 32) / step + 1) * step;
    Ball value = cache.get(rung);
    if (value == null) {
      value = series.value(rung);
      cache.put(rung, value);
    }
    return value.withBits(bits);
  }

  private record Split(BigInteger numerator, BigInteger denominator, BigInteger sum) {}

  /** The sum over k >= 0 of weight(k) times the product of p(j) / q(j) over 1 <= j <= k. */
  private enum Series {
    /** 426880 sqrt(10005) / pi; |p/q| < 2^-47. */
    CHUDNOVSKY(47, 13591409, 545140134),
    /** (4/3) log 2, as the sum of (-1)^k k!^2 / (2^k (2k+1)!); |p/q| < 2^-3. */
    LOG_TWO(3, 1, 0);

    private final int bitsPerTerm;
    private final long weight;
    private final long weightSlope;

    Series(int bitsPerTerm, long weight, long weightSlope) {
      this.bitsPerTerm = bitsPerTerm;
      this.weight = weight;
      this.weightSlope = weightSlope;
    }

    Ball value(int bits) {
      int terms = bits / bitsPerTerm + 2;
      Split split = split(1, terms);
      // The terms alternate and decrease, so the first omitted one bounds the tail.
      Mag tail =
          Mag.of(2.0 * (double) (weight + weightSlope * terms)).shift(-(long) bitsPerTerm * terms);
      Ball sum = Ball.ratio(split.sum, split.denominator, bits).add(weight).widen(tail);
      return this == LOG_TWO
          ? sum.mul(3).shift(-2)
          : Ball.of(10005, bits).sqrt().mul(426880).div(sum);
    }

    private Split split(long from, long to) {
      if (to - from == 1) {
        BigInteger p = BigInteger.valueOf(-from);
        BigInteger q = BigInteger.valueOf(8 * from + 4);
        if (this == CHUDNOVSKY) {
          p =
              BigInteger.valueOf((5 - 6 * from) * (2 * from - 1))
                  .multiply(BigInteger.valueOf(6 * from - 1));
          q = BigInteger.valueOf(from).pow(3).multiply(BigInteger.valueOf(10939058860032000L));
        }
        return new Split(p, q, p.multiply(BigInteger.valueOf(weight + weightSlope * from)));
      }
      Budget.checkpoint();
      Split left = split(from, (from + to) / 2);
      Split right = split((from + to) / 2, to);
      return new Split(
          HugeIntegers.multiply(left.numerator, right.numerator),
          HugeIntegers.multiply(left.denominator, right.denominator),
          HugeIntegers.multiply(left.sum, right.denominator)
              .add(HugeIntegers.multiply(left.numerator, right.sum)));
    }
  }
}
