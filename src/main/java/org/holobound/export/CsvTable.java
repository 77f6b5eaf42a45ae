package org.holobound.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.holobound.format.Answers;
import org.holobound.result.Column;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.SignRow;
import org.holobound.result.Style;
import org.jspecify.annotations.Nullable;

/** Rows as CSV in which a spreadsheet runs nothing, and turns no text into a date or a number. */
public final class CsvTable {
  /** The columns that {@link #survey} reads. */
  public static final List<Column<?>> SURVEYED =
      List.of(
          Columns.ID,
          Columns.REASON,
          Columns.NOTES,
          Columns.SOURCE,
          Columns.LABELS,
          Columns.PARAMETERS);

  /** The most labels, and the most parameters, that get columns. */
  public static final int MAX_KEYS = 500;

  /** Excel's cells hold 32,767 characters. */
  private static final int MAX_CELL = 32_000;

  private static final String FORMULA_SIGNS = "=+\\-@＝＋－＠";

  /** The start of a formula, or of what a spreadsheet would take for a value. */
  private static final Pattern ACTIVE =
      Pattern.compile(
          "(?i)[\\s\\p{Z}\\p{C}'\\d"
              + FORMULA_SIGNS
              + "]|[.($#][\\dA-Z]|(true|false)$"
              + "|(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*[-/ .]?\\d");

  /** Where cells are split at semicolons or tabs, the quotes around a later cell do not count. */
  private static final Pattern INNER_FORMULA =
      Pattern.compile("(?<=[;\\t\\r\\n])(?=[ \"]{0,9}[" + FORMULA_SIGNS + "])");

  /** A spreadsheet keeps such a number as it is written. */
  private static final Pattern PLAIN_INTEGER = Pattern.compile("0|-?[1-9]\\d{0,10}");

  private record Field(String name, Function<ResultRow, @Nullable Object> value) {}

  private final SortedSet<String> parameters = new TreeSet<>();
  private final SortedSet<String> labels = new TreeSet<>();
  private final List<Field> fields = new ArrayList<>();
  private boolean ascii = true;
  private boolean complete = true;

  /** Notes the row's keys. Every row is surveyed before the header is asked for. */
  public void survey(ResultRow row) {
    collect(row.get(Columns.PARAMETERS), parameters);
    collect(row.get(Columns.LABELS), labels);
    for (Column<?> column : SURVEYED) {
      ascii = ascii && String.valueOf(row.get(column)).chars().allMatch(c -> c < 128);
    }
  }

  private void collect(@Nullable Map<String, String> map, SortedSet<String> keys) {
    if (map != null) {
      keys.addAll(map.keySet());
    }
    while (keys.size() > MAX_KEYS) {
      keys.remove(keys.last());
      complete = false;
    }
  }

  /** Whether every label and parameter has a column. */
  public boolean isComplete() {
    return complete;
  }

  /** The first line. Excel reads other letters than ASCII's only after a byte-order mark. */
  public String header() {
    fields.clear();
    add(Columns.ID, Columns.TASK, Columns.STATUS, Columns.REASON, Columns.FORMULA);
    add(Columns.FACTORIAL_POWER, Columns.LEADING_GROWTH, Columns.LEADING_EXPONENT);
    add(Columns.LEADING_LOG_POWER, Columns.LEADING_COEFFICIENT);
    fields.add(new Field("guessed_coefficient", CsvTable::guess));
    add(Columns.VALID_FROM);
    fields.add(new Field("sign", row -> part(row.get(Columns.SIGN), SignRow::verdict)));
    fields.add(new Field("sign_index", row -> part(row.get(Columns.SIGN), SignRow::index)));
    fields.add(new Field("value", row -> part(row.get(Columns.VALUE), Answers::ball)));
    add(Columns.EXACT, Columns.BOUND, Columns.ASSUMPTIONS, Columns.NOTES, Columns.SECONDS);
    add(Columns.SOURCE, Columns.LINE);
    add(Columns.PARAMETERS, parameters);
    add(Columns.LABELS, labels);
    return (ascii ? "" : "\uFEFF") + line(Field::name);
  }

  public String line(ResultRow row) {
    return line(field -> field.value().apply(row));
  }

  private String line(Function<Field, @Nullable Object> value) {
    return fields.stream().map(field -> cell(value.apply(field))).collect(Collectors.joining(","));
  }

  private void add(Column<?>... columns) {
    for (Column<?> column : columns) {
      fields.add(new Field(column.name(), row -> row.get(column)));
    }
  }

  private void add(Column<Map<String, String>> column, SortedSet<String> keys) {
    for (String key : keys) {
      fields.add(new Field(column + "." + key, row -> part(row.get(column), map -> map.get(key))));
    }
  }

  private static <T> @Nullable Object part(@Nullable T whole, Function<T, @Nullable Object> part) {
    return whole == null ? null : part.apply(whole);
  }

  private static String guess(ResultRow row) {
    return Leading.of(row).flatMap(Leading::guess).map(form -> form.text(Style.PLAIN)).orElse("");
  }

  private static String cell(@Nullable Object value) {
    String text =
        value instanceof List<?> items
            ? items.stream().map(String::valueOf).collect(Collectors.joining("; "))
            : Objects.toString(value, "");
    if (text.isEmpty() || value instanceof Number || PLAIN_INTEGER.matcher(text).matches()) {
      return text;
    }
    text = INNER_FORMULA.matcher(text).replaceAll("'");
    if (text.length() > MAX_CELL) {
      text = "(cut short; the JSON export has it whole) " + text.substring(0, MAX_CELL);
    }
    String guard = ACTIVE.matcher(text).lookingAt() ? "'" : "";
    boolean bare = text.chars().allMatch(c -> c > ' ' && c < 127 && ",;\"".indexOf(c) < 0);
    return bare ? guard + text : "\"" + guard + text.replace("\"", "\"\"") + "\"";
  }
}
