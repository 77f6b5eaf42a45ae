package org.holobound.continuation;

import java.math.BigInteger;
import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.majorant.Upward;

/** The tier of any precision: fixed-point integers that count units. */
final class IntegerRegisters extends Registers {
  /** Room for the rounding errors of a whole series. */
  private static final int GUARD_BITS = 24;

  /** Bits that a double surely holds. */
  private static final int LEADING_BITS = 52;

  private final BigInteger[] re;
  private final BigInteger[] im;
  private final boolean real;
  private final int bits;
  private final int fractionBits;
  private BigInteger factorRe = BigInteger.ZERO;
  private BigInteger factorIm = BigInteger.ZERO;
  private int factorBits;

  IntegerRegisters(int size, boolean real, int bits) {
    this.re = new BigInteger[size];
    this.im = new BigInteger[size];
    this.real = real;
    this.bits = bits;
    this.fractionBits = bits + GUARD_BITS;
    clear(0, size);
  }

  @Override
  int unitBits() {
    return fractionBits;
  }

  @Override
  double roundoff(int products) {
    return 0;
  }

  /** Each part of a product is cut off by less than one unit. */
  @Override
  double truncation() {
    return 2;
  }

  @Override
  double load(int index, Ball value) {
    if (!value.isFinite() || value.absUpper().compareTo(Mag.twoTo(Double.MAX_EXPONENT)) > 0) {
      return Double.POSITIVE_INFINITY;
    }
    re[index] = value.fixedRe(fractionBits);
    im[index] = real ? BigInteger.ZERO : value.fixedIm(fractionBits);
    return Upward.up(value.rad().shift(fractionBits).toDouble() + 2);
  }

  @Override
  Ball read(int index, Mag radius) {
    return Ball.ofFixed(re[index], im[index], fractionBits, radius, real, bits);
  }

  @Override
  void clear(int first, int count) {
    Arrays.fill(re, first, first + count, BigInteger.ZERO);
    Arrays.fill(im, first, first + count, BigInteger.ZERO);
  }

  @Override
  void move(int from, int to, int count) {
    System.arraycopy(re, from, re, to, count);
    System.arraycopy(im, from, im, to, count);
  }

  @Override
  void addProduct(int target, int source, int count, int scalar) {
    if (re[scalar].signum() == 0 && im[scalar].signum() == 0) {
      return;
    }
    // Scalars are often small integers: without their trailing zeros they multiply in linear time.
    int zeros = Math.min(trailingZeros(re[scalar]), trailingZeros(im[scalar]));
    BigInteger x = re[scalar].shiftRight(zeros);
    BigInteger y = im[scalar].shiftRight(zeros);
    int shift = fractionBits - zeros;
    for (int j = 0; j < count; j++) {
      BigInteger a = re[source + j];
      BigInteger b = im[source + j];
      re[target + j] = re[target + j].add(a.multiply(x).subtract(b.multiply(y)).shiftRight(shift));
      if (!real) {
        im[target + j] = im[target + j].add(a.multiply(y).add(b.multiply(x)).shiftRight(shift));
      }
    }
  }

  private int trailingZeros(BigInteger value) {
    return value.signum() == 0 ? fractionBits : Math.min(fractionBits, value.getLowestSetBit());
  }

  @Override
  void normalize(int first, int count) {
    // An integer has one form only.
  }

  @Override
  void prepareDivisor(int index) {
    int zeros = Math.min(trailingZeros(re[index]), trailingZeros(im[index]));
    BigInteger x = re[index].shiftRight(zeros);
    BigInteger y = im[index].shiftRight(zeros);
    factorBits = Math.max(re[index].bitLength(), im[index].bitLength()) + GUARD_BITS;
    int shift = factorBits + fractionBits - zeros;
    if (y.signum() == 0) {
      factorRe = x.signum() == 0 ? x : BigInteger.ONE.shiftLeft(shift).divide(x.negate());
      factorIm = y;
    } else {
      BigInteger norm = x.multiply(x).add(y.multiply(y));
      factorRe = x.negate().shiftLeft(shift).divide(norm);
      factorIm = y.shiftLeft(shift).divide(norm);
    }
  }

  @Override
  void negatedQuotient(int target, int source) {
    BigInteger a = re[source];
    BigInteger b = im[source];
    re[target] = a.multiply(factorRe).subtract(b.multiply(factorIm)).shiftRight(factorBits);
    im[target] = a.multiply(factorIm).add(b.multiply(factorRe)).shiftRight(factorBits);
  }

  @Override
  double magnitude(int index) {
    return Upward.up(size(re[index], -fractionBits) + size(im[index], -fractionBits));
  }

  @Override
  double magnitudeInUnits(int index) {
    return Upward.up(size(re[index], 0) + size(im[index], 0));
  }

  /** At least |value| · 2^scale, but for underflow. */
  private static double size(BigInteger value, int scale) {
    if (value.signum() == 0) {
      return 0;
    }
    int dropped = Math.max(0, value.bitLength() - LEADING_BITS);
    return Math.scalb(
        Math.abs((double) value.shiftRight(dropped).longValue()) + 1, dropped + scale);
  }
}
