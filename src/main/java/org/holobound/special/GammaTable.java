package org.holobound.special;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;

/** Gamma functions at exact points, each computed once for one evaluation at one precision. */
final class GammaTable {
  private final Map<Gaussian, Ball[]> known = new HashMap<>();
  private final int bits;

  GammaTable(int bits) {
    this.bits = bits;
  }

  int bits() {
    return bits;
  }

  /** The first Taylor coefficients of 1 / Γ(x + ε). */
  Ball[] reciprocal(Gaussian x, int length) {
    Ball[] series = known.get(x);
    if (series == null || series.length < length) {
      // The argument's own rounding is magnified by its size.
      int guard = x.re().floor().bitLength() + x.im().floor().bitLength();
      Ball point = x.toBall(x.isInteger() ? bits : bits + Math.max(0, 2 * guard - 4));
      if (x.isReal() && !x.isInteger()) {
        series = Gamma.rgammaSeries(x.re().numerator(), x.re().denominator(), length, point.bits());
      } else if (length > 1) {
        series = Gamma.rgammaSeries(point, length);
      } else {
        series = new Ball[] {Parameters.isPole(x) ? Ball.ZERO : Gamma.rgamma(point)};
      }
      known.put(x, series);
    }
    return Arrays.copyOf(series, length);
  }

  /** The product of Γ over {@code above} divided by that over {@code below}. */
  Ball quotient(List<Gaussian> above, List<Gaussian> below) {
    Parameters rest = new Parameters(above, below).cancelled();
    return reciprocals(rest.lower()).div(reciprocals(rest.upper()));
  }

  private Ball reciprocals(List<Gaussian> points) {
    Ball product = Ball.of(1, bits);
    for (Gaussian point : points) {
      product = product.mul(reciprocal(point, 1)[0]);
    }
    return product;
  }
}
