package org.holobound.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.PrimeField;
import org.holobound.guess.RelationSearch.Relation;

/** The first terms modulo one prime: enough to tell that no equation of some size exists. */
final class Probe {
  /** The equations that a relation must meet unasked before it is worth an exact proof. */
  static final int SPARE_EQUATIONS = 8;

  private static final int PRIMES_TRIED = 3;

  private final PrimeField field;
  private final long[] terms;

  private Probe(PrimeField field, long[] terms) {
    this.field = field;
    this.terms = terms;
  }

  /** Empty if each of the primes tried divides a denominator. */
  static Optional<Probe> of(ModularTerms source, int count) {
    for (int index = 0; index < PRIMES_TRIED; index++) {
      PrimeField field = PrimeField.large(index);
      Optional<long[]> terms = source.first(field, count);
      if (terms.isPresent()) {
        return Optional.of(new Probe(field, terms.get()));
      }
    }
    return Optional.empty();
  }

  /** Relations that the last few terms were not needed for; stops once it has enough. */
  List<Relation> relations(Ansatz ansatz, int wanted) {
    return ansatz
        .search(field, terms)
        .find(wanted, terms.length - ansatz.lostTerms() - SPARE_EQUATIONS);
  }

  /**
   * The first relation among the terms from {@code skipped} on that those before {@code end} fix.
   */
  Optional<Relation> relation(Ansatz ansatz, int skipped, int end) {
    int limit = end - skipped - ansatz.lostTerms();
    if (limit < ansatz.columns() - 1) {
      return Optional.empty();
    }
    long[] window = Arrays.copyOfRange(terms, skipped, terms.length);
    List<Relation> found = ansatz.search(field, window).find(1, limit);
    return found.isEmpty() ? Optional.empty() : Optional.of(found.get(0));
  }
}
