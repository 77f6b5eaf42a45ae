package org.holobound.guess;

import java.util.Optional;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.RationalFunction;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;

/** Recognises rational generating functions: docs/methods/minimal-operators.md. */
final class RationalSeries {
  /** The degree that a denominator may have beyond what the recurrence suggests. */
  private static final int EXTRA_DEGREE = 16;

  private RationalSeries() {}

  /** For a sequence without terms at negative indices. */
  static Optional<RationalFunction> of(Sequence sequence) {
    Recurrence recurrence = sequence.recurrence();
    long start = Math.max(sequence.offset(), sequence.recurrenceStart());
    long tail = Sequence.pastRoots(recurrence.coefficient(0), start);
    if (tail > Sequence.MAX_UNROLLED) {
      return Optional.empty();
    }
    int skipped = (int) (tail - sequence.offset());
    if (recurrence.degree() == 0 || recurrence.order() == 0) {
      return obviousDenominator(recurrence).map(bottom -> function(sequence, skipped, bottom));
    }
    return guessDenominator(sequence, skipped)
        .filter(bottom -> isDenominator(sequence, tail, bottom))
        .map(bottom -> function(sequence, skipped, bottom));
  }

  private static Optional<Polynomial> obviousDenominator(Recurrence recurrence) {
    // A normalized recurrence of order 0 and positive degree gives a proper fraction in n.
    if (recurrence.degree() > 0) {
      return Optional.empty();
    }
    Polynomial characteristic = Polynomial.ZERO;
    for (Polynomial coefficient : recurrence.coefficients()) {
      characteristic = characteristic.mulX(1).add(coefficient);
    }
    return Optional.of(
        characteristic.mul(Polynomial.of(1, -1).pow(recurrence.free().degree() + 1)));
  }

  private static Optional<Polynomial> guessDenominator(Sequence sequence, int skipped) {
    Recurrence recurrence = sequence.recurrence();
    int degree =
        2 * recurrence.order()
            + recurrence.free().degree()
            + EXTRA_DEGREE
            + PoleOrders.excess(recurrence);
    Ansatz pade = new Ansatz(true, 0, true, 0);
    ModularTerms terms = ModularTerms.of(sequence).skip(skipped);
    return Probe.of(terms, LowestOrder.equations(pade, 2L * degree))
        .flatMap(probe -> probe.relations(pade, 1).stream().findFirst())
        .flatMap(relation -> pade.lift(terms, sequence.isReal(), relation.used()))
        .map(polynomials -> polynomials.get(0));
  }

  /** Proves that the terms from {@code tail} on obey the constant recurrence of the denominator. */
  private static boolean isDenominator(Sequence sequence, long tail, Polynomial denominator) {
    Recurrence recurrence = sequence.recurrence();
    int degree = denominator.degree();
    int defectOrder = degree * (recurrence.degree() + 1) + recurrence.free().degree() + 1;
    int count = Math.max(degree, defectOrder + recurrence.order());
    if (count > Sequence.MAX_UNROLLED) {
      return false;
    }
    Polynomial product = Polynomial.of(sequence.terms(tail, count)).mul(denominator);
    return denominator.valuation() == 0 && product.truncate(count).degree() < degree;
  }

  private static RationalFunction function(Sequence sequence, int skipped, Polynomial denominator) {
    int count = skipped + denominator.degree();
    Polynomial numerator = Polynomial.of(sequence.terms(count)).mul(denominator).truncate(count);
    return RationalFunction.reduced(numerator.mulX((int) sequence.offset()), denominator);
  }
}
