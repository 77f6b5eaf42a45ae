package org.holobound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.holobound.task.Supervisor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir private Path folder;

  @BeforeEach
  void writeAJob() throws IOException {
    Files.writeString(
        folder.resolve("tasks.jsonl"),
        "{\"recurrence\": \"(n+1)*a(n) = (4*n-2)*a(n-1)\", \"initial\": [1]}\n{\"ode\": \"Dz +\"}\n");
    Files.writeString(
        folder.resolve("job.toml"), "input = 'tasks.jsonl'\noutput = 'out'\norder = 1\nfrom = 7");
  }

  @AfterEach
  void restoreTheProcess() {
    System.clearProperty("holobound.terminal");
    Supervisor.takeOver(0);
  }

  /** Runs a command line in which @ stands for the folder. */
  private int call(String line) {
    out.getBuffer().setLength(0);
    err.getBuffer().setLength(0);
    return Main.run(
        new PrintWriter(out), new PrintWriter(err), line.replace("@", folder + "/").split(" "));
  }

  @Test
  void flagsOverrideTheJobFileAndExportPrintsWhatRunDoes() {
    System.setProperty("holobound.terminal", "true");
    assertThat(call("sweep @job.toml --order 2 --input @tasks.jsonl --strict --json")).isEqualTo(1);
    assertThat(out.toString()).hasLineCount(1).contains("\"state\":\"finished\"", "\"invalid\":1");
    assertThat(err.toString()).contains("100%", "2/2", "1 certified\n", "2 in all (2 computed)");

    assertThat(call("export @out")).isZero();
    String exported = untimed(out.toString());
    assertThat(call("run @tasks.jsonl --order 2 --from 7")).isZero();
    assertThat(exported).hasLineCount(2).isEqualTo(untimed(out.toString()));
  }

  private static String untimed(String rows) {
    return rows.replaceAll("\"seconds\":[^,]*", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sweep                                     | 2 | no tasks
          sweep --input @tasks.jsonl                | 2 | no folder for the results
          sweep @missing.toml                       | 2 | cannot read the job file
          sweep @tasks.jsonl                        | 2 | name files of tasks with --input
          sweep @job.toml --input @*.csv            | 2 | no file found
          sweep @job.toml --input -                 | 2 | cannot read standard input
          sweep @job.toml --batch-size 0            | 2 | --batch-size must be
          sweep @job.toml --digits 0                | 2 | digits
          sweep @job.toml --properties-file @none   | 2 | cannot read
          sweep @job.toml --output @                | 1 | is not the output of a sweep
          sweep @job.toml --output @job.toml        | 1 | is not the output of a sweep
          sweep @job.toml --output @job.toml/out    | 1 | cannot write to
          sweep @job.toml --output nosuch:/out      | 1 | No FileSystem for scheme
          sweep @job.toml --output a:b              | 1 | cannot use the path
          export @out                               | 1 | there is no folder
          export @                                  | 1 | is not the output of a sweep
          export a:b                                | 1 | cannot use
          """)
  void aMistakeIsNamedBeforeAnythingIsWritten(String line, int status, String message) {
    assertThat(call(line)).isEqualTo(status);
    assertThat(err.toString()).startsWith("holobound: ").contains(message).doesNotContain("\tat ");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("job.toml", "tasks.jsonl");
  }
}
