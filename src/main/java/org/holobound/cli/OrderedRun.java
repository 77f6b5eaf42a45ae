package org.holobound.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.holobound.result.ResultRow;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;

/** Solves tasks on several threads, and hands on each row as soon as all earlier ones are out. */
final class OrderedRun implements AutoCloseable {
  /** How far, in light tasks, the others may run ahead of a slow one. */
  private static final int WINDOW = 4096;

  /** A task counts as one more light task for each this many characters. */
  private static final int CHARACTERS_PER_SLOT = 16 << 10;

  private final ExecutorService workers;
  private final Settings settings;
  private final Consumer<ResultRow> sink;
  private final Semaphore room = new Semaphore(WINDOW);
  private CompletableFuture<?> delivered = CompletableFuture.completedFuture(true);

  OrderedRun(int threads, Settings settings, Consumer<ResultRow> sink) {
    this.workers = Executors.newFixedThreadPool(threads, OrderedRun::daemon);
    this.settings = settings;
    this.sink = sink;
  }

  void submit(InputRecord record) throws InterruptedException {
    long length = record.keys().values().stream().mapToLong(String::length).sum();
    int slots = (int) Math.min(WINDOW, 1 + length / CHARACTERS_PER_SLOT);
    room.acquire(slots);
    if (delivered.isCompletedExceptionally()) {
      await();
    }
    var row = CompletableFuture.supplyAsync(() -> Runner.run(record, settings), workers);
    delivered =
        delivered
            .thenCompose(earlier -> row)
            .thenAccept(sink)
            .whenComplete((done, failure) -> room.release(slots));
  }

  /** Waits for the rows of all tasks submitted. */
  @Override
  public void close() {
    try {
      await();
    } finally {
      workers.shutdownNow();
    }
  }

  private void await() {
    try {
      delivered.join();
    } catch (CompletionException e) {
      delivered = CompletableFuture.completedFuture(true);
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "holobound-task");
    thread.setDaemon(true);
    return thread;
  }
}
