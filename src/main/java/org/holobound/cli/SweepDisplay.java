package org.holobound.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.holobound.spark.Manifest;
import org.holobound.spark.Manifest.Count;
import org.holobound.spark.Progress;
import org.jspecify.annotations.Nullable;

/** What a person sees of a sweep: warnings, a bar if there is a terminal, and a summary. */
final class SweepDisplay implements Progress, AutoCloseable {
  private static final int WIDTH = 78;
  private static final int REDRAW_MILLIS = 250;
  private static final String CLEAR_LINE = "\r\033[K";

  private final boolean terminal;
  private final PrintWriter err;
  private @Nullable ProgressBar bar;

  SweepDisplay(PrintWriter err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  /** Java cannot tell whether standard error alone is a terminal, so the launcher says. */
  @SuppressWarnings("SystemConsoleNull") // Only the fallback, under spark-submit.
  static boolean hasTerminal() {
    return Boolean.parseBoolean(
        System.getProperty("holobound.terminal", String.valueOf(System.console() != null)));
  }

  @Override
  public void warn(String message) {
    err.println((bar == null ? "" : CLEAR_LINE) + "warning: " + message);
  }

  @Override
  public void advance(long done, long total) {
    if (terminal && bar == null) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("tasks")
              .setInitialMax(total)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .continuousUpdate()
              // Heavy tasks come first, so any estimate from the rate so far would mislead.
              .hideEta()
              .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
              .build();
    }
    if (bar != null) {
      bar.stepTo(done);
    }
  }

  private void draw(String line) {
    err.print(CLEAR_LINE + line);
    err.flush();
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      bar = null;
      draw("");
    }
  }

  void summarise(Manifest run) {
    run.statuses()
        .forEach((status, count) -> err.printf(Locale.ROOT, "%10d %s%n", count, status.text()));
    List<String> parts = new ArrayList<>();
    for (Count kind : List.of(Count.COMPUTED, Count.REUSED, Count.UNCHANGED, Count.PRUNED)) {
      if (kind == Count.COMPUTED || run.count(kind) > 0) {
        parts.add(run.count(kind) + " " + kind.name().toLowerCase(Locale.ROOT));
      }
    }
    err.printf(
        Locale.ROOT,
        "%10d in all (%s) in %.1f s%n",
        run.tasks(),
        String.join(", ", parts),
        run.seconds());
    if (run.count(Count.ORPHANED) > 0) {
      err.println(
          "Rows kept of tasks that are not in this job: "
              + run.count(Count.ORPHANED)
              + " (--prune removes them)");
    }
    err.println("Results are in " + run.output());
  }
}
