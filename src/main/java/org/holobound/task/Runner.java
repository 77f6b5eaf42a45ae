package org.holobound.task;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.TreeMap;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.jspecify.annotations.Nullable;

/** A record in, a row out. Whatever goes wrong becomes the row's status: nothing is thrown. */
public final class Runner {
  /** 128 bits of SHA-256. */
  private static final int HASH_BYTES = 16;

  private final InputRecord record;
  private final Map<String, String> defaults;
  private final TaskInput input;
  private final ResultRow.Builder row = ResultRow.builder();
  private @Nullable String normalised;
  private boolean lackedMemory;

  private Runner(InputRecord record, Settings settings) {
    this.record = record;
    this.defaults = settings.defaults();
    this.input = new TaskInput(record.keys(), settings.defaults(), settings.timeLimit());
  }

  /** Solves the task on this thread, within the time limit. */
  public static ResultRow run(InputRecord record, Settings settings) {
    Runner runner = Supervisor.beside(() -> solved(record, settings));
    if (runner.lackedMemory && Supervisor.cores() > 1) {
      // Its neighbours may be to blame, and a row must not depend on them.
      runner = Supervisor.alone(() -> solved(record, settings));
    }
    return runner.row.set(Columns.INPUT_HASH, runner.hash()).build();
  }

  private static Runner solved(InputRecord record, Settings settings) {
    Runner runner = new Runner(record, settings);
    runner.attempt(new TaskGuard(settings.timeLimit(), true), true);
    return runner;
  }

  /** As {@link #run}, but quicker to start: there is no hash, and time is the wall clock's. */
  public static ResultRow runOnce(InputRecord record, Settings settings) {
    Runner runner = new Runner(record, settings);
    runner.attempt(new TaskGuard(settings.timeLimit(), false), true);
    return runner.row.build();
  }

  /** The hash that the task's row would have. The task is parsed but not solved. */
  public static String hash(InputRecord record, Settings settings) {
    Runner runner = new Runner(record, settings);
    runner.attempt(new TaskGuard(settings.timeLimit(), false), false);
    return runner.hash();
  }

  /** The row of a task that is given up from outside, without being solved. */
  public static ResultRow refuse(
      InputRecord record, Settings settings, Status status, String reason) {
    Runner runner = new Runner(record, settings);
    runner.attempt(new TaskGuard(settings.timeLimit(), false), false);
    runner.giveUp(status, reason);
    return runner.row.set(Columns.INPUT_HASH, runner.hash()).build();
  }

  private void attempt(TaskGuard guard, boolean solve) {
    row.set(Columns.NOTES, record.notes().isEmpty() ? null : record.notes());
    try {
      guard.watch(() -> work(solve));
    } catch (Refusal refusal) {
      giveUp(Status.valueOf(refusal.kind().name()), refusal.reason());
    } catch (OutOfMemoryError e) {
      lackedMemory = true;
      giveUp(Status.LIMIT, "memory ran out; give Java a larger heap, or ask for less");
    } catch (StackOverflowError e) {
      giveUp(Status.LIMIT, "the stack ran out; give Java a larger one with -Xss");
    } catch (RuntimeException | AssertionError | LinkageError e) {
      StackTraceElement[] trace = e.getStackTrace();
      String place = trace.length == 0 ? "" : " at " + trace[0];
      giveUp(Status.FAILED, "a defect of holobound, please report it: " + e + place);
    }
    var labels = input.labels(normalised != null);
    row.set(Columns.ID, record.id())
        .set(Columns.TASK, input.kind())
        .set(Columns.LABELS, labels.isEmpty() ? null : labels)
        .set(Columns.PARAMETERS, record.parameters().isEmpty() ? null : record.parameters())
        .set(Columns.SOURCE, record.source())
        .set(Columns.LINE, record.line())
        .set(Columns.INPUT, normalised)
        .set(Columns.VERSION, Version.NUMBER)
        .set(Columns.FORMAT_VERSION, Columns.CURRENT_FORMAT)
        .set(Columns.SECONDS, Math.rint(guard.seconds() * 1e6) / 1e6);
  }

  private ResultRow.Builder work(boolean solve) {
    InputRecord.Problem problem = record.problem();
    if (problem != null) {
      return giveUp(Status.valueOf(problem.kind().name()), problem.reason());
    }
    Solver solver = TaskKinds.prepare(input);
    normalised = input.normalised();
    if (solve) {
      solver.solve(row);
    }
    boolean assumes = !row.build().list(Columns.ASSUMPTIONS).isEmpty();
    return row.set(Columns.STATUS, (assumes ? Status.CONDITIONAL : Status.CERTIFIED).text());
  }

  /** Drops any part of an answer, and keeps only what describes the input. */
  private ResultRow.Builder giveUp(Status status, String reason) {
    for (var column : Columns.answers()) {
      row.set(column, null);
    }
    return row.set(Columns.STATUS, status.text()).set(Columns.REASON, reason);
  }

  private String hash() {
    String text =
        normalised != null
            ? normalised
            : new TreeMap<>(record.keys()) + " " + new TreeMap<>(defaults) + " " + record.problem();
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
