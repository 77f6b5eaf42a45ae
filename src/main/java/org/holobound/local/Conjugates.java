package org.holobound.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.NumberField;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.algebra.Roots;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/** Exact facts that follow from enclosures because a product over all conjugates is an integer. */
final class Conjugates {
  private static final int MAX_BITS = 1 << 20;
  private static final Mag ROUNDING_RADIUS = Mag.twoTo(-3);

  private Conjugates() {}

  /** A nonzero multiple of the product of h(x, λ) over all roots x of the field's modulus. */
  static Polynomial norm(Bivariate h, NumberField field) {
    Bivariate integral = h.mul(Gaussian.of(Rational.of(h.denominator())));
    int degreeInPoint = h.coefficients().stream().mapToInt(Polynomial::degree).max().orElse(0);
    List<Algebraic> points = Roots.isolate(field.modulus());
    for (int bits = Ball.FAST_BITS; ; bits = doubled(bits)) {
      // With this factor the product is a resultant, whose coefficients are Gaussian integers.
      Ball[] product = {field.modulus().leading().toBall(bits).pow(degreeInPoint)};
      for (Algebraic point : points) {
        Budget.checkpoint();
        product = times(product, integral.at(point.ball(bits)));
      }
      if (Arrays.stream(product).allMatch(c -> c.rad().compareTo(ROUNDING_RADIUS) < 0)) {
        return Polynomial.of(Arrays.stream(product).map(Algebraic::nearestInteger).toList());
      }
    }
  }

  /** Decides whether h(point, exponent) = 0, by Liouville's inequality. */
  static boolean vanishes(Bivariate h, NumberField field, Algebraic point, Algebraic exponent) {
    Bivariate reduced = h.map(field::reduce);
    if (reduced.degree() < 1) {
      return reduced.isZero();
    }
    Bivariate integral = reduced.mul(Gaussian.of(Rational.of(reduced.denominator())));
    Polynomial other = exponent.polynomial().primitive();
    long conjugates = (long) field.degree() * other.degree();
    long terms = (long) field.degree() * (integral.degree() + 1);
    long sizeBits =
        integral.coefficients().stream().mapToInt(Polynomial::heightBits).max().orElse(0)
            + 1L
            + (Long.SIZE - Long.numberOfLeadingZeros(terms))
            + (field.degree() - 1L) * (field.modulus().heightBits() + 2)
            + (long) integral.degree() * (other.heightBits() + 2);
    Mag smallestNonzero = Mag.twoTo(-conjugates * sizeBits);
    for (int bits = Ball.FAST_BITS; ; bits = doubled(bits)) {
      Ball value = BallSeries.evaluate(integral.at(point.ball(bits)), exponent.ball(bits));
      if (!value.containsZero()) {
        return false;
      }
      if (value.absUpper().compareTo(smallestNonzero) < 0) {
        return true;
      }
    }
  }

  /** The next precision of a search that is known to end. */
  static int doubled(int bits) {
    Budget.checkpoint();
    if (bits >= MAX_BITS) {
      throw Refusal.limit("the local exponents need more than " + MAX_BITS + " bits to tell apart");
    }
    return 2 * bits;
  }

  private static Ball[] times(Ball[] left, Ball[] right) {
    List<Ball> product = new ArrayList<>();
    for (int n = 0; n < left.length + right.length - 1; n++) {
      Ball sum = Ball.ZERO;
      for (int j = Math.max(0, n - left.length + 1); j <= n && j < right.length; j++) {
        sum = sum.add(left[n - j].mul(right[j]));
      }
      product.add(sum);
    }
    return product.toArray(Ball[]::new);
  }
}
