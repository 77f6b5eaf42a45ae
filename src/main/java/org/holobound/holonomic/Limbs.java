package org.holobound.holonomic;

import java.math.BigInteger;
import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * A mutable integer for the inner loop of {@link TermStream}, where {@link BigInteger} spends most
 * of its time on allocation. Digits are in base B = 2^60, in [0, B) but for the top one, which
 * carries the sign, lies in [-B, B), and is neither 0 nor -1 unless it is the only one.
 */
final class Limbs {
  private static final int BITS = 60;
  private static final long MASK = (1L << BITS) - 1;

  private long[] digits = new long[4];
  private int size = 1;

  static Limbs of(BigInteger value) {
    Limbs limbs = new Limbs();
    limbs.set(value);
    return limbs;
  }

  void clear() {
    digits[0] = 0;
    size = 1;
  }

  void set(BigInteger value) {
    clear();
    if (value.bitLength() <= BITS) {
      digits[0] = value.longValue();
      return;
    }
    byte[] bytes = value.toByteArray();
    extend((int) ((long) bytes.length * Byte.SIZE / BITS) + 2);
    for (int i = 0; i < bytes.length; i++) {
      long octet = i == bytes.length - 1 ? bytes[0] : bytes[bytes.length - 1 - i] & 0xff;
      long position = (long) i * Byte.SIZE;
      int at = (int) (position / BITS);
      int shift = (int) (position % BITS);
      digits[at] += (octet << shift) & MASK;
      digits[at + 1] += octet >> (BITS - shift);
    }
    normalize(0);
  }

  void set(Limbs other) {
    clear();
    extend(other.size);
    System.arraycopy(other.digits, 0, digits, 0, size);
  }

  int size() {
    return size;
  }

  int signum() {
    return Long.signum(digits[size - 1]);
  }

  boolean isOne() {
    return size == 1 && digits[0] == 1;
  }

  /** The exponent of 2 in this number; {@link Long#MAX_VALUE} for zero. */
  long twos() {
    for (int i = 0; i < size; i++) {
      if (digits[i] != 0) {
        return (long) i * BITS + Long.numberOfTrailingZeros(digits[i]);
      }
    }
    return Long.MAX_VALUE;
  }

  /** Adds other B^at. */
  void add(Limbs other, int at) {
    if (size == 1 && other.size == 1 && at == 0) {
      long sum = digits[0] + other.digits[0];
      if (sum >= ~MASK && sum <= MASK) {
        digits[0] = sum;
        return;
      }
    }
    int from = Math.min(at, size - 1);
    extend(Math.max(size, at + other.size) + 1);
    for (int i = 0; i < other.size; i++) {
      digits[at + i] += other.digits[i];
    }
    normalize(from);
  }

  /** Adds the product of two other numbers, the shorter one first. */
  void addProduct(Limbs shorter, Limbs longer) {
    if (shorter.signum() == 0 || longer.signum() == 0) {
      return;
    }
    extend(Math.max(size, shorter.size + longer.size) + 1);
    for (int j = 0; j < shorter.size; j++) {
      addRow(longer, shorter.digits[j], j);
    }
    normalize(shorter.size + longer.size - 1);
  }

  /** Divides by 2^count, rounding down. */
  void shiftRight(long count) {
    if (count == 0) {
      return;
    }
    int whole = (int) (count / BITS);
    int part = (int) (count % BITS);
    if (whole >= size) {
      digits[0] = digits[size - 1] >> (Long.SIZE - 1);
      size = 1;
      return;
    }
    size -= whole;
    for (int i = 0; i < size - 1; i++) {
      digits[i] = (digits[i + whole] >> part) | ((digits[i + whole + 1] << (BITS - part)) & MASK);
    }
    digits[size - 1] = digits[size - 1 + whole] >> part;
    normalize(size - 1);
  }

  /**
   * Hensel's division, from the low end, by an odd number: finds q and a rest about as short as the
   * divisor with this = q divisor + rest B^k. Becomes q and returns k.
   */
  int divideFromBelow(Limbs divisor, Limbs rest) {
    int steps = Math.max(1, size - divisor.size + 1);
    long inverse = divisor.digits[0];
    for (int rightBits = 3; rightBits < BITS; rightBits *= 2) {
      inverse *= 2 - inverse * divisor.digits[0];
    }
    extend(steps + divisor.size + 1);
    for (int i = 0; i < steps; i++) {
      long digit = (digits[i] * inverse) & MASK;
      addRow(divisor, -digit, i);
      digits[i] = digit;
    }
    rest.clear();
    rest.extend(size - steps);
    System.arraycopy(digits, steps, rest.digits, 0, rest.size);
    rest.normalize(0);
    size = steps;
    normalize(size - 1);
    return steps;
  }

  BigInteger toBigInteger() {
    return top(size);
  }

  /** An enclosure from the leading digits alone. */
  Ball toBall(int bits) {
    int kept = Math.min(size, (bits + BITS - 1) / BITS + 1);
    Ball ball;
    if (bits <= Ball.FAST_BITS) {
      ball = Ball.of(digits[size - 1], bits);
      for (int i = size - 2; i >= size - kept; i--) {
        ball = ball.shift(BITS).add(Ball.of(digits[i], bits));
      }
    } else {
      ball = Ball.of(top(kept), bits);
    }
    return kept == size ? ball : ball.widen(Mag.ONE).shift((long) (size - kept) * BITS);
  }

  /** The number that the leading digits form. */
  private BigInteger top(int count) {
    if (count == 1) {
      return BigInteger.valueOf(digits[size - 1]);
    }
    byte[] bytes = new byte[(int) ((long) count * BITS / Byte.SIZE) + 1];
    for (int i = 0; i < bytes.length; i++) {
      long position = (long) i * Byte.SIZE;
      int at = Math.min(size - 1, size - count + (int) (position / BITS));
      int shift = (int) (position - (long) (at - size + count) * BITS);
      long above = at + 1 < size ? digits[at + 1] << (BITS - shift) : 0;
      bytes[bytes.length - 1 - i] = (byte) ((digits[at] >> shift) | above);
    }
    return new BigInteger(bytes);
  }

  /** Adds factor source B^at, and leaves the last carry in the digit above, unpropagated. */
  private void addRow(Limbs source, long factor, int at) {
    long[] target = digits;
    long[] from = source.digits;
    long carry = 0;
    for (int i = 0; i < source.size; i++) {
      long low = from[i] * factor;
      long high = (Math.multiplyHigh(from[i], factor) << (Long.SIZE - BITS)) | (low >>> BITS);
      long sum = target[at + i] + (low & MASK) + carry;
      target[at + i] = sum & MASK;
      carry = high + (sum >> BITS);
    }
    target[at + source.size] += carry;
  }

  /** Appends zero digits; the old top digit keeps its sign until a carry passes through it. */
  private void extend(int length) {
    if (length > digits.length) {
      digits = Arrays.copyOf(digits, length + length / 2);
    }
    for (int i = size; i < length; i++) {
      digits[i] = 0;
    }
    size = length;
  }

  /** Restores the form, given that the digits below {@code from} are in [0, B). */
  private void normalize(int from) {
    for (int i = from; i < size - 1; i++) {
      digits[i + 1] += digits[i] >> BITS;
      digits[i] &= MASK;
    }
    while (size > 1 && (digits[size - 1] == 0 || digits[size - 1] == -1)) {
      size--;
      digits[size - 1] += digits[size] << BITS;
    }
  }
}
