package org.holobound.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.UnmatchedArgumentException;

/** A {@link TaskCommand} as picocli sees it. */
final class TaskSpec implements Callable<Integer> {
  private final TaskCommand command;
  private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);
  private final Map<String, ArgSpec> byKey = new LinkedHashMap<>();

  TaskSpec(TaskCommand command) {
    this.command = command;
  }

  CommandLine commandLine() {
    spec.name(command.name())
        .usageMessage()
        .description(command.help())
        .sortOptions(false)
        .abbreviateSynopsis(true)
        .footer("%nExample:%n  holobound " + command.name() + " " + command.example());
    Flag argument = command.argument();
    if (argument != null) {
      var builder = PositionalParamSpec.builder().index("0").required(true).type(String.class);
      add(argument, builder.paramLabel(argument.label()).description(argument.help()).build());
    }
    for (Flag flag : command.flags()) {
      var builder = OptionSpec.builder(flag.option()).description(flag.help());
      add(
          flag,
          flag.isSwitch()
              ? builder.type(boolean.class).build()
              : builder.type(String.class).paramLabel(flag.label()).build());
    }
    // An equation may start with a minus sign.
    return new CommandLine(spec)
        .setUnmatchedOptionsArePositionalParams(true)
        .setPosixClusteredShortOptionsAllowed(false);
  }

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    Map<String, String> values = new LinkedHashMap<>();
    for (Map.Entry<String, ArgSpec> entry : byKey.entrySet()) {
      ArgSpec arg = entry.getValue();
      if (line.getParseResult().matchedArgs().contains(arg)) {
        String value = String.valueOf(arg.<Object>getValue());
        if (value.startsWith("--")) {
          throw new UnmatchedArgumentException(line, List.of(value));
        }
        values.put(entry.getKey(), value);
      }
    }
    return TaskCall.run(command, values, line.getOut(), line.getErr());
  }

  private void add(Flag flag, ArgSpec arg) {
    spec.add(arg);
    byKey.put(flag.key(), arg);
  }
}
