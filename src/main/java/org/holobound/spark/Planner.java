package org.holobound.spark;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.Optional;
import org.holobound.job.Policy;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.spark.Inputs.Numbered;
import org.holobound.spark.Stock.Entry;
import org.holobound.spark.store.Address;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * Holds a job's tasks against the stored rows, on the executors. A task's id says which row is its
 * own, and its hash whether that row, or any other, still answers it. The plan depends on neither
 * the partitioning nor the order of arrival, so Spark can remake a lost part of it.
 *
 * @param compares whether there are stored rows that could stand
 */
record Planner(Settings settings, Policy policy, boolean compares) implements Serializable {
  /** Matches by id. */
  JavaRDD<Step> match(JavaRDD<Numbered> tasks, JavaRDD<Entry> stored, int partitions) {
    return tasks
        .keyBy(task -> asStored(task.record().id()))
        .cogroup(stored.keyBy(Entry::id), partitions)
        .flatMap(group -> match(group._1(), group._2()._1(), group._2()._2()).iterator());
  }

  /** Matches the tasks that are left by hash, and so saves those that have only moved. */
  JavaRDD<Step> reuse(JavaRDD<Step> steps, JavaRDD<Entry> stored, int partitions) {
    JavaPairRDD<String, Address> answers =
        stored
            .filter(entry -> policy.trusts(entry.status()))
            .mapToPair(entry -> new Tuple2<>(entry.hash(), entry.address()))
            .reduceByKey((a, b) -> a.compareTo(b) <= 0 ? a : b, partitions);
    return only(steps, Step.Solve.class)
        .keyBy(solve -> String.valueOf(solve.hash()))
        .leftOuterJoin(answers, partitions)
        .map(joined -> reuse(joined._2()._1(), joined._2()._2()))
        .union(steps.filter(step -> !(step instanceof Step.Solve)));
  }

  private static Step reuse(Step.Solve solve, Optional<Address> answer) {
    return answer.isPresent()
        ? new Step.Copy(solve.record(), answer.get(), solve.replaces())
        : solve;
  }

  static <T extends Step> JavaRDD<T> only(JavaRDD<Step> steps, Class<T> kind) {
    return steps.filter(kind::isInstance).map(kind::cast);
  }

  /** Plans the tasks of one id, which is nearly always one task and at most one row. */
  List<Step> match(String id, Iterable<Numbered> given, Iterable<Entry> stored) {
    List<Numbered> tasks =
        StreamSupport.stream(given.spliterator(), false)
            .sorted(Comparator.comparingLong(Numbered::position))
            .toList();
    TreeSet<Entry> free = new TreeSet<>(Comparator.comparing(Entry::address));
    stored.forEach(free::add);
    Map<String, Deque<Entry>> standing = new HashMap<>();
    for (Entry entry : free) {
      if (policy.trusts(entry.status())) {
        standing.computeIfAbsent(entry.hash(), unused -> new ArrayDeque<>()).add(entry);
      }
    }
    List<Step> steps = new ArrayList<>();
    List<Tuple2<Numbered, @Nullable String>> unanswered = new ArrayList<>();
    for (Numbered task : tasks) {
      ResultRow described = compares ? describe(task.record(), settings) : null;
      String hash = described == null ? null : described.require(Columns.INPUT_HASH);
      Deque<Entry> same = standing.get(hash);
      if (described == null || same == null || same.isEmpty()) {
        unanswered.add(new Tuple2<>(task, hash));
        continue;
      }
      long description = Stock.description(described);
      Entry own =
          same.stream().filter(e -> e.description() == description).findFirst().orElse(same.peek());
      same.remove(own);
      free.remove(own);
      steps.add(
          own.description() == description
              ? new Step.Keep(own.status())
              : new Step.Copy(task.record(), own.address(), own.address()));
    }
    for (Tuple2<Numbered, @Nullable String> task : unanswered) {
      steps.add(solve(task._1(), task._2(), free.pollFirst()));
    }
    free.forEach(entry -> steps.add(new Step.Orphan(entry.address())));
    if (tasks.size() > 1) {
      steps.add(new Step.Duplicate(id));
    }
    return steps;
  }

  private Step solve(Numbered task, @Nullable String hash, @Nullable Entry old) {
    double estimate = Cost.seconds(task.record(), settings);
    return old == null
        ? new Step.Solve(task.position(), task.record(), hash, null, estimate)
        : new Step.Solve(
            task.position(), task.record(), hash, old.address(), Math.max(estimate, old.seconds()));
  }

  /** The task's row but for its outcome. The task is parsed, and not solved. */
  static ResultRow describe(InputRecord record, Settings settings) {
    return Runner.refuse(record, settings, Status.FAILED, "not solved");
  }

  /** Half a surrogate pair does not survive UTF-8, and its id must match all the same. */
  private static String asStored(String id) {
    return new String(id.getBytes(StandardCharsets.UTF_8), StandardCharsets.UTF_8);
  }
}
