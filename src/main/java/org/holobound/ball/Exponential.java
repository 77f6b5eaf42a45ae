package org.holobound.ball;

import java.math.BigInteger;
import org.holobound.refusal.Budget;

/** The complex exponential: reduce by multiples of log 2 and i pi/2, then sum a series. */
final class Exponential {
  /** Arguments above 2^this are reduced at a higher precision. */
  static final int PLAIN_REDUCTION_BITS = 6;

  /** Arguments above 2^this are not reduced: the result is a trivial bound. */
  static final int MAX_ARGUMENT_BITS = 1 << 20;

  /** exp of a real part above 2^this leaves the range of exponents. */
  private static final int MAX_REAL_BITS = 56;

  /** From this precision on, binary splitting beats the plain series. */
  private static final int BIT_BURST_BITS = 6000;

  private Exponential() {}

  static Ball exp(Ball z) {
    if (z.isZero()) {
      return z.add(1);
    }
    Ball re = z.re();
    if (re.absUpper().exponent >= MAX_REAL_BITS || z.rad().exponent >= 1 || isHuge(z)) {
      return sizeOnly(z);
    }
    Ball centre = z.mid();
    Ball reduced = centre.withBits(reductionBits(centre));
    int bits = reduced.bits();
    long twos = 0;
    if (re.midUpper().exponent >= -1) {
      twos = multiples(reduced.re(), Constants.ln2(bits)).longValue();
      reduced = reduced.sub(Constants.ln2(bits).mul(twos));
    }
    int quarters = 0;
    if (centre.im().midUpper().exponent >= 0) {
      Ball quarter = Constants.pi(bits).shift(-1);
      BigInteger count = multiples(reduced.im(), quarter);
      reduced = reduced.sub(quarter.mul(Ball.of(count, bits)).mulI());
      quarters = count.intValue() & 3;
    }
    Ball value = turned(smallExpm1(reduced.withBits(z.bits())).add(1), quarters).shift(twos);
    Mag error = value.absUpper().mul(z.rad().expm1());
    return z.isReal() ? value.widen(error) : value.widenComplex(error);
  }

  static Ball expm1(Ball z) {
    return z.absUpper().exponent < 0 ? smallExpm1(z) : exp(z).sub(1);
  }

  static boolean isHuge(Ball z) {
    return z.midUpper().exponent > MAX_ARGUMENT_BITS;
  }

  /** The precision at which subtracting a multiple of a constant from z loses little. */
  static int reductionBits(Ball z) {
    long size = z.midUpper().exponent;
    return size < PLAIN_REDUCTION_BITS ? z.bits() : z.bits() + (int) size + 8;
  }

  /** An integer near x / unit, for a unit near 1. */
  static BigInteger multiples(Ball x, Ball unit) {
    return x.midUpper().exponent < 40
        ? BigInteger.valueOf(Math.round(x.reDouble() / unit.reDouble()))
        : x.div(unit).nearestInteger();
  }

  /** z i^quarters. */
  static Ball turned(Ball z, int quarters) {
    Ball half = (quarters & 2) == 0 ? z : z.neg();
    return (quarters & 1) == 0 ? half : half.mulI();
  }

  /** A ball around 0, from the largest real part. */
  private static Ball sizeOnly(Ball z) {
    double top = Math.max(z.reUpper(), -Mag.power(MAX_REAL_BITS - 1));
    if (!(top < Mag.power(MAX_REAL_BITS - 1))) {
      return Ball.UNDEFINED;
    }
    Mag size = exp(Ball.of(top)).absUpper();
    Ball half = Ball.of(size.shift(-1));
    return (z.isReal() ? half.widen(size.shift(-1)) : Ball.disc(size)).withBits(z.bits());
  }

  /** exp(z) - 1 for |z| of about 1 at most. */
  private static Ball smallExpm1(Ball z) {
    if (z.isZero() || !z.isFinite()) {
      return z;
    }
    int bits = z.bits();
    long size = z.absUpper().exponent + 1;
    if (bits >= BIT_BURST_BITS && size > -bits / 64) {
      return BitBurstExponential.expm1(z, (int) Math.max(0, -size));
    }
    boolean fast = bits <= Ball.FAST_BITS;
    int halvings = (int) Math.max(0, size + (fast ? 4 : (int) Math.sqrt(bits) / 2));
    Ball x = z.withBits(fast ? bits : bits + 10).shift(-halvings);
    Ball sum = series(x, Math.min(halvings - size, bits), bits);
    for (int i = 0; i < halvings; i++) {
      if (!fast) {
        Budget.checkpoint();
      }
      sum = sum.mul(sum.add(2));
    }
    return sum.withBits(bits);
  }

  /** exp(x) - 1 by Horner's rule, for |x| <= 2^-smallness <= 1/2. */
  private static Ball series(Ball x, long smallness, int bits) {
    int terms = 1;
    double factorial = 2;
    long gained = smallness;
    while (gained + Math.getExponent(factorial) < bits + 3) {
      terms++;
      factorial *= terms + 1;
      gained += smallness;
      if (factorial > 0x1p500) {
        factorial *= 0x1p-500;
        gained += 500;
      }
    }
    // The factor 1 + x/(terms+1) + ... that Horner's rule starts from is within |x| of 1.
    Ball one = Ball.of(1, x.bits());
    Mag error = x.absUpper().mul(2.0 / terms);
    Ball sum = x.isReal() ? one.widen(error) : one.widenComplex(error);
    // The sum is kept times a product of indices, so that few steps divide.
    long scale = 1;
    for (int k = terms; k >= 2; k--) {
      if (scale > (1L << 52) / k) {
        sum = sum.div(scale);
        scale = 1;
      }
      scale *= k;
      sum = sum.mul(x).add(scale);
    }
    return sum.mul(x).div(scale);
  }
}
