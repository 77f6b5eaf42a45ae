package org.holobound.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.LongAccumulator;
import org.holobound.result.Status;
import org.holobound.spark.store.Committer;

/**
 * Runs batches as one Spark job, and commits each as soon as it is done, so that no core waits for
 * another. Only the driver commits: an attempt that was repeated, or an executor that outlives its
 * driver, can add no row.
 */
final class Dispatcher {
  private static final long POLL_MILLIS = 50;

  private final Committer committer;
  private final Consumer<Batch.Receipt> committed;
  private final Set<String> names = new HashSet<>();
  private int seen;

  private Dispatcher(Committer committer, Consumer<Batch.Receipt> committed) {
    this.committer = committer;
    this.committed = committed;
  }

  /** Makes a batch of each partition. If the job fails, the batches that were done are kept. */
  static <T> void run(
      JavaRDD<T> batches,
      Function<Iterator<T>, Batch.Receipt> work,
      Committer committer,
      Consumer<Batch.Receipt> committed)
      throws IOException {
    CollectionAccumulator<Batch.Receipt> receipts = batches.context().collectionAccumulator();
    // Named, so that Spark's UI shows them on the stage's page.
    Map<Status, LongAccumulator> counts = new EnumMap<>(Status.class);
    for (Status status : Status.values()) {
      counts.put(status, batches.context().longAccumulator(status.text()));
    }
    JavaFutureAction<Void> job =
        batches.foreachPartitionAsync(
            tasks -> {
              Batch.Receipt receipt = work.call(tasks);
              receipt
                  .counts()
                  .forEach((status, n) -> Objects.requireNonNull(counts.get(status)).add(n));
              receipts.add(receipt);
            });
    try {
      new Dispatcher(committer, committed).follow(job, receipts);
    } finally {
      job.cancel(true);
    }
  }

  private void follow(JavaFutureAction<Void> job, CollectionAccumulator<Batch.Receipt> receipts)
      throws IOException {
    while (true) {
      try {
        job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        commitNew(receipts.value());
        return;
      } catch (TimeoutException e) {
        commitNew(receipts.value());
      } catch (ExecutionException e) {
        commitNew(receipts.value());
        throw Session.explain(Objects.requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the sweep was interrupted");
      }
    }
  }

  private void commitNew(List<Batch.Receipt> receipts) throws IOException {
    List<Batch.Receipt> fresh = new ArrayList<>();
    for (; seen < receipts.size(); seen++) {
      if (names.add(receipts.get(seen).name())) {
        fresh.add(receipts.get(seen));
      }
    }
    Commits.each(fresh, this::commit, committed);
  }

  private void commit(Batch.Receipt receipt) throws IOException {
    if (receipt.rows() != null) {
      committer.add(receipt.rows(), receipt.name());
    }
    if (receipt.updates() != null) {
      committer.addUpdates(receipt.updates(), receipt.name());
    }
  }
}
