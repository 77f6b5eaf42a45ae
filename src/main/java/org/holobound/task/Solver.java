package org.holobound.task;

import org.holobound.result.ResultRow;

/** A task whose keys have been read and checked. */
@FunctionalInterface
public interface Solver {
  /** Does the work and sets the answer's columns, or throws a refusal. */
  void solve(ResultRow.Builder row);
}
