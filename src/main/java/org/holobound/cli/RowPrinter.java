package org.holobound.cli;

import java.io.PrintWriter;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.holobound.format.JsonRows;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.syntax.Texts;

/** Prints rows as JSON Lines, with warnings about labels and repeated ids beside them. */
final class RowPrinter implements Consumer<ResultRow> {
  private final PrintWriter out;
  private final PrintWriter err;
  private final Set<String> labels = new HashSet<>();
  private final Set<String> ids = new HashSet<>();
  private final Map<Status, Long> counts = new EnumMap<>(Status.class);

  RowPrinter(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  @Override
  public void accept(ResultRow row) {
    StandardOutput.print(JsonRows.write(row), out);
    counts.merge(row.status(), 1L, Long::sum);
    Map<String, String> rowLabels = row.get(Columns.LABELS);
    for (String key : rowLabels == null ? Set.<String>of() : rowLabels.keySet()) {
      if (labels.add(key)) {
        warn(row, "the key " + Texts.excerpt(key) + " is not used, and is kept as a label");
      }
    }
    if (!ids.add(row.id())) {
      warn(row, "duplicate id " + Texts.excerpt(row.id()) + "; both rows are kept");
    }
  }

  boolean allAnswered() {
    return counts.keySet().stream().allMatch(Status::isAnswer);
  }

  /** Prints the counts by status. */
  void summarise() {
    if (!counts.isEmpty()) {
      err.println(
          counts.entrySet().stream()
              .map(count -> count.getValue() + " " + count.getKey().text())
              .collect(Collectors.joining(", ")));
    }
  }

  private void warn(ResultRow row, String warning) {
    err.println(
        "warning: " + row.get(Columns.SOURCE) + ":" + row.get(Columns.LINE) + ": " + warning);
  }
}
