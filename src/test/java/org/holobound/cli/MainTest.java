package org.holobound.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  private static final String CATALAN = "(n+1)*a(n) = (4*n-2)*a(n-1)";

  private record Call(int status, String out, String err) {
    List<JsonNode> rows() throws IOException {
      return new ObjectMapper().readerFor(JsonNode.class).<JsonNode>readValues(out).readAll();
    }
  }

  private static Call call(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Call(status, out.toString(), err.toString());
  }

  /** Splits as a shell does, at spaces outside single quotes. */
  private static String[] words(String line) {
    return Pattern.compile("'([^']*)'|\\S+")
        .matcher(line)
        .results()
        .map(word -> word.group(1) == null ? word.group() : word.group(1))
        .toArray(String[]::new);
  }

  @Test
  void asymptoticsPrintsAFormulaWithItsBoundAndRange() throws IOException {
    Call plain = call("asymptotics", CATALAN, "--initial", "1,1,2", "--from", "10");
    assertThat(plain.status()).isZero();
    assertThat(plain.err()).isEmpty();
    assertThat(plain.out())
        .startsWith("a(n) = 4^n * n^(-3/2) * (0.564189583547756 - ")
        .contains("|R(n)| <= ", "n^(-9/2) for all n >= 10");
    assertThat(call("asymptotics", CATALAN, "--initial", "1", "--latex").out())
        .contains("4^{n} \\, n^{-3/2}");
    JsonNode row = call("asymptotics", CATALAN, "--initial", "1", "--json").rows().get(0);
    assertThat(row.at("/terms/0/growth/re").textValue()).isEqualTo("4");
    assertThat(row.at("/valid_from").intValue()).isEqualTo(50);
  }

  @Test
  void bothWaysOfReadingArgumentsAgree() {
    Call quick = call("asymptotics", "-2*a(n-1) + a(n)", "--initial", "-3,-6");
    assertThat(quick.out()).startsWith("a(n) = -3 * 2^n");
    assertThat(call("asymptotics", "--initial=-3,-6", "-2*a(n-1) + a(n)")).isEqualTo(quick);
    assertThat(call("asymptotics", "--json=false", "--initial", "-3,-6", "-2*a(n-1) + a(n)"))
        .isEqualTo(quick);
    assertThat(call("asymptotics", "(1-2z)Dz - 2", "--initial", "-3")).isEqualTo(quick);
  }

  @Test
  void everyHelpHasAnExampleAndThoseOfOneTaskWork() {
    for (String name : Commands.names()) {
      assertThat(call(name, "--help").out()).contains("Example", "holobound " + name + " ");
    }
    for (TaskCommand command : TaskCommands.ALL) {
      Call example = call(words(command.name() + " " + command.example()));
      assertThat(example.err()).isEmpty();
      assertThat(example.status()).isZero();
      assertThat(example.out()).isNotBlank();
    }
  }

  @Test
  void valuesAndTailsTakeTheOptionsOfAWalk() {
    // The returns of a simple walk on a line have the generating function 1/sqrt(1 - 4z^2).
    String walk = " simple --dimension 1 --end origin ";
    assertThat(call(words("evaluate" + walk + "--path 0,1/4")).out()).startsWith("[1.154700538379");
    assertThat(call(words("tail" + walk + "--at 1/4 --truncation 1")).out()).contains("<= 0.15");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "\"\" | 2 | Usage: holobound",
        "asymptotic | 2 | Did you mean",
        "expand Dz | 2 | there is no command",
        "asymptotics | 2 | EQUATION",
        "asymptotics Dz --initail 1 | 2 | --initail",
        "asymptotics --jsno | 2 | --jsno",
        "asymptotics Dz --initial | 2 | --initial",
        "asymptotics Dz --json --latex | 2 | either",
        "asymptotics Dz --time-limit 0 | 2 | --time-limit",
        "asymptotics 'a(n) = (' | 2 | invalid: recurrence: column 9",
        "asymptotics 'a(n) = a(n-1) + (n-1)*a(n-2)' --initial 1,1 | 1 | unsupported: ",
        "run | 2 | FILE",
        "run no/such.jsonl | 2 | no file found at no/such.jsonl",
        "run data --threads 0 | 2 | --threads",
        "run data --order 0 | 2 | --order",
        "run data --task sing | 2 | --task"
      })
  void failuresHaveAStatusAndAMessage(String line, int status, String message) {
    Call call = call(words(line));
    assertThat(call.err()).contains(message).doesNotContain("\tat ");
    assertThat(call.status()).isEqualTo(status);
    assertThat(call.out()).isEmpty();
  }

  @Test
  void runKeepsTheOrderAndEveryRow(@TempDir Path folder) throws IOException {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 40; i++) {
      lines.add(
          i % 2 == 0
              ? "bad"
              : "{\"id\":\"same\",\"oder\":1,\"recurrence\":\"a(n)="
                  + i
                  + "a(n-1)\",\"initial\":[1]}");
    }
    String file = Files.write(folder.resolve("t.jsonl"), lines).toString();
    Call call = call("run", file, "--threads", "3");
    assertThat(call.status()).isZero();
    assertThat(call.rows())
        .map(row -> row.get("line").intValue())
        .isEqualTo(IntStream.rangeClosed(1, 40).boxed().toList());
    assertThat(call.err())
        .containsOnlyOnce("'oder'")
        .contains("duplicate id 'same'", "20 certified, 20 invalid");
    assertThat(call("run", file, "--strict").status()).isEqualTo(1);
  }

  @Test
  void runTakesFoldersAndGlobs(@TempDir Path folder) throws IOException {
    for (String name : List.of("b/2.txt", "a/1.txt", "a/.hidden", "a/_SUCCESS", "a/3.md")) {
      Files.createDirectories(folder.resolve(name).getParent());
      Files.writeString(folder.resolve(name), "a(n) = 2a(n-1), a(0) = 1");
    }
    assertThat(call("run", folder.toString()).rows())
        .map(row -> row.get("id").textValue())
        .containsExactly("1.txt:1", "3.md:1", "2.txt:1");
    Call glob = call("run", folder + "/*/*.txt", "--strict", "--from", "7");
    assertThat(glob.status()).isZero();
    assertThat(glob.rows()).map(row -> row.get("valid_from").intValue()).containsExactly(7, 7);
  }
}
