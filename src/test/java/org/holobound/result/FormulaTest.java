package org.holobound.result;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.format.ByteSource;
import org.holobound.format.TaskReader;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.syntax.EquationParser;
import org.holobound.syntax.Numbers;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FormulaTest {
  private static InputRecord task(String recurrence, String initial) {
    return InputRecord.of(recurrence, 1, Map.of("recurrence", recurrence, "initial", initial));
  }

  static List<InputRecord> tasks() throws IOException {
    List<InputRecord> tasks = new ArrayList<>();
    for (String file : List.of("data/classics.jsonl", "data/papers.jsonl")) {
      try (TaskReader reader = TaskReader.open(ByteSource.of(Path.of(file)))) {
        reader.forEachRemaining(tasks::add);
      }
    }
    tasks.add(task("n*a(n) = (1+2*i)*(n-1/3+i)*a(n-1)", "1"));
    tasks.add(task("a(n) = a(n-1) + a(n-2)", "1,i"));
    tasks.add(task("a(n) = -32*a(n-5)", "1,2,3,4,5"));
    tasks.add(task("n*a(n) = 3*(n-1/2)*a(n-4)", "1,-2,0,7"));
    tasks.add(task("n*a(n) = -10^30*(n+1/2)*a(n-1)", "1/10^20"));
    tasks.add(task("(2*n+1)*a(n) = -a(n-1)", "1"));
    tasks.add(task("n*a(n) = -50000*(n-1/2)*a(n-4)", "1,2,3,4"));
    return tasks;
  }

  @ParameterizedTest
  @MethodSource("tasks")
  void theFormulaIsTrueAsPrinted(InputRecord task) {
    ResultRow row = Runner.run(task, Settings.DEFAULT);
    assertThat(row.status()).as(row.get(Columns.REASON)).isEqualTo(Status.CERTIFIED);
    Sequence sequence = sequence(row.require(Columns.EQUATION));
    long from = row.require(Columns.VALID_FROM);
    for (int digits : new int[] {2, 4, 15}) {
      Formula formula = Formula.of(row, digits);
      for (long n : new long[] {from, from + 1, from + 2, from + 5, from + 250}) {
        Ball kappa =
            Numbers.parse(row.require(Columns.FACTORIAL_POWER)).toBall(PrintedFormula.BITS);
        Ball term =
            sequence
                .terms(n, 1)
                .get(0)
                .toBall(PrintedFormula.BITS)
                .div(Gamma.factorial(n, PrintedFormula.BITS).pow(kappa));
        Ball sum = PrintedFormula.value(formula.sum(Style.PLAIN), n, true);
        Ball bound = PrintedFormula.value(formula.bound(Style.PLAIN), n, false);
        assertThat(sum.isFinite()).isTrue();
        assertThat(term.sub(sum).absLower())
            .as("n = %d: %s", n, formula.line())
            .isLessThanOrEqualTo(bound.absUpper());
        assertThat(term.sub(explicitPart(formula.line(), n)).absLower())
            .as("n = %d: %s", n, formula.line())
            .isLessThanOrEqualTo(bound.absUpper());
      }
    }
  }

  /** The expansion in a whole statement, where a cosine may have any phase that the note allows. */
  private static Ball explicitPart(String line, long n) {
    Matcher sum = Pattern.compile(" = (.*?)( \\+ R\\(n\\)| for all)").matcher(line);
    assertThat(sum.find()).isTrue();
    Matcher note = Pattern.compile("phases below (\\S+) are left out").matcher(line);
    String cosine =
        note.find() ? "cos([+/- 1/10^" + new BigDecimal(note.group(1)).scale() + "] + " : "cos(";
    return PrintedFormula.value(sum.group(1).replace("cos(", cosine), n, true);
  }

  @Test
  void krewerasExcursionsHavePlainCosines() {
    ResultRow row =
        Runner.run(
            InputRecord.of("Kreweras", 1, Map.of("steps", "NE,S,W", "end", "origin")),
            Settings.DEFAULT);
    Formula formula = Formula.of(row, 15);
    assertThat(formula.lines())
        .contains("cos(2*pi*n/3)")
        .doesNotContain("cos(2*pi*n/3 ")
        .endsWith("last digit, and phases below 1e-14 are left out)");
    assertThat(formula.latex()).contains("phases below }", "10^{-14}\\text{ are left out)}");
  }

  @ParameterizedTest
  @CsvSource({
    "9e-5, 0, true",
    "-9e-5, 5e-6, true",
    "1.01e-4, 0, false",
    "9e-5, 2e-5, false",
    "0, 2e-4, false"
  })
  void aPhaseIsLeftOutOnlyIfProvedBelowTheNotesLimit(String phase, String radius, boolean leftOut) {
    BallRow zero = new BallRow("0", "0", "0");
    String opposite = new BigDecimal(phase).negate().toString();
    ResultRow row =
        Runner.run(task("a(n) = -a(n-2)", "2,0"), Settings.DEFAULT).toBuilder()
            .set(
                Columns.TERMS,
                List.of(
                    new TermRow(
                        new BallRow("1", phase, radius),
                        new BallRow("0", "1", "0"),
                        zero,
                        0,
                        "x^2+1",
                        "x"),
                    new TermRow(
                        new BallRow("1", opposite, radius),
                        new BallRow("0", "-1", "0"),
                        zero,
                        0,
                        "x^2+1",
                        "x")))
            .build();
    Formula formula = Formula.of(row, 5);
    assertThat(formula.line().contains("cos(pi*n/2)")).as(formula.line()).isEqualTo(leftOut);
    assertThat(formula.line().contains("phases below 0.0001 are left out"))
        .as(formula.line())
        .isEqualTo(leftOut);
    assertThat(formula.sum(Style.PLAIN)).contains("cos(pi*n/2 ");
  }

  private static Sequence sequence(EquationRow row) {
    boolean differential = row.ode() != null;
    var equation =
        EquationParser.parse(
            String.valueOf(differential ? row.ode() : row.recurrence()), differential);
    List<Polynomial> dense = new ArrayList<>();
    for (long k = 0; k <= equation.coefficients().lastKey(); k++) {
      dense.add(equation.coefficients().getOrDefault(k, Polynomial.ZERO));
    }
    return differential
        ? Sequence.of(DiffOperator.of(dense), Numbers.list(row.initial()))
        : Sequence.of(
            Recurrence.of(dense, equation.free()), row.offset(), Numbers.list(row.initial()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(n+1)*a(n) = (4*n-2)*a(n-1) | 1 | 4^n * n^(-3/2) * (0.56419 - 0.63471/n + 0.63912/n^2)",
        "a(n) = a(n-1) + a(n-2) | 0,1 | 0.44721 * (1/2 + sqrt(5)/2)^n",
        "a(n) = a(n-1) + 1/n | 0 | 1.0000*log(n) + 0.57722 + 0.50000/n - 0.083333/n^2",
        "a(n) = 2*a(n-1) - 2*a(n-2) | 1,1 | sqrt(2)^n * cos(pi*n/4)",
        "a(n) = 0 | 0 | 0"
      })
  void formulasReadAsInPrint(String recurrence, String initial, String expected) {
    ResultRow row = Runner.run(task(recurrence, initial), Settings.DEFAULT);
    assertThat(Formula.of(row, 5).sum(Style.PLAIN)).isEqualTo(expected);
  }

  @Test
  void theBoundSharesAnExactGrowthOnlyWithItsOwnTerms() {
    assertThat(bound("n*a(n) = 3*(2*n-1)*a(n-1) - (n-1)*a(n-2)", "1,3"))
        .contains(" * (3 + 2*sqrt(2))^n * ");
    assertThat(bound("n*a(n) = (2*n-1)*a(n-1) - 2*(n-1)*a(n-2)", "1,1"))
        .contains(" * sqrt(2)^n * ");
    assertThat(bound("a(n) = a(n-1) + a(n-2)", "0,1")).endsWith(" * 0.61804^n");
  }

  @Test
  void aRoundedModulusNeverStandsInTheBound() {
    // The modulus 50000^(1/4) = 14.95... is written 1e1 among the terms.
    ResultRow row = Runner.run(task("n*a(n) = -50000*(n-1/2)*a(n-4)", "1,2,3,4"), Settings.DEFAULT);
    assertThat(Formula.of(row, 2).bound(Style.PLAIN)).contains(" * 15^n");
  }

  @Test
  void aRealExponentMayHaveItsCentreOffTheAxis() {
    BallRow one = new BallRow("1", "0", "0");
    BallRow root = new BallRow("1.414213562373", "1e-12", "1e-10");
    ResultRow row =
        Runner.run(task("a(n) = a(n-1)", "1"), Settings.DEFAULT).toBuilder()
            .set(Columns.TERMS, List.of(new TermRow(one, one, root, 0, "x-1", "x^2-2")))
            .build();
    assertThat(Formula.of(row, 5).sum(Style.PLAIN)).startsWith("n^1.4142 * cos([+/- ");
  }

  private static String bound(String recurrence, String initial) {
    return Formula.of(Runner.run(task(recurrence, initial), Settings.DEFAULT), 5)
        .bound(Style.PLAIN);
  }

  @Test
  void boundsAreRoundedUpAndDoubtfulCoefficientsShownAsIntervals() {
    BallRow two = new BallRow("2", "0", "0");
    BallRow zero = new BallRow("0", "0", "0");
    ResultRow row =
        ResultRow.builder()
            .set(
                Columns.TERMS,
                List.of(
                    new TermRow(new BallRow("1e-40", "0", "3e-30"), two, zero, 1, "x-2", "x"),
                    new TermRow(
                        new BallRow("0.1234567", "0", "0.00006"), two, zero, 0, "x-2", "x")))
            .set(Columns.ERRORS, List.of(new ErrorRow("1.2301", "1.99999001", "-1.50001", 2)))
            .set(Columns.VALID_FROM, 7L)
            .set(Columns.FACTORIAL_POWER, "-2")
            .build();
    assertThat(Formula.of(row, 5).line())
        .startsWith(
            "n!^2 * a(n) = 2^n * ([+/- 3.1e-30]*log(n) + 0.123) + R(n), |R(n)| <= 1.24 * 2^n * n^(-3/2) * log(n)^2 for all n >= 7; decimals");
    assertThat(Formula.of(row, 5).latex()).contains("3.1 \\cdot 10^{-30}", "n^{-3/2}", "n \\ge 7");
  }
}
