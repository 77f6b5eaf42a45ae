package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.local.Exponent;

/** The monomials growth^n · n^(α − shift) · log(n)^k of one exponent class at one singularity. */
final class Family {
  private final Growth growth;
  private final Ball exponent;
  private final BigDecimal exponentUp;
  private final Optional<Rational> rational;
  private final Supplier<Polynomial> polynomial;

  private Family(
      Growth growth, Ball exponent, Optional<Rational> rational, Supplier<Polynomial> polynomial) {
    this.growth = growth;
    this.exponent = exponent;
    this.rational = rational;
    this.exponentUp =
        Decimals.up(exponent, rational.or(() -> rationalRealPart(exponent, polynomial)));
    this.polynomial = polynomial;
  }

  /** The family of the local exponent λ, for which α = −λ − 1. */
  static Family of(Growth growth, Exponent leader, int bits) {
    return new Family(
        growth,
        leader.ball(bits).add(1).neg(),
        leader.rational().map(lambda -> lambda.add(Rational.ONE).neg()),
        () -> leader.minimalPolynomial().scale(Gaussian.of(-1)).shift(Gaussian.ONE));
  }

  /** The family of a pole, for which α is the order less one. */
  static Family ofPole(Growth growth, int order) {
    return new Family(
        growth,
        Ball.of(order - 1L),
        Optional.of(Rational.of(order - 1L)),
        () -> Polynomial.of(1L - order, 1));
  }

  /** The complex conjugate family, which has the given growth. */
  Family conjugate(Growth conjugateGrowth) {
    return new Family(conjugateGrowth, exponent.conj(), rational, polynomial);
  }

  /** The family multiplied by n^power. */
  Family raised(Rational power, int bits) {
    Optional<Rational> sum = rational.map(power::add);
    return new Family(
        growth,
        sum.map(alpha -> alpha.toBall(bits)).orElseGet(() -> exponent.add(power.toBall(bits))),
        sum,
        () -> polynomial.get().shift(Gaussian.of(power.neg())));
  }

  /** α − other's α, if the growths are known to be equal and that is known to be an integer. */
  OptionalInt stepsAbove(Family other) {
    int steps = (int) Math.round(exponent.reDouble() - other.exponent.reDouble());
    boolean same =
        growth.isSameNumber(other.growth)
            && Growth.areSameRoot(
                exponentPolynomial(steps),
                exponent.sub(steps),
                other.exponentPolynomial(0),
                other.exponent);
    return same ? OptionalInt.of(steps) : OptionalInt.empty();
  }

  /** A non-real root of a real quadratic has a rational real part. */
  private static Optional<Rational> rationalRealPart(
      Ball exponent, Supplier<Polynomial> polynomial) {
    if (exponent.im().containsZero()) {
      return Optional.empty();
    }
    Polynomial p = polynomial.get();
    return p.degree() == 2 && p.isReal()
        ? Optional.of(p.coefficient(1).div(p.leading()).re().div(Rational.of(-2)))
        : Optional.empty();
  }

  Growth growth() {
    return growth;
  }

  /** The exponent α. */
  Ball exponent() {
    return exponent;
  }

  /** Re α, rounded up. */
  BigDecimal exponentUp() {
    return exponentUp;
  }

  Optional<Rational> rationalExponent() {
    return rational;
  }

  Polynomial exponentPolynomial(int shift) {
    return polynomial.get().shift(Gaussian.of(shift)).primitive();
  }
}
