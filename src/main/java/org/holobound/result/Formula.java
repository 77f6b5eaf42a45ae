package org.holobound.result;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row's expansion as a statement for people, which is true as printed: numbers are exact, or
 * within one unit of their last digit, the bound is rounded up, and a note bounds the phases that
 * are left out.
 */
public final class Formula {
  private static final int CONSTANT_DIGITS = 3;
  private static final String ROUNDING =
      "decimals in the expansion are right to 1 in the last digit";

  private final ResultRow row;
  private final int digits;
  private final List<Series> series;

  private Formula(ResultRow row, int digits) {
    this.row = row;
    this.digits = Math.max(2, digits);
    this.series = Series.of(row.list(Columns.TERMS), isReal(row));
  }

  /** The formula of a row that has an expansion, with at most so many digits in a number. */
  public static Formula of(ResultRow row, int digits) {
    return new Formula(row, digits);
  }

  /** The whole statement in one line. */
  public String line() {
    Parts parts = parts(Style.PLAIN, true);
    return parts.left()
        + " = "
        + String.join(" ", parts.summands())
        + parts.remainder().replace("\n", " ")
        + (parts.note().isEmpty() ? "" : "; " + parts.note());
  }

  /** The whole statement, with a line for each series. */
  public String lines() {
    Parts parts = parts(Style.PLAIN, true);
    String indent = "\n" + " ".repeat(parts.left().length() + 1);
    return parts.left()
        + " = "
        + String.join(indent, parts.summands())
        + parts.remainder()
        + (parts.note().isEmpty() ? "" : "\n(" + parts.note() + ")");
  }

  /** The whole statement as an aligned block, for display mathematics with amsmath. */
  public String latex() {
    Parts parts = parts(Style.LATEX, true);
    return "\\begin{aligned}\n"
        + parts.left()
        + " &= "
        + String.join(" \\\\\n&\\quad ", parts.summands())
        + parts.remainder().replace("\n", " \\\\\n")
        + (parts.note().isEmpty() ? "" : " \\\\\n&\\quad \\text{(" + parts.note() + ")}")
        + "\n\\end{aligned}";
  }

  /** The explicit part alone, without the power of n!. It has no note, so it shows every phase. */
  public String sum(Style style) {
    return String.join(" ", parts(style, false).summands());
  }

  /** The bound on the remainder alone, without the power of n!. */
  public String bound(Style style) {
    Numerals numerals = new Numerals(style, digits);
    List<String> summands = new ArrayList<>();
    for (ErrorRow error : row.list(Columns.ERRORS)) {
      String exact = error.atTermGrowth() ? commonModulus(style) : null;
      summands.add(
          style.product(
              true,
              numerals.upper(error.constant(), CONSTANT_DIGITS, false),
              style.power(
                  exact == null ? numerals.upper(error.growth(), digits, true) : exact, "n"),
              style.power("n", numerals.upper(error.exponent(), digits, true)),
              style.logPower(error.logPower())));
    }
    return summands.isEmpty() ? "0" : Style.sum(summands);
  }

  /** The exact modulus that all growths share, if there is one. */
  private @Nullable String commonModulus(Style style) {
    Set<@Nullable String> moduli = new HashSet<>();
    for (Series one : series) {
      moduli.add(new SeriesText(one, style, new Numerals(style, digits), digits).exactModulus());
    }
    return moduli.size() == 1 ? moduli.iterator().next() : null;
  }

  private record Parts(String left, List<String> summands, String remainder, String note) {}

  private Parts parts(Style style, boolean omitsPhases) {
    Numerals numerals = new Numerals(style, digits, omitsPhases);
    List<String> summands = new ArrayList<>();
    for (Series one : series) {
      summands.add(new SeriesText(one, style, numerals, digits).write());
    }
    long from = row.require(Columns.VALID_FROM);
    String remainder = range(style, from);
    if (!row.list(Columns.ERRORS).isEmpty()) {
      Long exactFrom = row.get(Columns.EXACT_FROM);
      remainder =
          " + R(n),\n|R(n)| "
              + (style == Style.PLAIN ? "<= " : "&\\le ")
              + bound(style)
              + remainder
              + (exactFrom == null
                  ? ""
                  : (style == Style.PLAIN ? ",\nR(n) = 0" : ",\nR(n) &= 0")
                      + range(style, Math.max(from, exactFrom)));
    }
    List<String> signed = summands.isEmpty() ? List.of("0") : Style.signed(summands);
    return new Parts(left(style), signed, remainder, note(style, numerals));
  }

  /** How to read the numbers written so far; empty if all are exact. */
  private static String note(Style style, Numerals numerals) {
    String limit = numerals.omittedBelow();
    if (limit == null) {
      return numerals.hasRounded() ? ROUNDING : "";
    }
    // In LaTeX the note is text, which the number interrupts.
    return ROUNDING
        + ", and phases below "
        + (style == Style.PLAIN ? limit : "}" + limit + "\\text{")
        + " are left out";
  }

  private static String range(Style style, long from) {
    return (style == Style.PLAIN ? " for all n >= " : " \\quad \\text{for all } n \\ge ") + from;
  }

  private String left(Style style) {
    String kappa = row.require(Columns.FACTORIAL_POWER);
    if (kappa.startsWith("-")) {
      return style.product(true, style.power("n!", kappa.substring(1)), "a(n)");
    }
    return kappa.equals("0") ? "a(n)" : style.fraction("a(n)", style.power("n!", kappa));
  }

  /** Whether the equation and its terms are real; in the plain syntax only i has that letter. */
  private static boolean isReal(ResultRow row) {
    EquationRow equation = row.get(Columns.EQUATION);
    if (equation == null) {
      return false;
    }
    String text = equation.ode() != null ? equation.ode() : equation.recurrence();
    return text != null
        && !text.contains("i")
        && !String.join("", equation.initial()).contains("i");
  }
}
