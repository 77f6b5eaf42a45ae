package org.holobound.refusal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Stops long work from within: every loop that can run long calls {@link #checkpoint}. */
public final class Budget {
  private static final ThreadLocal<@Nullable Runnable> GUARD = new ThreadLocal<>();

  private Budget() {}

  /** Runs {@code work} with {@code guard} called at each checkpoint of this thread. */
  public static <T> T guarded(Runnable guard, Supplier<T> work) {
    Runnable outer = GUARD.get();
    GUARD.set(guard);
    try {
      return work.get();
    } finally {
      GUARD.set(outer);
    }
  }

  /** As {@link #guarded}, but the guard in force is still called, and first. */
  static <T> T within(Runnable guard, Supplier<T> work) {
    Runnable outer = GUARD.get();
    return guarded(
        outer == null
            ? guard
            : () -> {
              outer.run();
              guard.run();
            },
        work);
  }

  /** Throws a {@link Refusal} if the running task is past its limits. Costs tens of nanoseconds. */
  public static void checkpoint() {
    Runnable guard = GUARD.get();
    if (guard != null) {
      guard.run();
    }
  }
}
