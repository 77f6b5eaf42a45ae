package org.holobound.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.concurrent.Callable;
import org.holobound.format.JsonRows;
import org.holobound.spark.Results;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a sweep's results. */
@Command(
    name = "export",
    description = "Print a sweep's results as JSON Lines, by source and line.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExample:%n  holobound export out/examples > results.jsonl")
final class ExportCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The output of a sweep.")
  private String folder = "";

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    Results.open(folder).inOrder(row -> print(JsonRows.write(row), out));
    return Main.DONE;
  }

  private static void print(String line, PrintWriter out) {
    if (out.append(line).append('\n').checkError()) {
      String message = "cannot write to standard output";
      throw new UncheckedIOException(message, new IOException(message));
    }
  }
}
