package org.holobound.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.result.Solved.CATALAN;
import static org.holobound.result.Solved.with;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.holobound.result.Columns;
import org.holobound.result.ErrorRow;
import org.holobound.result.ResultRow;
import org.holobound.result.Solved;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The page in headless Chromium. Screenshots go to target/screenshots. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ReportInBrowserTest {
  private static final String IDS = "#rows td:first-child";

  @TempDir private static Path folder;
  private static Browser browser;
  private Path page;

  @BeforeAll
  static void start() throws IOException {
    // CI names its browser in CHROMIUM, so there a missing one is a failure.
    assumeTrue(Browser.find().isPresent(), "Chromium is not installed");
    browser = new Browser(Browser.find().orElseThrow(), folder);
  }

  @AfterAll
  static void stop() throws Exception {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageAskedForNothingAndNoScriptFailed() {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
  }

  private void open(Report.Plan plan, IntFunction<ResultRow> rows) throws IOException {
    page = Files.createTempFile(folder, "report", ".html");
    try (Writer out = Files.newBufferedWriter(page)) {
      Report report = new Report(plan, out);
      for (int i = 0; i < plan.rows(); i++) {
        report.accept(rows.apply(i));
      }
      report.finish();
    }
    browser.open(page, 1440, 1400);
  }

  private void open(String title, List<ResultRow> rows) throws IOException {
    open(new Report.Plan(title, rows.size(), 1000, 1000, Set.of()), rows::get);
  }

  private static void screenshot(String name) throws IOException {
    browser.screenshot(Path.of("target/screenshots", name + ".png"));
  }

  private static void choose(String id) throws IOException {
    browser.type("#search", id);
    browser.click("#rows tr");
    assertThat(browser.texts("#detail h3")).containsExactly(id);
  }

  private void openSample() throws IOException {
    open(
        "sample",
        Stream.of(
                CATALAN + "; id: catalan; author: Euler",
                "id: legendre; recurrence: 2*n*a(n) = (2*n-1)*a(n-1) - 2*(n-1)*a(n-2); initial: 1, 1/2",
                "id: odd-product; recurrence: a(n) = (2*n-1)*a(n-1); initial: 1",
                "id: fibonacci; recurrence: a(n) = a(n-1) + a(n-2); initial: 0, 1",
                "id: gaussian; recurrence: (2+i)*n*a(n) = (3*n-i)*a(n-1); initial: 1/2+3*i",
                "id: nothing; recurrence: a(n) = a(n-1); initial: 0",
                "id: guessed; terms: 1,2,6,20,70,252,924,3432,12870,48620,184756,705432",
                "id: zeta; task: mzv; indices: 3",
                CATALAN + "; id: signed; task: sign",
                "id: typo-1; recurrence: a(n) = a(n-1); initial: 1, 2",
                "id: typo-2; recurrence: a(n) = 3*a(n-1); initial: 1, 3, 10")
            .map(Solved::row)
            .toList());
  }

  @Test
  void countsSearchesSortsAndFilters() throws IOException {
    openSample();
    screenshot("sample");
    assertThat(browser.texts("#statuses button"))
        .containsExactly(
            "8certified", "1conditional", "0unsupported", "2invalid", "0limit", "0failed");
    assertThat(browser.texts("#notices p")).isEmpty();
    assertThat(browser.texts("#causes b")).containsExactly("2", "1");
    browser.click("#causes button");
    assertThat(browser.texts(IDS)).containsExactly("typo-1", "typo-2");
    browser.click("#clear");
    browser.type("#search", "EULER");
    assertThat(browser.texts(IDS)).containsExactly("catalan");
    browser.click("#clear");
    browser.click("th:nth-child(3) button");
    assertThat(browser.texts(IDS))
        .startsWith("legendre", "gaussian", "fibonacci")
        .endsWith("typo-2");
    browser.click("th:nth-child(3) button");
    assertThat(browser.texts(IDS)).startsWith("catalan", "guessed").endsWith("typo-2");
  }

  @Test
  void aSequenceHasItsFormulaItsErrorsAndItsContour() throws IOException {
    openSample();
    assertThat(String.join("", browser.texts(".statement .formula")))
        .startsWith("a(n)=4nn−3/2(0.564189583548−0.634713281491n+")
        .contains("|R(n)|≤", "n−9/2", "n≥50", "Guessed", "1π");
    assertThat(
            browser
                .evaluate(
                    "{ const [top, bottom] = [...document.querySelector('.statement mfrac').children]"
                        + ".map(e => e.getBoundingClientRect()); top.bottom <= bottom.top }")
                .asBoolean())
        .as("a numerator stands above its denominator")
        .isTrue();
    assertThat(browser.texts("#error-plot .error")).hasSizeGreaterThan(50);
    assertThat(browser.texts("#error-plot .caption").get(0))
        .containsPattern("reaches ([5-9]\\d|100)%");
    assertThat(browser.texts("#contour .expanded")).containsExactly("0.25 + 0i");
    assertThat(browser.texts("#contour .cut")).hasSize(1);
    assertThat(
            browser
                .evaluate(
                    """
                {
                  const circle = document.querySelector('#contour .circle');
                  const discs = [...document.querySelectorAll('#contour .disc')];
                  Array.from({length: 360}, (_, i) => circle.getPointAtLength(circle.getTotalLength() * i / 360))
                    .filter(point => !discs.some(disc => Math.hypot(disc.cx.baseVal.value - point.x,
                      disc.cy.baseVal.value - point.y) <= disc.r.baseVal.value + 0.5)).length
                }""")
                .asInt())
        .as("points of the circle that no disc covers")
        .isZero();

    for (String id :
        List.of("legendre", "fibonacci", "gaussian", "nothing", "guessed", "odd-product")) {
      choose(id);
      screenshot(id);
      assertThat(browser.texts("#detail code")).as("what could not be typeset").isEmpty();
      assertThat(browser.texts("#detail .notice")).isEmpty();
      assertThat(browser.texts("#error-plot")).hasSize(1);
    }
    assertThat(browser.texts(".statement .formula").get(0)).startsWith("a(n)n!=2n");
    choose("zeta");
    assertThat(browser.texts("#detail dd").get(0)).contains("1.2020569031595");
  }

  @Test
  void aTinyContourKeepsItsShape() throws IOException {
    open("tiny", List.of(Solved.answer("recurrence: n*a(n) = 10^9*(4*n-2)*a(n-1); initial: 1")));
    assertThat(browser.texts("#contour .expanded")).containsExactly("2.5e−10 + 0i");
    assertThat(browser.texts("#contour .circle")).hasSize(1);
  }

  @Test
  void aClickOnADotOpensItsRow() throws IOException {
    ResultRow catalan = Solved.answer(CATALAN);
    List<Double> growths = List.of(2.0, 8.0, 4.0);
    open(
        "dots",
        growths.stream()
            .map(g -> with(with(catalan, Columns.LEADING_GROWTH, g), Columns.ID, "g=" + g))
            .toList());
    JsonNode box = browser.evaluate("byId('scatter').getBoundingClientRect().toJSON()");
    // The middle of the axes, which the margins shift.
    browser.clickAt(
        box.path("x").asDouble() + box.path("width").asDouble() / 2 + 20,
        box.path("y").asDouble() + box.path("height").asDouble() / 2 - 14);
    assertThat(browser.texts("#detail h3")).containsExactly("g=4.0");
  }

  @Test
  void whateverARowSaysStaysText() throws IOException {
    String text =
        "</script><!--<script><img src=x onerror=\"document.title=1\"> &amp; {style} \u2028\\\"'😀";
    ResultRow odd =
        Solved.row("recurrence: a(n) = (").toBuilder()
            .set(Columns.ID, text)
            .set(Columns.TASK, text)
            .set(Columns.REASON, text)
            .set(Columns.LABELS, Map.of(text, text, "__proto__", text))
            .build();
    open(text, List.of(odd, with(odd, Columns.ID, "lone \uD800")));
    screenshot("text");
    for (String place :
        List.of("h1", IDS, "#rows td[colspan]", "#detail h3", "dt", "dd", "#causes span")) {
      assertThat(browser.texts(place)).as(place).contains(text);
    }
    assertThat(browser.texts("img")).isEmpty();
    assertThat(Files.readString(page)).doesNotContain("<img");
  }

  @Test
  void aRowThatExactTermsContradictIsShownFirst() throws IOException {
    ResultRow row = Solved.answer(CATALAN);
    ResultRow wrong = with(row, Columns.ERRORS, List.of(new ErrorRow("0.1", "4", "-4.5", 0)));
    open("wrong", List.of(row, with(wrong, Columns.ID, "wrong")));
    assertThat(browser.texts("#detail h3")).containsExactly("wrong");
    assertThat(browser.texts(".notice.failed"))
        .hasSize(2)
        .allMatch(text -> text.contains("contradict"));
  }

  @Test
  void anEmptySweepHasAPage() throws IOException {
    open("empty", List.of());
    assertThat(browser.texts("#range")).containsExactly("No rows");
  }

  @Test
  void aHundredThousandRowsStaySearchableAndThePageSaysWhatItLeftOut() throws IOException {
    ResultRow row = Solved.answer(CATALAN);
    open(
        new Report.Plan("large", 110_000, 100_000, 10, Set.of("row-77", "absent")),
        i ->
            row.toBuilder()
                .set(Columns.ID, "row-" + i)
                .set(Columns.LEADING_GROWTH, 1 + i / 1000.0)
                .set(Columns.LEADING_EXPONENT, Math.sin(i) * Math.cos(i / 7.0) * 3)
                .build());
    screenshot("large");
    assertThat(browser.texts("#statuses b")).startsWith("110,000");
    assertThat(String.join(" ", browser.texts("#notices p")))
        .contains(
            "lists 100,000 of the 110,000", "for 11 of the 110,000", "No row has the id absent");
    assertThat(browser.evaluate("document.querySelectorAll('*').length").asInt()).isLessThan(2000);
    browser.click("th:nth-child(3) button");
    browser.click("th:nth-child(3) button");
    browser.click("#next");
    assertThat(browser.texts("#range")).containsExactly("23–44 of 100,000");
    choose("row-109999");
    assertThat(browser.texts("#detail").get(0)).contains("110.999", "leaves out");
    browser.click("#clear");
    browser.click("#detailed");
    assertThat(browser.texts(IDS)).hasSize(11).contains("row-77");
  }
}
