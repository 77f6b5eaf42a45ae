package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;

/** Exact changes of scale, on sequences and back on their expansions. */
final class Rescaling {
  private Rescaling() {}

  /** The expansion of a(n), given that of a(n) / n!^power. */
  static Expansion timesFactorial(Expansion scaled, Rational power) {
    return rebuilt(scaled, scaled.terms(), scaled.errors(), scaled.factorialPower().add(power));
  }

  /** The sequence n^power · a(n), from n = 1 or the offset on. */
  static Sequence timesPower(Sequence sequence, int power) {
    Recurrence recurrence = sequence.recurrence();
    Polynomial common = Polynomial.ONE;
    for (int k = 0; k <= recurrence.order(); k++) {
      common =
          recurrence.coefficient(k).isZero() ? common : common.mul(Polynomial.of(k, 1).pow(power));
    }
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 0; k <= recurrence.order(); k++) {
      coefficients.add(
          recurrence.coefficient(k).mul(common).quotient(Polynomial.of(k, 1).pow(power)));
    }
    long offset = Math.max(1, sequence.offset());
    long start = Math.max(offset, sequence.recurrenceStart());
    List<Gaussian> listed = new ArrayList<>();
    for (Gaussian term :
        sequence.terms(offset, Math.toIntExact(start - offset + recurrence.order()))) {
      listed.add(term.mul(Gaussian.of(offset + listed.size()).pow(power)));
    }
    return Sequence.of(
        Recurrence.of(coefficients, recurrence.free().mul(common)), offset, listed, start);
  }

  /** The expansion of a(n), given that of n^power · a(n). */
  static Expansion dividedByPower(Expansion scaled, int power) {
    List<Term> terms = new ArrayList<>();
    for (Term t : scaled.terms()) {
      Polynomial exponent = t.exponentPolynomial().shift(Gaussian.of(power)).primitive();
      terms.add(
          new Term(
              t.coefficient(),
              t.growth(),
              t.exponent().sub(power),
              t.logPower(),
              t.growthPolynomial(),
              exponent));
    }
    List<ErrorTerm> errors = new ArrayList<>();
    for (ErrorTerm e : scaled.errors()) {
      errors.add(
          new ErrorTerm(
              e.constant(),
              e.growth(),
              e.exponent().subtract(BigDecimal.valueOf(power)),
              e.logPower(),
              e.points()));
    }
    return rebuilt(scaled, terms, errors, scaled.factorialPower());
  }

  private static Expansion rebuilt(
      Expansion old, List<Term> terms, List<ErrorTerm> errors, Rational factorialPower) {
    return new Expansion(
        terms,
        errors,
        old.validFrom(),
        factorialPower,
        old.exactFrom(),
        old.sharp(),
        old.assumptions(),
        old.contour());
  }
}
