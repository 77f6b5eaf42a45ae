package org.holobound.syntax;

import org.holobound.refusal.Refusal;

/** A position in respelt text, and errors that name its column. Spaces are passed over. */
final class Scanner {
  /** What {@link #peek} gives at the end; it is no character. */
  static final char END = '\uffff';

  private final Notation notation;
  private final String text;
  private int position;

  Scanner(Notation notation, String text) {
    this.notation = notation;
    this.text = text;
  }

  /** The next character, which is not consumed. */
  char peek() {
    // A dollar sign is LaTeX's, or Maple's in x$2.
    while (position < text.length()
        && (Texts.isSpace(text.charAt(position)) || text.charAt(position) == '$')) {
      position++;
    }
    return position < text.length() ? text.charAt(position) : END;
  }

  boolean atEnd() {
    return position() == text.length();
  }

  /** The index of the next character. */
  int position() {
    peek();
    return position;
  }

  void moveTo(int index) {
    position = index;
  }

  boolean followsSpace() {
    return position() > 0 && Texts.isSpace(text.charAt(position - 1));
  }

  boolean accept(char c) {
    boolean found = peek() == c;
    position += found ? 1 : 0;
    return found;
  }

  boolean accept(String sign) {
    boolean found = text.startsWith(sign, position());
    position += found ? sign.length() : 0;
    return found;
  }

  void expect(char c) {
    if (!accept(c)) {
      throw expected("'" + c + "'");
    }
  }

  /** Consumes an opening bracket of any kind, if there is one, and returns its partner or END. */
  char acceptOpening() {
    int kind = "([{".indexOf(peek());
    position += kind < 0 ? 0 : 1;
    return kind < 0 ? END : ")]}".charAt(kind);
  }

  /** The word that starts here, which is not consumed; empty if there is none. */
  String word() {
    return text.substring(position(), wordEnd(text, position));
  }

  boolean atNumber() {
    return isDigit(text, position()) || (peek() == '.' && isDigit(text, position + 1));
  }

  /** Consumes the numeral that starts here: digits, perhaps with a point and a power of ten. */
  String numeral() {
    int start = position();
    position = digitsEnd(text, position);
    if (text.startsWith(".", position) && isDigit(text, position + 1)) {
      position = digitsEnd(text, position + 1);
    }
    position = exponentEnd(text, position);
    return text.substring(start, position);
  }

  Refusal expected(String what) {
    String found = atEnd() ? "the text ends" : "found " + Texts.excerpt(token());
    return invalid(position(), "expected " + what + ", but " + found);
  }

  Refusal invalid(int index, String message) {
    return Refusal.invalid(place(index) + message);
  }

  Refusal limit(String message) {
    return Refusal.limit(place(position) + message);
  }

  Refusal placed(int index, Refusal refusal) {
    return Texts.at("column " + notation.column(index), refusal);
  }

  private String place(int index) {
    return "column " + notation.column(index) + ": ";
  }

  private String token() {
    int end = Math.max(wordEnd(text, position), digitsEnd(text, position));
    return text.substring(position, Math.max(end, text.offsetByCodePoints(position, 1)));
  }

  /** The end of the letters and digits that start with a letter at this index. */
  static int wordEnd(String text, int start) {
    int end = start;
    while (end < text.length()
        && (Character.isLetter(text.charAt(end)) || (end > start && isDigit(text, end)))) {
      end++;
    }
    return end;
  }

  /** The end of a power of ten such as e-30 at this index; the index itself if there is none. */
  static int exponentEnd(String text, int start) {
    if (!text.startsWith("e", start) && !text.startsWith("E", start)) {
      return start;
    }
    int digits =
        start + (text.startsWith("+", start + 1) || text.startsWith("-", start + 1) ? 2 : 1);
    return isDigit(text, digits) ? digitsEnd(text, digits) : start;
  }

  static int digitsEnd(String text, int start) {
    int end = start;
    while (isDigit(text, end)) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(String text, int index) {
    return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
  }
}
