package org.holobound.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.holobound.format.ByteSource;
import org.holobound.format.TaskReader;
import org.holobound.result.BallRow;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.result.TermRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RunnerTest {
  private static final String CATALAN =
      "'recurrence':'(n+1)*a(n) = (4*n-2)*a(n-1)','initial':[1,1,2]";

  private static InputRecord record(String json) throws IOException {
    var bytes = new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8));
    try (TaskReader reader = TaskReader.open(ByteSource.of("in/t.jsonl", bytes))) {
      return reader.next();
    }
  }

  private static ResultRow run(String keys) throws IOException {
    return Runner.run(record("{" + keys + "}"), Settings.DEFAULT);
  }

  private static String hash(String keys) throws IOException {
    return Runner.hash(record("{" + keys + "}"), Settings.DEFAULT);
  }

  @Test
  void aRowHasItsAnswerItsLabelsAndItsOrigin() throws IOException {
    ResultRow row = run(CATALAN + ",'oder':5,'tags':['a',{'b':1.50}]");
    assertThat(row.id()).isEqualTo("t.jsonl:1");
    assertThat(row.status()).isEqualTo(Status.CERTIFIED);
    assertThat(row.get(Columns.LABELS))
        .isEqualTo(Map.of("oder", "5", "tags", "[\"a\",{\"b\":1.50}]"));
    assertThat(row.get(Columns.LEADING_GROWTH)).isEqualTo(4.0);
    assertThat(row.get(Columns.LEADING_EXPONENT)).isEqualTo(-1.5);
    assertThat(row.list(Columns.TERMS))
        .map(TermRow::exponentPolynomial)
        .containsExactly("2*x+3", "2*x+5", "2*x+7");
    assertThat(Columns.all())
        .filteredOn(Column::isRequired)
        .allMatch(column -> row.get(column) != null);
  }

  @Test
  void decimalBallsContainTheTrueValueToTheDigitsAsked() throws IOException {
    TermRow term =
        run("'recurrence':'a(n)=a(n-1)+a(n-2)','initial':[0,1],'digits':40")
            .list(Columns.TERMS)
            .get(0);
    MathContext fine = new MathContext(100);
    BigDecimal root = BigDecimal.valueOf(5).sqrt(fine);
    assertContains(term.coefficient(), BigDecimal.ONE.divide(root, fine), "4e-41");
    assertContains(term.growth(), root.add(BigDecimal.ONE).divide(BigDecimal.valueOf(2)), "1e-45");
  }

  private static void assertContains(BallRow ball, BigDecimal value, String widest) {
    assertThat(new BigDecimal(ball.rad()))
        .isBetween(value.subtract(new BigDecimal(ball.re())).abs(), new BigDecimal(widest));
  }

  @Test
  void theHashIsOfTheMeaningAndTheSettings() throws IOException {
    String hash = hash(CATALAN);
    assertThat(run(CATALAN).get(Columns.INPUT_HASH)).isEqualTo(hash);
    assertThat(
            hash(
                "'id':'x','note':1,'order':3,'initial':'1, 1, 4/2','recurrence':'(2k+1)u_k = (k/2+1)u_{k+1}'"))
        .isEqualTo(hash);
    assertThat(hash(CATALAN + ",'digits':16")).isNotEqualTo(hash);
    assertThat(hash(CATALAN + ",'conjectured':true")).isNotEqualTo(hash);
    assertThat(Runner.hash(record("{" + CATALAN + "}"), new Settings(Map.of("order", "4"), 1)))
        .isEqualTo(hash(CATALAN + ",'order':4"))
        .isNotEqualTo(hash);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'recurrence':'Conjecture: a(n) = 3a(n-2) for n > 4','initial':[5,8,14,24],'offset':'1,2'",
        "'recurrence':'a(n) = a(n-1)/2 + 1/n, a(1) = 1+i'",
        "'ode':'(1-x)*diff(y(x),x) = 2*y(x) + x^3, y(0) = 1'",
        "'matrix':[[0],[2,-4],[1,1]],'initial':[1]"
      })
  void theNormalisedInputGivesTheSameRowAgain(String keys) throws IOException {
    ResultRow row = run(keys);
    assertThat(row.status().isAnswer()).as(row.toString()).isTrue();
    assertThat(row.status() == Status.CONDITIONAL).isEqualTo(keys.contains("Conjecture"));
    ResultRow again = Runner.run(record(row.require(Columns.INPUT)), Settings.DEFAULT);
    assertThat(again.toBuilder().set(Columns.SECONDS, row.get(Columns.SECONDS)).build())
        .isEqualTo(row);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'initial':[1] | invalid | no sequence is given",
        "'ode':'Dz','recurrence':'Sn' | invalid | not by ode and recurrence",
        "'task':'asymptotic' | invalid | task: expected one of",
        "'recurrence':'Dz - 1' | invalid | under the key 'ode'",
        "'recurrence':'a(n) = 2*a(n-1) +' | invalid | recurrence: column 18",
        "'recurrence':'a(n) = 3*a(n-2)','initial':[5,8,14] | invalid | a(2) = 14 contradicts",
        "'recurrence':'a(n) = 3*a(n-2) for n > 3','initial':[5,8,14] | invalid | a(3) is needed",
        "'recurrence':'a(n) = a(n-1), a(0) = 2','initial':[1] | invalid | states a(0)",
        "'recurrence':'a(n) = a(n-1) + a(n-3), a(0) = 2, a(2) = 1' | invalid | a(1) is not given",
        "'ode':'Dz - 1','initial':[1],'offset':1 | invalid | offset",
        "'ode':'Dz - 1','initial':[1,'x'] | invalid | initial: a(1): column 1",
        "'ode':'Dz - 1','initial':[1],'order':2.5 | invalid | order: expected a whole number",
        "'ode':'Dz - 1','initial':[1],'digits':0 | invalid | digits: expected at least 1",
        "'ode':'Dz - 1','initial':[1],'digits':1e9 | limit | digits: the limit is"
      })
  void badTasksBecomeRowsWithoutAnAnswer(String keys, String status, String reason)
      throws IOException {
    ResultRow row = run(keys);
    assertThat(row.status().text()).isEqualTo(status);
    assertThat(row.get(Columns.REASON)).contains(reason);
    assertThat(Columns.answers()).allMatch(column -> row.get(column) == null);
    assertThat(row.get(Columns.LABELS)).isNull();
  }

  @Test
  void theVersionIsTheBuilds() throws IOException {
    assertThat(Files.readString(Path.of("pom.xml")))
        .contains(
            "<artifactId>holobound</artifactId>\n  <version>" + Version.NUMBER + "</version>");
  }
}
