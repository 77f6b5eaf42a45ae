package org.holobound.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.holobound.job.Job;
import org.holobound.job.JobFile;
import org.holobound.job.Policy;
import org.holobound.refusal.Refusal;
import org.holobound.result.Status;
import org.holobound.spark.Manifest;
import org.holobound.spark.Session;
import org.holobound.spark.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs a job on Spark. */
@Command(
    name = "sweep",
    description = {
      "Run a job on Spark, and write Parquet.",
      "Run again, it computes only the tasks that are new, changed or were interrupted."
    },
    sortOptions = false,
    abbreviateSynopsis = true,
    footer =
        "%nExamples:%n  holobound sweep jobs/examples.toml"
            + "%n  holobound sweep --input 'tasks/*.jsonl.gz' --output out/mine --order 5")
final class SweepCommand implements Callable<Integer> {
  @SuppressWarnings("NullAway.Init") // picocli sets it.
  @Spec
  private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "JOB.toml",
      description = "A job file. Flags override it.")
  private @Nullable Path jobFile;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "A file, a folder or a glob, on any Hadoop file system. May be repeated.")
  private List<String> inputs = new ArrayList<>();

  @Option(names = "--output", paramLabel = "DIR", description = "The folder of the results.")
  private @Nullable String output;

  @Mixin private SettingsOptions options = new SettingsOptions();

  @Option(names = "--retry", description = "Also solve again the limit and failed rows.")
  private boolean retry;

  @Option(names = "--recompute", description = "Solve every task again, and replace its row.")
  private boolean recompute;

  @Option(names = "--prune", description = "Remove the rows of tasks that have left the job.")
  private boolean prune;

  @Option(
      names = "--batch-size",
      paramLabel = "N",
      description = "The most tasks in one commit (default 2000).")
  private @Nullable Integer batchSize;

  @Mixin private SparkOptions spark = new SparkOptions();

  @Option(names = "--json", description = "Print the run's summary as JSON, also if it fails.")
  private boolean json;

  @Option(
      names = "--strict",
      description = "Exit with 1 unless every row is certified or conditional.")
  private boolean strict;

  @Override
  public Integer call() throws IOException {
    CommandLine line = spec.commandLine();
    try {
      Manifest manifest = sweep(job(), line);
      boolean answered = manifest.statuses().keySet().stream().allMatch(Status::isAnswer);
      return strict && !answered ? Main.FAILED : Main.DONE;
    } catch (Refusal refusal) {
      throw new ParameterException(line, refusal.reason(), refusal);
    }
  }

  private Manifest sweep(Job job, CommandLine line) throws IOException {
    Manifest manifest = new Manifest(job);
    SweepDisplay display = new SweepDisplay(line.getErr(), SweepDisplay.hasTerminal());
    try (display;
        Session session = new Session(job.spark())) {
      Sweep.run(job, session, manifest, display);
    } finally {
      if (json) {
        line.getOut().println(manifest.toJson());
      }
    }
    display.summarise(manifest);
    return manifest;
  }

  private Job job() throws IOException {
    Job base = jobFile == null ? Job.EMPTY : JobFile.read(jobFile);
    Job job =
        new Job(
            inputs.isEmpty() ? base.inputs() : inputs.stream().map(Job.Input::of).toList(),
            inputs.isEmpty() ? base.families() : List.of(),
            Objects.requireNonNullElse(output, base.output()),
            options.over(base.settings(), spec.commandLine()),
            Objects.requireNonNullElse(batchSize, base.batchSize()),
            new Policy(retry || base.policy().retry(), recompute, prune || base.policy().prune()),
            spark.over(base.spark(), spec.commandLine()));
    if (job.inputs().isEmpty() && job.families().isEmpty()) {
      throw Refusal.invalid("no tasks: give --input, or a job file with an input or a family");
    } else if (job.output().isBlank()) {
      throw Refusal.invalid("no folder for the results: give --output, or a job file with one");
    } else if (job.batchSize() < 1 || job.batchSize() > JobFile.MAX_BATCH_SIZE) {
      throw Refusal.invalid("--batch-size must be from 1 to " + JobFile.MAX_BATCH_SIZE);
    }
    return job;
  }
}
