package org.holobound.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holobound.format.TextLines.Line;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.holobound.task.Keys;
import org.jspecify.annotations.Nullable;

/** CSV and TSV as spreadsheets save them: one task a row, under a header of keys. */
final class Table implements RecordParser {
  /** These lists may run on into the nameless columns to their right, one item a cell. */
  private static final Set<String> LISTS = Set.of("initial", "terms", "steps", "path", "indices");

  /** A quote that is still open after this many lines was never closed. */
  private static final int MAX_LINES_IN_CELL = 10_000;

  private final String source;
  private final TextLines lines;
  private final TableHeader header;

  Table(String source, TextLines lines, TableHeader header) {
    this.source = source;
    this.lines = lines;
    this.header = header;
    Set<String> seen = new HashSet<>();
    for (String key : header.keys()) {
      if (!key.isEmpty() && !seen.add(key)) {
        throw Refusal.invalid("the header names the column " + Texts.excerpt(key) + " twice");
      }
    }
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    for (Line line = lines.nextBusy(); line != null; line = lines.nextBusy()) {
      Map<String, String> keys = new LinkedHashMap<>();
      List<Line> further = new ArrayList<>();
      Cells cells = new Cells(header.delimiter());
      readOn(line, cells, further);
      try {
        if (!isTask(finished(line, cells, further))) {
          continue;
        }
        fill(keys, cells.list());
        return InputRecord.of(source, line.number(), keys);
      } catch (Refusal refusal) {
        int id = header.keys().indexOf("id");
        boolean named = id >= 0 && id < cells.list().size();
        return InputRecord.refused(
            source, line.number(), named ? Map.of("id", cells.list().get(id)) : Map.of(), refusal);
      }
    }
    return null;
  }

  /** Feeds the row's lines to the cells, and notes those after the first. */
  private void readOn(Line first, Cells cells, List<Line> further) throws IOException {
    long length = first.text().length();
    cells.feed(first.text());
    while (cells.isOpen() && further.size() < MAX_LINES_IN_CELL && length <= Limits.LINE_LENGTH) {
      Line line = lines.next();
      if (line == null) {
        return;
      }
      further.add(line);
      length += line.text().length();
      cells.feed(line.text());
    }
  }

  /** The cells of a sound row. After a stray quote, the lines that it took are read again. */
  private List<String> finished(Line first, Cells cells, List<Line> further) {
    if (first.tooLong() || cells.isOpen() || (cells.isMisquoted() && !further.isEmpty())) {
      lines.putBack(further);
      first.whole();
      throw Refusal.invalid("a quotation mark opens a cell, and none closes it");
    } else if (cells.list().size() > Limits.LIST_LENGTH) {
      throw Refusal.limit("a row may have at most " + Limits.LIST_LENGTH + " cells");
    }
    further.forEach(Line::whole);
    return cells.list();
  }

  /** False for an empty row, a comment in the first cell, and the header again. */
  private boolean isTask(List<String> cells) {
    String first = cells.get(0);
    boolean restEmpty = cells.stream().skip(1).allMatch(String::isEmpty);
    return !(restEmpty && (first.isEmpty() || first.startsWith("#")))
        && !(cells.size() == header.keys().size()
            && cells.stream().map(Keys::ofHeader).toList().equals(header.keys()));
  }

  private void fill(Map<String, String> keys, List<String> cells) {
    int start = 0;
    while (start < cells.size()) {
      int end = start + 1;
      while (LISTS.contains(key(start)) && end < cells.size() && key(end).isEmpty()) {
        end++;
      }
      List<String> run = new ArrayList<>(cells.subList(start, end));
      while (!run.isEmpty() && run.get(run.size() - 1).isEmpty()) {
        run.remove(run.size() - 1);
      }
      if (!run.isEmpty() && start >= header.keys().size()) {
        throw Refusal.invalid(
            "the row has "
                + cells.size()
                + " cells, and the header "
                + header.keys().size()
                + "; put quotes around a cell that holds "
                + Texts.excerpt("" + header.delimiter()));
      } else if (!run.isEmpty()) {
        String key = key(start).isEmpty() ? "column " + (start + 1) : key(start);
        keys.put(key, Keys.isKnown(key) && !key.equals("id") ? value(run) : run.get(0));
      }
      start = end;
    }
  }

  /** One cell's text, or a list of several cells. */
  private String value(List<String> run) {
    run.replaceAll(Table::withoutTextMark);
    boolean unquotedList =
        run.get(0).startsWith("[") || run.get(0).startsWith("{") || header.keys().size() == 1;
    return run.size() == 1 || unquotedList ? String.join(",", run) : Texts.json(run);
  }

  /** Spreadsheets are told by '123 or ="123" to keep a cell as text. */
  private static String withoutTextMark(String cell) {
    if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
      return cell.substring(2, cell.length() - 1);
    }
    return cell.startsWith("'") && cell.indexOf('\'', 1) < 0 ? cell.substring(1) : cell;
  }

  private String key(int column) {
    return column < header.keys().size() ? header.keys().get(column) : "";
  }
}
