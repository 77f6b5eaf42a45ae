package org.holobound.ball;

import java.math.BigInteger;
import org.holobound.refusal.Budget;

/**
 * exp in quasi-linear time (Brent): the argument is cut into pieces with twice as many bits as
 * leading zeros, and the series of each piece is summed by binary splitting.
 */
final class BitBurstExponential {
  private static final int GUARD_BITS = 48;
  private static final int FIRST_PIECE_BITS = 16;

  /** The argument is divided by 2^this first, which shortens the slowest series. */
  private static final int HALVINGS = 8;

  private BitBurstExponential() {}

  /** exp(z) - 1, where the subtraction cancels about {@code cancelled} bits. */
  static Ball expm1(Ball z, int cancelled) {
    int bits = z.bits() + cancelled + GUARD_BITS;
    Ball rest = z.withBits(bits).shift(-HALVINGS);
    Ball product = Ball.of(1, bits);
    for (long fraction = FIRST_PIECE_BITS; fraction < 2L * bits; fraction *= 2) {
      Ball piece =
          Ball.ofFixed(
                  rest.fixedRe(fraction),
                  rest.fixedIm(fraction),
                  fraction,
                  Mag.ZERO,
                  z.isReal(),
                  bits)
              .mid();
      if (!piece.isZero()) {
        product = product.mul(ofPiece(piece));
        rest = rest.sub(piece);
      }
    }
    Mag error = product.absUpper().mul(rest.absUpper().expm1());
    product = z.isReal() ? product.widen(error) : product.widenComplex(error);
    for (int i = 0; i < HALVINGS; i++) {
      product = product.mul(product);
    }
    return product.sub(1).withBits(z.bits());
  }

  private static Ball ofPiece(Ball x) {
    Mag size = x.absUpper();
    Mag next = size;
    int terms = 0;
    while (terms == 0 || next.exponent > -x.bits()) {
      terms++;
      next = next.mul(size).div(Mag.of(terms + 1));
    }
    Split split = split(x, 0, terms, false);
    Ball sum = split.sum.div(split.denominator).add(1);
    // |x| <= 1/2, so the tail is at most twice its first term.
    return x.isReal() ? sum.widen(next.shift(1)) : sum.widenComplex(next.shift(1));
  }

  /** sum / denominator is the sum of x^(k - from) from! / k! over from < k <= to. */
  private record Split(Ball power, Ball denominator, Ball sum) {}

  private static Split split(Ball x, int from, int to, boolean needsPower) {
    if (to - from == 1) {
      return new Split(x, Ball.of(BigInteger.valueOf(to), x.bits()), x);
    }
    Budget.checkpoint();
    int middle = (from + to) >>> 1;
    Split left = split(x, from, middle, true);
    Split right = split(x, middle, to, needsPower);
    return new Split(
        needsPower ? left.power.mul(right.power) : Ball.UNDEFINED,
        left.denominator.mul(right.denominator),
        left.sum.mul(right.denominator).add(left.power.mul(right.sum)));
  }
}
