package org.holobound.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobFileTest {
  @TempDir private Path folder;

  private Job read(String text) throws IOException {
    return JobFile.read(Files.writeString(folder.resolve("job.toml"), text));
  }

  private static List<InputRecord> members(Job job) {
    Generator family = job.families().get(0);
    return LongStream.range(0, family.size()).mapToObj(family::get).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyKeyIsReadWhateverTheEncoding(String charset) throws IOException {
    String text =
        """
        \ufeffinput = ["../é/*.csv", "/data", "hdfs://name/tasks"]
        output = "out"
        master = "local[1]"
        order = 5
        analytic = [0.10000000000000000000001, "1/3"]
        time_limit = 0.5
        batch_size = 7
        retry = true
        [spark]
        executor.memory = "2g"
        "spark.ui.enabled" = true
        """;
    Path file = folder.resolve("job.toml");
    Job job =
        JobFile.read(Files.writeString(file, text.replace("\n", "\r\n"), Charset.forName(charset)));

    assertThat(job.inputs())
        .containsExactly(
            new Job.Input("../é/*.csv", "file:" + folder.getParent() + "/é/*.csv"),
            Job.Input.of("/data"),
            Job.Input.of("hdfs://name/tasks"));
    assertThat(job.output()).isEqualTo("file:" + folder.resolve("out"));
    assertThat(job.settings())
        .isEqualTo(
            new Settings(
                Map.of("order", "5", "analytic", "[0.10000000000000000000001,\"1/3\"]"), 0.5));
    assertThat(job.batchSize()).isEqualTo(7);
    assertThat(job.policy()).isEqualTo(new Policy(true, false, false));
    assertThat(job.spark())
        .isEqualTo(
            Map.of(
                "spark.master",
                "local[1]",
                "spark.executor.memory",
                "2g",
                "spark.ui.enabled",
                "true"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          order = 3;output = out               | job.toml:2: not TOML
          inptu = "a"                          | unknown key 'inptu'
          input = 3                            | input must be text
          batch_size = 0                       | batch_size must be an integer from 1
          time_limit = -1                      | time_limit must be a positive number
          prune = "yes"                        | prune must be true or false
          [[family]];parameters.c = "1..3"     | family 1: the parameter c is not used
          [[family]];walks = "all"             | walks must be "small-steps"
          [[family]];random.cuont = 3          | family 1, random: unknown key 'cuont'
          """)
  void aMistakeIsNamedWithItsPlace(String text, String message) {
    assertThatThrownBy(() -> read(text.replace(';', '\n')))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("job.toml")
        .hasMessageContaining(message);
  }

  @Test
  void theSmallStepModelsAreThe79OfTheLiterature() throws IOException {
    List<String> models =
        members(read("[[family]]\nwalks = 'small-steps'")).stream()
            .map(task -> task.keys().get("steps"))
            .toList();
    Map<Integer, Integer> bySize = new HashMap<>();
    models.forEach(model -> bySize.merge(model.split("-").length, 1, Integer::sum));
    assertThat(bySize).isEqualTo(Map.of(3, 7, 4, 23, 5, 27, 6, 16, 7, 5, 8, 1));
    assertThat(models).doesNotHaveDuplicates().contains("N-E-S-W", "NE-S-W", "N-E-SW");
  }

  @Test
  void aRandomFamilyOnlyGrowsAndKeepsARecurrenceOnOneSideOfTheSplit() throws IOException {
    String family =
        "[[family]]\nrandom = {max_order = 1, max_degree = 1, max_coefficient = 3, test_share = 0.3, ";
    List<InputRecord> few = members(read(family + "count = 10}"));
    List<InputRecord> many = members(read(family + "count = 500}"));
    List<InputRecord> others = members(read(family + "count = 500, seed = 2}"));
    assertThat(many).startsWith(few.toArray(InputRecord[]::new));

    Map<String, String> sides = new HashMap<>();
    for (InputRecord task : Stream.concat(many.stream(), others.stream()).toList()) {
      String side = task.parameters().get("split");
      assertThat(sides.computeIfAbsent(task.keys().get("recurrence"), unused -> side))
          .isEqualTo(side);
    }
    assertThat(sides.values().stream().filter("test"::equals).count())
        .isBetween(sides.size() / 5L, sides.size() * 2L / 5);
  }

  /** A published data set must come out the same from every version. */
  @Test
  void aRandomMemberIsFixedByItsSeed() throws IOException {
    InputRecord task = members(read("[[family]]\nrandom = {count = 1, terms = 4}")).get(0);
    assertThat(task.keys()).containsEntry("recurrence", "(4*n+5)*a(n+1) - (3*n+9)*a(n) = 0");
    assertThat(task.parameters())
        .containsEntry("split", "train")
        .containsEntry("first_terms", "7,63/5,84/5,252/13");
    ResultRow row = Runner.run(task, Settings.DEFAULT);
    assertThat(row.status()).isEqualTo(Status.CERTIFIED);
    assertThat(row.get(Columns.LABELS)).isNull();
  }

  @Test
  void theShippedJobsAreWellFormed() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("jobs"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".toml")).toList()) {
        Job job = JobFile.read(file);
        assertThat(job.output()).startsWith("file:" + Path.of("out").toAbsolutePath());
        for (Generator family : job.families()) {
          ResultRow row = Runner.refuse(family.get(0), job.settings(), Status.FAILED, "");
          assertThat(row.get(Columns.INPUT)).as("%s parses", file).isNotNull();
          assertThat(row.get(Columns.LABELS)).as("unused keys in %s", file).isNull();
        }
      }
    }
  }
}
