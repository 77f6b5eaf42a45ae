package org.holobound.sign;

import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;

/** Sequences for the tests of signs and of far terms. */
public final class Examples {
  private Examples() {}

  /** The sequence from index 0 with Σ coefficients[k] a(n+k) + free = 0. */
  public static Sequence of(String coefficients, String free, String initial) {
    Recurrence recurrence =
        Recurrence.of(
            Lists.split(coefficients).stream().map(Numbers::polynomial).toList(),
            Numbers.polynomial(free));
    return Sequence.of(recurrence, 0, Numbers.list(Lists.split(initial)));
  }
}
