package org.holobound.asymptotics;

import org.holobound.ball.Ball;
import org.holobound.continuation.Neighbourhood;
import org.holobound.refusal.Refusal;

/** The working precision, and how often it has been raised. */
record Precision(int bits, int raises) {
  /** Bits that continuation is expected to lose, in the fast tier and above it. */
  private static final int FAST_LOSS = 36;

  private static final int LOSS = 64;

  /** Checking the error at n takes about order · log2(n) bits of the coefficients. */
  private static final int BITS_PER_ORDER = 9;

  /** About what the triple-double tier gains over the fast one. */
  private static final int TRIPLE_GAIN = 40;

  /** An estimate of more missing bits than this is not acted on at once. */
  private static final int MOST_MISSING = 20_000;

  /** Ample for that up to n = 2^20. */
  private static final int CHECK_BITS = 192;

  private static final int CHECK_BITS_PER_ORDER = 20;

  private static final int MOST_RAISES = 7;
  private static final int EARLY_RAISES = 2;

  static Precision initial(Request request) {
    long needed = Math.max(bitsOf(request.digits()), (long) BITS_PER_ORDER * request.order());
    if (needed + FAST_LOSS <= Ball.FAST_BITS) {
      return new Precision(Ball.FAST_BITS, 0);
    }
    return new Precision(Math.max(Neighbourhood.TRIPLE_BITS, Math.toIntExact(needed + LOSS)), 0);
  }

  static long bitsOf(int digits) {
    return (long) Math.ceil(digits * Ball.BITS_PER_DIGIT);
  }

  /** The precision for holding terms against exact values, which many digits do not help. */
  int checkBits(int order) {
    return raises > 0
        ? bits
        : (int) Math.min(bits, CHECK_BITS + (long) CHECK_BITS_PER_ORDER * order);
  }

  /** Whether it is still worth raising for a sharper constant alone. */
  boolean isEarly() {
    return raises < EARLY_RAISES;
  }

  Precision raised(double missingBits) {
    if (raises == MOST_RAISES) {
      throw Refusal.limit(
          "the coefficients do not reach the digits asked for at a working precision of "
              + bits
              + " bits; ask for fewer digits or a lower order");
    }
    if (bits == Ball.FAST_BITS && missingBits < TRIPLE_GAIN) {
      return new Precision(Neighbourhood.TRIPLE_BITS, raises + 1);
    }
    int step = Math.max(LOSS << raises, bits / 4);
    int missing = missingBits < MOST_MISSING ? (int) missingBits + LOSS / 2 : 2 * step;
    return new Precision(bits + Math.max(step, missing), raises + 1);
  }
}
