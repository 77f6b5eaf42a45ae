package org.holobound.asymptotics;

import java.util.Optional;
import org.holobound.guess.Minimal;
import org.holobound.holonomic.Sequence;

/** The searches for a smaller equation, each made at most once for a sequence. */
final class Reductions {
  private boolean operatorTried;
  private boolean recurrenceTried;

  /** For a sequence whose recurrence must stay as it is. */
  static Reductions ofOperatorOnly() {
    Reductions reductions = new Reductions();
    reductions.recurrenceTried = true;
    return reductions;
  }

  /** For going on with another recurrence, whose operator may be reduced in turn. */
  Reductions again() {
    Reductions next = new Reductions();
    next.recurrenceTried = recurrenceTried;
    return next;
  }

  /** The same sequence with an operator of lower order, if one is found. */
  Optional<Sequence> operator(Sequence sequence) {
    if (operatorTried) {
      return Optional.empty();
    }
    operatorTried = true;
    return Minimal.operator(sequence);
  }

  /** The same sequence with a recurrence of lower order, which may show slower growth. */
  Optional<Sequence> recurrence(Sequence sequence) {
    if (recurrenceTried) {
      return Optional.empty();
    }
    recurrenceTried = true;
    return Minimal.recurrence(sequence);
  }
}
