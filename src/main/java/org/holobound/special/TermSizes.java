package org.holobound.special;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;

/**
 * The sizes of a {@link RatioSeries}' terms, in doubles: a guess of where to stop, and a proved
 * bound on the tail. See "The series" in docs/methods/hypergeometric.md.
 */
final class TermSizes {
  /** Relative to a parameter and its index, this covers every rounding in one factor. */
  private static final double SLACK = 0x1p-48;

  /** A factor below this has lost its digits in doubles, and is recomputed exactly. */
  private static final double CANCELLED = 0x1p-20;

  private static final int CHECKPOINT_MASK = 0xfff;

  /**
   * Sum the terms up to index {@code last}, with {@code extraBits} more for their cancellation;
   * what is left is at most {@code tail} times the last term.
   */
  record Plan(long last, double extraBits, Mag tail) {}

  private record Shift(Gaussian exact, double re, double im) {
    double slack(long n) {
      return SLACK * (Math.abs(re) + Math.abs(im) + n + 1);
    }

    double modulus(long n) {
      return Math.sqrt((re + n) * (re + n) + im * im);
    }
  }

  private final Shift[] tops;
  private final Shift[] bottoms;
  private final Ball argument;
  private final long degree;

  /** The radius of the disc of ε on which the bounds hold. */
  private final int reach;

  TermSizes(RatioSeries series) {
    tops = shifts(series.tops());
    bottoms = shifts(series.bottoms());
    argument = series.factor().toBall(Ball.FAST_BITS).mul(series.roughFactor());
    degree = series.degree();
    reach = series.length() > 1 ? 1 : 0;
  }

  /** Looks, up to an index, for a place to stop at which {@code tail} is small enough. */
  Optional<Plan> plan(int bits, long limit, LongFunction<Mag> tail) {
    double step = argument.log2Abs();
    // The term is 2^(scale + n step) times the root of `square`.
    double square = 1;
    double scale = 0;
    double peak = 0;
    long peakIndex = 0;
    double expected = 0;
    long nextTry = 0;
    for (long n = 1; n <= limit; n++) {
      for (int j = 0; j < tops.length + bottoms.length; j++) {
        boolean top = j < tops.length;
        Shift shift = top ? tops[j] : bottoms[j - tops.length];
        double re = shift.re + (n - 1);
        double norm = re * re + shift.im * shift.im;
        if (norm < CANCELLED) {
          Gaussian factor = shift.exact.add(Gaussian.of(n - 1));
          scale += factor.isZero() ? 0 : (top ? 1 : -1) * factor.toBall(Ball.FAST_BITS).log2Abs();
          continue;
        }
        square = top ? square * norm : square / norm;
        if (square > 0x1p500 || square < 0x1p-500) {
          scale += Math.getExponent(square) / 2.0;
          square = Math.scalb(square, -Math.getExponent(square));
        }
      }
      double size = scale + n * step + Math.getExponent(square) / 2.0;
      if (size > peak) {
        peak = size;
        peakIndex = n;
      } else if (peakIndex > 0) {
        expected = peak * survivingShare(peakIndex - 1);
        peakIndex = 0;
      }
      if (n == degree) {
        expected = peakIndex > 0 ? peak : expected;
        return Optional.of(new Plan(n, peak - expected, Mag.ZERO));
      }
      if (size < expected - bits && n >= nextTry) {
        Mag factor = tail.apply(n);
        if (factor.isFinite() && size + factor.log2() < expected - bits) {
          return Optional.of(new Plan(n, peak - expected, factor));
        }
        nextTry = n + 1 + n / 32;
      }
      if ((n & CHECKPOINT_MASK) == 0) {
        Budget.checkpoint();
      }
    }
    return Optional.empty();
  }

  /** A bound on the sum of the terms after index n, relative to term n; perhaps infinite. */
  Mag geometricTail(long n) {
    Mag ratio = argument.absUpper();
    for (int j = 0; j < Math.max(tops.length, bottoms.length); j++) {
      if (j >= bottoms.length) {
        ratio = ratio.mul(degree == Parameters.ENDLESS ? Mag.INFINITY : upper(tops[j], n));
        continue;
      }
      Shift bottom = bottoms[j];
      double realPart = bottom.re + n - bottom.slack(n) - reach;
      if (realPart <= 0) {
        return Mag.INFINITY;
      }
      double modulus = bottom.modulus(n) - bottom.slack(n) - reach;
      double factor = 1 / modulus;
      if (j < tops.length) {
        Shift top = tops[j];
        double distance =
            StrictMath.hypot(top.re - bottom.re, top.im - bottom.im)
                + top.slack(0)
                + bottom.slack(0);
        double start = (top.modulus(n) + top.slack(n) + reach) / realPart;
        factor = Math.min(1 + distance / modulus, Math.max(1, start));
      }
      ratio = ratio.mul(factor * (1 + SLACK));
    }
    Mag rest = Mag.ONE.subLower(ratio);
    return rest.isZero() ? Mag.INFINITY : ratio.div(rest);
  }

  /** The same bound for |z| ≤ 1 and as many tops as bottoms, where terms fall like a power of n. */
  Mag powerTail(long n) {
    double largest = bottoms[bottoms.length - 1].re + n + bottoms[bottoms.length - 1].slack(n);
    double power = 0;
    for (int j = 0; j < tops.length; j++) {
      double below = bottoms[j].re + n - bottoms[j].slack(n);
      if (below <= 0) {
        return Mag.INFINITY;
      }
      double gain = below - tops[j].modulus(n) - tops[j].slack(n);
      power += gain > 0 ? gain : gain * (largest / below) * (1 + SLACK);
      power -= SLACK * Math.abs(power);
    }
    return power > 1 ? Mag.of(largest / (power - 1) * (1 + SLACK)) : Mag.INFINITY;
  }

  /** A bound on a factor of a terminating series, from index n to its end. */
  private Mag upper(Shift top, long n) {
    return Mag.of(Math.max(top.modulus(n), top.modulus(degree)) + top.slack(degree));
  }

  /** A guess of log |sum| / log |largest term|, from the turn between terms at the peak. */
  private double survivingShare(long n) {
    double turn = argument.argDouble();
    for (Shift top : tops) {
      turn += StrictMath.atan2(top.im, top.re + n);
    }
    for (Shift bottom : bottoms) {
      turn -= StrictMath.atan2(bottom.im, bottom.re + n);
    }
    turn -= 2 * Math.PI * Math.rint(turn / (2 * Math.PI));
    return Math.max(0, StrictMath.cos(turn / Math.max(1, bottoms.length - tops.length)));
  }

  /** Sorted, so that parameters of like size are paired. */
  private static Shift[] shifts(List<Gaussian> numbers) {
    Shift[] shifts = new Shift[numbers.size()];
    for (int j = 0; j < shifts.length; j++) {
      Gaussian number = numbers.get(j);
      shifts[j] = new Shift(number, number.re().doubleValue(), number.im().doubleValue());
    }
    Arrays.sort(shifts, Comparator.comparingDouble(Shift::re));
    return shifts;
  }
}
