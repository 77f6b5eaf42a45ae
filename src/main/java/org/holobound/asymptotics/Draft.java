package org.holobound.asymptotics;

import java.util.List;
import java.util.OptionalLong;

/**
 * A sequence as inner + listed + omitted, before its error is put into final form.
 *
 * @param inner what the circles inside the one that sets the error add
 * @param shape of the main error
 * @param firstIndex the sum holds from here on
 */
record Draft(
    InnerPart inner,
    List<Monomial> listed,
    Estimate omitted,
    Shape shape,
    long firstIndex,
    Cause cause) {
  /** What sets the error's shape. */
  enum Cause {
    /** The first omitted terms that are seen, or nothing where no term is omitted. */
    TERMS,
    /** The order asked for, since a branch point shows no term beyond those listed. */
    ORDER,
    /** The big circle, since no singularity is known to. */
    CIRCLE
  }

  /** Where the listed terms equal the sequence, if nothing is left out of them. */
  OptionalLong exactFrom() {
    return omitted.isEmpty() ? OptionalLong.of(firstIndex) : OptionalLong.empty();
  }

  /** All parts together, at the working precision. */
  Estimate whole() {
    InnerPart.Terms terms = inner.rough();
    return Estimate.sum(
        List.of(Estimate.exactly(terms.listed()), terms.rest(), Estimate.exactly(listed), omitted));
  }

  /** If the expansion seems to end with whole powers of 1/n alone, the highest of them; else 0. */
  int finalReciprocalPower() {
    int power = 0;
    for (Monomial term : listed) {
      if (term.isVisible()) {
        if (term.logPower() > 0 || !term.family().exponent().isInteger()) {
          return 0;
        }
        power = Math.max(power, (int) -Math.round(term.exponent()));
      }
    }
    return cause == Cause.ORDER ? power : 0;
  }
}
