package org.holobound.algebra;

import java.util.Arrays;
import java.util.Optional;

/**
 * The field Q(i)[x]/(modulus), or Q[x]/(modulus), for an irreducible modulus. An element is any
 * polynomial in its class. Reduction is put off, and nothing is inverted: for a modulus of high
 * degree either would multiply the size of the coefficients by that degree.
 */
public final class NumberField {
  /** Up to this degree a reduction costs less than the longer products that it saves. */
  private static final int EAGER_DEGREE = 3;

  /** Beyond that, an element is reduced once its degree is this many times the modulus's. */
  private static final int LAZY_RATIO = 8;

  private final Polynomial modulus;
  private final PrimeField prime = PrimeField.large(0);
  private final long[] image;

  public NumberField(Polynomial modulus) {
    if (modulus.degree() < 1) {
      throw new IllegalArgumentException("a modulus must not be constant");
    }
    this.modulus = modulus.primitive();
    this.image = prime.numerators(this.modulus);
  }

  public Polynomial modulus() {
    return modulus;
  }

  public int degree() {
    return modulus.degree();
  }

  /** The representative of least degree. */
  public Polynomial reduce(Polynomial element) {
    return element.degree() < degree() ? element : element.remainder(modulus);
  }

  /** A representative that is cheap to go on with. */
  public Polynomial shorten(Polynomial element) {
    return degree() <= EAGER_DEGREE || element.degree() > LAZY_RATIO * degree()
        ? reduce(element)
        : element;
  }

  public Polynomial mul(Polynomial left, Polynomial right) {
    return shorten(left.mul(right));
  }

  public boolean isZero(Polynomial element) {
    return mayBeZero(element) && reduce(element).isZero();
  }

  /** How often the modulus divides a polynomial; {@link Integer#MAX_VALUE} for zero. */
  public int valuation(Polynomial polynomial) {
    if (polynomial.isZero() || modulus.equals(Polynomial.X)) {
      return polynomial.valuation();
    }
    int valuation = 0;
    for (Polynomial rest = polynomial; mayBeZero(rest); valuation++) {
      Division division = Division.of(rest, modulus);
      if (!division.remainder().isZero()) {
        break;
      }
      rest = division.quotient();
    }
    return valuation;
  }

  /** The Gaussian rational c with {@code top = c * bottom}, if there is one; bottom is not zero. */
  public Optional<Gaussian> ratio(Polynomial top, Polynomial bottom) {
    // An exact division stays small, so a guess that is checked beats two reductions.
    Optional<Gaussian> guess = degree() > EAGER_DEGREE ? guessRatio(top, bottom) : Optional.empty();
    if (guess.isPresent() && isZero(top.sub(bottom.mul(guess.get())))) {
      return guess;
    }
    Polynomial a = reduce(top);
    if (a.isZero()) {
      return Optional.of(Gaussian.ZERO);
    }
    Polynomial b = reduce(bottom);
    if (a.degree() != b.degree()) {
      return Optional.empty();
    }
    Gaussian ratio = a.leading().div(b.leading());
    return b.mul(ratio).equals(a) ? Optional.of(ratio) : Optional.empty();
  }

  /** The smallest fraction that fits the ratio of one coefficient modulo the prime. */
  private Optional<Gaussian> guessRatio(Polynomial top, Polynomial bottom) {
    long below = prime.mul(residue(bottom)[0], prime.of(top.denominator()));
    if (below == 0) {
      return Optional.empty();
    }
    long above = prime.mul(residue(top)[0], prime.of(bottom.denominator()));
    long previous = prime.prime();
    long numerator = prime.mul(above, prime.inv(below));
    long previousDenominator = 0;
    long denominator = 1;
    while (2 * numerator * numerator > prime.prime()) {
      long quotient = previous / numerator;
      long nextNumerator = previous - quotient * numerator;
      long nextDenominator = previousDenominator - quotient * denominator;
      previous = numerator;
      previousDenominator = denominator;
      numerator = nextNumerator;
      denominator = nextDenominator;
    }
    return Optional.of(Gaussian.of(Rational.of(numerator, denominator)));
  }

  private boolean mayBeZero(Polynomial element) {
    return Arrays.stream(residue(element)).allMatch(coefficient -> coefficient == 0);
  }

  /** The element's numerator modulo the modulus and the prime; all zero for an unlucky prime. */
  private long[] residue(Polynomial element) {
    int degree = degree();
    if (image[degree] == 0) {
      return new long[degree];
    }
    long inverse = prime.inv(image[degree]);
    long[] rest = prime.numerators(element);
    for (int top = rest.length - 1; top >= degree; top--) {
      long factor = prime.neg(prime.mul(rest[top], inverse));
      for (int j = 0; j < degree; j++) {
        rest[top - degree + j] = prime.reduce(rest[top - degree + j] + factor * image[j]);
      }
    }
    return Arrays.copyOf(rest, degree);
  }
}
