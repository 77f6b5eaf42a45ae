package org.holobound.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.holobound.format.Answers;
import org.holobound.format.JsonRows;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.result.Style;
import org.holobound.syntax.SequenceText;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.jspecify.annotations.Nullable;

/** Runs a {@link TaskCommand} and prints its answer. */
final class TaskCall {
  private static final String SOURCE = "command-line";

  private TaskCall() {}

  static int run(
      TaskCommand command, Map<String, String> values, PrintWriter out, PrintWriter err) {
    Map<String, String> keys = new LinkedHashMap<>(values);
    boolean json = Boolean.parseBoolean(keys.remove(Flag.JSON.key()));
    boolean latex = Boolean.parseBoolean(keys.remove(Flag.LATEX.key()));
    Settings settings;
    try {
      settings = settings(keys.remove(Flag.TIME_LIMIT.key()));
      if (json && latex) {
        throw Refusal.invalid("give either --json or --latex");
      }
    } catch (Refusal refusal) {
      err.println("holobound: " + refusal.reason());
      return Main.WRONG_CALL;
    }
    String sequence = keys.remove(TaskCommand.SEQUENCE.key());
    if (sequence != null) {
      keys.put(SequenceText.keyOf(sequence), sequence);
    }
    keys.put("task", command.name());
    InputRecord record = InputRecord.of(SOURCE, 1, keys);
    ResultRow row = json ? Runner.run(record, settings) : Runner.runOnce(record, settings);
    Map<String, String> unused = row.get(Columns.LABELS);
    for (String key : unused == null ? Map.<String, String>of().keySet() : unused.keySet()) {
      err.println("warning: --" + key.replace('_', '-') + " has no effect here");
    }
    if (json) {
      // As with files of tasks: there is a row, and it says the rest.
      out.println(JsonRows.write(row));
      return Main.DONE;
    } else if (!row.status().isAnswer()) {
      err.println("holobound: " + row.status().text() + ": " + row.get(Columns.REASON));
      return row.status() == Status.INVALID ? Main.WRONG_CALL : Main.FAILED;
    }
    int digits = new Settings(keys, settings.timeLimit()).digits();
    out.println(Answers.write(row, latex ? Style.LATEX : Style.PLAIN, digits));
    return Main.DONE;
  }

  private static Settings settings(@Nullable String timeLimit) {
    try {
      return timeLimit == null
          ? Settings.DEFAULT
          : new Settings(Map.of(), Double.parseDouble(timeLimit));
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid(
          "--time-limit: expected seconds above 0, not " + Texts.excerpt("" + timeLimit));
    }
  }
}
