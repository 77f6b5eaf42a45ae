package org.holobound.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.holobound.cli.Main;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.ErrorRow;
import org.holobound.result.ResultRow;
import org.holobound.result.TermRow;
import org.holobound.spark.store.RowWriter;
import org.holobound.spark.store.Storage;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands that read a sweep's output: verify, export and report. */
class StoredResultsTest {
  @TempDir private static Path folder;
  private static Path output;

  private record Call(int status, String out, String err) {}

  private static Call call(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(String::valueOf).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Call(status, out.toString(), err.toString());
  }

  @BeforeAll
  static void sweep() throws IOException {
    List<String> tasks = Sweeps.tasks(4);
    tasks.add("{\"id\":\"zeta\",\"task\":\"mzv\",\"indices\":[2]}");
    tasks.add("{\"id\":\"=typo\",\"recurrence\":\"a(n) = (\"}");
    Path input = Files.write(folder.resolve("tasks.jsonl"), tasks);
    output = folder.resolve("out");
    assertThat(call("sweep", "--input", input, "--output", output).status()).isZero();
  }

  @Test
  void verifyPassesTrueRowsAndSaysWhatItDidNotCheck() {
    Call call = call("verify", output);
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.out().lines())
        .containsExactly(
            "1 not checked, because exact terms cannot settle a task of the kind mzv: zeta",
            "4 passed, 0 failed, 0 partly checked, 1 not checked, 1 without an answer");
  }

  @Test
  void verifyNamesAChangedCoefficientAndAShrunkenConstant() throws IOException {
    Path copy = folder.resolve("changed");
    try (Stream<Path> files = Files.walk(output)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(output.relativize(file)));
      }
    }
    List<Path> files = Sweeps.parquetFiles(copy);
    for (Path file : files) {
      Files.delete(file);
    }
    var place = new org.apache.hadoop.fs.Path(files.get(0).toUri());
    try (var writer = RowWriter.open(place, Storage.configure(new Configuration()), Map.of())) {
      for (ResultRow row : Sweeps.stored(output)) {
        writer.write(changed(row));
      }
    }

    Call call = call("verify", copy, "--master", "local[2]", "--through", 200);
    assertThat(call.status()).isEqualTo(1);
    assertThat(call.out().lines().filter(line -> line.startsWith("FAILED")))
        .satisfiesExactly(
            line -> assertThat(line).matches("FAILED t1 \\(.*tasks.jsonl:2\\): at n = 50 .*"),
            line -> assertThat(line).matches("FAILED t3 \\(.*tasks.jsonl:4\\): at n = 50 .*"));
    assertThat(call.out()).contains("2 passed, 2 failed");
  }

  private static ResultRow changed(ResultRow row) {
    ResultRow.Builder changed = row.toBuilder();
    if (row.id().equals("t1")) {
      List<TermRow> terms = new ArrayList<>(row.list(Columns.TERMS));
      TermRow t = terms.get(0);
      BallRow rounded = new BallRow(t.coefficient().re().substring(0, 5), "0", "0");
      terms.set(
          0,
          new TermRow(
              rounded, t.growth(), t.exponent(), 0, t.growthPolynomial(), t.exponentPolynomial()));
      changed.set(Columns.TERMS, terms);
    } else if (row.id().equals("t3")) {
      ErrorRow e = row.list(Columns.ERRORS).get(0);
      String shrunken = Double.toString(Double.parseDouble(e.constant()) / 3);
      changed.set(Columns.ERRORS, List.of(new ErrorRow(shrunken, e.growth(), e.exponent(), 0)));
    }
    return changed.build();
  }

  @Test
  void exportWritesEveryRowInEachFormat() {
    assertThat(call("export", output, "--format", "CSV").out().lines())
        .hasSize(7)
        .last()
        .asString()
        .startsWith("'=typo,asymptotics,invalid,");
    assertThat(call("export", output, "--format", "oeis").out().lines())
        .hasSize(6)
        .element(2)
        .asString()
        .startsWith("t2: a(n) ~ c * 4^n / n^(5/4)");
    assertThat(call("export", output, "--format", "latex").out())
        .startsWith("\\documentclass")
        .contains("{t0 ", "{zeta ", "1.6449340668")
        .endsWith("\\end{document}\n");
  }

  @Test
  void reportWritesOnePageAndKeepsAnEarlierOneIfItFails() throws IOException {
    Path page = folder.resolve("pages/new/report.html");
    Call call = call("report", output, "--output", page, "--details", 1, "--id", "t2");
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.out()).isEmpty();
    assertThat(call.err()).contains("for 2 of the 6 rows");
    String written = Files.readString(page);
    assertThat(written).contains("\"detail-0\"", "\"detail-2\"", "\"=typo\"").endsWith("</html>\n");

    assertThat(call("report", folder.resolve("absent"), "--output", page).status()).isEqualTo(1);
    assertThat(page).hasContent(written);
    assertThat(page.getParent().toFile().list()).containsExactly("report.html");
    assertThat(call("report", output, "--output", page.resolve("x.html")).err())
        .contains("cannot write");
  }

  @Test
  void wrongCallsAndMissingFoldersAreNamed() {
    assertThat(call("export", output, "--format", "xml").status()).isEqualTo(2);
    assertThat(call("verify", output, "--through", 0).status()).isEqualTo(2);
    assertThat(call("report", output).status()).isEqualTo(2);
    assertThat(call("report", output, "--output", folder).status()).isEqualTo(2);
    Call absent = call("verify", folder.resolve("absent"));
    assertThat(absent.status()).isEqualTo(1);
    assertThat(absent.err()).contains("absent");
  }
}
