package org.holobound.algebra;

import java.math.BigInteger;
import java.util.Objects;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.jspecify.annotations.Nullable;

/** One root of a squarefree polynomial over the Gaussian rationals, known to any precision. */
public final class Algebraic {
  private static final int GUARD_BITS = 16;

  private final @Nullable Gaussian value;
  private final @Nullable RootRefiner refiner;
  private final boolean conjugated;

  private Algebraic(Gaussian value) {
    this.value = value;
    this.refiner = null;
    this.conjugated = false;
  }

  /** The refiner's root, or its conjugate, which must be a root of the same polynomial. */
  Algebraic(RootRefiner refiner, boolean conjugated) {
    this.value = null;
    this.refiner = refiner;
    this.conjugated = conjugated;
  }

  public static Algebraic of(Gaussian value) {
    return new Algebraic(value);
  }

  /** A squarefree polynomial that vanishes here: minimal if an irreducible one was isolated. */
  public Polynomial polynomial() {
    return value != null ? Polynomial.of(value.neg(), Gaussian.ONE) : refiner().polynomial();
  }

  /** An enclosure with a relative accuracy of about {@code bits}; real if the number is. */
  public Ball ball(int bits) {
    if (value != null) {
      return value.toBall(bits);
    }
    Ball ball = refiner().ball(bits);
    return conjugated ? ball.conj() : ball;
  }

  public boolean isReal() {
    return value != null ? value.isReal() : refiner().isReal();
  }

  /** The value, present exactly when it is a Gaussian rational. */
  public Optional<Gaussian> exact() {
    if (value != null) {
      return Optional.of(value);
    }
    // A Gaussian rational root times the leading integer coefficient is a Gaussian integer.
    Gaussian leading = polynomial().primitive().leading();
    for (int bits = Ball.FAST_BITS; ; bits *= 2) {
      Ball scaled = ball(bits).mul(leading.toBall(bits));
      if (!scaled.rad().isZero() && scaled.rad().log2() > -GUARD_BITS) {
        continue;
      }
      Gaussian nearest = nearestInteger(scaled);
      if (!scaled.overlaps(nearest.toBall(bits))) {
        return Optional.empty();
      }
      Gaussian candidate = nearest.div(leading);
      if (polynomial().evaluate(candidate).isZero() && excludesOtherRoots(candidate, bits)) {
        return Optional.of(candidate);
      }
    }
  }

  /** The Gaussian integer in a ball of radius below 1/4, if there is one; else one near it. */
  public static Gaussian nearestInteger(Ball ball) {
    int fraction = 4;
    BigInteger half = BigInteger.ONE.shiftLeft(fraction - 1);
    return Gaussian.of(
        Rational.of(ball.fixedRe(fraction).add(half).shiftRight(fraction)),
        Rational.of(ball.fixedIm(fraction).add(half).shiftRight(fraction)));
  }

  private boolean excludesOtherRoots(Gaussian root, int bits) {
    Polynomial others = polynomial().quotient(Polynomial.of(root.neg(), Gaussian.ONE));
    return !others.evaluate(ball(bits)).containsZero();
  }

  /** Approximate, and equal for conjugates. */
  double log2Modulus() {
    if (value != null) {
      return value.isZero() ? Double.NEGATIVE_INFINITY : value.toBall(Ball.FAST_BITS).log2Abs();
    }
    return refiner().centre().log2Abs();
  }

  private RootRefiner refiner() {
    return Objects.requireNonNull(refiner);
  }

  @Override
  public String toString() {
    return value != null
        ? value.toString()
        : "the root of " + polynomial().toString("x") + " near " + ball(Ball.FAST_BITS);
  }
}
