package org.holobound.ball;

import java.math.BigInteger;
import org.holobound.refusal.Budget;

/**
 * Exact integer arithmetic that picks its algorithm by size, and is quasi-linear for huge sizes.
 */
public final class HugeIntegers {
  /** From this length of the shorter factor on, one product is faster by FFT. */
  private static final int FFT_BITS = 10_000;

  /** Below this length, FFT does not pay however often an operand is used. */
  private static final int SHARED_FFT_BITS = 1200;

  /** From this length of divisor and quotient on, Newton's iteration beats long division. */
  private static final int NEWTON_BITS = 30_000;

  /** Newton's iteration starts from a long division of about this length. */
  private static final int NEWTON_START_BITS = 500;

  private static final int GUARD_BITS = 16;

  private HugeIntegers() {}

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    int left = a.bitLength();
    int right = b.bitLength();
    if (Math.min(left, right) < FFT_BITS) {
      return a.multiply(b);
    }
    Budget.checkpoint();
    ProductSum product = new FourierProducts(left, right, 1);
    product.add(a, b);
    return product.take();
  }

  /**
   * For sums of at most {@code terms} products of factors with at most those bit lengths, where a
   * factor enters about {@code uses} products.
   */
  public static ProductSum productSum(int leftBits, int rightBits, int terms, int uses) {
    if (Math.min(leftBits, rightBits) >= Math.max(SHARED_FFT_BITS, FFT_BITS / uses)) {
      return new FourierProducts(leftBits, rightBits, terms);
    }
    return new ProductSum() {
      private BigInteger sum = BigInteger.ZERO;

      @Override
      public void add(BigInteger left, BigInteger right) {
        sum = sum.add(multiply(left, right));
      }

      @Override
      public void subtract(BigInteger left, BigInteger right) {
        sum = sum.subtract(multiply(left, right));
      }

      @Override
      public BigInteger take() {
        BigInteger result = sum;
        sum = BigInteger.ZERO;
        return result;
      }
    };
  }

  /** As {@link BigInteger#divideAndRemainder}. */
  public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger b) {
    int quotientBits = a.bitLength() - b.bitLength() + 1;
    if (Math.min(quotientBits, b.bitLength()) < NEWTON_BITS) {
      return a.divideAndRemainder(b);
    }
    BigInteger dividend = a.abs();
    BigInteger divisor = b.abs();
    int precision = quotientBits + GUARD_BITS;
    int dropped = Math.max(0, dividend.bitLength() - precision);
    BigInteger quotient =
        multiply(dividend.shiftRight(dropped), reciprocal(divisor, precision))
            .shiftRight(divisor.bitLength() + precision - dropped);
    // The guess is within a unit or two, but the result is exact whatever the guess.
    BigInteger remainder = dividend.subtract(multiply(quotient, divisor));
    while (remainder.signum() < 0) {
      quotient = quotient.subtract(BigInteger.ONE);
      remainder = remainder.add(divisor);
    }
    while (remainder.compareTo(divisor) >= 0) {
      quotient = quotient.add(BigInteger.ONE);
      remainder = remainder.subtract(divisor);
    }
    return new BigInteger[] {
      a.signum() == b.signum() ? quotient : quotient.negate(),
      a.signum() > 0 ? remainder : remainder.negate()
    };
  }

  /** 2^(bitLength(b) + precision) / b for positive b, within a few units. */
  private static BigInteger reciprocal(BigInteger b, int precision) {
    int length = precision + GUARD_BITS;
    BigInteger top = b.shiftLeft(length - b.bitLength());
    if (precision < NEWTON_START_BITS) {
      return BigInteger.ONE.shiftLeft(length + precision).divide(top);
    }
    int half = precision / 2 + GUARD_BITS;
    BigInteger x = reciprocal(top, half);
    BigInteger defect = BigInteger.ONE.shiftLeft(length + half).subtract(multiply(top, x));
    BigInteger step = multiply(x, defect.shiftRight(half)).shiftRight(length + half - precision);
    return x.shiftLeft(precision - half).add(step);
  }
}
