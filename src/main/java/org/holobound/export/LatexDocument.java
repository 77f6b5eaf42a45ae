package org.holobound.export;

import java.util.ArrayList;
import java.util.List;
import org.holobound.format.Answers;
import org.holobound.result.Columns;
import org.holobound.result.EquationRow;
import org.holobound.result.Formula;
import org.holobound.result.ResultRow;
import org.holobound.result.SignRow;
import org.holobound.result.Style;

/** Rows as a document for pdflatex, one section each. Users' text is typeset and never run. */
public final class LatexDocument {
  public static final String OPENING =
      """
      \\documentclass{article}
      \\usepackage[T1]{fontenc}
      \\usepackage[utf8]{inputenc}
      \\usepackage[margin=2cm]{geometry}
      \\usepackage{amsmath,graphicx}
      % A display that shrinks to the line's width if it must.
      \\newcommand{\\fitted}[1]{\\sbox0{$\\displaystyle #1$}%
        \\[\\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi\\]}
      \\setlength{\\parindent}{0pt}
      \\begin{document}
      \\raggedright\\noindent\\mbox{}""";

  public static final String CLOSING = "\n\\end{document}";

  private static final int DIGITS = 10;

  /** TeX's boxes end at about five metres: a longer line of a formula is set as running text. */
  private static final int MAX_DISPLAYED_LINE = 1200;

  private static final int MAX_TEXT = 5000;

  /** A word may break after so many characters. */
  private static final int LONGEST_WORD = 40;

  private LatexDocument() {}

  public static String section(ResultRow row) {
    List<String> parts = new ArrayList<>();
    parts.add("\n\\subsection*{" + text(row.id()) + " \\textmd{(" + row.status().text() + ")}}");
    EquationRow equation = row.get(Columns.EQUATION);
    if (equation != null) {
      String stated = equation.ode() != null ? equation.ode() : equation.recurrence();
      String terms =
          "; from a(" + equation.offset() + "): " + String.join(", ", equation.initial());
      parts.add(typewriter(stated + (equation.initial().isEmpty() ? "" : terms)));
    }
    if (!row.status().isAnswer()) {
      parts.add(text(String.valueOf(row.get(Columns.REASON))));
    } else if (row.get(Columns.VALID_FROM) != null) {
      addExpansion(row, parts);
    }
    SignRow sign = row.get(Columns.SIGN);
    if (sign != null) {
      parts.add(typewriter(sign.summary()));
    } else if (row.status().isAnswer() && !row.require(Columns.TASK).equals("asymptotics")) {
      ResultRow bare = row.toBuilder().set(Columns.ASSUMPTIONS, null).build();
      Answers.write(bare, Style.PLAIN, DIGITS).lines().forEach(line -> parts.add(typewriter(line)));
    }
    row.list(Columns.ASSUMPTIONS).forEach(what -> parts.add(text("Conditional: " + what + ".")));
    return String.join("\n\n", parts);
  }

  private static void addExpansion(ResultRow row, List<String> parts) {
    Formula formula = Formula.of(row, DIGITS);
    String latex = formula.latex();
    boolean fits = latex.lines().allMatch(line -> line.length() <= MAX_DISPLAYED_LINE);
    parts.add(fits ? "\\fitted{" + latex + "}" : typewriter(formula.line()));
    Leading.of(row)
        .flatMap(Leading::guess)
        .ifPresent(
            form ->
                parts.add(
                    "A guess from its digits: the leading coefficient is $"
                        + form.text(Style.LATEX)
                        + "$."));
  }

  private static String typewriter(String text) {
    return "{\\small\\ttfamily " + text(text) + "}";
  }

  /** Letters beyond Latin-1, which pdflatex may lack, are spelt as [U+XXXX]. */
  static String text(String text) {
    String shown = text.length() <= MAX_TEXT ? text : text.substring(0, MAX_TEXT) + " (cut short)";
    StringBuilder latex = new StringBuilder();
    int word = 0;
    for (int c : Lines.single(shown).codePoints().toArray()) {
      word = c == ' ' ? 0 : word + 1;
      boolean latin = c < 127 || (c >= 'À' && c <= 'ÿ' && Character.isLetter(c));
      latex.append(latin ? character((char) c) : Lines.spelt(c));
      if (word > 0 && word % LONGEST_WORD == 0) {
        latex.append("\\allowbreak%\n{}");
      }
    }
    return latex.toString();
  }

  private static String character(char c) {
    return switch (c) {
      case '\\' -> "\\textbackslash{}";
      case '^' -> "\\textasciicircum{}";
      case '~' -> "\\textasciitilde{}";
      case '{', '}', '$', '&', '#', '_', '%' -> "\\" + c;
      // These would join their neighbours in ligatures.
      case '-', '<', '>', '`', '\'' -> "{" + c + "}";
      default -> String.valueOf(c);
    };
  }
}
