package org.holobound.ball;

import java.math.BigInteger;

/** Sines and cosines, from the exponential of an argument reduced by quarter turns. */
final class Trigonometry {
  private Trigonometry() {}

  /** sin(z + quarters pi/2). */
  static Ball sin(Ball z, int quarters) {
    if (Exponential.isHuge(z) || z.rad().exponent >= 1) {
      return sizeOnly(z);
    }
    if (z.re().midUpper().exponent < 0) {
      return reduced(z, quarters);
    }
    Ball wide = z.withBits(Exponential.reductionBits(z));
    Ball quarter = Constants.pi(wide.bits()).shift(-1);
    BigInteger count = Exponential.multiples(wide.re(), quarter);
    Ball rest = wide.sub(quarter.mul(Ball.of(count, wide.bits()))).withBits(z.bits());
    return reduced(rest, quarters + count.intValue());
  }

  /** sin(pi z + quarters pi/2). */
  static Ball sinPi(Ball z, int quarters) {
    if (Exponential.isHuge(z) || z.rad().exponent >= 0) {
      return sizeOnly(z.mul(Constants.pi(z.bits())));
    }
    BigInteger count = z.shift(1).nearestInteger();
    return reduced(angleBeyond(z, count), quarters + count.intValue());
  }

  static Ball expPiI(Ball z) {
    BigInteger count = Exponential.isHuge(z) ? BigInteger.ZERO : z.shift(1).nearestInteger();
    return Exponential.turned(angleBeyond(z, count).mulI().exp(), count.intValue());
  }

  private static Ball angleBeyond(Ball z, BigInteger quarters) {
    return z.sub(Ball.of(quarters, z.bits()).shift(-1)).mul(Constants.pi(z.bits()));
  }

  /** |sin z| and |cos z| are at most exp |Im z|. */
  private static Ball sizeOnly(Ball z) {
    Ball zero = Ball.of(0, z.bits());
    return z.isReal() ? zero.widen(Mag.ONE) : zero.widenComplex(z.im().absUpper().exp());
  }

  private static Ball reduced(Ball z, int quarters) {
    boolean cosine = (quarters & 1) != 0;
    Ball value;
    if (z.isReal()) {
      Ball turn = z.mid().mulI().expm1();
      Mag slope = cosine ? z.absUpper().min(Mag.ONE) : Mag.ONE;
      value = (cosine ? turn.re().add(1) : turn.im()).widen(z.rad().mul(slope));
    } else {
      Ball up = z.mulI().expm1();
      Ball down = z.mulI().neg().expm1();
      value = cosine ? up.add(down).shift(-1).add(1) : down.sub(up).mulI().shift(-1);
    }
    return (quarters & 2) == 0 ? value : value.neg();
  }
}
