package org.holobound.syntax;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * What the letters of an equation stand for, found from how they are used.
 *
 * @param variable such as n or z; empty in a number
 * @param function the name of the sequence or function; empty in a bare operator
 * @param differential whether the operator is a derivative, and not a shift
 */
record Symbols(String variable, String function, boolean differential) {
  static final Symbols NONE = new Symbols("", "", false);

  /** The part that a word plays. */
  enum Role {
    VARIABLE,
    FUNCTION,
    OPERATOR,
    THETA,
    DIFF,
    FRACTION,
    IMAGINARY_UNIT,
    UNKNOWN
  }

  /** A text with more distinct words than this is wrong anyway. */
  private static final int MAX_WORDS = 64;

  Role role(String word) {
    if (word.equals(variable)) {
      return Role.VARIABLE;
    } else if (word.equals(function)) {
      return Role.FUNCTION;
    } else if (!variable.isEmpty()
        && (word.equals(operator()) || word.equals(operator() + variable))) {
      return Role.OPERATOR;
    }
    return switch (word) {
      case "i", "I" -> Role.IMAGINARY_UNIT;
      case "frac" -> Role.FRACTION;
      case "theta", "Theta" -> differential ? Role.THETA : Role.UNKNOWN;
      case "diff", "Diff", "Derivative" -> differential ? Role.DIFF : Role.UNKNOWN;
      default -> Role.UNKNOWN;
    };
  }

  /** The letter of the derivative or of the shift. */
  String operator() {
    return differential ? "D" : "S";
  }

  /** The symbols of a text, which is a differential equation if it shows so or is said to be. */
  static Symbols of(String text, boolean saidDifferential) {
    Usage usage = new Usage(text);
    boolean bareD = usage.free.contains("D") || (text.contains("D_") && !text.contains("D_{"));
    boolean differential = usage.differential || bareD || (saidDifferential && !usage.shift);
    boolean bareS = usage.free.contains("S") || (text.contains("S_") && !text.contains("S_{"));
    Set<String> reserved = Set.of(differential ? "D" : bareS || usage.shift ? "S" : "", "i", "I");
    String function = usage.differentiated;
    String variable = usage.variable;
    for (String word : usage.free) {
      if (variable.isEmpty()
          && word.length() == 1
          && !reserved.contains(word)
          && !word.equals(function)) {
        variable = word;
      }
    }
    if (variable.isEmpty() && !differential && text.contains("(i") && !usage.applied.isEmpty()) {
      variable = "i";
    } else if (variable.isEmpty()) {
      variable = !differential ? "n" : function.equals("z") ? "x" : "z";
    }
    for (String word : usage.applied) {
      // In "na(n)" the variable runs into the name.
      String name = word.length() == 2 && word.startsWith(variable) ? word.substring(1) : word;
      boolean better = function.isEmpty() || (function.length() > 1 && name.length() == 1);
      if (better && !name.equals(variable) && !reserved.contains(name)) {
        function = name;
      }
    }
    if (function.isEmpty() && !differential && !usage.shift && usage.applied.contains("I")) {
      function = "I";
    }
    boolean bareY =
        differential && function.isEmpty() && usage.free.contains("y") && !variable.equals("y");
    return new Symbols(variable, bareY ? "y" : function, differential);
  }

  /** One pass over the words of a text. */
  private static final class Usage {
    final Set<String> free = new LinkedHashSet<>();

    /** The words that a bracket or a subscript follows. */
    final Set<String> applied = new LinkedHashSet<>();

    String variable = "";
    String differentiated = "";
    boolean differential;
    boolean shift;
    private boolean afterDiff;

    Usage(String text) {
      for (int i = 0; i < text.length() && free.size() + applied.size() < MAX_WORDS; ) {
        int end = Scanner.wordEnd(text, i);
        if (end > i) {
          int next = end;
          while (next < text.length() && text.charAt(next) == ' ') {
            next++;
          }
          boolean exponent =
              i > 0 && Character.isDigit(text.charAt(i - 1)) && Scanner.exponentEnd(text, i) > i;
          if (!exponent) {
            char sign = next < text.length() ? text.charAt(next) : ';';
            note(text.substring(i, end), sign == '^' && isDerivativeMark(text, next) ? '\'' : sign);
          }
        }
        i = Math.max(end, i + 1);
      }
    }

    /** As in f^(4)(x) and f^{(4)}. */
    private static boolean isDerivativeMark(String text, int start) {
      int end = Scanner.digitsEnd(text, start + 2);
      return text.startsWith("^{(", start)
          || (text.startsWith("^(", start)
              && text.startsWith(")(", end)
              && text.startsWith(")", end + 3));
    }

    private void note(String word, char next) {
      int last = word.length() - 1;
      char beforeLast = last > 0 && last < 3 ? word.charAt(last - 1) : ' ';
      boolean isDiff =
          word.equalsIgnoreCase("diff")
              || word.equals("Derivative")
              || (word.equals("D") && next == '[');
      if (isDiff || word.equalsIgnoreCase("theta")) {
        differential |= !word.equals("D");
      } else if ((beforeLast == 'D' || beforeLast == 'S')
          && Character.isLowerCase(word.charAt(last))) {
        differential |= beforeLast == 'D';
        shift |= beforeLast == 'S';
        variable = variable.isEmpty() ? word.substring(last) : variable;
      } else if (next == '\'' && last <= 1) {
        differential = true;
        differentiated = differentiated.isEmpty() ? word.substring(last) : differentiated;
        free.add(word.substring(0, last));
      } else if (afterDiff && next == ',' && differentiated.isEmpty()) {
        differentiated = word;
      } else if (!word.equals("frac")) {
        ("([_".indexOf(next) >= 0 ? applied : free).add(word);
      }
      if (isDiff && word.equals("D")) {
        applied.add(word);
      }
      afterDiff = isDiff;
    }
  }
}
