package org.holobound.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Shape;
import org.holobound.spark.store.RowReader;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.holobound.task.Supervisor;

/**
 * An executor's work on one batch.
 *
 * @param cores those of the whole cluster
 */
record Worker(Site site, Settings settings, Map<String, Shape.Scalar> parameters, int cores)
    implements Serializable {
  /** One lost attempt is bad luck. After two, a task of the batch is suspect. */
  private static final int FIRST_ISOLATED_ATTEMPT = 2;

  Batch.Receipt solve(Iterator<Step.Solve> given) throws IOException {
    List<Step.Solve> tasks = new ArrayList<>();
    given.forEachRemaining(tasks::add);
    tasks.sort(Comparator.comparingLong(Step.Solve::position));
    int machine = Math.min(cores, Runtime.getRuntime().availableProcessors());
    Supervisor.takeOver(SparkEnv.get().conf().getInt("spark.executor.cores", machine));
    TaskContext context = TaskContext.get();
    boolean isolated = site.beginAttempt(name("")) >= FIRST_ISOLATED_ATTEMPT;
    try (Batch batch = new Batch(site, name(""), parameters);
        Quarantine quarantine = new Quarantine(settings)) {
      for (Step.Solve task : tasks) {
        if (context.isInterrupted()) {
          throw new TaskKilledException();
        }
        batch.add(
            isolated ? quarantine.run(task.record()) : Runner.run(task.record(), settings),
            task.replaces());
      }
      return batch.finish();
    }
  }

  /** Gives stored answers to the tasks that have them under another description. */
  Batch.Receipt copy(Iterator<Step.Copy> given) throws IOException {
    List<Step.Copy> copies = new ArrayList<>();
    given.forEachRemaining(copies::add);
    copies.sort(Comparator.comparing(Step.Copy::from));
    try (Batch batch = new Batch(site, name("c"), parameters)) {
      for (int next = 0; next < copies.size(); ) {
        String file = copies.get(next).from().file();
        try (RowReader rows =
            new RowReader(site.output().file(file), site.hadoop(), Columns.all())) {
          ResultRow row = null;
          int index = -1;
          for (; next < copies.size() && copies.get(next).from().file().equals(file); next++) {
            Step.Copy copy = copies.get(next);
            for (; index < copy.from().index(); index++) {
              row = rows.next();
            }
            ResultRow described = Planner.describe(copy.record(), settings);
            if (row == null
                || !row.require(Columns.INPUT_HASH).equals(described.require(Columns.INPUT_HASH))) {
              throw new IOException(file + " changed during the sweep; run the sweep again");
            }
            batch.add(redescribed(row, described), copy.replaces());
          }
        }
      }
      return batch.finish();
    }
  }

  private static ResultRow redescribed(ResultRow answer, ResultRow described) {
    ResultRow.Builder row = answer.toBuilder();
    Stock.DESCRIPTION.forEach(column -> take(column, described, row));
    described.list(Columns.NOTES).forEach(note -> row.add(Columns.NOTES, note));
    return row.build();
  }

  private static <T> void take(Column<T> column, ResultRow from, ResultRow.Builder to) {
    to.set(column, from.get(column));
  }

  private static String name(String prefix) {
    return String.format(Locale.ROOT, "%s%05d", prefix, TaskContext.getPartitionId());
  }
}
