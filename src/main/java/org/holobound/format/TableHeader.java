package org.holobound.format;

import java.util.List;
import org.holobound.task.Keys;
import org.jspecify.annotations.Nullable;

/**
 * The header of a CSV or TSV file.
 *
 * @param keys one for each column; empty for a column without a name
 * @param knownKeys how many of them some task reads
 */
record TableHeader(long line, char delimiter, List<String> keys, long knownKeys) {
  private static final String DELIMITERS = ",\t;|";
  private static final int MAX_LENGTH = 1 << 19;

  /** The header on this line, with the delimiter that gives most known keys; null if it is none. */
  static @Nullable TableHeader of(TextLines.Line line) {
    TableHeader best = null;
    for (int i = 0; i < DELIMITERS.length() && line.text().length() <= MAX_LENGTH; i++) {
      Cells cells = new Cells(DELIMITERS.charAt(i));
      cells.feed(line.text());
      List<String> keys = cells.list().stream().map(Keys::ofHeader).toList();
      long known = keys.stream().filter(Keys::isKnown).count();
      if (keys.stream().anyMatch(Keys::isDefining) && (best == null || known > best.knownKeys())) {
        best = new TableHeader(line.number(), DELIMITERS.charAt(i), keys, known);
      }
    }
    return best;
  }
}
