package org.holobound.ball;

/** Powers, square roots and moduli. */
final class Powers {
  private Powers() {}

  static Ball integerPower(Ball z, long n) {
    if (n == 0) {
      return z.isFinite() ? Ball.of(1, z.bits()) : Ball.UNDEFINED;
    }
    long count = Math.abs(n);
    Ball result = z;
    for (long bit = Long.highestOneBit(count) >>> 1; bit != 0; bit >>>= 1) {
      result = result.mul(result);
      result = (count & bit) == 0 ? result : result.mul(z);
    }
    if (n > 0) {
      return result;
    }
    // A power of a wide ball can reach zero although the ball does not.
    return result.containsZero() && count > 1 ? integerPower(z.inv(), count) : result.inv();
  }

  static Ball power(Ball z, Ball exponent) {
    int bits = Math.max(z.bits(), exponent.bits());
    Ball base = z.withBits(bits);
    if (exponent.isExact() && exponent.isReal() && exponent.absUpper().exponent < 60) {
      if (exponent.isInteger()) {
        return integerPower(base, exponent.nearestInteger().longValue());
      }
      if (exponent.shift(1).isInteger()) {
        return integerPower(sqrt(base), exponent.shift(1).nearestInteger().longValue());
      }
    }
    if (base.containsZero() && exponent.isPositive()) {
      if (base.isZero()) {
        return base;
      }
      // |z^w| <= |z|^Re(w) exp(pi |Im w|), which grows with |z|.
      Mag size = Ball.of(base.absUpper()).log().mul(exponent.re()).exp().absUpper();
      return Ball.disc(size.mul(exponent.im().absUpper().mul(3.15).exp())).withBits(bits);
    }
    return base.log().mul(exponent).exp();
  }

  static Ball abs(Ball z) {
    if (z.isReal()) {
      return z.reSign() < 0 ? z.neg() : z;
    }
    Ball centre = z.mid();
    return (centre.reSign() == 0 || centre.imSign() == 0
            ? abs(centre.re().add(centre.im()))
            : sqrt(centre.normSquared()).re())
        .widen(z.rad());
  }

  static Ball sqrt(Ball z) {
    if (z.isZero()) {
      return z;
    }
    if (z.isReal() && z.isNegative()) {
      return sqrt(z.neg()).mulI();
    }
    if (z.containsZero() || Logarithm.meetsCut(z)) {
      return Ball.disc(z.absUpper().sqrt()).withBits(z.bits());
    }
    Ball root;
    if (z.reSign() >= 0) {
      root = rootOfPoint(z.mid());
    } else {
      root = rootOfPoint(z.mid().neg()).mulI();
      root = z.imSign() < 0 ? root.neg() : root;
    }
    if (z.isExact()) {
      return root;
    }
    // The derivative is at most 1 / (2 sqrt(min |z|)), and |sqrt(1 + d) - 1| <= |d| for |d| <= 1.
    Mag steep = Mag.ONE.div(z.absLower()).shift(-2).min(Mag.ONE.div(z.midLower()));
    Mag error = z.rad().mul(steep.sqrt());
    return z.isReal() ? root.widen(error) : root.widenComplex(error);
  }

  /** One Newton step from a guess y: sqrt(z) = y sqrt(1 + w), with w = (z - y^2) / y^2. */
  private static Ball rootOfPoint(Ball z) {
    int half = z.bits() / 2 + 8;
    boolean fast = z.bits() <= Ball.FAST_BITS;
    Ball y = (fast ? guess(z) : rootOfPoint(z.withBits(half).mid()).mid()).withBits(z.bits());
    Ball residual = z.sub(y.mul(y));
    Ball step = residual.withBits(half).div(y.withBits(half)).shift(-1);
    Mag w = step.absUpper().shift(1).div(y.absLower());
    if (w.exponent > -10 || !y.isPositive()) {
      return Ball.UNDEFINED;
    }
    // |sqrt(1 + w) - 1 - w/2| <= |w|^2 / 4 for |w| <= 1/2.
    Mag error = y.absUpper().mul(w).mul(w).shift(-2);
    return z.isReal() ? y.add(step).widen(error) : y.add(step).widenComplex(error);
  }

  /** The square root, in hardware precision, of a point in the right half-plane. */
  private static Ball guess(Ball z) {
    FastBall point = z.fast();
    double scale = (point.exponent & 1) == 0 ? 1 : 2;
    double re = Math.sqrt((point.modulus() + point.reHi) * scale / 2);
    return Ball.of(re, point.imHi * scale / (2 * re)).shift(point.exponent >> 1);
  }
}
