package org.holobound.guess;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PrimeField;
import org.holobound.holonomic.Sequence;

/** The terms of a sequence modulo primes. */
@FunctionalInterface
public interface ModularTerms {
  /** The first terms; empty if the prime divides a denominator on the way. */
  Optional<long[]> first(PrimeField field, int count);

  /** The same terms without the first {@code skipped}. */
  default ModularTerms skip(int skipped) {
    return (field, count) ->
        first(field, skipped + count).map(all -> Arrays.copyOfRange(all, skipped, all.length));
  }

  /** The terms from the sequence's offset. */
  static ModularTerms of(Sequence sequence) {
    return new Unrolling(sequence);
  }

  /** The listed terms, of which there must be enough. */
  static ModularTerms of(List<Gaussian> terms) {
    return (field, count) -> {
      long[] images = new long[count];
      return Unrolling.reduce(field, terms, images) ? Optional.of(images) : Optional.empty();
    };
  }
}
