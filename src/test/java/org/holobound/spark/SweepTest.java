package org.holobound.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holobound.spark.Sweeps.ids;
import static org.holobound.spark.Sweeps.query;
import static org.holobound.spark.Sweeps.solved;
import static org.holobound.spark.Sweeps.stored;
import static org.holobound.spark.Sweeps.task;
import static org.holobound.spark.Sweeps.tasks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.FileSystem;
import org.holobound.job.Job;
import org.holobound.job.JobFile;
import org.holobound.job.Policy;
import org.holobound.result.Columns;
import org.holobound.result.Status;
import org.holobound.spark.Manifest.Count;
import org.holobound.task.Supervisor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Sweeps, and sweeps again after a change. */
class SweepTest {
  private static final Session SESSION = new Session(Map.of(Job.MASTER, "local[2]"));

  private final List<String> warnings = new ArrayList<>();
  @TempDir private Path folder;
  private Path input;
  private Path output;

  @BeforeEach
  void nameFiles() {
    input = folder.resolve("tasks.jsonl");
    output = folder.resolve("out put");
  }

  @AfterAll
  static void stopSpark() {
    SESSION.close();
    Supervisor.takeOver(0);
  }

  private Manifest sweep(List<String> lines, Policy policy) throws IOException {
    Files.write(input, lines);
    return Sweeps.run(Sweeps.job(input, output.toString(), 4, policy), SESSION, warnings);
  }

  private Manifest sweep(List<String> lines) throws IOException {
    return sweep(lines, Policy.KEEP);
  }

  @Test
  void rowsAreThoseOfARunAndAnyReaderSeesEachOnce() throws IOException, SQLException {
    List<String> lines = tasks(10);
    lines.add("{\"id\": \"broken\", ");
    lines.add(task("t3", 40));
    lines.add(task("é'\\\"\\n", 5).replace("}", ",\"colour\":[1,{\"a\":2}]}"));
    Manifest run = sweep(lines);

    assertThat(stored(output)).hasSize(13).isEqualTo(solved(input));
    assertThat(run.statuses()).containsEntry(Status.INVALID, 1L);
    assertThat(warnings)
        .containsExactly(
            "duplicate id 't3'; both rows are kept",
            input + ":13: the key 'colour' is not used, and is kept as a label");
    List<String> ids = stored(output).stream().map(row -> row.id()).toList();
    assertThat(ids(output)).containsExactlyInAnyOrderElementsOf(ids);

    JsonNode manifest =
        new ObjectMapper().readTree(output.resolve("_manifests/" + run.run() + ".json").toFile());
    assertThat(manifest.get("state").asText()).isEqualTo("finished");
    assertThat(manifest.at("/statuses/invalid").asInt()).isEqualTo(1);
    assertThat(manifest.at("/settings/batch_size").asInt()).isEqualTo(4);
    assertThat(
            SESSION
                .context()
                .sc()
                .statusStore()
                .stageList(null, false, false, new double[0], List.of())
                .toList()
                .exists(
                    stage ->
                        stage
                            .accumulatorUpdates()
                            .exists(a -> a.name().equals("invalid") && a.value().equals("1"))))
        .as("counts by status reach Spark's UI")
        .isTrue();
  }

  @Test
  void aSecondRunComputesNothingAndTouchesNoFile() throws IOException {
    List<String> lines = tasks(6);
    lines.addAll(List.of("not a task", task("t1", 3), task("half \\ud800", 9)));
    Manifest first = sweep(lines);
    List<Path> files = Sweeps.parquetFiles(output);
    var written = Files.getLastModifiedTime(files.get(0));

    lines.set(0, lines.get(0).replace("(n+1)*a(n)", "(1 + n) a(n)"));
    Manifest second = sweep(lines);
    assertThat(second.count(Count.UNCHANGED)).isEqualTo(9);
    assertThat(second.count(Count.BATCHES)).isZero();
    assertThat(second.statuses()).isEqualTo(first.statuses());
    assertThat(Sweeps.parquetFiles(output)).isEqualTo(files);
    assertThat(Files.getLastModifiedTime(files.get(0))).isEqualTo(written);
  }

  @Test
  void onlyNewAndChangedTasksAreComputed() throws IOException, SQLException {
    List<String> lines = tasks(9);
    sweep(lines);
    lines.set(2, task("t2", 50));
    lines.set(5, lines.get(5).replace("}", ",\"order\":2}"));
    lines.set(7, lines.get(7).replace("}", ",\"remark\":\"new\"}"));
    lines.addAll(List.of(task("new", 60), task("twin", 2)));
    Manifest run = sweep(lines);

    assertThat(run.count(Count.COMPUTED)).isEqualTo(3);
    assertThat(run.count(Count.REUSED)).isEqualTo(2);
    assertThat(run.count(Count.UNCHANGED)).isEqualTo(6);
    assertThat(stored(output)).isEqualTo(solved(input));
    assertThat(ids(output)).hasSize(11).doesNotHaveDuplicates();
  }

