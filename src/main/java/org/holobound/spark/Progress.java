package org.holobound.spark;

/** What a sweep tells its caller while it runs, always on the caller's thread. */
public interface Progress {
  void warn(String message);

  /** Batches with {@code done} of the {@code total} tasks to be solved are committed. */
  void advance(long done, long total);
}
