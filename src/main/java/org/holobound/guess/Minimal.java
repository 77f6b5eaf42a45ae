package org.holobound.guess;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Factors.Factor;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.RationalFunction;
import org.holobound.holonomic.Annihilator;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;

/**
 * Smaller equations of a given sequence. They are guessed modulo primes and then proved exactly, as
 * docs/methods/minimal-operators.md explains. An empty answer means only that none was found.
 */
public final class Minimal {
  private Minimal() {}

  /** The generating function, sum over n >= 0 of a(n) z^n, if it is found to be rational. */
  public static Optional<RationalFunction> rationalFunction(Sequence sequence) {
    return RationalSeries.of(sequence.fromIndexZero());
  }

  /** The same sequence with an annihilator of lower order. */
  public static Optional<Sequence> operator(Sequence sequence) {
    Annihilator given = sequence.annihilator();
    DiffOperator large = given.operator();
    if (large.order() == 1) {
      return Optional.empty();
    }
    Sequence series = sequence.fromIndexZero();
    Ansatz ansatz = new Ansatz(true, large.order() - 1, false, series.offset());
    return LowestOrder.find(ansatz, ModularTerms.of(series), series.isReal(), large.degree())
        .map(found -> found.ansatz().operator(found.polynomials()).normalized())
        .map(small -> small.order() == 0 ? DiffOperator.DZ : small)
        .filter(small -> annihilates(small, large, series))
        .map(small -> sequence.withAnnihilator(new Annihilator(small, apparent(small, given))));
  }

  /** The same sequence with a recurrence of lower order, where a free term counts as one order. */
  public static Optional<Sequence> recurrence(Sequence sequence) {
    Recurrence large = sequence.recurrence().homogeneous();
    long start = Math.max(sequence.offset(), sequence.recurrenceStart());
    long tail = Sequence.pastRoots(large.leading().mul(large.coefficient(0)), start);
    if (large.order() == 0 || tail - sequence.offset() > Sequence.MAX_UNROLLED) {
      return Optional.empty();
    }
    Ansatz ansatz = new Ansatz(false, large.order() - 1, false, tail);
    ModularTerms terms = ModularTerms.of(sequence).skip((int) (tail - sequence.offset()));
    return LowestOrder.find(ansatz, terms, sequence.isReal(), large.degree())
        .map(found -> found.ansatz().recurrence(found.polynomials()))
        .flatMap(small -> restate(sequence, small, large, tail));
  }

  /** Proves that {@code small} kills the series, which {@code large} is known to kill. */
  static boolean annihilates(DiffOperator small, DiffOperator large, Sequence series) {
    long first = series.offset();
    long count = Sequence.pastRoots(large.indicialAtZero(), first) - first;
    if (count > Sequence.MAX_UNROLLED) {
      return false;
    }
    Recurrence recurrence = small.toRecurrence();
    List<Gaussian> terms = series.terms((int) count);
    for (int i = 0; i < count; i++) {
      if (!recurrence.residual(first + i - recurrence.order(), first, terms).isZero()) {
        return false;
      }
    }
    return RightDivision.divides(small, large);
  }

  /** The solutions of a right factor are analytic wherever all those of the whole operator are. */
  private static Polynomial apparent(DiffOperator small, Annihilator given) {
    Polynomial singular = given.operator().leading().quotient(given.apparent()).mulX(1);
    for (Factor factor : Factors.squarefree(small.leading())) {
      if (factor.multiplicity() == 1) {
        return factor.polynomial().quotient(factor.polynomial().gcd(singular)).primitive();
      }
    }
    return Polynomial.ONE;
  }

  /** Proves {@code small}, given that {@code large} holds and determines terms from n = tail on. */
  static Optional<Sequence> restate(
      Sequence sequence, Recurrence small, Recurrence large, long tail) {
    long from = Sequence.pastRoots(small.leading(), tail);
    if (from + large.order() - sequence.offset() > Sequence.MAX_UNROLLED) {
      return Optional.empty();
    }
    List<Gaussian> terms = sequence.terms(from, large.order());
    for (int i = 0; i < large.order() - small.order(); i++) {
      if (!small.residual(from + i, from, terms).isZero()) {
        return Optional.empty();
      }
    }
    return RightDivision.divides(small, large)
        ? Optional.of(sequence.withRecurrence(small, from))
        : Optional.empty();
  }
}
