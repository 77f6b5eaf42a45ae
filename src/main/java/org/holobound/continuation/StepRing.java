package org.holobound.continuation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.continuation.IntegerRing.Generator;
import org.holobound.local.Exponent;

/** The ring that the numbers of one step generate, and those numbers as fractions in it. */
final class StepRing {
  /** An element over an integer. */
  record Fraction(BigInteger[] numerator, BigInteger denominator) {}

  private final List<Generator> generators = new ArrayList<>();
  private final Optional<Gaussian> exactCentre;
  private final Optional<Gaussian> exactLeader;
  private final BigInteger centreScale;
  private final BigInteger leaderScale;

  /** The imaginary unit is the first generator, if any number needs it. */
  StepRing(ExactStep step, Exponent leader) {
    exactCentre = step.centre().exact();
    exactLeader = gaussian(leader);
    if (!step.operator().isReal()
        || !step.target().isReal()
        || !exactCentre.orElse(Gaussian.ZERO).isReal()
        || !exactLeader.orElse(Gaussian.ZERO).isReal()) {
      generators.add(new Generator(Polynomial.of(1, 0, 1), bits -> Ball.I));
    }
    centreScale =
        exactCentre.isPresent()
            ? BigInteger.ONE
            : adjoin(step.centre().polynomial(), step.centre()::ball);
    leaderScale =
        exactLeader.isPresent() ? BigInteger.ONE : adjoin(leader.minimalPolynomial(), leader::ball);
  }

  /** The exponent, if it is a Gaussian rational. */
  private static Optional<Gaussian> gaussian(Exponent exponent) {
    if (exponent.rational().isPresent()) {
      return exponent.rational().map(Gaussian::of);
    }
    Polynomial p = exponent.minimalPolynomial();
    BigInteger twice = p.reNumerator(2).shiftLeft(1);
    BigInteger square =
        twice.multiply(p.reNumerator(0)).shiftLeft(1).subtract(p.reNumerator(1).pow(2));
    if (p.degree() != 2 || square.signum() <= 0 || !square.sqrt().pow(2).equals(square)) {
      return Optional.empty();
    }
    Ball im = exponent.ball(Ball.FAST_BITS).im();
    Rational size = Rational.of(square.sqrt(), twice).abs();
    return im.containsZero()
        ? Optional.empty()
        : Optional.of(
            Gaussian.of(
                Rational.of(p.reNumerator(1).negate(), twice),
                im.isPositive() ? size : size.neg()));
  }

  /** Adds the multiple of a root that is an algebraic integer, and returns the factor. */
  private BigInteger adjoin(Polynomial polynomial, IntFunction<Ball> root) {
    Polynomial real =
        (polynomial.isReal() ? polynomial : polynomial.mul(polynomial.conj())).primitive();
    BigInteger scale = real.reNumerator(real.degree()).abs();
    Polynomial monic = real.scale(Gaussian.of(scale).inv()).monic();
    generators.add(new Generator(monic, bits -> root.apply(bits).mul(Ball.of(scale, bits))));
    return scale;
  }

  boolean isGaussian() {
    return exactCentre.isPresent() && exactLeader.isPresent();
  }

  int dimension() {
    int dimension = 1;
    for (Generator generator : generators) {
      dimension *= generator.monic().degree();
    }
    return dimension;
  }

  IntegerRing withLogs(int logs) {
    return new IntegerRing(generators, logs);
  }

  /** z times a multiple of its denominator. */
  static BigInteger[] integer(IntegerRing ring, Gaussian z, BigInteger multiple) {
    BigInteger[] element =
        ring.of(z.re().numerator().multiply(multiple.divide(z.re().denominator())));
    if (!z.isReal()) {
      element[1] = z.im().numerator().multiply(multiple.divide(z.im().denominator()));
    }
    return element;
  }

  Fraction centre(IntegerRing ring) {
    return fraction(
        ring, exactCentre, generators.size() - (exactLeader.isPresent() ? 1 : 2), centreScale);
  }

  Fraction leader(IntegerRing ring) {
    return fraction(ring, exactLeader, generators.size() - 1, leaderScale);
  }

  private static Fraction fraction(
      IntegerRing ring, Optional<Gaussian> exact, int generator, BigInteger scale) {
    if (exact.isEmpty()) {
      return new Fraction(ring.generator(generator, BigInteger.ONE), scale);
    }
    BigInteger denominator = exact.get().denominator();
    return new Fraction(integer(ring, exact.get(), denominator), denominator);
  }
}
