package org.holobound.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.result.Solved.CATALAN;
import static org.holobound.result.Solved.answer;
import static org.holobound.result.Solved.with;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.ErrorRow;
import org.holobound.result.ResultRow;
import org.holobound.result.SignRow;
import org.holobound.result.Solved;
import org.holobound.result.TermRow;
import org.holobound.verify.Finding.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerifierTest {
  private static final String CATALAN_TERMS =
      "terms: 1,1,2,5,14,42,132,429,1430,4862,16796,58786,208012";

  private static Finding check(ResultRow row) {
    return Verifier.check(row, 300);
  }

  private static void assertPasses(ResultRow row) {
    Finding finding = check(row);
    assertThat(finding.outcome()).as(finding.remark()).isEqualTo(Outcome.PASSED);
  }

  private static void assertFails(ResultRow row, String remark) {
    Finding finding = check(row);
    assertThat(finding.outcome()).as(finding.remark()).isEqualTo(Outcome.FAILED);
    assertThat(finding.remark()).contains(remark);
  }

  private static String scaled(String number, String factor) {
    return new BigDecimal(number).multiply(new BigDecimal(factor)).toString();
  }

  private static ResultRow withTerm(ResultRow row, int index, UnaryOperator<TermRow> change) {
    List<TermRow> terms = new ArrayList<>(row.list(Columns.TERMS));
    terms.set(index, change.apply(terms.get(index)));
    return with(row, Columns.TERMS, terms);
  }

  private static ResultRow withCoefficient(ResultRow row, int index, String factor) {
    return withTerm(
        row,
        index,
        t -> {
          BallRow c = t.coefficient();
          BallRow moved = new BallRow(scaled(c.re(), factor), scaled(c.im(), factor), c.rad());
          return new TermRow(
              moved,
              t.growth(),
              t.exponent(),
              t.logPower(),
              t.growthPolynomial(),
              t.exponentPolynomial());
        });
  }

  private static ResultRow withConstants(ResultRow row, String factor) {
    List<ErrorRow> errors = new ArrayList<>();
    for (ErrorRow e : row.list(Columns.ERRORS)) {
      errors.add(
          new ErrorRow(scaled(e.constant(), factor), e.growth(), e.exponent(), e.logPower()));
    }
    return with(row, Columns.ERRORS, errors);
  }

  private static ResultRow withInput(ResultRow row, String old, String replacement) {
    assertThat(row.require(Columns.INPUT)).contains(old);
    return with(row, Columns.INPUT, row.require(Columns.INPUT).replace(old, replacement));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CATALAN,
        CATALAN + "; from: 1",
        CATALAN + "; digits: 80; order: 8",
        "recurrence: a(n) = a(n-1) + 1/n; initial: 0",
        "recurrence: a(n) = (2*n-1)*a(n-1); initial: 1",
        "recurrence: n^2*(2*n+1)*a(n) = (n+3)*a(n-1); initial: 1/3",
        "recurrence: 2*n*a(n) = (2*n-1)*a(n-1) - 2*(n-1)*a(n-2); initial: 1, 1/2",
        "recurrence: (2+i)*n*a(n) = (3*n-i)*a(n-1); initial: 1/2+3*i",
        "recurrence: (n+9)*a(n) = (3*n+20)*a(n-1); offset: -4; initial: 7, 7, 11/6, 187/48",
        "ode: (1-z)*y''(z) - 3/2*y'(z) = 1/3 + z^5; initial: 1, 2",
        "ode: z*(1-z)*Dz^2 + (1-2*z)*Dz - 1/4; initial: 1",
        "recurrence: a(n) = (n-1)*a(n-2); initial: 1, 1",
        CATALAN_TERMS,
        "steps: N, S, E, W",
      })
  void aTrueRowPassesAndAChangedCoefficientOrAShrunkenConstantFails(String task) {
    ResultRow row = answer(task);
    assertPasses(row);
    assertFails(withCoefficient(row, 0, "1.001"), "the expansion is off by");
    assertFails(withConstants(row, "0.45"), "the expansion is off by");
  }

  @Test
  void theLastTermAndALateDigitCount() {
    assertFails(withCoefficient(answer(CATALAN), 2, "1.1"), "at n = 50 ");
    ResultRow exact = answer("recurrence: a(n) = a(n-1) + a(n-2); initial: 0, 1; digits: 40");
    assertPasses(exact);
    assertFails(withCoefficient(exact, 0, "1." + "0".repeat(37) + "1"), "off by");
  }

  @Test
  void aBallMayHoldTheTrueValueAnywhere() {
    ResultRow row = withCoefficient(answer("recurrence: a(n) = 3*a(n-1); initial: 1"), 0, "1.01");
    for (String radius : List.of("0.0101", "0.0099")) {
      ResultRow wide =
          withTerm(
              row,
              0,
              t ->
                  new TermRow(
                      new BallRow("1.01", "0", radius), t.growth(), t.exponent(), 0, "x-3", "x"));
      assertThat(check(wide).outcome())
          .isEqualTo(radius.equals("0.0101") ? Outcome.PASSED : Outcome.FAILED);
    }
    BallRow one = new BallRow("1", "0", "0");
    BallRow zero = new BallRow("0", "0", "0");
    assertPasses(
        withTerm(
            row,
            0,
            t -> new TermRow(one, new BallRow("2.9999999", "0", "1.01e-7"), zero, 0, "x-3", "x")));
    assertFails(
        withTerm(
            row,
            0,
            t -> new TermRow(one, new BallRow("2.9999999", "0", "0.99e-7"), zero, 0, "x-3", "x")),
        "off by");
    assertPasses(
        withTerm(
            row,
            0,
            t ->
                new TermRow(one, t.growth(), new BallRow("-1e-7", "0", "1.01e-7"), 0, "x-3", "x")));
    assertFails(
        withTerm(
            row,
            0,
            t -> new TermRow(one, t.growth(), new BallRow("-1e-7", "0", "0.99e-7"), 0, "x-3", "x")),
        "off by");
  }

  /** For even n, (n-1)!!/sqrt(n!) is (2/(πn))^(1/4)·(1 - 1/(8n) + …), and c/8 is 0.11166. */
  @Test
  void aFractionalPowerOfTheFactorialIsDividedOut() {
    BallRow half = new BallRow("0.44662192086900", "0", "1e-13");
    BallRow exponent = new BallRow("-0.25", "0", "0");
    ResultRow row =
        answer(CATALAN).toBuilder()
            .set(
                Columns.INPUT,
                "{\"recurrence\":\"a(n+2) - (n+1)*a(n) = 0\",\"initial\":[\"1\",\"0\"]}")
            .set(Columns.FACTORIAL_POWER, "1/2")
            .set(
                Columns.TERMS,
                List.of(
                    new TermRow(half, new BallRow("1", "0", "0"), exponent, 0, "x-1", "4*x+1"),
                    new TermRow(half, new BallRow("-1", "0", "0"), exponent, 0, "x+1", "4*x+1")))
            .set(Columns.ERRORS, List.of(new ErrorRow("0.1117", "1", "-1.25", 0)))
            .build();
    assertPasses(row);
    assertFails(withConstants(row, "0.99"), "off by");
    assertFails(with(row, Columns.FACTORIAL_POWER, "1/3"), "off by");
  }

  @Test
  void theRangeTheExactnessAndTheExactFormsAreClaimsToo() {
    ResultRow row = answer(CATALAN);
    assertFails(with(row, Columns.VALID_FROM, 0L), "valid_from");
    assertFails(with(row, Columns.EXACT_FROM, 70L), "at n = 70 ");
    assertFails(
        withTerm(
            row,
            1,
            t ->
                new TermRow(
                    t.coefficient(),
                    t.growth(),
                    t.exponent(),
                    0,
                    "x^2-17",
                    t.exponentPolynomial())),
        "growth_polynomial");
  }

  @Test
  void aGuessMustGiveTheTasksOwnTermsAndWalks() {
    ResultRow guessed = answer(CATALAN_TERMS);
    assertFails(withInput(guessed, "208012", "208013"), "the listed term a(12)");
    assertFails(with(guessed, Columns.ASSUMPTIONS, List.of()), "no assumption");
    ResultRow walks = answer("task: guess; steps: N, S, E, W; end: x-axis; weights: 2, 1, 1, -3");
    assertPasses(walks);
    assertFails(withInput(walks, "x-axis", "y-axis"), "the number of walks a(1)");
    assertPasses(answer("task: guess; steps: NE, S, W; region: half-plane; end: y-axis"));
    assertPasses(
        answer("task: guess; steps: simple; dimension: 3; region: half-plane; end: y-axis"));
  }

  private static ResultRow withSign(ResultRow row, String verdict, Long index, String pattern) {
    return with(
        row, Columns.SIGN, new SignRow(verdict, index, 10L, "periodic", pattern, null, null));
  }

  @Test
  void signsAreHeldAgainstEveryTerm() {
    ResultRow late = answer("task: sign; recurrence: a(n) = a(n-1) - 1; initial: 400");
    assertPasses(late);
    assertFails(
        withSign(
            with(withInput(late, "400", "200"), Columns.VALID_FROM, null), "positive", null, null),
        "a(200) is zero");
    assertFails(withSign(late, "negative-term", 402L, null), "a(401) is negative");
    assertFails(withSign(late, "negative-term", 400L, null), "a(400) is zero");
    ResultRow gaps = answer("task: sign; recurrence: a(n) = 2*a(n-3); initial: 1, 0, 5");
    assertPasses(gaps);
    assertFails(withSign(gaps, "nonnegative", 4L, "+0+"), "a(1) is zero");
    assertFails(withSign(gaps, "nonnegative", 1L, "++0"), "a(10) is zero, against the eventual");
  }

  @Test
  void termsAreHeldAgainstTheExactTerm() {
    ResultRow row = answer(CATALAN + "; task: term; n: 20");
    assertPasses(row);
    assertFails(with(row, Columns.EXACT, "6564120421"), "exact value");
    ResultRow ball = answer(CATALAN + "; task: term; n: 3000; method: asymptotic");
    assertPasses(ball);
    BallRow value = ball.require(Columns.VALUE);
    BallRow moved = new BallRow(scaled(value.re(), "1.0000000000001"), "0", value.rad());
    assertFails(with(ball, Columns.VALUE, moved), "outside the stored ball");
  }

  @Test
  void whatCannotBeCheckedIsSaid() {
    Finding far = check(answer(CATALAN + "; task: term; n: 10^18"));
    assertThat(far.outcome()).isEqualTo(Outcome.NOT_CHECKED);
    assertThat(far.remark()).contains("too far");
    Finding late = Verifier.checkQuickly(with(answer(CATALAN), Columns.VALID_FROM, 1_000_000_000L));
    assertThat(late.outcome()).isEqualTo(Outcome.NOT_CHECKED);
    assertThat(late.remark()).contains("work limit");
    assertThat(check(answer("task: mzv; indices: 2")).outcome()).isEqualTo(Outcome.NOT_CHECKED);
    assertThat(check(Solved.row("recurrence: a(n) = (")).outcome()).isEqualTo(Outcome.NO_ANSWER);
  }

  @Test
  void aDamagedRowFails() {
    ResultRow row = answer(CATALAN);
    assertFails(with(row, Columns.INPUT, "{"), "cannot be read");
    assertFails(with(row, Columns.INPUT, null), "cannot be read");
    assertFails(withInput(row, "a(n+1)", "b(n+1)"), "cannot be read");
    assertFails(with(row, Columns.VALID_FROM, null), "cannot be read");
    assertFails(withConstants(row, "-1"), "negative");
    assertFails(with(row, Columns.ERRORS, List.of(new ErrorRow("1", "4", "NaN", 0))), "");
  }
}
