package org.holobound.ball;

import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * A closed complex disc or, if {@link #isReal}, a real interval. A binary operation works at the
 * larger precision of its operands. No arithmetic throws: an undefined result is not {@link
 * #isFinite}. Branches are principal, with the argument in (-pi, pi].
 */
@SuppressWarnings("ClassInitializationDeadlock") // The tiers are only reached through this class.
public abstract sealed class Ball permits FastBall, BigBall {
  /** Precisions up to this one all mean double-double arithmetic. */
  public static final int FAST_BITS = 104;

  /** The binary logarithm of 10, to turn digits into a precision. */
  public static final double BITS_PER_DIGIT = 3.321928094887362;

  public static final Ball ZERO = new FastBall(0, 0, 0, 0, 0, 0, true);
  public static final Ball ONE = new FastBall(1, 0, 0, 0, 0, 0, true);
  public static final Ball I = new FastBall(0, 0, 1, 0, 0, 0, false);

  /** The whole plane: the only ball that is not finite. */
  public static final Ball UNDEFINED = new FastBall(0, 0, 0, 0, Double.POSITIVE_INFINITY, 0, false);

  Ball() {}

  public static Ball of(long n) {
    return FastBall.from(n);
  }

  public static Ball of(double x) {
    return of(x, 0.0);
  }

  public static Ball of(double re, double im) {
    return FastBall.make(re, 0, im, 0, 0, 0, im == 0);
  }

  public static Ball of(long n, int bits) {
    return bits <= FAST_BITS ? of(n) : of(BigInteger.valueOf(n), bits);
  }

  public static Ball of(BigInteger n, int bits) {
    return bits <= FAST_BITS && n.bitLength() < Long.SIZE
        ? of(n.longValue())
        : ofFixed(n, BigInteger.ZERO, 0, Mag.ZERO, true, bits);
  }

  public static Ball of(BigDecimal x, int bits) {
    return Decimals.parse(x, bits);
  }

  /** The exact real number x. */
  public static Ball of(Mag x) {
    return FastBall.make(x.mantissa, 0, 0, 0, 0, x.exponent, true);
  }

  /** num / den; only the leading bits of huge operands are read. */
  public static Ball ratio(BigInteger num, BigInteger den, int bits) {
    int working = bits <= FAST_BITS ? bits : bits + 8;
    return of(num, working).div(of(den, working)).withBits(bits);
  }

  /** re + i im. */
  public static Ball complex(Ball re, Ball im) {
    return re.add(im.mulI());
  }

  public static Ball pi(int bits) {
    return Constants.pi(bits);
  }

  /** The natural logarithm of 2. */
  public static Ball ln2(int bits) {
    return Constants.ln2(bits);
  }

  /** The disc around 0. */
  public static Ball disc(Mag radius) {
    return FastBall.make(0, 0, 0, 0, radius.mantissa, radius.exponent, false);
  }

  /** The centre is (reHi + reLo) + i (imHi + imLo); if {@code real}, its real part is taken. */
  public static Ball ofDoubleDouble(
      double reHi, double reLo, double imHi, double imLo, double rad, boolean real) {
    return real
        ? FastBall.makeFromSums(reHi, reLo, 0, 0, Math.abs(rad), 0, true)
        : FastBall.makeFromSums(reHi, reLo, imHi, imLo, Math.abs(rad), 0, false);
  }

  /** The centre is (re + i im) / 2^fractionBits; if {@code real}, its real part is taken. */
  public static Ball ofFixed(
      BigInteger re, BigInteger im, long fractionBits, Mag rad, boolean real, int bits) {
    int working = Math.max(bits, FAST_BITS + 8);
    Ball ball = BigBall.make(re, real ? BigInteger.ZERO : im, -fractionBits, rad, real, working);
    return ball.withBits(bits);
  }

  public abstract int bits();

  /** Whether the value is known to be real. */
  public abstract boolean isReal();

  public abstract Mag rad();

  public abstract boolean isExact();

  /** Whether this is exactly zero. */
  public abstract boolean isZero();

  public abstract Ball withBits(int bits);

  /** The centre, as an exact ball. */
  public abstract Ball mid();

  public abstract Ball neg();

  public abstract Ball conj();

  public abstract Ball mulI();

  /** This times 2^k. */
  public abstract Ball shift(long k);

  public abstract Ball re();

  public abstract Ball im();

  /** An upper bound on the modulus of the centre. */
  abstract Mag midUpper();

  /** A lower bound on the modulus of the centre. */
  abstract Mag midLower();

  /** The sign of the centre's real part. */
  abstract int reSign();

  /** The sign of the centre's imaginary part. */
  abstract int imSign();

  abstract Ball widened(Mag error, boolean staysReal);

  /** This finite ball with integer mantissas, rounded only if it has more than {@code bits}. */
  abstract BigBall big(int bits);

  /** This ball in double-double. */
  abstract FastBall fast();

  public final Ball add(Ball other) {
    if (this instanceof FastBall a && other instanceof FastBall b) {
      return FastArithmetic.add(a, b, 1);
    }
    int bits = Math.max(bits(), other.bits());
    return isFinite() && other.isFinite() ? big(bits).plus(other.big(bits), false) : UNDEFINED;
  }

  public final Ball add(long n) {
    return add(of(n, bits()));
  }

  public final Ball sub(Ball other) {
    if (this instanceof FastBall a && other instanceof FastBall b) {
      return FastArithmetic.add(a, b, -1);
    }
    int bits = Math.max(bits(), other.bits());
    return isFinite() && other.isFinite() ? big(bits).plus(other.big(bits), true) : UNDEFINED;
  }

  public final Ball sub(long n) {
    return sub(of(n, bits()));
  }

  public final Ball mul(Ball other) {
    if (this instanceof FastBall a && other instanceof FastBall b) {
      return FastArithmetic.mul(a, b);
    }
    int bits = Math.max(bits(), other.bits());
    return isFinite() && other.isFinite() ? big(bits).times(other.big(bits)) : UNDEFINED;
  }

  public final Ball mul(long n) {
    return mul(of(n, bits()));
  }

  public final Ball div(Ball other) {
    if (!isFinite() || !other.isFinite()) {
      return UNDEFINED;
    }
    int bits = Math.max(bits(), other.bits());
    if (other.isReal()) {
      return this instanceof FastBall a && other instanceof FastBall b
          ? FastArithmetic.divByReal(a, b)
          : big(bits).overReal(other.big(bits));
    }
    // a/b - a/m = (a/m) (m - b)/b, for the centre m of the divisor.
    Ball centre = other.mid().withBits(bits);
    Ball quotient = mul(centre.conj()).div(centre.normSquared());
    return other.isExact()
        ? quotient
        : quotient.widenComplex(quotient.absUpper().mul(other.rad()).div(other.absLower()));
  }

  public final Ball div(long n) {
    return div(of(n, bits()));
  }

  public final Ball inv() {
    return ONE.div(this);
  }

  /** The square of the modulus, as a real ball. */
  public final Ball normSquared() {
    return mul(conj()).re();
  }

  public final Ball pow(long n) {
    return Powers.integerPower(this, n);
  }

  /** exp(exponent log(this)); an exact integer exponent needs no logarithm. */
  public final Ball pow(Ball exponent) {
    return Powers.power(this, exponent);
  }

  public final Ball sqrt() {
    return Powers.sqrt(this);
  }

  public final Ball abs() {
    return Powers.abs(this);
  }

  public final Ball exp() {
    return Exponential.exp(this);
  }

  /** exp(this) - 1, with full relative accuracy near 0. */
  public final Ball expm1() {
    return Exponential.expm1(this);
  }

  public final Ball log() {
    return Logarithm.log(this);
  }

  public final Ball arg() {
    return Logarithm.arg(this);
  }

  public final Ball atan() {
    return Logarithm.atan(this);
  }

  public final Ball sin() {
    return Trigonometry.sin(this, 0);
  }

  public final Ball cos() {
    return Trigonometry.sin(this, 1);
  }

  /** sin(pi this); exact at exact integers and half-integers. */
  public final Ball sinPi() {
    return Trigonometry.sinPi(this, 0);
  }

  /** cos(pi this); exact at exact integers and half-integers. */
  public final Ball cosPi() {
    return Trigonometry.sinPi(this, 1);
  }

  /** exp(i pi this); exact at exact integers and half-integers. */
  public final Ball expPiI() {
    return Trigonometry.expPiI(this);
  }

  /** An exact point near the centre, with mantissas of about {@code bits} bits. */
  public final Ball roundedMid(int bits) {
    Mag size = midUpper();
    if (size.isZero()) {
      return mid();
    }
    long fraction = bits - 1 - size.exponent;
    BigInteger re = fixedRe(fraction + 1).add(BigInteger.ONE).shiftRight(1);
    BigInteger im = fixedIm(fraction + 1).add(BigInteger.ONE).shiftRight(1);
    return ofFixed(re, im, fraction, Mag.ZERO, isReal(), bits()).mid();
  }

  /** Adds an error that is known to be real if this ball is. */
  public final Ball widen(Mag error) {
    return error.isZero() ? this : widened(error, isReal());
  }

  /** Adds a complex error. */
  public final Ball widenComplex(Mag error) {
    return error.isZero() ? this : widened(error, false);
  }

  /** A ball that contains both. */
  public final Ball union(Ball other) {
    Ball centre = mid().add(other.mid()).shift(-1).mid();
    Mag radius = sub(centre).absUpper().max(other.sub(centre).absUpper());
    return isReal() && other.isReal() ? centre.widen(radius) : centre.widenComplex(radius);
  }

  public final Mag absUpper() {
    return midUpper().add(rad());
  }

  public final Mag absLower() {
    return midLower().subLower(rad());
  }

  @SuppressWarnings("ReferenceEquality") // Every factory returns the one undefined ball.
  public final boolean isFinite() {
    return this != UNDEFINED;
  }

  /** False only if zero is proved to lie outside. */
  public final boolean containsZero() {
    return absLower().isZero();
  }

  /** False only if the balls are proved disjoint. */
  public final boolean overlaps(Ball other) {
    return sub(other).containsZero();
  }

  /** True only if every point of {@code other} is proved to lie in this ball. */
  public final boolean contains(Ball other) {
    if (!isFinite() || (isReal() && !other.isReal())) {
      return !isFinite();
    }
    return mid().sub(other.mid()).absUpper().add(other.rad()).compareTo(rad()) <= 0;
  }

  /** Whether the real part is proved positive. */
  public final boolean isPositive() {
    return reSign() > 0 && !re().containsZero();
  }

  /** Whether the real part is proved negative. */
  public final boolean isNegative() {
    return reSign() < 0 && !re().containsZero();
  }

  /** Whether this is exactly an integer. */
  public final boolean isInteger() {
    return isReal() && isExact() && big(Math.max(bits(), BigBall.EXACT_FAST_BITS)).isIntegral();
  }

  /** About log2(|centre| / radius), at most {@link #bits}; 0 if no bit is known. */
  public final int accurateBits() {
    if (isExact()) {
      return bits();
    }
    return (int) Math.max(0, Math.min(bits(), midLower().exponent - rad().exponent - 1));
  }

  /** The centre's real part, approximately. */
  public final double reDouble() {
    FastBall part = re().mid().fast();
    return Math.scalb(part.reHi, (int) Mag.clamp(part.exponent, 2000));
  }

  /** The centre's imaginary part, approximately. */
  public final double imDouble() {
    return im().reDouble();
  }

  /** An upper bound on the real part. */
  public final double reUpper() {
    Ball part = re();
    if (part.reSign() >= 0) {
      return part.absUpper().toDouble();
    }
    return part.containsZero()
        ? rad().sub(part.midLower()).toDouble()
        : -part.absLower().toDoubleLower();
  }

  /** A lower bound on the real part. */
  public final double reLower() {
    return 0.0 - neg().reUpper();
  }

  /** The binary logarithm of the centre's modulus, approximately. */
  public final double log2Abs() {
    return midUpper().log2();
  }

  /** The argument of the centre, approximately. */
  public final double argDouble() {
    FastBall centre = mid().fast();
    return StrictMath.atan2(centre.imHi + 0.0, centre.reHi + 0.0);
  }

  /**
   * Writes reHi, reLo, imHi, imLo (normalised pairs) and returns a bound on the distance from that
   * point to every point of the ball; infinite on overflow.
   */
  public final double toDoubleDouble(double[] out) {
    return fast().flatten(out);
  }

  /** The centre's real part times 2^fractionBits, off by less than 1. */
  public final BigInteger fixedRe(long fractionBits) {
    BigBall exact = mid().big(Math.max(bits(), BigBall.EXACT_FAST_BITS));
    return BigBall.shifted(exact.re, exact.exponent + fractionBits);
  }

  /** The centre's imaginary part times 2^fractionBits, off by less than 1. */
  public final BigInteger fixedIm(long fractionBits) {
    return im().fixedRe(fractionBits);
  }

  /** The integer nearest to the centre's real part. */
  public final BigInteger nearestInteger() {
    return fixedRe(1).add(BigInteger.ONE).shiftRight(1);
  }

  /** A decimal ball that contains this finite one; short exact values stay exact. */
  public final DecimalBall toDecimal(int digits) {
    return Decimals.enclose(this, digits);
  }

  /** An upper bound on the real part of this finite ball. */
  public final BigDecimal reUpperDecimal(int digits) {
    return Decimals.upper(this, digits);
  }

  @Override
  public final String toString() {
    return Decimals.describe(this);
  }
}
