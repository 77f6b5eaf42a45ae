package org.holobound.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holobound.spark.Sweeps.query;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.SparkSession;
import org.holobound.format.JsonRows;
import org.holobound.job.Job;
import org.holobound.job.Policy;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.task.Supervisor;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An output of the first release must stay readable: never make this fixture anew. */
class StoredFormatTest {
  private static final Path FIXTURE = Path.of("src/test/resources/format-1");

  @TempDir private Path folder;
  private Path output;

  @BeforeEach
  void copyTheFixture() throws IOException {
    output = folder.resolve("output");
    try (Stream<Path> files = Files.walk(FIXTURE.resolve("output"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(FIXTURE.relativize(file)));
      }
    }
  }

  private List<JsonNode> exported() throws IOException {
    List<String> lines = new ArrayList<>();
    Results.open(output.toString()).inOrder(row -> lines.add(JsonRows.write(row)));
    return parse(lines);
  }

  private static List<JsonNode> parse(List<String> lines) throws IOException {
    return new ObjectMapper()
        .readerFor(JsonNode.class)
        .<JsonNode>readValues(String.join("\n", lines))
        .readAll();
  }

  private static List<JsonNode> expected() throws IOException {
    return parse(Files.readAllLines(FIXTURE.resolve("rows.jsonl")));
  }

  private void sweepOneMoreTask() throws IOException {
    Path input = Files.writeString(folder.resolve("more.jsonl"), Sweeps.task("more", 7));
    try (Session session = new Session(Map.of(Job.MASTER, "local[1]"))) {
      Sweeps.run(Sweeps.job(input, output.toString(), 1, Policy.KEEP), session, new ArrayList<>());
    } finally {
      Supervisor.takeOver(0);
    }
  }

  /**
   * Rewrites the fixture's first file with DuckDB, as a holobound with other columns would have.
   */
  private void rewrite(String columns, int version) throws IOException, SQLException {
    Path file = Sweeps.parquetFiles(output).get(0);
    Path old = Files.move(file, folder.resolve("old.parquet"));
    query(
        "COPY (SELECT %s FROM '%s') TO '%s' (KV_METADATA {'holobound.format_version': '%d'})"
            .formatted(columns, old, file, version));
  }

  @Test
  void itReadsAsWhenItWasWritten() throws IOException {
    assertThat(exported()).isNotEmpty().isEqualTo(expected());
  }

  @Test
  void aSweepAddsToItAndGivesOlderFilesTheCurrentColumns() throws IOException, SQLException {
    rewrite("* EXCLUDE (exact_from)", 1);
    List<JsonNode> before = exported();
    sweepOneMoreTask();
    assertThat(exported()).hasSize(before.size() + 1).containsAll(before);
    assertThat(
            query(
                "SELECT count(DISTINCT file_name) FROM parquet_schema('"
                    + output
                    + "/*.parquet') WHERE name = 'exact_from'"))
        .containsExactly(Integer.toString(Sweeps.parquetFiles(output).size()));
  }

  @Test
  void aNewerFolderIsRefused() throws IOException {
    Files.writeString(output.resolve("_holobound/format.json"), "{\"format_version\": 2}");
    assertThatThrownBy(this::exported).hasMessageContaining("has format_version 2");
    assertThatThrownBy(this::sweepOneMoreTask).hasMessageContaining("use a newer holobound");
  }

  @Test
  void aNewerFileIsRefused() throws IOException, SQLException {
    rewrite("*", 2);
    assertThatThrownBy(this::exported).hasMessageContaining(".parquet has format_version 2");
  }

  @Test
  void anUnknownColumnIsReadPastButNeverDropped() throws IOException, SQLException {
    rewrite("*, 1 AS novelty", 1);
    assertThat(exported()).isEqualTo(expected());
    assertThatThrownBy(this::sweepOneMoreTask).hasMessageContaining("has the column novelty");
  }

  @Test
  void sparkReadsTheFolderAsPlainParquet() throws IOException {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[1]")
            .config("spark.ui.enabled", false)
            .config("spark.driver.host", "127.0.0.1")
            .getOrCreate()) {
      assertThat(
              spark
                  .read()
                  .parquet(output.toString())
                  .selectExpr("id || terms[0].coefficient.re")
                  .na()
                  .drop()
                  .collectAsList())
          .extracting(row -> row.getString(0))
          .containsExactlyInAnyOrderElementsOf(
              expected().stream()
                  .filter(row -> !row.at("/terms/0").isMissingNode())
                  .map(row -> row.get("id").asText() + row.at("/terms/0/coefficient/re").asText())
                  .toList());
    }
  }

  @Test
  void theManualNamesEveryColumnAndItsQueriesRun() throws IOException, SQLException {
    String manual = Files.readString(Path.of("docs/results.md"));
    for (Column<?> column : Columns.all()) {
      assertThat(manual).as("docs/results.md").contains("`" + column.name() + "`");
    }
    String queries = manual.split("```sql\n")[1].split(";\n```")[0];
    for (String sql : queries.split(";")) {
      assertThat(query(sql.replace("out/examples", output.toString()))).as(sql).isNotEmpty();
    }
  }
}
