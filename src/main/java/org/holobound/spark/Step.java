package org.holobound.spark;

import org.holobound.result.Status;
import org.holobound.spark.store.Address;
import org.holobound.task.InputRecord;
import org.jspecify.annotations.Nullable;

/** One entry of a sweep's plan. */
sealed interface Step {
  /**
   * A task to be solved.
   *
   * @param hash the task's, unless the output is empty and so has nothing to compare it with
   * @param cost the estimated seconds
   */
  record Solve(
      long position,
      InputRecord record,
      @Nullable String hash,
      @Nullable Address replaces,
      double cost)
      implements Step {}

  /** A task whose answer is stored already, under another id, line or label. */
  record Copy(InputRecord record, Address from, @Nullable Address replaces) implements Step {}

  /** A task whose stored row stands as it is. */
  record Keep(Status status) implements Step {}

  /** A stored row whose task is not in the job. */
  record Orphan(Address address) implements Step {}

  /** An id that several tasks have. */
  record Duplicate(String id) implements Step {}
}
