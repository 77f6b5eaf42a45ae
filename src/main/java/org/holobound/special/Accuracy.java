package org.holobound.special;

import java.util.function.IntFunction;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.ball.ScaledBall;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/** Raises the working precision until a value has the digits that were asked for. */
final class Accuracy {
  static final int MAX_BITS = 1 << 23;

  /** Left for the conversion to decimal. */
  private static final int OUTPUT_BITS = 3;

  private static final int GUARD_BITS = 16;

  private Accuracy() {}

  /** The accuracy in bits that gives so many digits. */
  static int goal(int digits) {
    return (int) Math.ceil(digits * Ball.BITS_PER_DIGIT) + OUTPUT_BITS;
  }

  static int firstBits(int digits) {
    return goal(digits) + GUARD_BITS;
  }

  /**
   * A value with that relative accuracy; or with that absolute accuracy, if a working precision of
   * {@code zeroBits} cannot tell it from zero.
   */
  static ScaledBall refine(int digits, double zeroBits, IntFunction<ScaledBall> atBits) {
    int goal = goal(digits);
    int bits = firstBits(digits);
    for (int attempt = 0; ; attempt++) {
      Budget.checkpoint();
      ScaledBall value = atBits.apply(bits);
      Ball mantissa = value.mantissa();
      int accurate = mantissa.isFinite() ? mantissa.accurateBits() : 0;
      if (mantissa.isExact() || accurate >= goal) {
        return value;
      }
      if (bits >= zeroBits
          && mantissa.containsZero()
          && value.toBall().absUpper().compareTo(Mag.twoTo(-goal)) < 0) {
        return value;
      }
      int missing = goal - accurate + GUARD_BITS;
      bits =
          checked(
              accurate == 0
                  ? 3.0 * bits
                  : (double) Math.max(bits, Ball.FAST_BITS) + missing + attempt * (bits / 4.0));
    }
  }

  /** A working precision, unless it is past the limit. */
  static int checked(double bits) {
    if (!(bits <= MAX_BITS)) {
      throw Refusal.limit(
          "the value needs a working precision above the limit of "
              + MAX_BITS
              + " bits; ask for fewer digits or use smaller parameters");
    }
    return (int) Math.ceil(bits);
  }
}
