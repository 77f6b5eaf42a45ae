package org.holobound.guess;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PrimeField;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Budget;

/** Runs a sequence's recurrence modulo a prime, stepping its coefficients by finite differences. */
final class Unrolling implements ModularTerms {
  private final Sequence sequence;

  Unrolling(Sequence sequence) {
    this.sequence = sequence;
  }

  /** Writes as many images as fit; false if the prime divides a denominator. */
  static boolean reduce(PrimeField field, List<Gaussian> terms, long[] images) {
    for (int i = 0; i < Math.min(terms.size(), images.length); i++) {
      Budget.checkpoint();
      images[i] = field.of(terms.get(i));
      if (images[i] < 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public Optional<long[]> first(PrimeField field, int count) {
    long[] terms = new long[count];
    if (!reduce(field, sequence.listed(), terms)) {
      return Optional.empty();
    }
    int order = sequence.recurrence().order();
    int[][] differences = differences(field);
    int[] values = differences[0];
    for (int at = sequence.listed().size(); at < count; at++) {
      Budget.checkpoint();
      if (values[order] == 0) {
        return Optional.empty();
      }
      long sum = values[order + 1];
      for (int k = Math.max(0, order - at); k < order; k++) {
        sum += field.mul(values[k], terms[at - order + k]);
      }
      terms[at] = field.mul(field.neg(field.reduce(sum)), field.inv(values[order]));
      for (int level = 1; level < differences.length; level++) {
        add(differences[level - 1], differences[level], (int) field.prime());
      }
    }
    return Optional.of(terms);
  }

  /** Row j holds the j-th differences of the coefficients and, last, of the free term. */
  private int[][] differences(PrimeField field) {
    Recurrence recurrence = sequence.recurrence();
    int order = recurrence.order();
    int degree = Math.max(recurrence.degree(), recurrence.free().degree());
    int[][] table = new int[degree + 1][order + 2];
    for (int k = 0; k <= order + 1; k++) {
      Budget.checkpoint();
      long[] image = field.numerators(k <= order ? recurrence.coefficient(k) : recurrence.free());
      for (int j = 0; j <= degree; j++) {
        table[j][k] = (int) field.evaluate(image, field.of(sequence.recurrenceStart() + j));
      }
      for (int level = 1; level <= degree; level++) {
        for (int j = degree; j >= level; j--) {
          table[j][k] = (int) field.sub(table[j][k], table[j - 1][k]);
        }
      }
    }
    return table;
  }

  private static void add(int[] target, int[] source, int prime) {
    for (int i = 0; i < target.length; i++) {
      int sum = target[i] + source[i] - prime;
      target[i] = sum + ((sum >> 31) & prime);
    }
  }
}
