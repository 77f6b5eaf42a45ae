package org.holobound.asymptotics;

import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;

/** The entry point: picks the method for a sequence and returns its expansion. */
public final class Asymptotics {
  private Asymptotics() {}

  /** Returns the proved expansion, or throws a {@link Refusal}. */
  public static Expansion expand(Sequence sequence, Request request) {
    throw Refusal.unsupported("singularity analysis is not available in this build");
  }
}
