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
import org.holobound.refusal.Budget;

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
        // An operator of more than the lowest order takes fewer terms, but has far longer numbers.
        return LowestOrder.find(
                ansatz, extended(terms, ansatz, used), true, relation.get().degree())
            .map(found -> found.ansatz().operator(found.polynomials()).normalized())
            .map(operator -> operator.order() == 0 ? DiffOperator.DZ : operator)
            .flatMap(operator -> confirm(operator, terms, exact, used, count));
      }
    }
    return Optional.empty();
  }

  /** The same terms, of which those past the first few come from the relation itself. */
  private static ModularTerms extended(ModularTerms terms, Ansatz ansatz, int used) {
    int known = used + HELD_BACK;
    return (field, count) ->
        count <= known
            ? terms.first(field, count)
            : terms
                .first(field, known)
                .flatMap(
                    first ->
                        ansatz
                            .image(field, first, used)
                            .flatMap(
                                relation ->
                                    unroll(field, relation, ansatz.columns(), first, count)));
  }

  private static Optional<long[]> unroll(
      PrimeField field, long[] relation, int width, long[] first, int count) {
    long[] terms = Arrays.copyOf(first, count);
    for (int n = first.length; n < count; n++) {
      Budget.checkpoint();
      long sum = 0;
      for (int lag = 1; lag <= n && lag * width < relation.length; lag++) {
        sum = field.reduce(sum + weight(field, relation, width, lag, n - lag) * terms[n - lag]);
      }
      long leading = weight(field, relation, width, 0, n);
      if (leading == 0) {
        return Optional.empty();
      }
      terms[n] = field.mul(field.neg(sum), field.inv(leading));
    }
    return Optional.of(terms);
  }

  /** The coefficient of z^(index + lag) in the relation's image of z^index. */
  private static long weight(PrimeField field, long[] relation, int width, int lag, int index) {
    long value = 0;
    for (int j = width - 1; j >= 0; j--) {
      value = field.reduce(value * field.of(index - j) + relation[lag * width + j]);
    }
    return value;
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
        .map(actual -> new Guess(sequence, used, count - used));
  }
}
