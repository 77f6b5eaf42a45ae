package org.holobound.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.holobound.export.Leading;
import org.holobound.result.Columns;
import org.holobound.result.ContourRow;
import org.holobound.result.EquationRow;
import org.holobound.result.Formula;
import org.holobound.result.ResultRow;
import org.holobound.result.SignRow;
import org.holobound.result.Style;
import org.holobound.verify.Comparison;
import org.holobound.verify.Finding;
import org.holobound.verify.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * All that the page shows of one row. Formulas are in the plain syntax, which formula.js typesets.
 *
 * @param facts pairs of a name and a text
 * @param failed whether exact terms contradict the row
 * @param remark what is wrong with the row, or what stayed unchecked
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record Detail(
    @Nullable Statement statement,
    @Nullable String equation,
    @Nullable String initial,
    List<List<String>> facts,
    Plot plot,
    @Nullable ContourRow contour,
    boolean real,
    boolean failed,
    String remark) {
  private static final int DIGITS = 12;
  private static final int MAX_TEXT = 2000;
  private static final int MAX_FORMULA = 20_000;
  private static final int MAX_INITIAL = 200;
  private static final int MAX_FACTS = 50;

  /** An expansion, and a guess at its first coefficient. */
  record Statement(
      String sum, String bound, long from, @Nullable Long exactFrom, @Nullable String guess) {}

  /**
   * The error against the bound.
   *
   * @param relative whether sizes are divided by the sum of the terms' moduli
   * @param points n, then the decimal logarithms of error, bound and slack; null stands for zero
   */
  record Plot(boolean relative, List<List<@Nullable Number>> points) {}

  static Detail of(ResultRow row) {
    Finding finding = Verifier.checkQuickly(row);
    boolean failed = finding.outcome() == Finding.Outcome.FAILED;
    EquationRow equation = row.get(Columns.EQUATION);
    String text =
        equation == null ? null : equation.ode() == null ? equation.recurrence() : equation.ode();
    String initial = equation == null ? "" : String.join(", ", equation.initial());
    return new Detail(
        finding.remark().startsWith(Verifier.UNREADABLE) ? null : statement(row),
        text == null ? null : TableLine.shortened(text, MAX_TEXT),
        equation == null || initial.isEmpty()
            ? null
            : (equation.ode() == null
                    ? "From a("
                    : "This operator annihilates the generating function. From a(")
                + equation.offset()
                + "): "
                + TableLine.shortened(initial, MAX_INITIAL),
        facts(row),
        plot(finding.comparisons()),
        row.get(Columns.CONTOUR),
        text != null && !(text + initial).contains("i"),
        failed,
        finding.remark());
  }

  private static @Nullable Statement statement(ResultRow row) {
    Long from = row.get(Columns.VALID_FROM);
    if (from == null) {
      return null;
    }
    Formula formula = Formula.of(row, DIGITS);
    Optional<String> guess =
        Leading.of(row).flatMap(Leading::guess).map(form -> form.text(Style.PLAIN));
    return new Statement(
        TableLine.shortened(formula.sum(Style.PLAIN), MAX_FORMULA),
        formula.bound(Style.PLAIN),
        from,
        row.get(Columns.EXACT_FROM),
        guess.orElse(null));
  }

  private static List<List<String>> facts(ResultRow row) {
    List<List<String>> facts = new ArrayList<>();
    add(facts, "reason", row.get(Columns.REASON));
    SignRow sign = row.get(Columns.SIGN);
    if (row.status().isAnswer()) {
      add(facts, sign == null ? "answer" : "sign", TableLine.answer(row));
    }
    if (!row.require(Columns.TASK).equals("asymptotics")) {
      add(facts, "task", row.get(Columns.INPUT));
    }
    row.list(Columns.ASSUMPTIONS).forEach(text -> add(facts, "assumed", text));
    row.list(Columns.NOTES).forEach(text -> add(facts, "note", text));
    add(facts, "source", row.require(Columns.SOURCE) + ":" + row.require(Columns.LINE));
    for (var column : List.of(Columns.PARAMETERS, Columns.LABELS)) {
      new TreeMap<>(Objects.requireNonNullElse(row.get(column), Map.of()))
          .forEach((key, value) -> add(facts, key, value));
    }
    int surplus = facts.size() - MAX_FACTS;
    if (surplus > 0) {
      facts.subList(MAX_FACTS, facts.size()).clear();
      add(facts, "left out", surplus + " more labels");
    }
    return facts;
  }

  private static void add(List<List<String>> facts, String name, @Nullable String text) {
    if (text != null && !text.isEmpty()) {
      facts.add(
          List.of(TableLine.shortened(name, MAX_INITIAL), TableLine.shortened(text, MAX_TEXT)));
    }
  }

  private static Plot plot(List<Comparison> comparisons) {
    boolean relative = comparisons.stream().anyMatch(one -> Double.isFinite(one.size()));
    List<List<@Nullable Number>> points = new ArrayList<>();
    for (Comparison one : comparisons) {
      double unit = relative ? one.size() : 0;
      if (Double.isFinite(unit)) {
        List<@Nullable Number> point = new ArrayList<>();
        point.add(one.n());
        for (double size : new double[] {one.error(), one.bound(), one.slack()}) {
          double decades = (size - unit) / Math.log(10);
          point.add(Double.isFinite(decades) ? Math.rint(decades * 1000) / 1000 : null);
        }
        points.add(point);
      }
    }
    return new Plot(relative, points);
  }
}
