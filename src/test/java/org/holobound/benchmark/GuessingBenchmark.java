package org.holobound.benchmark;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.holobound.algebra.Gaussian;
import org.holobound.guess.NotHolonomic;
import org.holobound.result.Status;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;

/** How quickly one core refuses lines of terms that are not P-recursive, from text to row. */
public final class GuessingBenchmark {
  private static final int LINES = 3000;
  private static final int ROUNDS = 3;
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  private GuessingBenchmark() {}

  public static void main(String[] args) {
    System.out.println("| terms | lines a second | time over that of reading the lines |");
    System.out.println("|---|---|---|");
    for (int count : new int[] {40, 100}) {
      List<InputRecord> records = records(count);
      double refusing = bestSeconds(() -> records.forEach(GuessingBenchmark::refuse));
      double reading =
          bestSeconds(() -> records.forEach(record -> Runner.hash(record, Settings.DEFAULT)));
      System.out.printf("| %d | %.0f | %.1f |%n", count, LINES / refusing, refusing / reading);
    }
  }

  private static List<InputRecord> records(int count) {
    List<List<Gaussian>> sequences = List.copyOf(NotHolonomic.all(count).values());
    List<InputRecord> records = new ArrayList<>();
    for (int line = 0; line < LINES; line++) {
      String terms =
          sequences.get(line % sequences.size()).stream()
              .map(Gaussian::toString)
              .collect(Collectors.joining(","));
      records.add(InputRecord.of("benchmark", line + 1L, Map.of("terms", terms)));
    }
    return records;
  }

  private static void refuse(InputRecord record) {
    if (Runner.run(record, Settings.DEFAULT).status() != Status.UNSUPPORTED) {
      throw new IllegalStateException("not refused: " + record);
    }
  }

  private static double bestSeconds(Runnable work) {
    long best = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = THREADS.getCurrentThreadCpuTime();
      work.run();
      best = Math.min(best, THREADS.getCurrentThreadCpuTime() - start);
    }
    return best / 1e9;
  }
}
