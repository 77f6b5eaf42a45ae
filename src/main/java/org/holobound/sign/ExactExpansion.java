package org.holobound.sign;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.asymptotics.ErrorTerm;
import org.holobound.asymptotics.Expansion;
import org.holobound.asymptotics.Term;
import org.holobound.ball.Ball;
import org.holobound.refusal.Budget;

/** An expansion whose growths and exponents are exact algebraic numbers. For one thread. */
public final class ExactExpansion {
  /**
   * The term coefficient · growth^n · n^exponent · log(n)^logPower; or, for an error, a bound of
   * that modulus.
   */
  public record Part(
      Ball coefficient, Algebraic growth, Algebraic exponent, int logPower, boolean error) {}

  private final Comparisons comparisons = new Comparisons();
  private final List<Part> parts = new ArrayList<>();

  private ExactExpansion() {}

  /** Empty if the expansion's balls are too wide to tell its algebraic numbers apart. */
  public static Optional<ExactExpansion> of(Expansion expansion) {
    ExactExpansion exact = new ExactExpansion();
    for (Term term : expansion.terms()) {
      Optional<Algebraic> growth =
          exact.comparisons.identify(term.growthPolynomial(), term.growth());
      Optional<Algebraic> exponent =
          exact.comparisons.identify(term.exponentPolynomial(), term.exponent());
      if (growth.isEmpty() || exponent.isEmpty()) {
        return Optional.empty();
      }
      exact.addTerm(term.coefficient(), growth.get(), exponent.get(), term.logPower());
    }
    for (ErrorTerm error : expansion.errors()) {
      Algebraic growth =
          error.points().stream()
              .map(
                  point ->
                      exact.known(point.polynomial().reverse(), bits -> point.ball(bits).inv()))
              .max(exact.comparisons::compareModuli)
              .orElseGet(() -> exact.known(error.growth()));
      if (error.constant().signum() > 0 && !growth.ball(Ball.FAST_BITS).isZero()) {
        Ball constant = Ball.of(error.constant(), Ball.FAST_BITS);
        exact.parts.add(
            new Part(constant, growth, exact.known(error.exponent()), error.logPower(), true));
      }
    }
    return Optional.of(exact);
  }

  /** The terms, then the errors. */
  public List<Part> parts() {
    return List.copyOf(parts);
  }

  /**
   * The least m for which all growths of the largest modulus that are positive numbers times roots
   * of unity have positive m-th powers; roots of unity that would push m past a limit are left out.
   */
  public int period() {
    List<Part> terms = parts.stream().filter(part -> !part.error).toList();
    Part top = terms.stream().max(this::compareGrowths).orElse(null);
    long period = 1;
    for (Part term : terms) {
      if (top != null && compareGrowths(term, top) == 0) {
        long order = turn(term).map(turn -> turn.denominator().longValue()).orElse(1L);
        long joint = period / Integers.gcd(period, order) * order;
        period = joint <= Comparisons.MAX_ORDER ? joint : period;
      }
    }
    return (int) period;
  }

  /** The growth's argument over 2π, if that is a fraction with a small denominator. */
  Optional<Rational> turn(Part part) {
    return comparisons.turn(part.growth);
  }

  int compareGrowths(Part first, Part second) {
    return comparisons.compareModuli(first.growth, second.growth);
  }

  int compareExponents(Part first, Part second) {
    return comparisons.compareRealParts(first.exponent, second.exponent);
  }

  /** Orders parts by their size at large n, whatever their coefficients. */
  Comparator<Part> bySize() {
    Comparator<Part> byGrowth = this::compareGrowths;
    return byGrowth.thenComparing(this::compareExponents).thenComparingInt(Part::logPower);
  }

  /** Like terms are added up, because the proof of oscillation needs distinct frequencies. */
  private void addTerm(Ball coefficient, Algebraic growth, Algebraic exponent, int logPower) {
    for (int i = 0; i < parts.size(); i++) {
      Part like = parts.get(i);
      if (like.growth.equals(growth)
          && like.exponent.equals(exponent)
          && like.logPower == logPower) {
        parts.set(
            i, new Part(like.coefficient.add(coefficient), growth, exponent, logPower, false));
        return;
      }
    }
    parts.add(new Part(coefficient, growth, exponent, logPower, false));
  }

  private Algebraic known(BigDecimal number) {
    Algebraic value = Algebraic.of(Gaussian.of(Rational.of(number)));
    return known(value.polynomial(), value::ball);
  }

  private Algebraic known(Polynomial polynomial, IntFunction<Ball> ball) {
    for (int bits = Ball.FAST_BITS; ; bits *= 2) {
      Budget.checkpoint();
      Optional<Algebraic> known = comparisons.identify(polynomial, ball.apply(bits));
      if (known.isPresent()) {
        return known.get();
      }
    }
  }
}
