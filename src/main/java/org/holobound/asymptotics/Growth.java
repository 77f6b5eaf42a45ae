package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.Optional;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;

/** The base 1/ρ of the exponential factor that a singularity ρ contributes. One object a point. */
final class Growth {
  private final Algebraic point;
  private final Ball value;
  private final Ball logModulus;
  private final BigDecimal modulusUp;

  Growth(Algebraic point) {
    this.point = point;
    this.value = compute(Ball.FAST_BITS);
    Ball modulus = value.abs();
    this.logModulus = modulus.log();
    this.modulusUp = Decimals.up(modulus, exactModulus(point));
  }

  Algebraic point() {
    return point;
  }

  Ball ball(int bits) {
    return bits <= Ball.FAST_BITS ? value : compute(bits);
  }

  /** Encloses log |1/ρ|. */
  Ball logModulus() {
    return logModulus;
  }

  /** |1/ρ|, rounded up. */
  BigDecimal modulusUp() {
    return modulusUp;
  }

  /** Whether both are proved to be the same number. */
  boolean isSameNumber(Growth other) {
    return areSameRoot(
        point.polynomial(),
        point.ball(Ball.FAST_BITS),
        other.point.polynomial(),
        other.point.ball(Ball.FAST_BITS));
  }

  /** Whether a root of p in the ball x is proved to equal a root of q in the ball y. */
  static boolean areSameRoot(Polynomial p, Ball x, Polynomial q, Ball y) {
    // Where the derivative's enclosure leaves out zero, a polynomial takes each value at most once.
    return p.monic().equals(q.monic()) && !p.derivative().evaluate(x.union(y)).containsZero();
  }

  Polynomial polynomial() {
    return point.polynomial().reverse().primitive();
  }

  private Ball compute(int bits) {
    return point.exact().map(rho -> rho.inv().toBall(bits)).orElseGet(() -> point.ball(bits).inv());
  }

  private static Optional<Rational> exactModulus(Algebraic point) {
    return point
        .exact()
        .filter(Gaussian::isReal)
        .map(rho -> rho.re().signum() < 0 ? rho.re().neg().inv() : rho.re().inv());
  }
}
