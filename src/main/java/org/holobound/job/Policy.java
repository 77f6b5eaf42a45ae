package org.holobound.job;

import java.io.Serializable;
import org.holobound.result.Status;

/**
 * What a sweep may do to stored rows, beyond replacing those of changed tasks.
 *
 * @param retry whether limit and failed rows are solved again
 * @param recompute whether all rows are
 * @param prune whether rows whose tasks have left the job are removed
 */
public record Policy(boolean retry, boolean recompute, boolean prune) implements Serializable {
  public static final Policy KEEP = new Policy(false, false, false);

  /** Whether a stored row of this status stands for as long as its task is the same. */
  public boolean trusts(Status status) {
    return !recompute && !(retry && (status == Status.LIMIT || status == Status.FAILED));
  }
}
