package org.holobound.asymptotics;

import java.util.List;
import org.holobound.refusal.Refusal;

/** Exact terms refute the analysis: one of its assumptions is false, or else it has a defect. */
final class Contradiction extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  Contradiction() {
    super("exact terms contradict a connection coefficient");
  }

  /** What to throw for an analysis that made these assumptions. */
  RuntimeException under(List<String> assumptions) {
    return assumptions.isEmpty()
        ? this
        : Refusal.invalid(
            "exact terms contradict the assumption that "
                + String.join(" and that ", assumptions)
                + "; remove the wrong point from 'analytic'");
  }
}
