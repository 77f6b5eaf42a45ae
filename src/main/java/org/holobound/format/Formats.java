package org.holobound.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.holobound.format.TextLines.Line;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Texts;
import org.holobound.task.Keys;
import org.jspecify.annotations.Nullable;

/** Recognises a file's format by its first lines, and failing that by its name. */
final class Formats {
  /** A title may take this many lines, and this many characters. */
  private static final int TITLE_LINES = 30;

  private static final int TITLE_LENGTH = 1 << 20;

  private Formats() {}

  static RecordParser parser(String source, TextLines lines) throws IOException {
    String name = source.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    List<Line> start = new ArrayList<>();
    boolean json = name.endsWith(".jsonl") || name.endsWith(".ndjson") || name.endsWith(".json");
    TableHeader best = null;
    int length = 0;
    for (Line line = lines.nextBusy(); line != null; line = lines.nextBusy()) {
      start.add(line);
      String text = Texts.trim(line.text());
      TableHeader header = json ? null : TableHeader.of(line);
      best =
          header != null && (best == null || header.knownKeys() > best.knownKeys()) ? header : best;
      // A word alone, such as "Terms", may be a title.
      boolean undecided =
          best == null || best.keys().stream().filter(key -> !key.isEmpty()).count() == 1;
      RecordParser parser = undecided ? marked(source, lines, start, json) : null;
      if (parser != null) {
        return parser;
      }
      length += text.length();
      // One known word may be a title; two are a header.
      if (start.size() == TITLE_LINES
          || length > TITLE_LENGTH
          || (best != null && best.knownKeys() > 1)) {
        break;
      }
    }
    if (best != null) {
      long header = best.line();
      lines.putBack(start.stream().filter(line -> line.number() > header).toList());
      return new Table(source, lines, best);
    } else if (!start.isEmpty()
        && (name.endsWith(".csv") || name.endsWith(".tsv"))
        && !startsWithData(start)) {
      throw Refusal.invalid(
          "no header was found: a table needs a column named " + Keys.definingNames());
    } else if (start.stream().anyMatch(line -> line.text().indexOf('\0') >= 0 && !line.tooLong())) {
      throw Refusal.invalid("this is not a text file");
    }
    lines.putBack(start);
    return new PlainLines(source, lines);
  }

  /** The parser for a format that the last of these lines is a sure mark of. */
  private static @Nullable RecordParser marked(
      String source, TextLines lines, List<Line> start, boolean json) {
    String text = Texts.trim(start.get(start.size() - 1).text());
    if (start.size() == 1 && JsonDocument.startsWith(text)) {
      lines.putBack(start);
      return new JsonDocument(source, lines, start.get(0).number());
    } else if (json || JsonLines.startsWith(text)) {
      lines.putBack(start);
      return new JsonLines(source, lines);
    }
    RecordParser parser = null;
    if (OeisEntries.isEntryLine(text)) {
      parser = new OeisEntries(source, lines);
    } else if (BFile.isPair(text) && (BFile.isNamedSo(source) || withoutTitle(start).size() == 1)) {
      parser = new BFile(source, lines);
    } else if (PlainLines.isNamed(text)) {
      parser = new PlainLines(source, lines);
    }
    if (parser != null) {
      lines.putBack(withoutTitle(start));
    }
    return parser;
  }

  /** A damaged first record is no title: it stays, and gets its row. */
  private static List<Line> withoutTitle(List<Line> start) {
    int first = 0;
    while (first < start.size() - 1 && !looksLikeData(Texts.trim(start.get(first).text()))) {
      first++;
    }
    return start.subList(first, start.size());
  }

  private static boolean looksLikeData(String text) {
    return text.matches("(?s)(?:[-\\d,\\[]\\P{L}*|\"?A\\d{6,7}\"? *[,;\\t].*\\d.*)")
        || text.contains("[[")
        || text.contains("(n-")
        || text.contains("(n+");
  }

  private static boolean startsWithData(List<Line> start) {
    String first = Texts.trim(start.get(0).text());
    return looksLikeData(first) && !first.contains("\"");
  }
}
