package org.holobound.syntax;

import java.util.ArrayList;
import java.util.List;
import org.holobound.refusal.Refusal;

/** Quoting for messages and for JSON. */
public final class Texts {
  private static final int EXCERPT_LENGTH = 40;

  private Texts() {}

  /** The start of a user's text, in quotes, for a message. */
  public static String excerpt(String text) {
    StringBuilder shown = new StringBuilder("'");
    int end = 0;
    while (end < Math.min(text.length(), EXCERPT_LENGTH)) {
      int c = text.codePointAt(end);
      shown.appendCodePoint(Character.isISOControl(c) ? '?' : c);
      end += Character.charCount(c);
    }
    return shown.append(end < text.length() ? "...'" : "'").toString();
  }

  /** The same refusal, with its place in front. */
  public static Refusal at(String place, Refusal refusal) {
    String reason = place + ": " + refusal.reason();
    return switch (refusal.kind()) {
      case INVALID -> Refusal.invalid(reason);
      case LIMIT -> Refusal.limit(reason);
      case UNSUPPORTED -> Refusal.unsupported(reason);
    };
  }

  /** The text as a JSON string. */
  public static String json(String text) {
    StringBuilder quoted = new StringBuilder(text.length() + 2).append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ') {
        quoted.append(c < 16 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
      } else {
        quoted.append(c == '"' || c == '\\' ? "\\" : "").append(c);
      }
    }
    return quoted.append('"').toString();
  }

  /** The items as a JSON list of strings. */
  public static String json(List<?> items) {
    List<String> quoted = new ArrayList<>();
    for (Object item : items) {
      quoted.add(item instanceof List<?> inner ? json(inner) : json(item.toString()));
    }
    return "[" + String.join(",", quoted) + "]";
  }

  /** Whether a character separates words: any white space, and the invisible ones. */
  public static boolean isSpace(char c) {
    return c < 128
        ? c == ' ' || (c >= '\t' && c <= '\r')
        : Character.isSpaceChar(c) || c == '\u200b' || c == '\u2060' || c == '\ufeff';
  }

  /** The text without such characters at its ends. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }
}
