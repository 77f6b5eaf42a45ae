package org.holobound.asymptotics;

import java.util.List;
import java.util.OptionalLong;

/**
 * A sequence as inner + listed + omitted, before its error is put into final form.
 *
 * @param inner what the circles inside the one that sets the error add
 * @param shape of the main error
 * @param firstIndex the sum holds from here on
 * @param open whether the shape is a choice, no singularity being known to set the error
 */
record Draft(
    InnerPart inner,
    List<Monomial> listed,
    Estimate omitted,
    Shape shape,
    long firstIndex,
    boolean open) {
  /** Where the listed terms equal the sequence, if nothing is left out of them. */
  OptionalLong exactFrom() {
    return omitted.isEmpty() ? OptionalLong.of(firstIndex) : OptionalLong.empty();
  }
}
