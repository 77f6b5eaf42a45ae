package org.holobound.ball;

import static java.lang.Math.abs;
import static java.lang.Math.fma;
import static org.holobound.ball.FastBall.DOWN;
import static org.holobound.ball.FastBall.TINY;
import static org.holobound.ball.FastBall.UP;
import static org.holobound.ball.FastBall.sumError;

/**
 * Double-double kernels. Each rounding error is either computed exactly or bounded by U times the
 * rounded result, so exact operations keep radius 0. See "Double-double" in docs/methods/balls.md.
 */
final class FastArithmetic {
  /** The unit roundoff. */
  private static final double U = 0x1p-53;

  /** An operand whose exponent is this far below the other's goes into the radius. */
  private static final int ABSORBED_GAP = 600;

  private FastArithmetic() {}

  /** a + sign b, for sign 1 or -1. */
  static Ball add(FastBall a, FastBall b, double sign) {
    return a.exponent == b.exponent ? sum(a, 1, b, sign, a.exponent, 0) : aligned(a, b, sign);
  }

  private static Ball aligned(FastBall a, FastBall b, double sign) {
    if (b.isZero()) {
      return a;
    }
    if (a.isZero()) {
      return sign > 0 ? b : b.neg();
    }
    boolean first = a.exponent > b.exponent;
    long gap = abs(a.exponent - b.exponent);
    double scale = gap > ABSORBED_GAP ? 0 : Mag.power(-gap);
    double lost;
    if (gap > ABSORBED_GAP) {
      lost = 4 * FastBall.LARGE * Mag.power(-Math.min(gap, 1000));
    } else {
      lost = (first ? b : a).isSafe() ? 0 : TINY;
    }
    return first
        ? sum(a, 1, b, sign * scale, a.exponent, lost)
        : sum(a, scale, b, sign, b.exponent, lost);
  }

  /** f a + g b in units of 2^exponent, for signed powers of two f and g. */
  private static Ball sum(FastBall a, double f, FastBall b, double g, long exponent, double lost) {
    double x = f * a.reHi;
    double y = g * b.reHi;
    double re = x + y;
    double carry = sumError(x, y, re);
    x = f * a.reLo;
    y = g * b.reLo;
    double low = x + y;
    double reLow = carry + low;
    double error = abs(sumError(x, y, low)) + abs(sumError(carry, low, reLow)) + lost;
    double im = 0;
    double imLow = 0;
    boolean real = a.real && b.real;
    if (!real) {
      x = f * a.imHi;
      y = g * b.imHi;
      im = x + y;
      carry = sumError(x, y, im);
      x = f * a.imLo;
      y = g * b.imLo;
      low = x + y;
      imLow = carry + low;
      error += abs(sumError(x, y, low)) + abs(sumError(carry, low, imLow));
    }
    // A sum that is subnormal is exact, so the factor UP has nothing to cover there.
    double radius = (f * a.radius + abs(g) * b.radius + error) * UP;
    return FastBall.makeFromSums(re, reLow, im, imLow, radius, exponent, real);
  }

  static Ball mul(FastBall a, FastBall b) {
    if (a.imHi != 0 && b.imHi != 0) {
      return mulComplex(a, b);
    }
    FastBall z = a.imHi != 0 ? a : b;
    FastBall x = a.imHi != 0 ? b : a;
    double re = z.reHi * x.reHi;
    double first = z.reHi * x.reLo;
    double cross = fma(z.reLo, x.reHi, first);
    double reLow = fma(z.reHi, x.reHi, -re) + cross;
    double rounded = abs(first) + (cross == 0 ? 0 : abs(cross) + abs(reLow));
    double im = 0;
    double imLow = 0;
    if (z.imHi != 0) {
      im = z.imHi * x.reHi;
      first = z.imHi * x.reLo;
      cross = fma(z.imLo, x.reHi, first);
      imLow = fma(z.imHi, x.reHi, -im) + cross;
      rounded += abs(first) + (cross == 0 ? 0 : abs(cross) + abs(imLow));
    }
    double error = U * rounded + (abs(z.reLo) + abs(z.imLo)) * abs(x.reLo);
    return FastBall.makeFromSums(
        re,
        reLow,
        im,
        imLow,
        productRadius(a, b, error),
        a.exponent + b.exponent,
        a.real && b.real);
  }

