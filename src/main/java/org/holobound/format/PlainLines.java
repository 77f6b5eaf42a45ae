package org.holobound.format;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.holobound.syntax.SequenceText;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.jspecify.annotations.Nullable;

/**
 * One sequence a line, perhaps after its A-number: terms, as in the OEIS's "stripped"; a jOEIS
 * record; or an equation with its initial values.
 */
final class PlainLines implements RecordParser {
  static final String OFFSET_ASSUMED = "the file gives no offset: the first term is taken as a(0)";

  private static final Pattern NAME =
      Pattern.compile("\"?([Aa]\\d{6,7})\"?(?:\\h*+[,;:]\\h*+|\\h++|$)");
  private static final Pattern TERMS_START = Pattern.compile("(?i)holo|[-−\\d\"\\[]");

  private static final Pattern CALL_CODE = Pattern.compile("(?i)\"?holo(?!nomic)");

  /** The call code, offset, matrix and terms; the distance and the series' type may follow. */
  private static final Pattern JOEIS =
      Pattern.compile(
          "(?i)holo\\w*+[\\h,;]++([^\\h,;]++)[\\h,;]++(\\[\\[[^\\t]*?]]|\\[[^\\[\\]]*+])[\\h,;]++(\\[[^\\[\\]]*+])");

  private final String source;
  private final TextLines lines;

  PlainLines(String source, TextLines lines) {
    this.source = source;
    this.lines = lines;
  }

  /** Whether the line is an A-number with terms or with a jOEIS record. */
  static boolean isNamed(String line) {
    Matcher name = NAME.matcher(line);
    return name.lookingAt()
        && name.end() < line.length()
        && TERMS_START.matcher(line).region(name.end(), line.length()).lookingAt();
  }

  @Override
  public @Nullable InputRecord next() throws IOException {
    TextLines.Line line = lines.nextBusy();
    while (line != null && !line.tooLong() && line.text().matches("[\\h,;]*+")) {
      line = lines.nextBusy();
    }
    if (line == null) {
      return null;
    }
    Map<String, String> keys = new LinkedHashMap<>();
    Matcher name = NAME.matcher(Texts.trim(line.text()));
    if (name.lookingAt()) {
      keys.put("id", name.group(1));
    }
    try {
      String text = line.content().substring(keys.isEmpty() ? 0 : name.end());
      if (CALL_CODE.matcher(text).lookingAt()) {
        readJoeis(text.replace("\"", ""), keys);
        return InputRecord.of(source, line.number(), keys);
      }
      boolean stripped = !keys.isEmpty() && name.group().contains(",") && !text.contains("=");
      String key = stripped ? "terms" : SequenceText.keyOf(text);
      keys.put(key, key.equals("terms") ? asList(text) : text);
      if (key.equals("terms")) {
        keys.put("offset", "0");
      }
      List<String> assumed = key.equals("terms") ? List.of(OFFSET_ASSUMED) : List.of();
      return new InputRecord(source, line.number(), keys, Map.of(), assumed, null);
    } catch (Refusal refusal) {
      return InputRecord.refused(source, line.number(), keys, refusal);
    }
  }

  /** Without the empty cells by which a spreadsheet pads a short row. */
  private static String asList(String terms) {
    int end = terms.length();
    while (end > 0 && ",; \t".indexOf(terms.charAt(end - 1)) >= 0) {
      end--;
    }
    boolean oneCell = end > 1 && terms.startsWith("\"") && terms.indexOf('"', 1) == end - 1;
    return end == 0 ? "[]" : oneCell ? terms.substring(1, end - 1) : terms.substring(0, end);
  }

  private static void readJoeis(String text, Map<String, String> keys) {
    Matcher fields = JOEIS.matcher(text);
    if (!fields.lookingAt()) {
      throw Refusal.invalid("expected a jOEIS record: holos, offset, [matrix], [terms], distance");
    }
    String[] rest = text.substring(fields.end()).split(" *+[\\t,;] *+| ++", 4);
    if (rest.length > 2 && rest[2].matches("[1-9][\\d.]*")) {
      throw Refusal.unsupported(
          "only jOEIS records of type 0 are read; state the recurrence of the terms themselves");
    }
    long offset = index("offset", fields.group(1));
    long distance = rest.length < 2 || rest[1].isEmpty() ? 0 : index("distance", rest[1]);
    keys.put("offset", Long.toString(offset));
    keys.put("matrix", fields.group(2));
    keys.put("initial", fields.group(3));
    keys.put("distance", Long.toString(distance));
    // jOEIS uses the recurrence only after the listed terms, which may all be exceptions.
    keys.put("holds_from", Long.toString(offset + Lists.split(fields.group(3)).size() - distance));
  }

  private static long index(String field, String text) {
    try {
      return Numbers.integer(text, -Limits.INDEX, Limits.INDEX);
    } catch (Refusal refusal) {
      throw Texts.at(field, refusal);
    }
  }
}
