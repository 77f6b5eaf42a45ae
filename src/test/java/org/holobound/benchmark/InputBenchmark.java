package org.holobound.benchmark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.holobound.format.ByteSource;
import org.holobound.format.JsonRows;
import org.holobound.format.TaskReader;
import org.holobound.result.Columns;
import org.holobound.result.Formula;
import org.holobound.result.ResultRow;
import org.holobound.syntax.EquationParser;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;

/**
 * What reading and writing cost beside solving, how parsing grows with the text, and how soon input
 * past the limits is refused. The script bench/input runs it; times are CPU time.
 */
public final class InputBenchmark {
  private static final double WARM_SECONDS = 2;

  private InputBenchmark() {}

  public static void main(String[] args) throws IOException {
    byte[] file = Files.readAllBytes(Path.of("data/classics.jsonl"));
    List<InputRecord> tasks = read(file);
    List<ResultRow> rows = tasks.stream().map(task -> Runner.run(task, Settings.DEFAULT)).toList();
    double whole = warm(() -> tasks.forEach(task -> Runner.run(task, Settings.DEFAULT)));
    System.out.println("| stage | µs a task | share of solving |\n|---|---|---|");
    stage("read the line", warm(() -> read(file)), whole, tasks.size());
    stage(
        "parse, normalise, hash",
        warm(() -> tasks.forEach(task -> Runner.hash(task, Settings.DEFAULT))),
        whole,
        tasks.size());
    stage(
        "write the formula",
        warm(() -> rows.forEach(row -> Formula.of(row, 15).line())),
        whole,
        tasks.size());
    stage("write JSON", warm(() -> rows.forEach(JsonRows::write)), whole, tasks.size());

    System.out.println("\n| operator of order 27 | MB | s | s a MB |\n|---|---|---|---|");
    for (int degree : new int[] {50, 409, 1500}) {
      String text = operator(degree);
      double seconds = warm(() -> EquationParser.parse(text, true));
      System.out.printf(
          "| degree %d | %.1f | %.3f | %.3f |%n",
          degree, text.length() / 1e6, seconds, seconds / text.length() * 1e6);
    }

    System.out.println("\n| past a limit | status | s |\n|---|---|---|");
    for (String factor :
        List.of("10^10^10", "n^999999999", "(".repeat(100_000), "(n+10^9999)^4000", "(n+1)^5000")) {
      long start = now();
      ResultRow row =
          Runner.run(
              InputRecord.of("", 1, Map.of("recurrence", "a(n) = a(n-1)*" + factor)),
              Settings.DEFAULT);
      System.out.printf(
          "| %.20s | %s | %.3f |%n", factor, row.get(Columns.STATUS), (now() - start) / 1e9);
    }
  }

  private static void stage(String name, double seconds, double whole, int tasks) {
    System.out.printf(
        "| %s | %.1f | %.1f%% |%n", name, seconds / tasks * 1e6, 100 * seconds / whole);
  }

  /** The least time of many runs. */
  private static double warm(Runnable work) {
    long least = Long.MAX_VALUE;
    for (long end = now() + (long) (WARM_SECONDS * 1e9); now() < end; ) {
      long start = now();
      work.run();
      least = Math.min(least, now() - start);
    }
    return least / 1e9;
  }

  private static long now() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static List<InputRecord> read(byte[] file) {
    List<InputRecord> tasks = new ArrayList<>();
    try (TaskReader reader = TaskReader.open(ByteSource.of("t", new ByteArrayInputStream(file)))) {
      reader.forEachRemaining(tasks::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return tasks;
  }

  private static String operator(int degree) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("0");
    for (int k = 0; k <= 27; k++) {
      for (int d = 0; d <= degree; d++) {
        text.append(" + ").append(new BigInteger(2400, random)).append("*z^" + d + "*Dz^" + k);
      }
    }
    return text.toString();
  }
}
