package org.holobound.sign;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.holobound.algebra.Polynomial;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Budget;

/** Recurrences that give each term as a combination, with positive weights, of earlier ones. */
final class Induction {
  private static final long MAX_DELAY = 1L << 20;

  private Induction() {}

  /**
   * An index from which every term is a positive combination of at least one of: earlier terms of
   * the sequence, and 1.
   */
  static OptionalLong start(Sequence sequence) {
    Recurrence recurrence = sequence.recurrence();
    List<Polynomial> weights = new ArrayList<>(List.of(recurrence.free().neg()));
    recurrence.coefficients().subList(0, recurrence.order()).forEach(c -> weights.add(c.neg()));
    weights.removeIf(Polynomial::isZero);
    weights.add(recurrence.leading());
    int sign = recurrence.leading().leading().re().signum();
    if (weights.size() == 1 || weights.stream().anyMatch(w -> w.leading().re().signum() != sign)) {
      return OptionalLong.empty();
    }
    for (long delay = 0; delay <= MAX_DELAY; delay = 2 * delay + 1) {
      long n = Math.max(sequence.offset(), sequence.recurrenceStart()) + delay;
      if (weights.stream().allMatch(weight -> keepsSign(weight.shift(n), sign))) {
        return OptionalLong.of(n + recurrence.order());
      }
    }
    return OptionalLong.empty();
  }

  /** Whether the coefficients show that the polynomial has this sign at all x ≥ 0. */
  private static boolean keepsSign(Polynomial polynomial, int sign) {
    Budget.checkpoint();
    for (int k = 1; k <= polynomial.degree(); k++) {
      if (polynomial.reNumerator(k).signum() == -sign) {
        return false;
      }
    }
    return polynomial.reNumerator(0).signum() == sign;
  }
}
