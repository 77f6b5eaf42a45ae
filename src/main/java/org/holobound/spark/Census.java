package org.holobound.spark;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.apache.spark.api.java.JavaRDD;
import org.holobound.result.Status;

/**
 * The counts of one partition of a plan: all that the driver learns of it.
 *
 * @param solves the tasks to be solved, by {@link Packing#costClass}
 * @param duplicates the first few of the {@code duplicateCount} ids that several tasks have
 */
record Census(
    long[] solves,
    long copies,
    Map<Status, Long> kept,
    long orphans,
    long duplicateCount,
    List<String> duplicates) {
  static final int DUPLICATES_NAMED = 20;

  /** One census for each partition, in their order. */
  static List<Census> take(JavaRDD<Step> plan) {
    return plan.mapPartitions(steps -> List.of(of(steps)).iterator()).collect();
  }

  private static Census of(Iterator<Step> steps) {
    long[] solves = new long[Packing.CLASSES];
    long copies = 0;
    long orphans = 0;
    long duplicateCount = 0;
    Map<Status, Long> kept = new EnumMap<>(Status.class);
    TreeSet<String> duplicates = new TreeSet<>();
    while (steps.hasNext()) {
      Step step = steps.next();
      if (step instanceof Step.Solve solve) {
        solves[Packing.costClass(solve.cost())]++;
      } else if (step instanceof Step.Keep keep) {
        kept.merge(keep.status(), 1L, Long::sum);
      } else if (step instanceof Step.Duplicate duplicate) {
        duplicateCount++;
        duplicates.add(duplicate.id());
        if (duplicates.size() > DUPLICATES_NAMED) {
          duplicates.pollLast();
        }
      } else if (step instanceof Step.Copy) {
        copies++;
      } else {
        orphans++;
      }
    }
    return new Census(solves, copies, kept, orphans, duplicateCount, List.copyOf(duplicates));
  }

  long solveCount() {
    return Arrays.stream(solves).sum();
  }
}
