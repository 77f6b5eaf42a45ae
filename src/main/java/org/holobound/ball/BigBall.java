package org.holobound.ball;

import java.math.BigInteger;

/** The integer tier: a finite disc of centre (re + i im) 2^exponent. */
final class BigBall extends Ball {
  /** Enough bits to hold any double-double centre exactly. */
  static final int EXACT_FAST_BITS = 1400;

  /** Mantissas are this much longer than the precision, so a rounding costs under 2^-bits. */
  private static final int GUARD_BITS = 3;

  /** From this length on, three multiplications and three additions beat four multiplications. */
  private static final int THREE_PRODUCTS_BITS = 3000;

  final BigInteger re;
  final BigInteger im;
  final long exponent;
  private final Mag radius;
  private final boolean real;
  private final int bits;

  /** The length of the longer mantissa. */
  private final int length;

  private BigBall(
      BigInteger re, BigInteger im, long exponent, Mag radius, boolean real, int bits, int length) {
    this.re = re;
    this.im = im;
    this.exponent = length == 0 && re.signum() == 0 && im.signum() == 0 ? 0 : exponent;
    this.radius = radius;
    this.real = real || (im.signum() == 0 && radius.isZero());
    this.bits = bits;
    this.length = length;
  }

  static Ball make(
      BigInteger re, BigInteger im, long exponent, Mag radius, boolean real, int bits) {
    if (!radius.isFinite() || radius.exponent > Mag.MAX_EXPONENT / 4) {
      return UNDEFINED;
    }
    BigBall ball = rounded(re, im, exponent, radius, real, bits);
    if (ball.exponent < -Mag.MAX_EXPONENT / 4) {
      return rounded(BigInteger.ZERO, BigInteger.ZERO, 0, ball.absUpper(), real, bits);
    }
    return ball.exponent > Mag.MAX_EXPONENT / 4 ? UNDEFINED : ball;
  }

  /** Cuts the mantissas to the precision; an exact ball also loses its trailing zeros. */
  static BigBall rounded(
      BigInteger re, BigInteger im, long exponent, Mag radius, boolean real, int bits) {
    int length = Math.max(re.bitLength(), im.bitLength());
    int cut = length - bits - GUARD_BITS;
    if (radius.isZero() && length > 0) {
      int zeros = Math.min(trailingZeros(re), trailingZeros(im));
      if (zeros > 0 && zeros >= cut) {
        return new BigBall(
            re.shiftRight(zeros),
            im.shiftRight(zeros),
            exponent + zeros,
            radius,
            real,
            bits,
            length - zeros);
      }
    }
    if (cut <= 0) {
      return new BigBall(re, im, exponent, radius, real, bits, length);
    }
    Mag widened = radius.add(truncationError(im, exponent + cut));
    boolean known = real || (im.signum() == 0 && radius.isZero());
    return new BigBall(
        re.shiftRight(cut), im.shiftRight(cut), exponent + cut, widened, known, bits, length - cut);
  }

  private static Mag truncationError(BigInteger im, long unit) {
    return Mag.scaled(im.signum() == 0 ? 1 : 1.5, unit, true);
  }

  private static int trailingZeros(BigInteger n) {
    return n.signum() == 0 ? Integer.MAX_VALUE : n.getLowestSetBit();
  }

  /** floor(n 2^k). */
  static BigInteger shifted(BigInteger n, long k) {
    return k == 0 ? n : n.shiftLeft((int) Mag.clamp(k, Integer.MAX_VALUE));
  }

  private boolean isCentred() {
    return re.signum() == 0 && im.signum() == 0;
  }

  boolean isIntegral() {
    return re.signum() == 0 || exponent + re.getLowestSetBit() >= 0;
  }

  /** The sum or difference, for equal precisions. */
  Ball plus(BigBall other, boolean subtract) {
    Mag error = radius.add(other.radius);
    long unit;
    if (isCentred() || other.isCentred()) {
      unit = isCentred() ? other.exponent : exponent;
    } else {
      unit = Math.min(exponent, other.exponent);
      long top = Math.max(exponent + length, other.exponent + other.length);
      if (unit < top - bits - Long.SIZE) {
        unit = top - bits - Long.SIZE;
        error = error.add(Mag.twoTo(unit + 2));
      }
    }
    BigInteger a = shifted(re, exponent - unit);
    BigInteger b = shifted(other.re, other.exponent - unit);
    BigInteger c = shifted(im, exponent - unit);
    BigInteger d = shifted(other.im, other.exponent - unit);
    return subtract
        ? make(a.subtract(b), c.subtract(d), unit, error, real && other.real, bits)
        : make(a.add(b), c.add(d), unit, error, real && other.real, bits);
  }

