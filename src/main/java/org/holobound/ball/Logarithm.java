package org.holobound.ball;

/** The principal logarithm: a guess y, corrected by the series of log(z exp(-y)). */
final class Logarithm {
  private Logarithm() {}

  /** Whether a ball that excludes zero may have points on both sides of the negative axis. */
  static boolean meetsCut(Ball z) {
    return !z.isReal() && z.reSign() < 0 && z.im().containsZero();
  }

  static Ball log(Ball z) {
    if (z.containsZero()) {
      return Ball.UNDEFINED;
    }
    Ball value;
    if (z.reSign() >= 0) {
      value = ofPoint(z.mid());
    } else {
      value = ofPoint(z.mid().neg());
      Ball halfTurn = Constants.pi(z.bits()).mulI();
      if (meetsCut(z)) {
        value = value.re().widenComplex(halfTurn.absUpper());
      } else {
        value = z.imSign() < 0 ? value.sub(halfTurn) : value.add(halfTurn);
      }
    }
    // The derivative is at most 1 / min |z|.
    Mag error = z.rad().div(z.absLower());
    return z.isReal() ? value.widen(error) : value.widenComplex(error);
  }

  static Ball arg(Ball z) {
    if (z.isReal() && z.isPositive()) {
      return Ball.of(0, z.bits());
    }
    if (z.isReal() && z.isNegative()) {
      return Constants.pi(z.bits());
    }
    if (z.isFinite() && (z.containsZero() || meetsCut(z))) {
      return Ball.of(0, z.bits()).widen(Constants.pi(Ball.FAST_BITS).absUpper());
    }
    return log(z).im();
  }

  /** (log(1 + iz) - log(1 - iz)) / 2i. */
  static Ball atan(Ball z) {
    if (z.isReal() && !z.isExact()) {
      Mag least = z.absLower();
      return atan(z.mid()).widen(z.rad().div(least.mulLower(least).max(Mag.ONE)));
    }
    Ball turned = z.mulI();
    if (z.isReal()) {
      return log1p(turned).im();
    }
    return log1p(turned.neg()).sub(log1p(turned)).mulI().shift(-1);
  }

  private static Ball log1p(Ball x) {
    return x.absUpper().exponent < -2 ? nearOne(x) : log(x.add(1));
  }

  /** For an exact point in the closed right half-plane. */
  private static Ball ofPoint(Ball z) {
    Ball excess = z.sub(1);
    if (excess.absUpper().exponent < -2) {
      return nearOne(excess);
    }
    long twos = Math.round(z.log2Abs());
    Ball scaled = z.shift(-twos);
    Ball y;
    if (z.bits() <= Ball.FAST_BITS) {
      y = Ball.of(scaled.log2Abs() * 0.6931471805599453, z.isReal() ? 0 : z.argDouble());
    } else {
      y = ofPoint(scaled.withBits(guessBits(z)).mid()).mid().withBits(z.bits());
    }
    Ball value = corrected(y, scaled.mul(y.neg().exp()).sub(1));
    return twos == 0 ? value : value.add(Constants.ln2(z.bits()).mul(twos));
  }

  /** log(1 + x) for |x| < 1/4, with full relative accuracy. */
  private static Ball nearOne(Ball x) {
    Ball y;
    if (x.absUpper().exponent < -40 && x.bits() <= Ball.FAST_BITS) {
      y = x.mid();
    } else if (x.bits() <= Ball.FAST_BITS) {
      double re = x.reDouble();
      double im = x.imDouble();
      y = Ball.of(StrictMath.log1p(re * (2 + re) + im * im) / 2, StrictMath.atan2(im, 1 + re));
    } else {
      y = nearOne(x.withBits(guessBits(x)).mid()).mid().withBits(x.bits());
    }
    Ball factor = y.neg().expm1();
    return corrected(y, x.add(factor).add(x.mul(factor)));
  }

  private static int guessBits(Ball z) {
    return z.bits() / 4 + 16;
  }

  /** y + log(1 + w). It is the principal value, because its imaginary part is below 3. */
  private static Ball corrected(Ball y, Ball w) {
    Mag size = w.absUpper();
    if (size.exponent >= -1 || y.im().absUpper().exponent >= 1) {
      return Ball.UNDEFINED;
    }
    // After w - w^2/2 + w^3/3, the rest is at most |w|^4 / 2 for |w| <= 1/2.
    Ball sum = y.add(w.sub(w.mul(w).mul(w.mul(-2).add(3)).div(6)));
    Mag error = size.pow(4).shift(-1);
    return w.isReal() ? sum.widen(error) : sum.widenComplex(error);
  }
}
