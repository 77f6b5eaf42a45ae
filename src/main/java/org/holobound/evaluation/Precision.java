package org.holobound.evaluation;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Refusal;

/** Repeats a computation at rising precision, until its results have the digits asked for. */
public final class Precision {
  /** Bits that a path is expected to lose, in the fast tier and above it. */
  private static final int FAST_LOSS = 36;

  private static final int LOSS = 64;

  /** A value is told from zero down to 2^−this of the accuracy asked for. */
  private static final int ZERO_BITS = 400;

  /** The precision rises to at most four times the bits asked for, plus this. */
  private static final int MOST_EXTRA_BITS = 100_000;

  /** What to do about results that cannot be told from zero, or whose input is not exact. */
  public enum Goal {
    /** Search well below the accuracy before taking an absolute one. */
    VALUES,
    /** Zeros are common: an absolute accuracy will do, relative to the largest entry if below 1. */
    ENTRIES,
    /** The input is wide: stop when more precision no longer narrows the results. */
    WIDE
  }

  private Precision() {}

  public static Ball[] refine(int digits, IntFunction<Ball[]> atBits) {
    return refine(digits, Goal.VALUES, atBits);
  }

  public static Ball[] refine(int digits, Goal goal, IntFunction<Ball[]> atBits) {
    int needed = bitsOf(digits);
    int bits = needed + FAST_LOSS <= Ball.FAST_BITS ? Ball.FAST_BITS : needed + LOSS;
    Ball[] previous = {};
    while (bits <= 4L * needed + MOST_EXTRA_BITS) {
      Ball[] results = atBits.apply(bits);
      Mag largest = Mag.ZERO;
      for (Ball result : results) {
        largest = largest.max(result.absLower());
      }
      double missing = 0;
      for (int i = 0; i < results.length; i++) {
        boolean settled =
            goal == Goal.WIDE
                && i < previous.length
                && hasSettled(previous[i], results[i], bits - needed);
        missing =
            settled ? missing : Math.max(missing, missing(results[i], needed, bits, goal, largest));
      }
      if (missing <= 0) {
        if (goal == Goal.WIDE && Arrays.stream(results).anyMatch(result -> !result.isFinite())) {
          throw Refusal.limit(
              "the balls of the input are too wide for a finite result; use smaller ones");
        }
        return results;
      }
      previous = results;
      bits += (int) Math.min(missing, Math.max(bits, 2 * ZERO_BITS)) + LOSS / 2;
    }
    throw Refusal.limit(
        "cancellation leaves fewer than "
            + digits
            + " digits at a working precision of "
            + (4L * needed + MOST_EXTRA_BITS)
            + " bits");
  }

  /** The bits of a relative accuracy, with room for rounding to decimal. */
  static int bitsOf(int digits) {
    return (int) Math.ceil(digits * Ball.BITS_PER_DIGIT) + 2;
  }

  public static boolean isAccurate(Ball ball, int digits) {
    Mag scale = ball.containsZero() ? Mag.ONE : ball.absLower();
    return ball.rad().compareTo(scale.shift(-bitsOf(digits))) <= 0;
  }

  private static boolean hasSettled(Ball before, Ball now, int spareBits) {
    return now.isFinite()
        ? before.rad().compareTo(now.rad().shift(1)) <= 0
        : spareBits > 4 * ZERO_BITS;
  }

  /** About how many more bits a result needs; not positive exactly if it needs none. */
  private static double missing(Ball result, int needed, int bits, Goal goal, Mag largest) {
    if (result.isExact()) {
      return 0;
    }
    if (!result.isFinite()) {
      return bits;
    }
    double radius = result.rad().log2();
    if (!result.containsZero()) {
      return radius + needed - result.absLower().log2();
    }
    if (goal == Goal.VALUES || largest.isZero()) {
      // A value that cancellation has made 2^L times too wide tends to be as small as 2^−L.
      return radius + needed + ZERO_BITS + Math.max(0, radius + bits);
    }
    return radius + needed - Math.min(0, largest.log2());
  }
}
