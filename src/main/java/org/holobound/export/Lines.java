package org.holobound.export;

import java.util.Locale;

/** Users' text within one line of output. */
public final class Lines {
  private Lines() {}

  /** The text with line breaks, controls and invisible characters spelt as [U+XXXX]. */
  public static String single(String text) {
    StringBuilder line = new StringBuilder();
    text.codePoints().forEach(c -> line.append(isVisible(c) ? Character.toString(c) : spelt(c)));
    return line.toString();
  }

  static String spelt(int codePoint) {
    return String.format(Locale.ROOT, "[U+%04X]", codePoint);
  }

  private static boolean isVisible(int codePoint) {
    int type = Character.getType(codePoint);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }
}