  Ball times(BigBall other) {
    Mag error = radius.isZero() ? Mag.ZERO : other.absUpper().mul(radius);
    if (!other.radius.isZero()) {
      error = error.add(midUpper().mul(other.radius));
    }
    BigInteger productRe = HugeIntegers.multiply(re, other.re);
    BigInteger productIm;
    if (im.signum() == 0 || other.im.signum() == 0) {
      productIm =
          im.signum() == 0
              ? HugeIntegers.multiply(re, other.im)
              : HugeIntegers.multiply(im, other.re);
    } else {
      BigInteger both = HugeIntegers.multiply(im, other.im);
      if (Math.min(length, other.length) < THREE_PRODUCTS_BITS) {
        productIm = re.multiply(other.im).add(im.multiply(other.re));
      } else {
        productIm =
            HugeIntegers.multiply(re.add(im), other.re.add(other.im))
                .subtract(productRe)
                .subtract(both);
      }
      productRe = productRe.subtract(both);
    }
    return make(productRe, productIm, exponent + other.exponent, error, real && other.real, bits);
  }

  /** The quotient by a real ball of the same precision. */
  Ball overReal(BigBall divisor) {
    Mag least = divisor.absLower();
    if (least.isZero()) {
      return UNDEFINED;
    }
    int shift = bits + GUARD_BITS + 2 + divisor.length - length;
    long unit = exponent - shift - divisor.exponent;
    BigInteger[] a = HugeIntegers.divideAndRemainder(re.shiftLeft(shift), divisor.re);
    BigInteger[] b = HugeIntegers.divideAndRemainder(im.shiftLeft(shift), divisor.re);
    Mag error = radius;
    if (!divisor.radius.isZero()) {
      error = error.add(midUpper().div(divisor.midLower()).mul(divisor.radius));
    }
    error = error.div(least);
    if (a[1].signum() != 0 || b[1].signum() != 0) {
      error = error.add(truncationError(im, unit));
    }
    return make(a[0], b[0], unit, error, real, bits);
  }

  @Override
  public int bits() {
    return bits;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public Mag rad() {
    return radius;
  }

  @Override
  public boolean isExact() {
    return radius.isZero();
  }

  @Override
  public boolean isZero() {
    return isCentred() && radius.isZero();
  }

  @Override
  public Ball withBits(int newBits) {
    return newBits <= FAST_BITS ? fast() : big(newBits);
  }

  @Override
  public Ball mid() {
    return isExact() ? this : new BigBall(re, im, exponent, Mag.ZERO, real, bits, length);
  }

  @Override
  public Ball neg() {
    return new BigBall(re.negate(), im.negate(), exponent, radius, real, bits, length);
  }

  @Override
  public Ball conj() {
    return real ? this : new BigBall(re, im.negate(), exponent, radius, false, bits, length);
  }

  @Override
  public Ball mulI() {
    return new BigBall(im.negate(), re, exponent, radius, false, bits, length);
  }

  @Override
  public Ball shift(long k) {
    return make(re, im, exponent + Mag.clamp(k, 2 * Mag.MAX_EXPONENT), radius.shift(k), real, bits);
  }

  @Override
  public Ball re() {
    return real
        ? this
        : new BigBall(re, BigInteger.ZERO, exponent, radius, true, bits, re.bitLength());
  }

  @Override
  public Ball im() {
    return new BigBall(
        im, BigInteger.ZERO, exponent, real ? Mag.ZERO : radius, true, bits, im.bitLength());
  }

  @Override
  Mag midUpper() {
    return midBound(true);
  }

  @Override
  Mag midLower() {
    return midBound(false);
  }

  private Mag midBound(boolean up) {
    int cut = length > 500 ? length - Long.SIZE : 0;
    double x = Math.abs(re.shiftRight(cut).doubleValue());
    if (im.signum() != 0) {
      double y = im.shiftRight(cut).doubleValue();
      x = Math.sqrt(x * x + y * y);
    } else if (length <= 52) {
      return Mag.scaled(x, exponent, up);
    }
    return Mag.scaled(x * (up ? 1 + 0x1p-50 : 1 - 0x1p-50), exponent + cut, up);
  }

  @Override
  int reSign() {
    return re.signum();
  }

  @Override
  int imSign() {
    return im.signum();
  }

  @Override
  Ball widened(Mag error, boolean staysReal) {
    return make(re, im, exponent, radius.add(error), staysReal, bits);
  }

  @Override
  BigBall big(int newBits) {
    return newBits == bits ? this : rounded(re, im, exponent, radius, real, newBits);
  }

  @Override
  FastBall fast() {
    // 106 bits split into two exact doubles.
    BigBall cut = rounded(re, im, exponent, radius, real, 106 - GUARD_BITS);
    double scale = Mag.power(-cut.length);
    long unit = cut.exponent + cut.length;
    if (Math.abs(unit) < 100) {
      scale *= Mag.power(unit);
      unit = 0;
    }
    Ball centre =
        FastBall.makeFromSums(
            high(cut.re) * scale,
            low(cut.re) * scale,
            high(cut.im) * scale,
            low(cut.im) * scale,
            0,
            unit,
            false);
    return (cut.real ? centre.widen(cut.radius) : centre.widenComplex(cut.radius)).fast();
  }

  private static double high(BigInteger n) {
    return (double) n.shiftRight(53).longValue() * 0x1p53;
  }

  private static double low(BigInteger n) {
    return (double) (n.longValue() & ((1L << 53) - 1));
  }
}