  private static Ball mulComplex(FastBall a, FastBall b) {
    double p = a.reHi * b.reHi;
    double q = -a.imHi * b.imHi;
    double re = p + q;
    double s1 = a.reHi * b.reLo;
    double s2 = fma(a.reLo, b.reHi, s1);
    double s3 = fma(-a.imHi, b.imLo, s2);
    double s4 = fma(-a.imLo, b.imHi, s3);
    double s5 = fma(a.reHi, b.reHi, -p) + fma(-a.imHi, b.imHi, -q);
    double s6 = s5 + sumError(p, q, re);
    double reLow = s4 + s6;
    double rounded = abs(s1) + abs(s2) + abs(s3) + abs(s4) + abs(s5) + abs(s6) + abs(reLow);
    p = a.reHi * b.imHi;
    q = a.imHi * b.reHi;
    double im = p + q;
    s1 = a.reHi * b.imLo;
    s2 = fma(a.reLo, b.imHi, s1);
    s3 = fma(a.imHi, b.reLo, s2);
    s4 = fma(a.imLo, b.reHi, s3);
    s5 = fma(a.reHi, b.imHi, -p) + fma(a.imHi, b.reHi, -q);
    s6 = s5 + sumError(p, q, im);
    double imLow = s4 + s6;
    rounded += abs(s1) + abs(s2) + abs(s3) + abs(s4) + abs(s5) + abs(s6) + abs(imLow);
    double error = U * rounded + (abs(a.reLo) + abs(a.imLo)) * (abs(b.reLo) + abs(b.imLo));
    return FastBall.makeFromSums(
        re, reLow, im, imLow, productRadius(a, b, error), a.exponent + b.exponent, false);
  }

  private static double productRadius(FastBall a, FastBall b, double error) {
    double radius = error;
    if (a.radius != 0 || b.radius != 0) {
      radius += a.modulus() * b.radius + (b.modulus() + b.radius) * a.radius;
    }
    return covered(radius, a, b);
  }

  /** Enlarges a computed radius for its own roundings and for underflow anywhere. */
  private static double covered(double radius, FastBall a, FastBall b) {
    if (radius < TINY && !(a.isSafe() && b.isSafe()) && !a.isZero() && !b.isZero()) {
      return 2 * TINY;
    }
    return radius * UP;
  }

  /** a / b for a real b. */
  static Ball divByReal(FastBall a, FastBall b) {
    double least = abs(b.reHi) * DOWN - b.radius;
    if (!(least > 0)) {
      return Ball.UNDEFINED;
    }
    double re = a.reHi / b.reHi;
    double rest = fma(-re, b.reHi, a.reHi) + a.reLo;
    double reLow = fma(-re, b.reLo, rest) / b.reHi;
    double rests = abs(rest);
    double im = 0;
    double imLow = 0;
    double modulus = abs(re);
    if (a.imHi != 0) {
      im = a.imHi / b.reHi;
      rest = fma(-im, b.reHi, a.imHi) + a.imLo;
      imLow = fma(-im, b.reLo, rest) / b.reHi;
      rests += abs(rest);
      modulus = Math.sqrt(re * re + im * im);
    }
    double error = U * (rests / abs(b.reHi) + 3 * (abs(reLow) + abs(imLow)));
    double radius = (error + (a.radius + modulus * b.radius) / least) * UP;
    boolean exact = radius == 0 && b.radius == 0 && b.reLo == 0 && a.isSafe();
    // Underflow errors are magnified by at most 1 / least < 2^260.
    radius = exact || a.isZero() ? 0 : Math.max(radius, 0x1p-700);
    return FastBall.makeFromSums(re, reLow, im, imLow, radius, a.exponent - b.exponent, a.real);
  }
}
