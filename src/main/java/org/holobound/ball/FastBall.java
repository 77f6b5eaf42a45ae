package org.holobound.ball;

import java.math.BigInteger;

/**
 * The double-double tier: 2^exponent times the disc of centre (reHi + reLo) + i (imHi + imLo).
 * Pairs are normalised, and the largest of |reHi|, |imHi| and radius lies between SMALL and LARGE
 * unless the ball is zero or undefined, so that no product overflows.
 */
final class FastBall extends Ball {
  static final double SMALL = 0x1p-200;
  static final double LARGE = 0x1p200;

  /** Stands for any number of underflow errors, and is negligible beside SMALL squared. */
  static final double TINY = 0x1p-900;

  /** Covers 30 roundings in the computation of a radius. */
  static final double UP = 1 + 0x1p-48;

  static final double DOWN = 1 - 0x1p-48;

  /** Products of parts at least this large, and their rounding errors, do not underflow. */
  private static final double SAFE_PART = 0x1p-400;

  final double reHi;
  final double reLo;
  final double imHi;
  final double imLo;
  final double radius;
  final long exponent;
  final boolean real;

  FastBall(
      double reHi,
      double reLo,
      double imHi,
      double imLo,
      double radius,
      long exponent,
      boolean real) {
    this.reHi = reHi;
    this.reLo = reLo;
    this.imHi = imHi;
    this.imLo = imLo;
    this.radius = radius;
    this.exponent = exponent;
    this.real = real;
  }

  static Ball from(long n) {
    if (-(1L << 53) < n && n < 1L << 53) {
      return new FastBall((double) n, 0, 0, 0, 0, 0, true);
    }
    return makeFromSums((double) (n >> 32) * 0x1p32, (double) (n & 0xffffffffL), 0, 0, 0, 0, true);
  }

  /** The rounding error of {@code sum}, the floating-point sum of a and b (Knuth's TwoSum). */
  static double sumError(double a, double b, double sum) {
    double fromB = sum - a;
    return (a - (sum - fromB)) + (b - fromB);
  }

  /** From pairs that need not be normalised. */
  static Ball makeFromSums(
      double a, double b, double c, double d, double radius, long exponent, boolean real) {
    double re = a + b;
    double im = c + d;
    return make(re, sumError(a, b, re), im, sumError(c, d, im), radius, exponent, real);
  }

  /** From normalised pairs of any size. */
  static Ball make(
      double reHi,
      double reLo,
      double imHi,
      double imLo,
      double radius,
      long exponent,
      boolean real) {
    double size = Math.abs(reHi) + Math.abs(imHi) + radius;
    if (size >= 4 * SMALL && size <= LARGE && Math.abs(exponent) < Mag.MAX_EXPONENT / 2) {
      return new FastBall(
          reHi, reLo, imHi, imLo, radius, exponent, real || (imHi == 0 && radius == 0));
    }
    return rescaled(reHi, reLo, imHi, imLo, radius, exponent, real);
  }

  private static Ball rescaled(
      double reHi,
      double reLo,
      double imHi,
      double imLo,
      double radius,
      long exponent,
      boolean real) {
    double size = Math.max(Math.max(Math.abs(reHi), Math.abs(imHi)), radius);
    if (size == 0) {
      return ZERO;
    }
    int k = Math.min(Math.getExponent(size), 1022);
    if (!Double.isFinite(size + reLo + imLo) || exponent + k >= Mag.MAX_EXPONENT / 2) {
      return UNDEFINED;
    }
    if (exponent + k <= -Mag.MAX_EXPONENT / 2) {
      return new FastBall(0, 0, 0, 0, 64, 1 - Mag.MAX_EXPONENT / 2, real);
    }
    double f = Mag.power(-k);
    double r = radius * f;
    if (k > 0
        && (lost(reHi, f) || lost(reLo, f) || lost(imHi, f) || lost(imLo, f) || lost(radius, f))) {
      r = r * UP + TINY;
    }
    return new FastBall(
        reHi * f, reLo * f, imHi * f, imLo * f, r, exponent + k, real || (imHi == 0 && r == 0));
  }

  /** Whether scaling x by the power of two f may round. */
  private static boolean lost(double x, double f) {
    return x != 0 && Math.abs(x * f) <= Double.MIN_NORMAL;
  }

  private static boolean safe(double x) {
    return x == 0 || Math.abs(x) >= SAFE_PART;
  }

  /** Whether no part is so small that arithmetic on it could underflow. */
  boolean isSafe() {
    return safe(reHi) && safe(reLo) && safe(imHi) && safe(imLo) && safe(radius);
  }

  /** The centre's modulus within 4 roundings, or within 2^-530 if it is far below the radius. */
  double modulus() {
    return imHi == 0 ? Math.abs(reHi) : Math.sqrt(reHi * reHi + imHi * imHi);
  }

