package org.holobound.cli;

import static org.holobound.cli.StandardOutput.print;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.holobound.export.CsvTable;
import org.holobound.export.LatexDocument;
import org.holobound.export.OeisLine;
import org.holobound.format.JsonRows;
import org.holobound.spark.Results;
import org.holobound.syntax.Texts;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints a sweep's results. */
@Command(
    name = "export",
    description = "Print a sweep's results, by source and line.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer =
        "%nExamples:%n  holobound export out/examples > results.jsonl"
            + "%n  holobound export out/examples --format oeis")
final class ExportCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The output of a sweep.")
  private String folder = "";

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = {
        "jsonl: every field, as JSON Lines (the default).",
        "csv: the main fields, for a spreadsheet.",
        "latex: a document with each formula.",
        "oeis: a line 'a(n) ~ ...' for each sequence."
      })
  private String format = "jsonl";

  @Override
  public Integer call() throws IOException {
    CommandLine line = spec.commandLine();
    PrintWriter out = line.getOut();
    switch (format.toLowerCase(Locale.ROOT)) {
      case "jsonl" -> Results.open(folder).inOrder(row -> print(JsonRows.write(row), out));
      case "oeis" -> Results.open(folder).inOrder(row -> print(OeisLine.write(row), out));
      case "csv" -> printCsv(Results.open(folder), line);
      case "latex" -> printLatex(Results.open(folder), out);
      default ->
          throw new ParameterException(
              line, "--format must be jsonl, csv, latex or oeis, not " + Texts.excerpt(format));
    }
    return Main.DONE;
  }

  private static void printCsv(Results results, CommandLine line) throws IOException {
    CsvTable table = new CsvTable();
    results.scan(CsvTable.SURVEYED, table::survey);
    if (!table.isComplete()) {
      line.getErr()
          .println("warning: only " + CsvTable.MAX_KEYS + " labels get columns; JSON has them all");
    }
    print(table.header(), line.getOut());
    results.inOrder(row -> print(table.line(row), line.getOut()));
  }

  private static void printLatex(Results results, PrintWriter out) throws IOException {
    print(LatexDocument.OPENING, out);
    results.inOrder(row -> print(LatexDocument.section(row), out));
    print(LatexDocument.CLOSING, out);
  }
}
