package org.holobound.algebra;

import java.math.BigInteger;
import org.holobound.refusal.Budget;

/** Integer arithmetic that {@link BigInteger} lacks or does slowly. */
public final class Integers {
  /** Leading bits from which Lehmer's method finds quotients; the cofactors then fit a long. */
  private static final int LEADING_BITS = 61;

  private Integers() {}

  /** The non-negative greatest common divisor, by Lehmer's method. */
  public static BigInteger gcd(BigInteger first, BigInteger second) {
    if (first.equals(BigInteger.ONE) || second.equals(BigInteger.ONE)) {
      return BigInteger.ONE;
    }
    BigInteger large = first.abs().max(second.abs());
    BigInteger small = first.abs().min(second.abs());
    while (small.bitLength() >= Long.SIZE) {
      Budget.checkpoint();
      int dropped = large.bitLength() - LEADING_BITS;
      long[] step =
          commonQuotients(
              large.shiftRight(dropped).longValue(), small.shiftRight(dropped).longValue());
      BigInteger next = step[1] == 0 ? large.mod(small) : combine(step[2], large, step[3], small);
      large = step[1] == 0 ? small : combine(step[0], large, step[1], small);
      small = next;
    }
    if (small.signum() == 0) {
      return large;
    }
    long rest = large.bitLength() < Long.SIZE ? large.longValue() : large.mod(small).longValue();
    return BigInteger.valueOf(gcd(small.longValue(), rest));
  }

  /** The greatest common divisor of two non-negative numbers. */
  public static long gcd(long first, long second) {
    long a = first;
    long b = second;
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return a;
  }

  /** The least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger first, BigInteger second) {
    return first.equals(second) ? first : first.multiply(divide(second, gcd(first, second)));
  }

  /** The truncated quotient, without allocation when the divisor is 1. */
  public static BigInteger divide(BigInteger dividend, BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return dividend;
    }
    if (dividend.bitLength() < Long.SIZE - 1 && divisor.bitLength() < Long.SIZE) {
      return BigInteger.valueOf(dividend.longValue() / divisor.longValue());
    }
    return dividend.divide(divisor);
  }

  /** The matrix of those steps of Euclid's algorithm that the leading bits decide. */
  private static long[] commonQuotients(long large, long small) {
    long x = large;
    long y = small;
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c != 0 && y + d != 0) {
      long quotient = (x + a) / (y + c);
      if (quotient != (x + b) / (y + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    return new long[] {a, b, c, d};
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return x.multiply(BigInteger.valueOf(a)).add(y.multiply(BigInteger.valueOf(b)));
  }
}
