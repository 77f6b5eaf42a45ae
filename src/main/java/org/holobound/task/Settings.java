package org.holobound.task;

import java.io.Serializable;
import java.util.Map;

/**
 * What a job sets for all of its tasks.
 *
 * @param defaults values for keys that a task leaves out, such as task, order, from and digits
 * @param timeLimit the CPU seconds that one task may take
 */
public record Settings(Map<String, String> defaults, double timeLimit) implements Serializable {
  public static final double DEFAULT_TIME_LIMIT = 60;
  public static final Settings DEFAULT = new Settings(Map.of(), DEFAULT_TIME_LIMIT);

  public Settings {
    defaults = Map.copyOf(defaults);
    if (!(timeLimit > 0)) {
      throw new IllegalArgumentException("the time limit must be positive, not " + timeLimit);
    }
  }

  /** The digits of a task that names none. */
  public int digits() {
    return new TaskInput(Map.of(), defaults).digits();
  }

  /** These settings, or a refusal that names a default for which every task would be refused. */
  public Settings checked() {
    TaskInput input = new TaskInput(Map.of(), defaults);
    input.choice("task", TaskKinds.NAMES.split(", ", -1));
    AsymptoticsTask.request(input);
    return this;
  }
}
