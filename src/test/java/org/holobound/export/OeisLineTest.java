package org.holobound.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.result.Solved.CATALAN;
import static org.holobound.result.Solved.answer;
import static org.holobound.result.Solved.with;

import java.util.ArrayList;
import java.util.List;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.ErrorRow;
import org.holobound.result.ResultRow;
import org.holobound.result.Solved;
import org.holobound.result.TermRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OeisLineTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (n+1)*a(n) = (4*n-2)*a(n-1) | 1 | a(n) ~ c * 4^n / n^(3/2), where c = 0.564189583547756... (guess: 1/sqrt(Pi))
          a(n) = (n-1)*(a(n-1)+a(n-2)) | 1,0 | a(n) ~ c * n!, where c = 0.367879441171442... (guess: 1/exp(1))
          n^2*a(n) = -3*a(n-1) | 5 | a(n) ~ c * (-3)^n / n!^2, where c = 5
          a(n) = a(n-2)+a(n-3) | 1,1,1 | a(n) ~ c * d^n, where d = 1.32471795724475... is a root of x^3-x-1, c = 0.722124418303113...
          n*a(n) = 4*(n-1)*a(n-2) | 1,0 | a(n) ~ c * 2^n / n^(1/2) for even n, where c = 0.797884560802865... (guess: sqrt(2)/sqrt(Pi))
          a(n) = 4*a(n-2) | 1,6 | a(n) ~ c * 2^n, where c = 1 if n is even, c = 3 if n is odd
          """)
  void statesTheLeadingTerm(String recurrence, String initial, String expected) {
    assertThat(OeisLine.statement(answer("recurrence: " + recurrence + "; initial: " + initial)))
        .isEqualTo(expected);
  }

  @Test
  void termsThatMayCancelAreNotCalledEquivalent() {
    assertThat(OeisLine.statement(answer("recurrence: a(n) = 6*a(n-1) - 25*a(n-2); initial: 1,3")))
        .matches("a\\(n\\) = .*cos\\(0\\.927295218001612\\*n.* \\+ o\\(5\\^n\\)");
    ResultRow loose =
        with(answer(CATALAN), Columns.ERRORS, List.of(new ErrorRow("1", "4", "-1.5", 0)));
    assertThat(OeisLine.statement(loose)).doesNotContain("~").contains("|R(n)| <=");
  }

  @Test
  void aLargerTermThatMayBeZeroIsOwnedUpTo() {
    ResultRow row = answer(CATALAN);
    List<TermRow> terms = new ArrayList<>(row.list(Columns.TERMS));
    BallRow zero = new BallRow("0", "0", "0");
    terms.add(
        0,
        new TermRow(
            new BallRow("0", "0", "1e-30"), new BallRow("5", "0", "0"), zero, 0, "x-5", "x"));
    assertThat(OeisLine.statement(with(row, Columns.TERMS, terms)))
        .startsWith("a(n) ~ c * 4^n")
        .endsWith("if the coefficients that cannot be told from 0 are 0");
  }

  @Test
  void everyRowTakesOneLineWithItsAssumptionsOrItsReason() {
    assertThat(OeisLine.write(answer(CATALAN + "; id: x\ny\u001b; conjectured: true")))
        .startsWith("x[U+000A]y[U+001B]: a(n) ~ ")
        .contains("Conditional: the equation is a conjecture");
    assertThat(OeisLine.write(Solved.row("id: bad; recurrence: a(n) = (")))
        .startsWith("# bad: invalid: recurrence: column");
  }
}
