package org.holobound.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.holobound.format.ByteSource;
import org.holobound.format.LocalFiles;
import org.holobound.format.TaskReader;
import org.holobound.refusal.Refusal;
import org.holobound.task.Settings;
import org.holobound.task.Supervisor;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs files of tasks in this process. */
@Command(
    name = "run",
    description = "Run files of tasks without Spark, and print JSON Lines in the input's order.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExample:%n  holobound run data/classics.jsonl --threads 2 > results.jsonl")
final class RunCommand implements Callable<Integer> {
  private static final int MAX_THREADS = 1024;

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file, a folder, a glob, or - for standard input.")
  private List<String> inputs = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many tasks run at once (default: one for each core).")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--strict",
      description = "Exit with 1 unless every row is certified or conditional.")
  private boolean strict;

  @Mixin private SettingsOptions options = new SettingsOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine line = spec.commandLine();
    if (threads < 1 || threads > MAX_THREADS) {
      throw new ParameterException(line, "--threads must be from 1 to " + MAX_THREADS);
    }
    Settings settings = options.over(Settings.DEFAULT, line);
    RowPrinter printer = new RowPrinter(line.getOut(), line.getErr());
    List<ByteSource> sources = sources();
    Supervisor.takeOver(threads);
    try (OrderedRun run = new OrderedRun(threads, settings, printer)) {
      for (ByteSource source : sources) {
        try (TaskReader reader = TaskReader.open(source)) {
          if (!reader.hasNext()) {
            line.getErr().println("warning: " + source.name() + " holds no tasks");
          }
          while (reader.hasNext()) {
            run.submit(reader.next());
          }
        }
      }
    }
    printer.summarise();
    return strict && !printer.allAnswered() ? Main.FAILED : Main.DONE;
  }

  private List<ByteSource> sources() throws IOException {
    List<ByteSource> sources = new ArrayList<>();
    for (String input : inputs) {
      try {
        sources.addAll(
            input.equals("-")
                ? List.of(ByteSource.of("stdin", System.in))
                : LocalFiles.find(input));
      } catch (Refusal refusal) {
        throw new ParameterException(spec.commandLine(), refusal.reason(), refusal);
      }
    }
    return sources;
  }
}