  @Test
  void aLineInsertedAmongTasksWithoutIdsCostsOneTask() throws IOException {
    List<String> lines = tasks(6);
    lines.replaceAll(line -> line.replaceFirst("\"id\":\"t\\d+\",", ""));
    sweep(lines);
    lines.add(1, task("", 70));
    assertThat(sweep(lines).count(Count.COMPUTED)).isEqualTo(1);
    assertThat(stored(output)).isEqualTo(solved(input));
  }

  @Test
  void rowsOfVanishedTasksStayUntilPruned() throws IOException, SQLException {
    Policy prune = new Policy(false, false, true);
    sweep(tasks(9));
    List<String> fewer = List.of(task("t0", 2), task("t1", 99));
    assertThat(sweep(fewer).count(Count.ORPHANED)).isEqualTo(7);
    assertThat(ids(output)).hasSize(9);
    sweep(List.of(), prune);
    assertThat(ids(output)).as("an empty input is more likely a mishap than a wish").hasSize(9);
    assertThat(sweep(fewer, prune).count(Count.PRUNED)).isEqualTo(7);
    assertThat(stored(output)).isEqualTo(solved(input));
  }

  @Test
  void limitRowsAreSolvedAgainOnlyOnRequest() throws IOException {
    List<String> lines = tasks(3);
    lines.add(task("huge", 2).replace("2*n", "n^999999999"));
    assertThat(sweep(lines).statuses()).containsEntry(Status.LIMIT, 1L);
    assertThat(sweep(lines).count(Count.COMPUTED)).isZero();
    assertThat(sweep(lines, new Policy(true, false, false)).count(Count.COMPUTED)).isEqualTo(1);
    assertThat(sweep(lines, new Policy(false, true, false)).count(Count.COMPUTED)).isEqualTo(4);
    assertThat(stored(output)).isEqualTo(solved(input));
  }

  @Test
  void aFolderThatIsNotOursIsLeftAlone() throws IOException {
    Files.createDirectory(output);
    Files.writeString(output.resolve("thesis.tex"), "text");
    assertThatThrownBy(() -> sweep(tasks(1))).hasMessageContaining("is not the output of a sweep");
    try (var files = Files.list(output)) {
      assertThat(files).containsExactly(output.resolve("thesis.tex"));
    }
  }

  @Test
  void aDamagedFileIsNamed() throws IOException {
    sweep(tasks(2));
    Path file = Sweeps.parquetFiles(output).get(0);
    Files.writeString(file, "overwritten by some other program");
    assertThatThrownBy(() -> sweep(tasks(2))).hasMessageContaining("cannot read " + file);
    assertThatThrownBy(() -> stored(output)).hasMessageContaining("cannot read " + file);
  }

  @Test
  void parametersBecomeTypedColumnsOfEveryFile() throws IOException, SQLException {
    sweep(tasks(2));
    Path file = folder.resolve("job.toml");
    Files.writeString(
        file,
        """
        input = "tasks.jsonl"
        output = "out put"
        [[family]]
        id = "power"
        recurrence = "n*a(n) = {c}*(n-{r})*a(n-1)"
        initial = [1]
        parameters = { c = "-3..-2", r = ["1/2", "1/3"] }
        """);
    Sweeps.run(JobFile.read(file), SESSION, warnings);

    String table = " FROM '" + output + "/*.parquet'";
    assertThat(query("SELECT sum(param_c)" + table)).containsExactly("-10");
    assertThat(query("SELECT id" + table + " WHERE param_c < -2 AND param_r = '1/3'"))
        .containsExactly("power/c=-3/r=1/3");
    assertThat(stored(output))
        .extracting(row -> row.get(Columns.SOURCE))
        .containsOnly("job.toml#1", "tasks.jsonl");
  }

  /** The sweep is cut off at each rename in turn, on a store that cannot rename over a file. */
  @Test
  void aCrashAtAnyStepLosesNoRowAndDoublesNone() throws IOException, SQLException {
    SESSION.hadoop().setClass("fs.flaky.impl", FlakyStore.class, FileSystem.class);
    List<String> changed = List.of(task("t0", 30), task("t1", 3), task("new", 31));
    boolean finished = false;
    int step = 0;
    for (; !finished; step++) {
      output = folder.resolve("out" + step);
      Job job = Sweeps.job(input, "flaky:" + output, 4, Policy.KEEP);
      sweep(tasks(2));
      Files.write(input, changed);
      try {
        FlakyStore.failAfter(step);
        Sweeps.run(job, SESSION, warnings);
        finished = true;
      } catch (IOException e) {
        assertThat(e).hasMessageContaining(FlakyStore.FAILURE);
      } finally {
        FlakyStore.failAfter(Integer.MAX_VALUE);
      }
      assertThat(stored(output))
          .extracting(row -> row.id())
          .contains("t0", "t1")
          .doesNotHaveDuplicates();
      if (!Sweeps.parquetFiles(output).isEmpty()) {
        assertThat(ids(output)).doesNotHaveDuplicates();
      }
      Sweeps.run(job, SESSION, warnings);
      assertThat(stored(output)).isEqualTo(solved(input));
      assertThat(ids(output)).containsExactlyInAnyOrder("t0", "t1", "new");
    }
    assertThat(step).isGreaterThan(8);
  }
}
