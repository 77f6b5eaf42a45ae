package org.holobound.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.holobound.export.Lines;
import org.holobound.report.Report;
import org.holobound.result.Columns;
import org.holobound.spark.Results;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a sweep's page. */
@Command(
    name = "report",
    description = "Write a sweep's results and plots as one HTML page that works offline.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExample:%n  holobound report out/examples --output out/examples.html")
final class ReportCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The output of a sweep.")
  private String folder = "";

  @Option(names = "--output", required = true, paramLabel = "FILE.html", description = "The page.")
  private Path output = Path.of("");

  @Option(
      names = "--details",
      paramLabel = "N",
      description = "How many rows get formulas and pictures (default ${DEFAULT-VALUE}).")
  private int details = Report.DEFAULT_DETAILS;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "A row that gets them in any case. May be repeated.")
  private Set<String> ids = new HashSet<>();

  @Override
  public Integer call() throws IOException {
    CommandLine line = spec.commandLine();
    if (details < 0) {
      throw new ParameterException(line, "--details must not be negative");
    } else if (Files.isDirectory(output)) {
      throw new ParameterException(
          line, "--output must name a file, and " + output + " is a folder");
    }
    Results results = Results.open(folder);
    try {
      writeWhole(results).forEach(notice -> line.getErr().println(Lines.single(notice)));
    } catch (FileSystemException e) {
      throw new IOException("cannot write " + output + ": " + e, e);
    }
    line.getErr().println("The report is in " + output);
    return Main.DONE;
  }

  /** An earlier page stays until the new one is complete. A link or a device is written through. */
  private List<String> writeWhole(Results results) throws IOException {
    if (Files.isSymbolicLink(output) || (Files.exists(output) && !Files.isRegularFile(output))) {
      return write(results, output);
    }
    Path draft =
        output.toAbsolutePath().resolveSibling(".report-" + ProcessHandle.current().pid() + ".tmp");
    if (!Files.isDirectory(draft.resolveSibling(""))) {
      Files.createDirectories(draft.resolveSibling(""));
    }
    try {
      List<String> notices = write(results, draft);
      Files.move(draft, output, StandardCopyOption.ATOMIC_MOVE);
      return notices;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private List<String> write(Results results, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      AtomicLong rows = new AtomicLong();
      results.scan(List.of(Columns.STATUS), row -> rows.incrementAndGet());
      String title = folder.replaceFirst("/+$", "").replaceFirst(".*/", "");
      Report report =
          new Report(new Report.Plan(title, rows.get(), Report.MAX_TABLE_ROWS, details, ids), out);
      results.inOrder(report);
      return report.finish();
    }
  }
}
