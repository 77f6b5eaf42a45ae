package org.holobound.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.holobound.ball.HugeIntegers;
import org.holobound.refusal.Budget;

/** Integers to and from decimal digits, by halving: in quasi-linear time, and with checkpoints. */
public final class Digits {
  /** {@link BigInteger} converts pieces of so many digits itself. */
  private static final int PIECE = 1000;

  /** Numbers with no more bits fit one piece. */
  private static final int PIECE_BITS = 3 * PIECE;

  /** Item k is 10 to the power PIECE · 2^k. */
  private final List<BigInteger> powers = new ArrayList<>();

  private Digits() {}

  /** As {@link BigInteger#toString()}. */
  public static String write(BigInteger value) {
    if (value.bitLength() <= PIECE_BITS) {
      return value.toString();
    }
    StringBuilder text = new StringBuilder(value.signum() < 0 ? "-" : "");
    new Digits().append(text, value.abs(), 0);
    return text.toString();
  }

  /** The integer that an optional sign and decimal digits stand for. */
  public static BigInteger read(String text) {
    boolean negative = text.startsWith("-");
    BigInteger size =
        new Digits().parse(text, negative || text.startsWith("+") ? 1 : 0, text.length());
    return negative ? size.negate() : size;
  }

  /** Appends a non-negative number, with zeros in front up to the width. */
  private void append(StringBuilder text, BigInteger value, int width) {
    Budget.checkpoint();
    // It has more digits than this, since log10(2) > 0.3. So the quotient below is not 0.
    int fewerDigits = (int) (0.3 * (value.bitLength() - 1));
    if (fewerDigits <= PIECE) {
      String piece = value.toString();
      text.append("0".repeat(Math.max(0, width - piece.length()))).append(piece);
      return;
    }
    int level = level(fewerDigits);
    BigInteger[] parts = HugeIntegers.divideAndRemainder(value, power(level));
    append(text, parts[0], width - (PIECE << level));
    append(text, parts[1], PIECE << level);
  }

  private BigInteger parse(String text, int from, int to) {
    Budget.checkpoint();
    if (to - from <= PIECE) {
      return new BigInteger(text.substring(from, to));
    }
    int level = level(to - from);
    int cut = to - (PIECE << level);
    return HugeIntegers.multiply(parse(text, from, cut), power(level)).add(parse(text, cut, to));
  }

  /** The largest k for which PIECE · 2^k is below a length of more than one piece. */
  private static int level(int length) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros((length - 1) / PIECE);
  }

  private BigInteger power(int level) {
    if (level == 0 && powers.isEmpty()) {
      powers.add(BigInteger.TEN.pow(PIECE));
    } else if (level >= powers.size()) {
      BigInteger root = power(level - 1);
      powers.add(HugeIntegers.multiply(root, root));
    }
    return powers.get(level);
  }
}
