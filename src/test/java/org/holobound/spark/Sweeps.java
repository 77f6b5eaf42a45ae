package org.holobound.spark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.holobound.format.ByteSource;
import org.holobound.format.TaskReader;
import org.holobound.job.Job;
import org.holobound.job.Policy;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.task.Runner;
import org.holobound.task.Settings;

/** What the tests of sweeps share: tasks, jobs, and three ways to come by rows. */
final class Sweeps {
  private Sweeps() {}

  /** A task with growth {@code k}. */
  static String task(String id, int k) {
    return "{\"id\":\"%s\",\"recurrence\":\"(n+1)*a(n) = (%d*n-1)*a(n-1)\",\"initial\":[1]}"
        .formatted(id, k);
  }

  static List<String> tasks(int count) {
    return new ArrayList<>(IntStream.range(0, count).mapToObj(i -> task("t" + i, i + 2)).toList());
  }

  static Job job(Path input, String output, int batchSize, Policy policy) {
    List<Job.Input> inputs = List.of(Job.Input.of(input.toString()));
    return new Job(inputs, List.of(), output, Settings.DEFAULT, batchSize, policy, Map.of());
  }

  static Manifest run(Job job, Session session, List<String> warnings) throws IOException {
    Manifest manifest = new Manifest(job);
    Sweep.run(
        job,
        session,
        manifest,
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public void advance(long done, long total) {}
        });
    return manifest;
  }

  static ResultRow untimed(ResultRow row) {
    return row.toBuilder().set(Columns.SECONDS, 0.0).build();
  }

  /** The rows of a file's tasks, solved without Spark. */
  static List<ResultRow> solved(Path input) throws IOException {
    List<ResultRow> rows = new ArrayList<>();
    try (TaskReader tasks = TaskReader.open(ByteSource.of(input))) {
      tasks.forEachRemaining(task -> rows.add(untimed(Runner.run(task, Settings.DEFAULT))));
    }
    return rows;
  }

  static List<ResultRow> stored(Results results) throws IOException {
    List<ResultRow> rows = new ArrayList<>();
    results.inOrder(row -> rows.add(untimed(row)));
    return rows;
  }

  static List<ResultRow> stored(Path output) throws IOException {
    return stored(Results.open(output.toString()));
  }

  static List<Path> parquetFiles(Path output) throws IOException {
    if (!Files.isDirectory(output)) {
      return List.of();
    }
    try (var files = Files.list(output)) {
      return files.filter(file -> file.toString().endsWith(".parquet")).sorted().toList();
    }
  }

  /** The first column of what DuckDB answers, as text. */
  static List<String> query(String sql) throws SQLException {
    List<String> values = new ArrayList<>();
    try (Connection duck = DriverManager.getConnection("jdbc:duckdb:");
        Statement statement = duck.createStatement()) {
      statement.execute("SET autoinstall_known_extensions = false");
      if (statement.execute(sql)) {
        try (ResultSet rows = statement.getResultSet()) {
          while (rows.next()) {
            values.add(rows.getString(1));
          }
        }
      }
    }
    return values;
  }

  /** The ids that a plain Parquet reader sees. */
  static List<String> ids(Path output) throws SQLException {
    return query("SELECT id FROM '" + output + "/**/*.parquet'");
  }
}
