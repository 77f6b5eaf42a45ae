package org.holobound.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.holobound.format.ByteSource;
import org.holobound.format.TaskReader;
import org.holobound.result.Columns;
import org.holobound.result.GuessRow;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuessTaskTest {
  private static final String MOTZKIN = "1,1,2,4,9,21,51,127,323,835,2188,5798,15511,41835,113634";

  /** Runs a task written as "key:value key:value". */
  private static ResultRow run(String task) {
    Map<String, String> keys = new HashMap<>();
    for (String pair : task.split(" ", -1)) {
      keys.put(pair.substring(0, pair.indexOf(':')), pair.substring(pair.indexOf(':') + 1));
    }
    return run(keys);
  }

  private static ResultRow run(Map<String, String> keys) {
    return Runner.run(InputRecord.of("test", 1, keys), Settings.DEFAULT);
  }

  @Test
  void boundsFromTermsAreConditionalAndShowTheGuess() {
    ResultRow row = run("terms:" + MOTZKIN);
    assertThat(row.status()).isEqualTo(Status.CONDITIONAL);
    assertThat(row.get(Columns.LEADING_GROWTH)).isEqualTo(3.0);
    GuessRow guess = row.require(Columns.GUESS);
    assertThat(guess.termsUsed() + guess.termsConfirming()).isEqualTo(15);
    assertThat(row.list(Columns.ASSUMPTIONS).get(0))
        .contains("confirmed by " + guess.termsConfirming());
    assertThat(row.require(Columns.EQUATION).recurrence())
        .isEqualTo("(n+4)*a(n+2) - (2*n+5)*a(n+1) - (3*n+3)*a(n) = 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "recurrence | terms:5,8,14,24,42,72,126,216,378,648,1134,1944,3402,5832 offset:1",
        "ode | steps:NE,E,SW,W end:origin"
      })
  void aPrintedGuessReadsBackAsTheSameSequence(String key, String task) {
    ResultRow again = run(Map.of(key, run("task:guess " + task).require(Columns.FORMULA)));
    assertThat(again.status()).isEqualTo(Status.CERTIFIED);
    assertThat(again.get(Columns.FORMULA)).isEqualTo(run(task).require(Columns.FORMULA));
  }

  @Test
  void theSameModelHasTheSameHashHoweverItIsWritten() {
    String hash = run("task:guess steps:N,SE,W").require(Columns.INPUT_HASH);
    assertThat(run("task:guess steps:w-n-se weights:1,1,1 end:Anywhere").get(Columns.INPUT_HASH))
        .isEqualTo(hash);
    assertThat(run("task:guess steps:N,SE,W weights:1,2,1").get(Columns.INPUT_HASH))
        .isNotEqualTo(hash);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "terms:1,2,4,8,16 | UNSUPPORTED | too few terms",
        "terms:2,3,5,7,11,13,17,19,23,29,31,37,41,43,47 | UNSUPPORTED | no recurrence",
        "steps:N,NE,E,SW | UNSUPPORTED | appears infinite",
        "steps:N,UP | INVALID | UP",
        "steps:[] | INVALID | empty",
        "steps:N,S,N | INVALID | N is listed twice",
        "steps:N,S weights:1 | INVALID | each of the 2 steps",
        "steps:N,S weights:1,1/2 | INVALID | weights",
        "steps:N,S end:top | INVALID | end",
        "steps:N,S dimension:3 | INVALID | dimension",
        "steps:N,S offset:1 | INVALID | offset",
        "steps:simple | INVALID | dimension",
        "steps:simple dimension:31 | LIMIT | dimension",
        "task:guess recurrence:a(n)=2*a(n-1) initial:1 | INVALID | not from an equation"
      })
  void refusesWithTheCause(String task, Status status, String words) {
    ResultRow row = run(task);
    assertThat(row.status()).isEqualTo(status);
    assertThat(row.get(Columns.REASON)).contains(words);
  }

  @Test
  void theShippedWalkOperatorsAreThoseThatAreGuessedToday() throws IOException {
    Path file = Path.of("data/walk-operators.jsonl");
    int count = 0;
    try (InputStream bytes = Files.newInputStream(file);
        TaskReader reader = TaskReader.open(ByteSource.of(file.toString(), bytes))) {
      while (reader.hasNext()) {
        InputRecord record = reader.next();
        ResultRow row = run("task:guess steps:" + record.id().replace("/", " end:"));
        assertThat(record.keys())
            .containsEntry("ode", row.require(Columns.EQUATION).ode())
            .containsEntry("conjectured", "true");
        count++;
      }
    }
    assertThat(count).isEqualTo(23 * 4);
  }
}
