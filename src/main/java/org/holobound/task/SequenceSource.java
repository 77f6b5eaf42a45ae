package org.holobound.task;

import org.holobound.holonomic.Sequence;
import org.holobound.result.ResultRow;

/** A sequence whose keys have been read and checked, and which may still have to be guessed. */
@FunctionalInterface
public interface SequenceSource {
  /** Returns the sequence, and records its equation and any assumptions in the row. */
  Sequence resolve(ResultRow.Builder row);
}
