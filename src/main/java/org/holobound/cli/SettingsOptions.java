package org.holobound.cli;

import java.util.HashMap;
import java.util.Map;
import org.holobound.refusal.Refusal;
import org.holobound.task.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The options that apply to every task of a job. A task's own keys win over them. */
final class SettingsOptions {
  @Option(
      names = "--task",
      paramLabel = "KIND",
      description = "The kind of task (default asymptotics).")
  private @Nullable String task;

  @Option(names = "--order", paramLabel = "R", description = "The order of expansions (default 3).")
  private @Nullable Integer order;

  @Option(
      names = "--from",
      paramLabel = "N",
      description = "The index from which bounds hold (default 50).")
  private @Nullable Long from;

  @Option(
      names = "--digits",
      paramLabel = "D",
      description = "The significant digits (default 15).")
  private @Nullable Integer digits;

  @Option(names = "--sign", description = "Decide the sign of each sequence beside its expansion.")
  private @Nullable Boolean sign;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "The CPU time that one task may take (default 60).")
  private @Nullable Double timeLimit;

  /** The given settings, with these options over them. */
  Settings over(Settings base, CommandLine command) {
    Map<String, String> defaults = new HashMap<>(base.defaults());
    put(defaults, "task", task);
    put(defaults, "order", order);
    put(defaults, "from", from);
    put(defaults, "digits", digits);
    put(defaults, "sign", sign);
    try {
      return new Settings(defaults, timeLimit == null ? base.timeLimit() : timeLimit).checked();
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command, e.getMessage(), e);
    } catch (Refusal refusal) {
      throw new ParameterException(command, "--" + refusal.reason(), refusal);
    }
  }

  private static void put(Map<String, String> defaults, String key, @Nullable Object value) {
    if (value != null) {
      defaults.put(key, value.toString());
    }
  }
}
