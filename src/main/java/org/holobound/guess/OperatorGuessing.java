package org.holobound.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PrimeField;
import org.holobound.guess.RelationSearch.Relation;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Sequence;

/** Guesses a differential operator for a real series whose terms are cheap only modulo primes. */
public final class OperatorGuessing {
  /** The terms that a guess must predict. */
  private static final int HELD_BACK = 36;

  /** Orders are tried up to this multiple of the square root of the number of terms. */
  private static final double ORDER_REACH = 1.25;

  private OperatorGuessing() {}

  /**
   * An operator of the lowest order found, which agrees with {@code count} terms modulo two primes.
   *
   * @param exact gives so many of the first terms exactly
   */
  public static Optional<Guess> guess(
      ModularTerms terms, IntFunction<List<Gaussian>> exact, int count) {
    Optional<Probe> probe = Probe.of(terms, count);
    for (int order = 1; probe.isPresent() && order <= ORDER_REACH * Math.sqrt(count); order++) {
      Ansatz ansatz = new Ansatz(true, order, false, 0);
      Optional<Relation> relation = probe.get().relation(ansatz, 0, count - HELD_BACK);
      if (relation.isPresent()) {
        int used = relation.get().used();
        return ansatz
            .lift(terms, true, used)
            .flatMap(
                found -> confirm(ansatz.operator(found).normalized(), terms, exact, used, count));
      }
    }
    return Optional.empty();
  }

  private static Optional<Guess> confirm(
      DiffOperator operator,
      ModularTerms terms,
      IntFunction<List<Gaussian>> exact,
      int fixing,
      int count) {
    long listed = Sequence.pastRoots(operator.indicialAtZero(), 1);
    if (listed > count - HELD_BACK) {
      return Optional.empty();
    }
    Sequence sequence = Sequence.of(operator, exact.apply((int) listed));
    PrimeField unused = PrimeField.large(Lifting.MAX_PRIMES);
    Optional<long[]> predicted = ModularTerms.of(sequence).first(unused, count);
    int used = Math.max(fixing, (int) listed);
    return terms
        .first(unused, count)
        .filter(actual -> predicted.isPresent() && Arrays.equals(actual, predicted.get()))
        .map(actual -> new Guess(Minimal.operator(sequence).orElse(sequence), used, count - used));
  }
}
