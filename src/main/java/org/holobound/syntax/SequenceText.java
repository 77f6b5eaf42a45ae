package org.holobound.syntax;

/** Tells from a text alone in which way it gives a sequence. */
public final class SequenceText {
  private SequenceText() {}

  /** The key that the text belongs under: matrix, terms, steps, ode or recurrence. */
  public static String keyOf(String text) {
    String trimmed = Texts.trim(text);
    if (trimmed.startsWith("[[")) {
      return "matrix";
    } else if (consistsOf(trimmed, "0123456789,;+-−/*^.…Eei()[]{}\"") && !trimmed.isEmpty()) {
      return "terms";
    } else if (trimmed.equalsIgnoreCase("simple") || isCompass(trimmed)) {
      return "steps";
    }
    return EquationParser.isDifferential(text) ? "ode" : "recurrence";
  }

  /** Without a comma, "n" or "S-n" could be operators: only capitals are then taken for steps. */
  private static boolean isCompass(String text) {
    String letters = text.indexOf(',') > 0 ? "NESWnesw" : "NESW";
    return !text.isEmpty() && consistsOf(text, letters + ",;-[]{}\"'");
  }

  private static boolean consistsOf(String text, String characters) {
    for (int i = 0; i < text.length(); i++) {
      if (characters.indexOf(text.charAt(i)) < 0 && !Texts.isSpace(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }
}
