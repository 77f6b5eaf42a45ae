package org.holobound.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;

/** Real rows, for the tests of whatever reads rows. */
public final class Solved {
  public static final String CATALAN = "recurrence: (n+1)*a(n) = (4*n-2)*a(n-1); initial: 1";

  private Solved() {}

  /** The row of a task written as "key: value; key: value". */
  public static ResultRow row(String task) {
    Map<String, String> keys = new LinkedHashMap<>();
    for (String entry : task.split("; ")) {
      String[] parts = entry.split(": ", 2);
      keys.put(parts[0], parts[1]);
    }
    return Runner.run(InputRecord.of("tasks", 1, keys), Settings.DEFAULT);
  }

  /** The same for a task that must get an answer. */
  public static ResultRow answer(String task) {
    ResultRow row = row(task);
    assertThat(row.get(Columns.REASON)).as(task).isNull();
    return row;
  }

  public static <T> ResultRow with(ResultRow row, Column<T> column, T value) {
    return row.toBuilder().set(column, value).build();
  }
}
