package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.Optional;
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
    this.exponentUp = Decimals.up(exponent, rational);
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
