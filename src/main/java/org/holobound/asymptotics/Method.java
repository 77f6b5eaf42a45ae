package org.holobound.asymptotics;

/** A way to analyse one sequence. */
interface Method {
  /** The analysis at a working precision; throws {@link Imprecise} if that is too low. */
  Analysis at(Precision precision);
}
