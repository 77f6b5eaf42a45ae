package org.holobound.format;

import java.util.ArrayList;
import java.util.List;
import org.holobound.result.BallRow;
import org.holobound.result.BasisRow;
import org.holobound.result.Columns;
import org.holobound.result.EquationRow;
import org.holobound.result.Formula;
import org.holobound.result.GuessRow;
import org.holobound.result.ResultRow;
import org.holobound.result.Style;

/** A row's answer for a person at a terminal, with what it rests on. */
public final class Answers {
  private Answers() {}

  /** Writes whichever parts the row has; a formula's numbers get at most {@code digits} digits. */
  public static String write(ResultRow row, Style style, int digits) {
    List<String> lines = new ArrayList<>();
    if (row.get(Columns.VALID_FROM) != null && row.require(Columns.TASK).equals("asymptotics")) {
      Formula formula = Formula.of(row, digits);
      lines.add(style == Style.LATEX ? formula.latex() : formula.lines());
    } else if (row.get(Columns.FORMULA) != null) {
      lines.add(row.require(Columns.FORMULA));
    } else {
      values(row, lines);
    }
    String comment = style == Style.LATEX ? "% " : "";
    GuessRow guess = row.get(Columns.GUESS);
    EquationRow equation = row.get(Columns.EQUATION);
    if (guess != null && equation != null && !row.require(Columns.TASK).equals("guess")) {
      lines.add(
          comment
              + "Guessed: "
              + (equation.ode() == null ? equation.recurrence() : equation.ode()));
    }
    for (String assumption : row.list(Columns.ASSUMPTIONS)) {
      lines.add(comment + "Conditional: " + assumption);
    }
    for (String note : row.list(Columns.NOTES)) {
      lines.add(comment + "Note: " + note);
    }
    return String.join("\n", lines);
  }

  private static void values(ResultRow row, List<String> lines) {
    if (row.get(Columns.EXACT) != null) {
      lines.add(row.require(Columns.EXACT));
    } else if (row.get(Columns.VALUE) != null && row.list(Columns.VALUES).isEmpty()) {
      lines.add(ball(row.require(Columns.VALUE)));
    }
    for (BallRow value : row.list(Columns.VALUES)) {
      lines.add(ball(value));
    }
    for (List<BallRow> cells : row.list(Columns.MATRIX)) {
      lines.add(String.join("  ", cells.stream().map(Answers::ball).toList()));
    }
    for (BasisRow element : row.list(Columns.BASIS)) {
      lines.add(element.monomial() + " + ...:");
      for (int n = 0; n < element.coefficients().size(); n++) {
        List<String> cells = element.coefficients().get(n).stream().map(Answers::ball).toList();
        lines.add("  +" + n + "  " + String.join("  ", cells));
      }
    }
    if (row.get(Columns.BOUND) != null) {
      lines.add(
          "|tail| <= "
              + row.get(Columns.BOUND)
              + " from n = "
              + row.get(Columns.TRUNCATION)
              + " on");
    }
  }

  /** A ball as [centre +/- radius], or as its centre if it is exact. */
  public static String ball(BallRow ball) {
    String centre = ball.re();
    if (!ball.im().equals("0")) {
      centre +=
          (ball.im().startsWith("-") ? " - " + ball.im().substring(1) : " + " + ball.im()) + "*i";
    }
    return ball.rad().equals("0") ? centre : "[" + centre + " +/- " + ball.rad() + "]";
  }
}