  double flatten(double[] out) {
    int k = (int) Mag.clamp(exponent, 2000);
    out[0] = Math.scalb(reHi, k);
    out[1] = Math.scalb(reLo, k);
    out[2] = Math.scalb(imHi, k);
    out[3] = Math.scalb(imLo, k);
    if (k == 0) {
      return radius;
    }
    if (Double.isInfinite(out[0]) || Double.isInfinite(out[2])) {
      return Double.POSITIVE_INFINITY;
    }
    double distance = rad().toDouble();
    boolean underflows = k < 0 && (k < -600 || !isSafe());
    return underflows ? distance * UP + 4 * Double.MIN_NORMAL : distance;
  }

  @Override
  public int bits() {
    return FAST_BITS;
  }

  @Override
  public boolean isReal() {
    return real;
  }

  @Override
  public Mag rad() {
    return Mag.scaled(radius, exponent, true);
  }

  @Override
  public boolean isExact() {
    return radius == 0;
  }

  @Override
  public boolean isZero() {
    return reHi == 0 && imHi == 0 && radius == 0;
  }

  @Override
  public Ball withBits(int bits) {
    return bits <= FAST_BITS || !isFinite() ? this : big(bits);
  }

  @Override
  public Ball mid() {
    return radius == 0 ? this : make(reHi, reLo, imHi, imLo, 0, exponent, real);
  }

  @Override
  public Ball neg() {
    return make(-reHi, -reLo, -imHi, -imLo, radius, exponent, real);
  }

  @Override
  public Ball conj() {
    return real ? this : make(reHi, reLo, -imHi, -imLo, radius, exponent, false);
  }

  @Override
  public Ball mulI() {
    return make(-imHi, -imLo, reHi, reLo, radius, exponent, false);
  }

  @Override
  public Ball shift(long k) {
    if (-100 < k && k < 100 && isSafe()) {
      // Most balls keep exponent 0, and add without being aligned first.
      double f = Mag.power(k);
      return make(reHi * f, reLo * f, imHi * f, imLo * f, radius * f, exponent, real);
    }
    return make(
        reHi, reLo, imHi, imLo, radius, exponent + Mag.clamp(k, 2 * Mag.MAX_EXPONENT), real);
  }

  @Override
  public Ball re() {
    return real ? this : make(reHi, reLo, 0, 0, radius, exponent, true);
  }

  @Override
  public Ball im() {
    return real ? ZERO : make(imHi, imLo, 0, 0, radius, exponent, true);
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
    if (imHi == 0 || reHi == 0) {
      double hi = reHi + imHi;
      double outward = hi < 0 ? -(reLo + imLo) : reLo + imLo;
      double x = Math.abs(hi);
      if (up ? outward > 0 : outward < 0) {
        x = up ? Math.nextUp(x) : Math.nextDown(x);
      }
      return Mag.scaled(x, exponent, up);
    }
    double x = modulus();
    if (x < SAFE_PART) {
      return up ? mid().absUpper() : mid().absLower();
    }
    return Mag.scaled(x * (up ? 1 + 0x1p-50 : 1 - 0x1p-50), exponent, up);
  }

  @Override
  int reSign() {
    return (int) Math.signum(reHi);
  }

  @Override
  int imSign() {
    return (int) Math.signum(imHi);
  }

  @Override
  Ball widened(Mag error, boolean staysReal) {
    return FastArithmetic.add(
        this, make(0, 0, 0, 0, error.mantissa, error.exponent, staysReal).fast(), 1);
  }

  @Override
  FastBall fast() {
    return this;
  }

  @Override
  BigBall big(int bits) {
    int low =
        Math.min(
            Math.min(lastPlace(reHi), lastPlace(reLo)), Math.min(lastPlace(imHi), lastPlace(imLo)));
    BigInteger re = integer(reHi, low).add(integer(reLo, low));
    BigInteger im = integer(imHi, low).add(integer(imLo, low));
    return BigBall.rounded(re, im, exponent + low, rad(), real, bits);
  }

  /** The binary exponent of the lowest set bit. */
  private static int lastPlace(double x) {
    return x == 0 ? Double.MAX_EXPONENT : unit(x) + Long.numberOfTrailingZeros(significand(x));
  }

  private static int unit(double x) {
    return Math.max(Math.getExponent(x), Double.MIN_EXPONENT) - 52;
  }

  private static long significand(double x) {
    return (long) Math.scalb(x, -unit(x));
  }

  private static BigInteger integer(double x, int low) {
    return x == 0 ? BigInteger.ZERO : BigInteger.valueOf(significand(x)).shiftLeft(unit(x) - low);
  }
}
