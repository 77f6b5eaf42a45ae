package org.holobound.refusal;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Independent pieces of one task, such as its singular points or the arcs of its big circle. */
public final class Pieces {
  private static final ThreadLocal<@Nullable Crew> CREW = new ThreadLocal<>();

  /** Lends threads to a task. */
  public interface Crew {
    /**
     * Starts {@code work} on a thread of its own, within the task's budget, if the task deserves a
     * helper and a core is free. Returns that thread, or null.
     */
    @Nullable Thread recruit(Runnable work);
  }

  private Pieces() {}

  /** Runs {@code work} so that its pieces may get help from {@code crew}. */
  public static <T> T helpedBy(Crew crew, Supplier<T> work) {
    Crew outer = CREW.get();
    CREW.set(crew);
    try {
      return work.get();
    } finally {
      CREW.set(outer);
    }
  }

  /**
   * Applies {@code work} to each piece and returns the results in the pieces' order. Pieces may run
   * on several threads, all of which have ended on return. The outcome is that of a serial run: if
   * pieces fail, the first one's exception is thrown.
   */
  public static <T, R> List<R> map(List<T> pieces, Function<T, R> work) {
    Crew crew = CREW.get();
    return crew == null || pieces.size() < 2
        ? pieces.stream().map(work).toList()
        : new SharedPieces<>(pieces, work, crew).run();
  }
}
