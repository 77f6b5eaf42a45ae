package org.holobound.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The commands that solve one task. */
final class TaskCommands {
  static final List<TaskCommand> ALL =
      List.of(
          new TaskCommand(
              "asymptotics",
              "Print the asymptotic expansion of one sequence, with a proved error bound.",
              TaskCommand.SEQUENCE,
              List.of(
                  Flag.INITIAL,
                  Flag.OFFSET,
                  new Flag("order", "R", "List the powers of n within R of the first (default 3)."),
                  new Flag("from", "N", "The index from which the bound holds (default 50)."),
                  Flag.DIGITS,
                  new Flag("analytic", "POINTS", "Where the function is known to be analytic."),
                  new Flag("circles", "K", "Expand on K circles of singularities (default 1)."),
                  new Flag("end", "WHERE", "For steps: anywhere, origin, x-axis or y-axis."),
                  Flag.LATEX),
              "'(n+1)*a(n) = (4*n-2)*a(n-1)' --initial 1,1,2"));

  private TaskCommands() {}

  static @Nullable TaskCommand find(String name) {
    for (TaskCommand command : ALL) {
      if (command.name().equals(name)) {
        return command;
      }
    }
    return null;
  }
}
