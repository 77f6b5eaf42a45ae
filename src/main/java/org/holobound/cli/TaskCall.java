package org.holobound.cli;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.holobound.format.JsonRows;
import org.holobound.result.ResultRow;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;

/** Runs a {@link TaskCommand} and prints its answer. */
final class TaskCall {
  private TaskCall() {}

  static int run(
      TaskCommand command, Map<String, String> values, PrintWriter out, PrintWriter err) {
    Map<String, String> keys = new LinkedHashMap<>(values);
    keys.put("task", command.name());
    ResultRow row = Runner.run(InputRecord.of("command-line", 1, keys), Settings.DEFAULT);
    out.println(JsonRows.write(row));
    return Main.DONE;
  }
}
