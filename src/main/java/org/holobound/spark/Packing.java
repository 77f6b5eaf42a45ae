package org.holobound.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Cuts the tasks, heaviest first, into batches, from counts alone. Spark starts the batches in that
 * order. Each takes a fixed share of the work that is left, so they shrink towards the end, and the
 * cores finish together even though the costs are guesses.
 *
 * @param firstRanks for each partition and cost class, the rank of its first task among all
 * @param starts the rank of each batch's first task
 */
record Packing(long[][] firstRanks, long[] starts) implements Serializable {
  /** Class k holds the costs near 2^k milliseconds. */
  static final int CLASSES = 24;

  private static final double CLASS_ZERO_SECONDS = 0.001;

  /** A batch takes at most this fraction of one core's part of the remaining work. */
  private static final double SHARE = 1.0 / 3;

  /** Enough to be worth a file. */
  private static final double MIN_BATCH_SECONDS = 0.2;

  /** On many cores batches are longer, so that the driver has no more than this to commit. */
  private static final double COMMITS_PER_SECOND = 200;

  /** Little enough to lose. */
  private static final double MAX_BATCH_SECONDS = 20;

  static int costClass(double seconds) {
    int nearest = Math.getExponent(seconds / CLASS_ZERO_SECONDS * Math.sqrt(2));
    return Math.max(0, Math.min(CLASSES - 1, nearest));
  }

  /** Packs the tasks that {@code counts} gives by partition and class. */
  static Packing of(List<long[]> counts, int cores, int batchSize) {
    long[][] firstRanks = new long[counts.size()][CLASSES];
    long[] totals = new long[CLASSES];
    long rank = 0;
    double left = 0;
    for (int k = CLASSES - 1; k >= 0; k--) {
      for (int partition = 0; partition < counts.size(); partition++) {
        firstRanks[partition][k] = rank;
        rank += counts.get(partition)[k];
        totals[k] += counts.get(partition)[k];
      }
      left += totals[k] * Math.scalb(CLASS_ZERO_SECONDS, k);
    }
    LongStream.Builder starts = LongStream.builder();
    double least = Math.max(MIN_BATCH_SECONDS, cores / COMMITS_PER_SECOND);
    double room = 0;
    long seats = 0;
    rank = 0;
    for (int k = CLASSES - 1; k >= 0; k--) {
      double cost = Math.scalb(CLASS_ZERO_SECONDS, k);
      for (long waiting = totals[k]; waiting > 0; ) {
        if (room < cost || seats == 0) {
          starts.add(rank);
          room = Math.max(least, Math.min(MAX_BATCH_SECONDS, SHARE * left / cores));
          seats = batchSize;
        }
        long taken = Math.min(Math.min(waiting, seats), Math.max(1, (long) (room / cost)));
        waiting -= taken;
        seats -= taken;
        rank += taken;
        room -= taken * cost;
        left -= taken * cost;
      }
    }
    return new Packing(firstRanks, starts.build().toArray());
  }

  int batchOf(long rank) {
    int found = Arrays.binarySearch(starts, rank);
    return found >= 0 ? found : -found - 2;
  }

  /** The plan's tasks to be solved, with one batch in each partition. */
  JavaRDD<Step.Solve> batches(JavaRDD<Step> plan) {
    return JavaPairRDD.fromJavaRDD(
            Planner.only(plan, Step.Solve.class).mapPartitionsWithIndex(this::assign, false))
        .partitionBy(new HashPartitioner(starts.length))
        .values();
  }

  private Iterator<Tuple2<Integer, Step.Solve>> assign(int partition, Iterator<Step.Solve> given) {
    List<Step.Solve> tasks = new ArrayList<>();
    given.forEachRemaining(tasks::add);
    // A partition that is remade arrives in another order, and must fill the same batches.
    tasks.sort(Comparator.comparingLong(Step.Solve::position));
    long[] next = firstRanks[partition].clone();
    return tasks.stream()
        .map(task -> new Tuple2<>(batchOf(next[costClass(task.cost())]++), task))
        .iterator();
  }
}
