package org.holobound.ball;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigInteger;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;

/**
 * Exact sums of products of integers by FFT. Each operand is transformed once, however many
 * products it enters, and each sum is transformed back once. Not thread-safe.
 */
final class FourierProducts implements ProductSum {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
  private static final int MIN_LENGTH = 16;
  private static final int MAX_DIGIT_BITS = 22;

  /** Adding this to a double below 2^51 leaves the nearest integer in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  private final int leftBits;
  private final int rightBits;
  private final int maxTerms;
  private final int length;
  private final int digitBits;
  private final Fourier fourier;
  private final IdentityHashMap<BigInteger, double[][]> leftSpectra = new IdentityHashMap<>();
  private final IdentityHashMap<BigInteger, double[][]> rightSpectra = new IdentityHashMap<>();
  private final ArrayDeque<double[][]> spare = new ArrayDeque<>();
  private final double[] sumRe;
  private final double[] sumIm;
  private int terms;

  FourierProducts(int leftBits, int rightBits, int maxTerms) {
    this.leftBits = leftBits;
    this.rightBits = rightBits;
    this.maxTerms = maxTerms;
    this.length = lengthFor(leftBits, rightBits, maxTerms);
    this.digitBits = digitBits(leftBits, rightBits, maxTerms, length);
    this.fourier = new Fourier(length);
    this.sumRe = new double[length];
    this.sumIm = new double[length];
  }

  static int lengthFor(int leftBits, int rightBits, int terms) {
    int length =
        Math.max(
            MIN_LENGTH, Integer.highestOneBit((leftBits / 2 + rightBits / 2) / MAX_DIGIT_BITS));
    while (digitBits(leftBits, rightBits, terms, length) == 0) {
      length = Math.multiplyExact(length, 2);
    }
    return length;
  }

  /** The shortest digits with which products fit the length, or 0 if they might round wrongly. */
  private static int digitBits(int leftBits, int rightBits, int terms, int length) {
    int bits = (int) Math.max(2, ((long) leftBits + rightBits) / (2L * length));
    while (digits(leftBits, bits) + digits(rightBits, bits) - 1 > 2L * length) {
      bits++;
    }
    if (bits > MAX_DIGIT_BITS) {
      return 0;
    }
    double norms = terms * Math.sqrt((double) digits(leftBits, bits) * digits(rightBits, bits));
    double error =
        3 * Integer.numberOfTrailingZeros(length) * Fourier.LEVEL_ERROR + (terms + 4.0) * 0x1p-53;
    return Math.scalb(norms * error, 2 * bits - 2) < 0.49 ? bits : 0;
  }

  /** Digits for a two's complement number of that bit length, with its sign. */
  private static int digits(int bitLength, int digitBits) {
    return bitLength / digitBits + 1;
  }

  @Override
  public void add(BigInteger left, BigInteger right) {
    accumulate(1, left, right);
  }

  @Override
  public void subtract(BigInteger left, BigInteger right) {
    accumulate(-1, left, right);
  }

  @Override
  public void forgetLeft() {
    spare.addAll(leftSpectra.values());
    leftSpectra.clear();
  }

  @SuppressWarnings("ReferenceEquality") // A square needs one transform.
  private void accumulate(double sign, BigInteger left, BigInteger right) {
    if (left.signum() == 0 || right.signum() == 0) {
      return;
    }
    if (++terms > maxTerms || left.bitLength() > leftBits || right.bitLength() > rightBits) {
      throw new IllegalArgumentException("more or longer factors than announced");
    }
    double[][] b = spectrum(right, rightSpectra);
    double[][] a = left == right ? b : spectrum(left, leftSpectra);
    // Two short loops, which the compiler turns into vector instructions.
    addReal(sumRe, sign, a[0], a[1], b[0], b[1]);
    addImaginary(sumIm, sign, a[0], a[1], b[0], b[1]);
  }

  private static void addReal(
      double[] sum, double sign, double[] ar, double[] ai, double[] br, double[] bi) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] = Math.fma(sign, ar[k] * br[k] - ai[k] * bi[k], sum[k]);
    }
  }

  private static void addImaginary(
      double[] sum, double sign, double[] ar, double[] ai, double[] br, double[] bi) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] = Math.fma(sign, ar[k] * bi[k] + ai[k] * br[k], sum[k]);
    }
  }

  private double[][] spectrum(BigInteger n, IdentityHashMap<BigInteger, double[][]> known) {
    double[][] parts = known.get(n);
    if (parts == null) {
      parts = balancedDigits(n);
      fourier.forward(parts[0], parts[1]);
      known.put(n, parts);
    }
    return parts;
  }

  /**
   * Each group of bits read as a signed number, plus the top bit of the group below: at most
   * 2^(digitBits - 1) in size. Digit length + k is the imaginary part of coefficient k.
   */
  private double[][] balancedDigits(BigInteger n) {
    byte[] raw = n.toByteArray();
    byte[] bytes = new byte[raw.length + 2 * Long.BYTES];
    Arrays.fill(bytes, 0, 2 * Long.BYTES, (byte) (n.signum() < 0 ? -1 : 0));
    System.arraycopy(raw, 0, bytes, 2 * Long.BYTES, raw.length);
    int count = digits(n.bitLength(), digitBits);
    double[][] parts =
        spare.isEmpty() ? new double[][] {new double[length], new double[length]} : spare.pop();
    int last = bytes.length - Long.BYTES;
    long position = 0;
    long below = 0;
    for (double[] part : parts) {
      int end = Math.max(0, Math.min(count, length));
      Arrays.fill(part, end, length, 0);
      for (int k = 0; k < end; k++) {
        long window = (long) LONGS.get(bytes, last - (int) (position >>> 3));
        long digit = window << (Long.SIZE - digitBits - (position & 7)) >> (Long.SIZE - digitBits);
        part[k] = (int) (digit + below);
        below = digit >>> (Long.SIZE - 1);
        position += digitBits;
      }
      count -= length;
    }
    return parts;
  }

  @Override
  public BigInteger take() {
    if (terms == 0) {
      return BigInteger.ZERO;
    }
    terms = 0;
    fourier.backward(sumRe, sumIm);
    byte[] bytes =
        new byte[Integer.BYTES * (int) (2L * length * digitBits / Integer.SIZE) + Long.BYTES];
    int index = bytes.length - Integer.BYTES;
    double scale = 1.0 / length;
    long mask = (1L << digitBits) - 1;
    long carry = 0;
    long pending = 0;
    int pendingBits = 0;
    for (double[] part : new double[][] {sumRe, sumIm}) {
      for (double value : part) {
        carry +=
            Double.doubleToRawLongBits(Math.fma(value, scale, ROUNDER))
                - Double.doubleToRawLongBits(ROUNDER);
        pending |= (carry & mask) << pendingBits;
        carry >>= digitBits;
        pendingBits += digitBits;
        INTS.set(bytes, index, (int) pending);
        int full = pendingBits & Integer.SIZE;
        pending >>>= full;
        pendingBits -= full;
        index -= full >> 3;
      }
      Arrays.fill(part, 0);
    }
    LONGS.set(
        bytes, 0, carry); // The digits fill whole words, because 2 length is a multiple of 32.
    return new BigInteger(bytes);
  }
}
