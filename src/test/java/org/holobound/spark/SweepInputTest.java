package org.holobound.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.spark.Sweeps.query;
import static org.holobound.spark.Sweeps.task;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.holobound.job.Job;
import org.holobound.job.Policy;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.task.Supervisor;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepInputTest {
  private static final Session SESSION = new Session(Map.of(Job.MASTER, "local[1]"));

  @TempDir private Path folder;

  @AfterAll
  static void stopSpark() {
    SESSION.close();
    Supervisor.takeOver(0);
  }

  private List<ResultRow> sweep(Path input, Path output) throws IOException {
    Sweeps.run(Sweeps.job(input, output.toString(), 100, Policy.KEEP), SESSION, new ArrayList<>());
    return Sweeps.stored(output);
  }

  @Test
  void foldersAndGlobsPassOverHiddenFilesAndTheOutput() throws IOException {
    Path tasks = Files.createDirectories(folder.resolve("tasks/deeper")).getParent();
    Files.writeString(tasks.resolve("a [1].jsonl"), task("a", 2));
    Files.writeString(tasks.resolve("_SUCCESS"), "not a task");
    Files.writeString(tasks.resolve(".a.jsonl.swp"), "not a task");
    try (OutputStream out =
        new GZIPOutputStream(Files.newOutputStream(tasks.resolve("deeper/b.jsonl.gz")))) {
      out.write(task("b", 3).getBytes(StandardCharsets.UTF_8));
    }
    String a = tasks + "/a [1].jsonl";
    String b = tasks + "/deeper/b.jsonl.gz";

    assertThat(sources(tasks.resolve("*/*.gz"), folder.resolve("glob"))).containsExactly(b);
    assertThat(sources(Path.of(a), folder.resolve("literal"))).containsExactly(a);
    for (int run = 0; run < 2; run++) {
      assertThat(sources(tasks, tasks.resolve("out"))).containsExactly(a, b);
    }
  }

  private List<String> sources(Path input, Path output) throws IOException {
    List<ResultRow> rows = sweep(input, output);
    assertThat(rows).extracting(ResultRow::status).containsOnly(Status.CERTIFIED);
    return rows.stream().map(row -> row.require(Columns.SOURCE)).toList();
  }

  @Test
  void parquetColumnsOfAnyTypeAreKeys() throws IOException, SQLException {
    Path tables = Files.createDirectory(folder.resolve("tables"));
    String recurrence = "'(n+1)*a(n) = (4*n-1)*a(n-1)' AS \"Recurrence\"";
    List<String> columns =
        List.of(
            "[1] AS initial, 3::DOUBLE AS \"order\"",
            "['1', '3/2'] AS initial, 'NaN'::DOUBLE AS \"order\", NULL::INT AS digits",
            "[1, 1.5]::DECIMAL(30, 2)[] AS initial",
            "[1, 1.5]::DOUBLE[] AS initial",
            "'1, 3/2' AS initial, DATE '2024-02-29' AS seen, {'by': ['x', 'y']} AS origin",
            "[123456789012345678901]::DOUBLE[] AS initial");
    for (int i = 0; i < columns.size(); i++) {
      query(
          "COPY (SELECT %d AS ID, %s, %s) TO '%s/%d' (FORMAT parquet)"
              .formatted(i, recurrence, columns.get(i), tables, i));
    }
    List<ResultRow> rows = sweep(tables, folder.resolve("out"));

    ResultRow plain =
        Sweeps.solved(Files.writeString(folder.resolve("plain.jsonl"), task("x", 4))).get(0);
    assertThat(rows).extracting(ResultRow::id).containsExactly("0", "1", "2", "3", "4", "5");
    assertThat(rows.subList(0, 5))
        .extracting(row -> row.get(Columns.FORMULA))
        .containsOnly(plain.require(Columns.FORMULA));
    assertThat(rows.get(3).list(Columns.NOTES))
        .singleElement()
        .asString()
        .contains("floating-point");
    assertThat(rows.get(4).get(Columns.LABELS))
        .isEqualTo(Map.of("seen", "2024-02-29", "origin", "{\"by\":[\"x\",\"y\"]}"));
    assertThat(rows.get(5).status()).isEqualTo(Status.INVALID);
    assertThat(rows.get(5).get(Columns.REASON))
        .contains("initial", "rounded 1.2345678901234568E20");
  }
}
