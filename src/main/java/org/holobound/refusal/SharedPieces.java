package org.holobound.refusal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Pieces that a task's thread and its helpers take in turn, in order. */
final class SharedPieces<T, R> {
  /** The task's thread asks for help before each piece, and at every this many checkpoints. */
  private static final int CHECKPOINTS_PER_CALL = 16;

  private final List<T> pieces;
  private final Function<T, R> work;
  private final Pieces.Crew crew;
  private final List<R> results;
  private final List<Thread> helpers = new ArrayList<>();
  private final AtomicInteger next = new AtomicInteger();
  private int checkpoints;

  /** Pieces from this index on are not wanted, because an earlier one has failed. */
  private volatile int end;

  private @Nullable Throwable failure;

  SharedPieces(List<T> pieces, Function<T, R> work, Pieces.Crew crew) {
    this.pieces = pieces;
    this.work = work;
    this.crew = crew;
    this.results = new ArrayList<>(Collections.nCopies(pieces.size(), null));
    this.end = pieces.size();
  }

  List<R> run() {
    try {
      take(true);
    } finally {
      joinHelpers();
    }
    if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure instanceof Error e) {
      throw e;
    }
    return Collections.unmodifiableList(results);
  }

  private void take(boolean leads) {
    for (int i = next.getAndIncrement(); i < end; i = next.getAndIncrement()) {
      int index = i;
      try {
        if (leads) {
          callForHelp();
        }
        results.set(
            index, Budget.within(() -> look(index, leads), () -> work.apply(pieces.get(index))));
      } catch (RuntimeException | Error e) {
        fail(index, e);
      }
    }
  }

  private void look(int index, boolean leads) {
    if (index >= end) {
      throw new CancellationException();
    } else if (leads && ++checkpoints % CHECKPOINTS_PER_CALL == 0) {
      callForHelp();
    }
  }

  private void callForHelp() {
    while (next.get() < end && helpers.size() < pieces.size() - 1) {
      Thread helper = crew.recruit(() -> take(false));
      if (helper == null) {
        return;
      }
      helpers.add(helper);
    }
  }

  private synchronized void fail(int index, Throwable cause) {
    if (index < end) {
      end = index;
      failure = cause;
    }
  }

  /** Helpers are under the task's budget, so the wait is bounded. */
  private void joinHelpers() {
    boolean interrupted = false;
    for (Thread helper : helpers) {
      while (helper.isAlive()) {
        try {
          helper.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
