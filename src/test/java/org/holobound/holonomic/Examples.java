package org.holobound.holonomic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.syntax.Numbers;

/** Short ways to write equations and sequences in tests. */
public final class Examples {
  private Examples() {}

  public static List<Gaussian> terms(String list) {
    return list.isEmpty() ? List.of() : Numbers.list(List.of(list.split(",", -1)));
  }

  /** From the coefficients of a(n), a(n+1), ..., without a free term. */
  public static Recurrence recurrence(String... coefficients) {
    return Recurrence.of(polynomials(coefficients), Polynomial.ZERO);
  }

  /** From the coefficients of 1, Dz, Dz^2, ... */
  public static DiffOperator operator(String... coefficients) {
    return DiffOperator.of(polynomials(coefficients));
  }

  private static List<Polynomial> polynomials(String... texts) {
    return Arrays.stream(texts).map(Numbers::polynomial).toList();
  }

  public static Sequence catalan() {
    return Sequence.of(recurrence("-4*n-2", "n+2"), 0, terms("1"));
  }

  /**
   * A sequence with exceptional first terms, an offset, and perhaps a free term or complex parts.
   */
  public static Sequence random(Random random) {
    boolean real = random.nextInt(3) > 0;
    int order = random.nextInt(4);
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      coefficients.add(polynomial(random, real));
    }
    // The roots of this leading coefficient are not integers.
    Gaussian root =
        Gaussian.of(Rational.of(1 + 3L * random.nextInt(5), 3), Rational.of(real ? 0 : 2));
    long scale = random.nextBoolean() ? -12 : 1L << random.nextInt(62);
    coefficients.add(
        Polynomial.of(root, Gaussian.ONE).pow(random.nextInt(3)).mul(Gaussian.of(scale)));
    Polynomial free = random.nextInt(3) == 0 ? polynomial(random, real) : Polynomial.ZERO;
    List<Gaussian> listed = new ArrayList<>();
    for (int i = order + random.nextInt(3); i > 0; i--) {
      listed.add(number(random, real));
    }
    long offset = random.nextInt(13) - 6;
    return Sequence.of(
        Recurrence.of(coefficients, free), offset, listed, offset + listed.size() - order);
  }

  private static Polynomial polynomial(Random random, boolean real) {
    List<Gaussian> coefficients = new ArrayList<>();
    for (int i = random.nextInt(3); i >= 0; i--) {
      coefficients.add(number(random, real));
    }
    return Polynomial.of(coefficients);
  }

  private static Gaussian number(Random random, boolean real) {
    return Gaussian.of(
        Rational.of(random.nextInt(19) - 9, 1 + random.nextInt(2)),
        Rational.of(real ? 0 : random.nextInt(5) - 2));
  }

  /** The generating function up to, and without, z^length. */
  public static Polynomial series(Sequence sequence, int length) {
    int offset = (int) sequence.offset();
    return Polynomial.of(sequence.terms(length - offset)).mulX(offset);
  }

  /** Whether the annihilator kills the first terms of the generating function. */
  public static boolean isKilled(Sequence sequence, int length) {
    DiffOperator operator = sequence.annihilator().operator();
    return operator.apply(series(sequence, length)).truncate(length - operator.order()).isZero();
  }
}
