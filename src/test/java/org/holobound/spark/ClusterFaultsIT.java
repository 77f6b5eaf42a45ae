package org.holobound.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.spark.StandaloneCluster.await;
import static org.holobound.spark.Sweeps.ids;
import static org.holobound.spark.Sweeps.parquetFiles;
import static org.holobound.spark.Sweeps.stored;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.holobound.cli.Main;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.spark.StandaloneCluster.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/**
 * One job on real processes, met by one fault after another. Each run goes on from the one before,
 * and the last must end with the rows of an undisturbed run.
 */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterFaultsIT {
  private static final int TASKS = 900;

  @TempDir private static Path folder;
  private static StandaloneCluster cluster;
  private static Path input;
  private static Path output;
  private static List<ResultRow> undisturbed;

  @BeforeAll
  static void start() throws Exception {
    input = Files.write(folder.resolve("tasks.jsonl"), Sweeps.tasks(TASKS));
    output = folder.resolve("out");
    undisturbed = Sweeps.solved(input);
    assertThat(undisturbed).extracting(ResultRow::status).containsOnly(Status.CERTIFIED);
    cluster = new StandaloneCluster(folder.resolve("spark"));
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  private static List<String> flags(String scheme) {
    return List.of(
        "--input", input.toString(), "--output", scheme + output, "--batch-size", "8", "--json");
  }

  private static Run sweep(String scheme, String... settings) throws IOException {
    return cluster.submit(List.of(settings), flags(scheme));
  }

  private static void awaitCommits(Run run) throws Exception {
    int before = parquetFiles(output).size();
    await("commits", run, () -> parquetFiles(output).size() >= before + 2);
  }

  private static int exitStatus(Run run) throws InterruptedException {
    assertThat(run.process().waitFor(5, TimeUnit.MINUTES)).isTrue();
    return run.process().exitValue();
  }

  /** The rows so far are right, each is there once, and some are still to come. */
  private static List<ResultRow> checkPartial() throws Exception {
    List<ResultRow> rows = stored(output);
    assertThat(rows).isNotEmpty().hasSizeLessThan(TASKS).isSubsetOf(undisturbed);
    assertThat(ids(output)).hasSameSizeAs(rows).doesNotHaveDuplicates();
    return rows;
  }

  @Test
  @Order(1)
  void aLiveDriverKeepsOthersOutAndAKilledOneLeavesWholeRows() throws Exception {
    Run run = sweep("");
    await("the lock", run, () -> Files.exists(output.resolve("_manifests")));
    StringWriter err = new StringWriter();
    String[] second = {"sweep", "--input", input.toString(), "--output", output.toString()};
    assertThat(Main.run(new PrintWriter(new StringWriter()), new PrintWriter(err), second))
        .isEqualTo(1);
    assertThat(err.toString()).contains("is in use by the sweep");

    awaitCommits(run);
    run.process().destroyForcibly().waitFor();
    checkPartial();
  }

  @Test
  @Order(2)
  void aDriverKilledInTheMiddleOfACommitLeavesWholeRows() throws Exception {
    Path signal = folder.resolve("committing");
    Run run =
        sweep(
            "flaky:",
            "spark.hadoop.fs.flaky.impl=" + FlakyStore.class.getName(),
            "spark.hadoop." + FlakyStore.HANG_SIGNAL + "=" + signal);
    await("a commit", run, () -> Files.exists(signal));
    run.process().destroyForcibly().waitFor();
    checkPartial();
  }

  /**
   * Permissions do not bind root, so a file takes the place of the folder that executors write in.
   */
  @Test
  @Order(3)
  void anOutputThatTurnsUnwritableEndsTheSweepWithAClearError() throws Exception {
    Run run = cluster.launch(flags(""));
    awaitCommits(run);
    List<ResultRow> earlier = stored(output);
    Path work = output.resolve("_holobound/work");
    await(
        "the folder's removal",
        run,
        () -> {
          Files.move(work, Files.createTempDirectory(folder, "gone").resolve("work"));
          return work.toFile().createNewFile();
        });

    assertThat(exitStatus(run)).isEqualTo(1);
    assertThat(Files.readAllLines(run.err()))
        .singleElement()
        .asString()
        .startsWith("holobound: the sweep into " + output + " stopped: ");
    JsonNode summary = new ObjectMapper().readTree(run.out().toFile());
    assertThat(summary.get("state").asText()).isEqualTo("failed");
    assertThat(summary.get("error").asText()).contains(work.toString());
    assertThat(checkPartial()).containsAll(earlier);
  }

  @Test
  @Order(4)
  void aKilledExecutorChangesNoRow() throws Exception {
    int earlier = Files.exists(output) ? stored(output).size() : 0;
    Run run = sweep("");
    suspectTheFirstBatch(run);
    await("a process apart", run, () -> !cluster.running(Quarantine.class.getName()).isEmpty());
    awaitCommits(run);
    assertThat(cluster.running("CoarseGrainedExecutorBackend").get(0).destroyForcibly()).isTrue();

    assertThat(exitStatus(run)).as(Files.readString(run.err())).isZero();
    assertThat(run.err()).content().contains("Lost executor");
    JsonNode summary = new ObjectMapper().readTree(run.out().toFile());
    assertThat(summary.get("unchanged").asInt()).isEqualTo(earlier);
    assertThat(summary.get("computed").asInt()).isEqualTo(TASKS - earlier);
    assertThat(stored(output)).isEqualTo(undisturbed);
    assertThat(ids(output)).hasSize(TASKS).doesNotHaveDuplicates();
  }

  /** Leaves the traces of two lost attempts, so that the batch is solved in a process apart. */
  private static void suspectTheFirstBatch(Run run) throws Exception {
    Path work = output.resolve("_holobound/work");
    await(
        "the run's folder", run, () -> Files.isDirectory(work) && work.toFile().list().length > 0);
    try (Stream<Path> runs = Files.list(work)) {
      Path attempts = runs.findFirst().orElseThrow().resolve("00000-attempts");
      Files.createDirectories(attempts.resolve("first"));
      Files.createDirectories(attempts.resolve("second"));
    }
  }
}
