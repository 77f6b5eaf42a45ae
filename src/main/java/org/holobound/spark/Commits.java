package org.holobound.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;

/** Commits of different files, side by side: on an object store each is several round trips. */
final class Commits {
  private static final int AT_ONCE = 32;

  interface Commit<T> {
    void apply(T item) throws IOException;
  }

  private Commits() {}

  /** Tries every item, and reports on this thread those that succeeded before it throws. */
  static <T> void each(List<T> items, Commit<T> commit, Consumer<T> done) throws IOException {
    ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
    IOException failure = null;
    try {
      List<Callable<T>> calls = items.stream().map(item -> call(commit, item)).toList();
      for (Future<T> outcome : threads.invokeAll(calls)) {
        try {
          done.accept(outcome.get());
        } catch (ExecutionException e) {
          failure = failure == null ? Session.explain(e) : failure;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("the sweep was interrupted");
    } finally {
      threads.shutdown();
    }
    if (failure != null) {
      throw failure;
    }
  }

  private static <T> Callable<T> call(Commit<T> commit, T item) {
    return () -> {
      commit.apply(item);
      return item;
    };
  }
}
