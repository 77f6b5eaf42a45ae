package org.holobound.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.format.TextLines.Line;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.holobound.task.StatedRecurrences;
import org.jspecify.annotations.Nullable;

/** Entries in the OEIS's internal format, with lines such as "%S A000108 1,1,2,5,". */
final class OeisEntries implements RecordParser {
  /** The web page of an entry leaves the A-number out. */
  private static final Pattern TAG =
      Pattern.compile("\\h*+%([A-Za-z])(?:\\h++|$)(?:(A\\d{6,7})(?:\\h++|$))?");

  private final String source;
  private final TextLines lines;

  OeisEntries(String source, TextLines lines) {
    this.source = source;
    this.lines = lines;
  }

  static boolean isEntryLine(String line) {
    Matcher tag = TAG.matcher(line);
    return tag.lookingAt() && (tag.group(2) != null || "IS".contains(tag.group(1)));
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    Entry entry = null;
    for (Line line = lines.nextBusy(); line != null; line = lines.nextBusy()) {
      Matcher tag = TAG.matcher(line.text());
      if (!tag.lookingAt()) {
        if (entry != null) {
          entry.wrap(line);
        }
      } else if (entry != null && entry.endsBefore(tag.group(1).charAt(0), tag.group(2))) {
        lines.putBack(List.of(line));
        break;
      } else {
        entry = entry == null ? new Entry(line.number(), tag.group(2)) : entry;
        entry.add(tag.group(1).charAt(0), line, line.text().substring(tag.end()));
      }
    }
    return entry == null ? null : entry.record(source);
  }

  /** The lines of one entry that matter here. */
  private static final class Entry {
    private final long firstLine;
    private final @Nullable String id;
    private final StringBuilder terms = new StringBuilder();

    /** Older entries have absolute values in %S %T %U, and the terms in %V %W %X. */
    private final StringBuilder signedTerms = new StringBuilder();

    private final List<String> formulas = new ArrayList<>();
    private String name = "";
    private @Nullable String offset;
    private char lastTag;
    private long lastLine;
    private long length;

    Entry(long firstLine, @Nullable String id) {
      this.firstLine = firstLine;
      this.id = id;
    }

    boolean endsBefore(char tag, @Nullable String otherId) {
      boolean restarts = tag == 'I' || (tag == 'S' && !terms.isEmpty());
      return restarts || (id != null && otherId != null && !id.equals(otherId));
    }

    void add(char tag, Line line, String rest) {
      lastTag = tag;
      lastLine = line.number();
      length += line.tooLong() ? Limits.LINE_LENGTH + 1 : rest.length();
      String text = Texts.trim(rest);
      switch (length > Limits.LINE_LENGTH ? ' ' : tag) {
        case 'S', 'T', 'U' -> append(terms, text);
        case 'V', 'W', 'X' -> append(signedTerms, text);
        case 'O' -> offset = Texts.trim(text.split(",", 2)[0]);
        case 'F' -> formulas.add(text);
        case 'N' -> name = text;
        default -> {}
      }
    }

    /** A line without a tag goes on with the one before it, as in mail; else it is a heading. */
    void wrap(Line line) {
      if (line.number() != lastLine + 1) {
        return;
      } else if (lastTag == 'F' && !formulas.isEmpty()) {
        add('F', line, formulas.remove(formulas.size() - 1) + " " + line.text());
      } else if (line.text().matches("[-\\d,\\h]++") && "STUVWX".indexOf(lastTag) >= 0) {
        add(lastTag, line, line.text());
      }
    }

    private static void append(StringBuilder list, String items) {
      boolean joined = list.isEmpty() || list.charAt(list.length() - 1) == ',';
      list.append(joined || items.isEmpty() ? "" : ",").append(items);
    }

    InputRecord record(String source) {
      Map<String, String> keys = new LinkedHashMap<>();
      if (id != null) {
        keys.put("id", id);
      }
      if (length > Limits.LINE_LENGTH) {
        String reason = "an entry may have at most " + Limits.LINE_LENGTH + " characters";
        return InputRecord.refused(source, firstLine, keys, Refusal.limit(reason));
      } else if (terms.isEmpty()) {
        return InputRecord.refused(
            source, firstLine, keys, Refusal.invalid("the entry has no %S line of terms"));
      }
      String start = offset == null ? "0" : offset;
      String listed = (signedTerms.isEmpty() ? terms : signedTerms).toString();
      formulas.add(name);
      keys.putAll(StatedRecurrences.keys(formulas, listed, start));
      List<String> assumed = offset == null ? List.of(PlainLines.OFFSET_ASSUMED) : List.of();
      return new InputRecord(source, firstLine, keys, Map.of(), assumed, null);
    }
  }
}
