package org.holobound.local;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.jspecify.annotations.Nullable;

/** A root of an indicial polynomial. */
public final class Exponent {
  private final @Nullable Rational rational;
  private final IntFunction<Ball> enclosure;

  /** A polynomial of this number that is irreducible over Q(i), or real and irreducible over Q. */
  private final Supplier<Polynomial> irreducible;

  private Exponent(
      @Nullable Rational rational, IntFunction<Ball> enclosure, Supplier<Polynomial> irreducible) {
    this.rational = rational;
    this.enclosure = enclosure;
    this.irreducible = irreducible;
  }

  public static Exponent of(Rational value) {
    return new Exponent(
        value, value::toBall, () -> Polynomial.of(Gaussian.of(value.neg()), Gaussian.ONE));
  }

  /** A root of an irreducible polynomial. */
  static Exponent of(Algebraic root) {
    if (root.polynomial().degree() == 1 && root.isReal()) {
      return of(root.exact().orElseThrow().re());
    }
    return new Exponent(null, root::ball, root::polynomial);
  }

  static Exponent irrational(IntFunction<Ball> enclosure, Supplier<Polynomial> irreducible) {
    return new Exponent(null, enclosure, irreducible);
  }

  public Exponent plus(Rational shift) {
    if (shift.isZero()) {
      return this;
    }
    if (rational != null) {
      return of(rational.add(shift));
    }
    return new Exponent(
        null,
        bits -> ball(bits).add(shift.toBall(bits)),
        () -> irreducible.get().shift(Gaussian.of(shift.neg())));
  }

  /** An enclosure, which is a real ball when the exponent is known to be real. */
  public Ball ball(int bits) {
    return enclosure.apply(bits);
  }

  /** The value, present exactly when it is rational. */
  public Optional<Rational> rational() {
    return Optional.ofNullable(rational);
  }

  public boolean isInteger() {
    return rational != null && rational.isInteger();
  }

  /** The minimal polynomial over Q, with coprime integer coefficients. */
  public Polynomial minimalPolynomial() {
    Polynomial monic = irreducible.get().monic();
    return (monic.isReal() ? monic : monic.mul(monic.conj())).primitive();
  }

  @Override
  public String toString() {
    return rational != null ? rational.toString() : ball(Ball.FAST_BITS).toString();
  }
}
