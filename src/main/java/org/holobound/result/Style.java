package org.holobound.result;

import java.util.ArrayList;
import java.util.List;

/** How the pieces of a formula are spelt. An empty text stands for a factor 1. */
public enum Style {
  /** ASCII that computer algebra systems read. */
  PLAIN,
  LATEX;

  /** A name such as pi or cos. */
  String name(String name) {
    return this == PLAIN ? name : "\\" + name;
  }

  String bracket(String text) {
    return this == PLAIN ? "(" + text + ")" : "\\left(" + text + "\\right)";
  }

  String call(String function, String argument) {
    return name(function) + bracket(argument);
  }

  String sqrt(String text) {
    return this == PLAIN ? "sqrt(" + text + ")" : "\\sqrt{" + text + "}";
  }

  /** A quotient whose parts need no further brackets. */
  String fraction(String top, String bottom) {
    return this == PLAIN ? top + "/" + bottom : "\\frac{" + top + "}{" + bottom + "}";
  }

  String power(String base, String exponent) {
    if (exponent.equals("0") || base.equals("1")) {
      return "";
    } else if (exponent.equals("1")) {
      return base;
    }
    String raised =
        isAtom(base)
                || (this == PLAIN
                    && base.startsWith("sqrt(")
                    && base.indexOf(')') == base.length() - 1)
            ? base
            : bracket(base);
    return raised + (this == LATEX ? "^{" + exponent + "}" : "^" + atom(exponent));
  }

  String logPower(int power) {
    String log = this == PLAIN ? "log(n)" : "\\log(n)";
    return power == 0
        ? ""
        : power == 1 ? log : log + (this == PLAIN ? "^" + power : "^{" + power + "}");
  }

  /** A number as Java prints it, with its power of ten typeset. */
  String decimal(String text) {
    int mark = text.indexOf('E');
    if (mark < 0) {
      return text;
    }
    String exponent = text.substring(mark + 1).replace("+", "");
    return text.substring(0, mark)
        + (this == PLAIN ? "e" + exponent : " \\cdot 10^{" + exponent + "}");
  }

  /** Some number within {@code radius} of the centre, which may be empty. */
  String interval(String centre, String radius) {
    return "["
        + centre
        + (centre.isEmpty() ? "" : " ")
        + (this == PLAIN ? "+/- " : "\\pm ")
        + radius
        + "]";
  }

  /** The product of the factors that are not 1, with thin or wide signs between them. */
  String product(boolean wide, String... factors) {
    StringBuilder text = new StringBuilder();
    for (String factor : factors) {
      if (!factor.isEmpty() && !factor.equals("1")) {
        String latex = Character.isDigit(factor.charAt(0)) ? " \\cdot " : " \\, ";
        text.append(text.isEmpty() ? "" : this == LATEX ? latex : wide ? " * " : "*")
            .append(factor);
      }
    }
    return text.isEmpty() ? "1" : text.toString();
  }

  /** Each summand with its sign in front: the first bare, the others as "+ x" or "- x". */
  static List<String> signed(List<String> summands) {
    List<String> signed = new ArrayList<>();
    for (String summand : summands) {
      boolean negative = summand.startsWith("-");
      signed.add(
          signed.isEmpty() ? summand : negative ? "- " + summand.substring(1) : "+ " + summand);
    }
    return signed;
  }

  static String sum(List<String> summands) {
    return String.join(" ", signed(summands));
  }

  /** The text, in brackets if it is a sum outside any. */
  String factor(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth == 0 && i > 0 && (c == '+' || c == '-') && text.charAt(i - 1) != 'e') {
        return bracket(text);
      }
    }
    return text;
  }

  /** The text, in brackets unless it is one name or one plain number. */
  String atom(String text) {
    return isAtom(text) ? text : bracket(text);
  }

  private static boolean isAtom(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Character.isDigit(c) && c != '.' && c != '!' && !(i == 0 && Character.isLetter(c))) {
        return false;
      }
    }
    return true;
  }
}
