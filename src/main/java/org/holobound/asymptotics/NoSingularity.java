package org.holobound.asymptotics;

import org.holobound.holonomic.Sequence;

/** No singularity was seen, and a recurrence of lower order was found to start over from. */
final class NoSingularity extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Sequence smaller;

  NoSingularity(Sequence smaller) {
    super("a smaller recurrence was found", null, false, false);
    this.smaller = smaller;
  }

  Sequence smaller() {
    return smaller;
  }
}
