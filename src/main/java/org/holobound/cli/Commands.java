package org.holobound.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Texts;
import org.holobound.task.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The whole command line, through picocli: every command, its help, and its errors. */
final class Commands {
  private Commands() {}

  /** The commands with classes of their own. Building one must not load Spark. */
  private static List<Callable<Integer>> annotated() {
    return List.of(
        new SweepCommand(),
        new ExportCommand(),
        new VerifyCommand(),
        new ReportCommand(),
        new RunCommand());
  }

  static Set<String> names() {
    return commandLine().getSubcommands().keySet();
  }

  static int execute(PrintWriter out, PrintWriter err, String... args) {
    return commandLine()
        .setOut(out)
        .setErr(err)
        .setExpandAtFiles(false)
        .setUsageHelpWidth(100)
        .setParameterExceptionHandler((e, unused) -> wrongCall(e, err))
        .setExecutionExceptionHandler((e, command, parsed) -> failure(e, err))
        .execute(args);
  }

  private static CommandLine commandLine() {
    CommandSpec root = CommandSpec.create().name("holobound");
    root.version("holobound " + Version.NUMBER).mixinStandardHelpOptions(true);
    root.usageMessage()
        .description("Asymptotics, signs and values of P-recursive sequences, with proved bounds.")
        .footer("%nExample:%n  holobound asymptotics " + TaskCommands.ALL.get(0).example());
    CommandLine line = new CommandLine(root);
    for (Callable<Integer> command : annotated()) {
      line.addSubcommand(command);
    }
    for (TaskCommand command : TaskCommands.ALL) {
      line.addSubcommand(new TaskSpec(command).commandLine());
    }
    for (CommandLine command : line.getSubcommands().values()) {
      if (command.getCommandSpec().findOption("--help") == null) {
        command
            .getCommandSpec()
            .addOption(
                OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
      }
    }
    return line;
  }

  private static int wrongCall(ParameterException e, PrintWriter err) {
    CommandSpec command = e.getCommandLine().getCommandSpec();
    if (command.parent() == null
        && e instanceof UnmatchedArgumentException unmatched
        && !unmatched.isUnknownOption()) {
      err.println(
          "holobound: there is no command " + Texts.excerpt(unmatched.getUnmatched().get(0)));
    } else {
      err.println("holobound: " + e.getMessage());
    }
    UnmatchedArgumentException.printSuggestions(e, err);
    if (command.parent() == null) {
      e.getCommandLine().usage(err);
    } else {
      err.println("See '" + command.qualifiedName() + " --help'.");
    }
    return Main.WRONG_CALL;
  }

  /** Refusals and failures of input or output are the user's to mend, and need no stack trace. */
  private static int failure(Exception e, PrintWriter err) {
    if (e instanceof Refusal || e instanceof IOException || e instanceof UncheckedIOException) {
      err.println("holobound: " + e.getMessage());
    } else {
      e.printStackTrace(err);
    }
    return Main.FAILED;
  }
}
