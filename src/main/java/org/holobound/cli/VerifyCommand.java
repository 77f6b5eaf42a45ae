package org.holobound.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.holobound.export.Lines;
import org.holobound.spark.Session;
import org.holobound.spark.Verification;
import org.holobound.verify.Finding.Outcome;
import org.holobound.verify.Tally;
import org.holobound.verify.Verifier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Holds a sweep's results against exact terms. */
@Command(
    name = "verify",
    description = {
      "Hold a sweep's results against exact terms, on Spark.",
      "It names each row that fails, and then exits with 1."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nExample:%n  holobound verify out/examples --through 5000")
final class VerifyCommand implements Callable<Integer> {
  private static final long MAX_THROUGH = 1_000_000;

  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The output of a sweep.")
  private String folder = "";

  @Option(
      names = "--through",
      paramLabel = "N",
      description = "Compute the terms up to this index (default ${DEFAULT-VALUE}).")
  private long through = Verifier.DEFAULT_THROUGH;

  @Mixin private SparkOptions spark = new SparkOptions();

  @Override
  public Integer call() throws IOException {
    CommandLine line = spec.commandLine();
    if (through < 1 || through > MAX_THROUGH) {
      throw new ParameterException(line, "--through must be from 1 to " + MAX_THROUGH);
    }
    Tally tally;
    try (Session session = new Session(spark.over(Map.of(), line))) {
      tally = Verification.run(folder, session, through);
    }
    print(tally, line.getOut());
    return tally.failures().isEmpty() ? Main.DONE : Main.FAILED;
  }

  private static void print(Tally tally, PrintWriter out) {
    for (Tally.Named row : tally.failures()) {
      String place = row.source() + ":" + row.line();
      out.println(Lines.single("FAILED " + row.id() + " (" + place + "): " + row.remark()));
    }
    for (Tally.Group group : tally.groups()) {
      if (!group.remark().isEmpty()) {
        List<String> ids = group.examples().stream().map(Tally.Named::id).toList();
        out.println(
            Lines.single(
                "%s %s, because %s: %s%s"
                    .formatted(
                        group.count(),
                        group.outcome() == Outcome.NOT_CHECKED ? "not checked" : "partly checked",
                        group.remark(),
                        String.join(", ", ids),
                        group.count() > ids.size() ? ", ..." : "")));
      }
    }
    out.printf(
        "%s passed, %s failed, %s partly checked, %s not checked, %s without an answer%n",
        tally.count(Outcome.PASSED),
        tally.count(Outcome.FAILED),
        tally.count(Outcome.PARTLY_CHECKED),
        tally.count(Outcome.NOT_CHECKED),
        tally.count(Outcome.NO_ANSWER));
  }
}
