package org.holobound.format;

import java.util.ArrayList;
import java.util.List;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Texts;

/**
 * The cells of one row of a table, fed line by line. A cell in double quotes may hold delimiters,
 * doubled quotes and line breaks; a quote elsewhere is an ordinary character.
 */
final class Cells {
  private final char delimiter;
  private final List<String> cells = new ArrayList<>();
  private final StringBuilder cell = new StringBuilder();
  private boolean quoted;
  private boolean started;
  private boolean justClosed;
  private boolean misquoted;

  Cells(char delimiter) {
    this.delimiter = delimiter;
  }

  /** Adds a line. Cells past the limit on a list's length are not read. */
  void feed(String line) {
    for (int i = 0; i < line.length() && cells.size() <= Limits.LIST_LENGTH; i++) {
      char c = line.charAt(i);
      if (quoted && c == '"' && line.startsWith("\"", i + 1)) {
        cell.append(line.charAt(++i));
      } else if (c == '"' && (quoted || !started)) {
        justClosed = quoted;
        quoted = !quoted;
        started = true;
      } else if (c == delimiter && !quoted) {
        endCell();
      } else {
        cell.append(c);
        started |= !Texts.isSpace(c);
        misquoted |= justClosed && !Texts.isSpace(c);
      }
    }
    if (quoted) {
      cell.append('\n');
    } else {
      endCell();
    }
  }

  /** Whether a quoted cell goes on in the next line. */
  boolean isOpen() {
    return quoted;
  }

  /** The cells that have ended, without spaces around them. */
  List<String> list() {
    return cells;
  }

  /** Whether text follows a closing quote, as when a quote before it was never closed. */
  boolean isMisquoted() {
    return misquoted;
  }

  private void endCell() {
    cells.add(Texts.trim(cell.toString()));
    cell.setLength(0);
    started = false;
    justClosed = false;
  }
}
