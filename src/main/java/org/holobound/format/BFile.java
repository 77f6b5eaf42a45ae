package org.holobound.format;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.format.TextLines.Line;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.jspecify.annotations.Nullable;

/** An OEIS b-file: one sequence, as lines "n a(n)" with consecutive n. */
final class BFile implements RecordParser {
  private static final Pattern PAIR =
      Pattern.compile(
          "\"?([-−]?\\d{1,9})\"?[\\h,;]++(?:\"([^\"]++)\"|([-+−]?\\d[^\\h,;#]*+))[\\h,;]*+(?:#.*)?");

  private static final Pattern NAME = Pattern.compile("(?i)(?:.*/)?b(\\d{6,7})(?:\\.[^/]*)?");

  private final String source;
  private final TextLines lines;
  private boolean done;

  BFile(String source, TextLines lines) {
    this.source = source;
    this.lines = lines;
  }

  static boolean isNamedSo(String source) {
    return NAME.matcher(source).matches();
  }

  static boolean isPair(String line) {
    return PAIR.matcher(line).matches();
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    Line line = done ? null : lines.nextBusy();
    if (line == null) {
      return null;
    }
    done = true;
    long first = line.number();
    Map<String, String> keys = new LinkedHashMap<>();
    Matcher name = NAME.matcher(source);
    if (name.matches()) {
      keys.put("id", "A" + name.group(1));
    }
    StringBuilder terms = new StringBuilder();
    Long expected = null;
    for (; line != null; line = lines.nextBusy()) {
      if (!line.tooLong()
          && line.text().chars().allMatch(c -> c == ',' || c == ';' || Texts.isSpace((char) c))) {
        continue;
      }
      try {
        long index = append(line.content(), expected, terms);
        keys.putIfAbsent("offset", Long.toString(index));
        expected = index + 1;
      } catch (Refusal refusal) {
        return InputRecord.refused(source, first, keys, Texts.at("line " + line.number(), refusal));
      }
    }
    keys.put("terms", terms.append(']').toString());
    return InputRecord.of(source, first, keys);
  }

  /** Appends a line's term to the JSON list, and returns its index. */
  private static long append(String line, @Nullable Long expected, StringBuilder terms) {
    Matcher pair = PAIR.matcher(line);
    if (!pair.matches()) {
      throw Refusal.invalid("expected an index and a term, not " + Texts.excerpt(line));
    }
    long index = Long.parseLong(pair.group(1).replace('−', '-'));
    if (expected != null && index != expected) {
      throw Refusal.invalid("expected the index " + expected + ", not " + index);
    } else if (terms.length() + line.length() > Limits.LINE_LENGTH) {
      throw Refusal.limit(
          "a task may have at most " + Limits.LINE_LENGTH + " characters; keep fewer terms");
    }
    terms.append(expected == null ? '[' : ',');
    terms.append(Texts.json(pair.group(2) == null ? pair.group(3) : pair.group(2)));
    return index;
  }
}
