package org.holobound.format;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Texts;
import org.jspecify.annotations.Nullable;

/** The numbered lines of a text, whatever ends them. Lines can be put back. */
final class TextLines {
  private static final int BUFFER_LENGTH = 1 << 14;
  private static final int START_OF_LONG_LINE = 100;

  /** A table's row may start with an id such as #12, or with a spreadsheet's error value. */
  private static final Pattern NOT_A_COMMENT =
      Pattern.compile("#(?:\\d{1,9}|N/A|[A-Z/0]{3,5}[!?])[,;\t]");

  /** One line. Of a line past the limit only the start is kept. */
  record Line(long number, String text, boolean tooLong) {
    /** The text, or a refusal if the line is too long. */
    String whole() {
      if (tooLong) {
        throw Refusal.limit("a line may have at most " + Limits.LINE_LENGTH + " characters");
      }
      return text;
    }

    /** The same without spaces around it. */
    String content() {
      return Texts.trim(whole());
    }

    /** Whether the line is blank, a comment, or a fence around pasted text. */
    boolean isIdle() {
      int start = 0;
      while (start < text.length() && Texts.isSpace(text.charAt(start))) {
        start++;
      }
      if (text.startsWith("#", start)) {
        return !NOT_A_COMMENT.matcher(text).region(start, text.length()).lookingAt();
      }
      return start == text.length()
          ? !tooLong
          : text.startsWith("//", start) || text.startsWith("```", start);
    }
  }

  private final Decoding decoding;
  private final char[] buffer = new char[BUFFER_LENGTH];
  private final Deque<Line> putBack = new ArrayDeque<>();
  private int position;
  private int end;
  private long number;
  private boolean afterReturn;
  private boolean guessedEncoding;

  TextLines(Decoding decoding) {
    this.decoding = decoding;
  }

  /** How many lines have been read from the text. */
  long count() {
    return number;
  }

  /** Whether some line so far was not UTF-8, and was read as Windows-1252. */
  boolean guessedEncoding() {
    return guessedEncoding;
  }

  /** Makes these lines the next ones. */
  void putBack(List<Line> lines) {
    for (int i = lines.size() - 1; i >= 0; i--) {
      putBack.push(lines.get(i));
    }
  }

  /** The next line that is neither blank nor a comment; null at the end. */
  @Nullable Line nextBusy() throws IOException {
    Line line = next();
    while (line != null && line.isIdle()) {
      line = next();
    }
    return line;
  }

  /** The next line; null at the end. */
  @Nullable Line next() throws IOException {
    if (!putBack.isEmpty()) {
      return putBack.pop();
    }
    StringBuilder text = new StringBuilder();
    boolean tooLong = false;
    while (fill()) {
      if (afterReturn && buffer[position] == '\n') {
        position++;
      }
      int start = position;
      while (position < end && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      tooLong |= text.length() + position - start > Limits.LINE_LENGTH;
      if (!tooLong) {
        text.append(buffer, start, position - start);
      }
      afterReturn = position < end && buffer[position] == '\r';
      if (position < end) {
        position++;
        return line(text, tooLong);
      }
    }
    return text.isEmpty() ? null : line(text, tooLong);
  }

  private Line line(StringBuilder read, boolean tooLong) {
    String raw = tooLong ? read.substring(0, START_OF_LONG_LINE) : read.toString();
    String text = decoding.line(raw);
    if (text == null) {
      guessedEncoding = true;
      text = Decoding.legacy(raw);
    }
    // Files joined end to end have a byte-order mark in the middle; DOS ends a file with ^Z.
    boolean marked = text.startsWith("\ufeff") || text.equals("\u001a");
    return new Line(++number, marked ? text.substring(1) : text, tooLong);
  }

  private boolean fill() throws IOException {
    if (position == end) {
      position = 0;
      end = Math.max(0, decoding.reader().read(buffer));
    }
    return position < end;
  }
}
