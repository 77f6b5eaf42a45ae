package org.holobound.ball;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative real of any size, or infinity: the cheap type for bounds. Operations round up
 * unless their name ends in {@code Lower}, and are exact when the result fits 53 bits.
 */
public final class Mag implements Comparable<Mag> {
  /** Binary exponents beyond this overflow to infinity or underflow. */
  static final long MAX_EXPONENT = 1L << 60;

  public static final Mag ZERO = new Mag(0, -2 * MAX_EXPONENT);
  public static final Mag ONE = new Mag(1, 0);
  public static final Mag INFINITY = new Mag(Double.POSITIVE_INFINITY, 2 * MAX_EXPONENT);

  /** An operand this many binary places below the other only moves the last bit. */
  private static final int NEGLIGIBLE_GAP = 60;

  private static final double LN2 = 0.6931471805599453;

  /** Covers a few roundings and the one ulp that StrictMath allows itself. */
  private static final double UP = 1 + 0x1p-50;

  /** In [1, 2), but for zero and infinity. */
  final double mantissa;

  final long exponent;

  private Mag(double mantissa, long exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Exactly |x|; infinite for NaN. */
  public static Mag of(double x) {
    return scaled(Math.abs(x), 0, true);
  }

  public static Mag twoTo(long k) {
    return ONE.shift(k);
  }

  /** x 2^k for x >= 0; {@code up} is the direction to take when the exponent is out of range. */
  static Mag scaled(double x, long k, boolean up) {
    if (!(x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE)) {
      return x == 0 ? ZERO : x < 1 ? scaled(x * 0x1p100, k - 100, up) : INFINITY;
    }
    long raw = Double.doubleToRawLongBits(x);
    long e = k + (raw >> 52) - 1023;
    if (e > MAX_EXPONENT) {
      return up ? INFINITY : new Mag(1, MAX_EXPONENT);
    }
    if (e < -MAX_EXPONENT) {
      return up ? new Mag(1, -MAX_EXPONENT) : ZERO;
    }
    return new Mag(Double.longBitsToDouble((raw & ((1L << 52) - 1)) | (1023L << 52)), e);
  }

  /** 2^k, for -1022 <= k <= 1023. */
  static double power(long k) {
    return Double.longBitsToDouble((k + 1023) << 52);
  }

  static long clamp(long k, long limit) {
    return Math.max(-limit, Math.min(limit, k));
  }

  public Mag add(Mag other) {
    Mag large = exponent >= other.exponent ? this : other;
    Mag small = exponent >= other.exponent ? other : this;
    if (small.isZero() || !large.isFinite()) {
      return large;
    }
    double b = small.mantissa * power(Math.max(small.exponent - large.exponent, -NEGLIGIBLE_GAP));
    double sum = large.mantissa + b;
    return scaled(sum - large.mantissa < b ? Math.nextUp(sum) : sum, large.exponent, true);
  }

  /** An upper bound on max(0, this - other). */
  public Mag sub(Mag other) {
    return isFinite() ? difference(other, true) : INFINITY;
  }

  /** A lower bound on max(0, this - other). */
  public Mag subLower(Mag other) {
    return difference(other, false);
  }

  private Mag difference(Mag other, boolean up) {
    if (compareTo(other) <= 0) {
      return ZERO;
    }
    if (other.isZero() || !isFinite()) {
      return this;
    }
    double b = other.mantissa * power(Math.max(other.exponent - exponent, -NEGLIGIBLE_GAP));
    double d = mantissa - b;
    double removed = mantissa - d;
    if (up ? removed > b : removed < b) {
      d = up ? Math.nextUp(d) : Math.nextDown(d);
    }
    return scaled(d, exponent, up);
  }

  /** Zero times infinity is infinity: an unknown factor may be undefined. */
  public Mag mul(Mag other) {
    double p = mantissa * other.mantissa;
    boolean low = Math.fma(mantissa, other.mantissa, -p) > 0;
    return scaled(low ? Math.nextUp(p) : p, exponent + other.exponent, true);
  }

  public Mag mul(double factor) {
    return mul(of(factor));
  }

  public Mag mulLower(Mag other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    double p = mantissa * other.mantissa;
    boolean high = Math.fma(mantissa, other.mantissa, -p) < 0;
    return scaled(high ? Math.nextDown(p) : p, exponent + other.exponent, false);
  }

  /** Infinite when the divisor is zero. */
  public Mag div(Mag other) {
    double q = mantissa / other.mantissa;
    boolean low = Math.fma(q, other.mantissa, -mantissa) < 0;
    return scaled(low ? Math.nextUp(q) : q, exponent - other.exponent, true);
  }

  public Mag divLower(Mag other) {
    if (isZero() || !other.isFinite()) {
      return ZERO;
    }
    double q = mantissa / other.mantissa;
    boolean high = Math.fma(q, other.mantissa, -mantissa) > 0;
    return scaled(high ? Math.nextDown(q) : q, exponent - other.exponent, false);
  }

  public Mag pow(long n) {
    Mag base = n < 0 ? ONE.div(this) : this;
    Mag result = ONE;
    for (long rest = Math.abs(n); rest != 0; rest >>>= 1) {
      result = (rest & 1) == 0 ? result : result.mul(base);
      base = base.mul(base);
    }
    return result;
  }

  public Mag sqrt() {
    double x = (exponent & 1) == 0 ? mantissa : 2 * mantissa;
    double root = Math.sqrt(x);
    return scaled(Math.fma(root, root, -x) < 0 ? Math.nextUp(root) : root, exponent >> 1, true);
  }

  public Mag exp() {
    if (isZero()) {
      return ONE;
    }
    double x = toDouble();
    if (x < 700) {
      return of(StrictMath.exp(x) * UP);
    }
    double binary = x / LN2 * UP;
    if (!(binary < (double) MAX_EXPONENT)) {
      return INFINITY;
    }
    double whole = Math.floor(binary);
    return scaled(StrictMath.exp((binary - whole) * LN2 * UP) * UP, (long) whole, true);
  }

  /** An upper bound on exp(this) - 1, tight for small arguments too. */
  public Mag expm1() {
    return exponent < -20 ? add(mul(this)) : exp().sub(ONE);
  }

  /** This times 2^k. */
  public Mag shift(long k) {
    return scaled(mantissa, exponent + clamp(k, 3 * MAX_EXPONENT), true);
  }

  public Mag max(Mag other) {
    return compareTo(other) >= 0 ? this : other;
  }

  public Mag min(Mag other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public boolean isZero() {
    return mantissa == 0;
  }

  public boolean isFinite() {
    return mantissa < 2;
  }

  /** Rounded up; infinite on overflow. */
  public double toDouble() {
    double x = Math.scalb(mantissa, (int) clamp(exponent, 2000));
    return exponent < Double.MIN_EXPONENT && !isZero() ? Math.nextUp(x) : x;
  }

  public double toDoubleLower() {
    if (exponent < Double.MIN_EXPONENT) {
      return 0;
    }
    return exponent > Double.MAX_EXPONENT && isFinite() ? Double.MAX_VALUE : toDouble();
  }

  /** The binary logarithm, approximately. */
  public double log2() {
    return (double) exponent + StrictMath.log(mantissa) / LN2;
  }

  /** Rounded up to {@code digits} significant digits. This must be finite. */
  public BigDecimal toBigDecimal(int digits) {
    return Ball.of(this).reUpperDecimal(digits);
  }

  @Override
  public int compareTo(Mag other) {
    return exponent != other.exponent
        ? Long.compare(exponent, other.exponent)
        : Double.compare(mantissa, other.mantissa);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mag mag && compareTo(mag) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(mantissa) + Long.hashCode(exponent);
  }

  @Override
  public String toString() {
    return isZero() || !isFinite() || Math.abs(exponent) < 1000
        ? Double.toString(toDouble())
        : mantissa + "*2^" + exponent;
  }
}
