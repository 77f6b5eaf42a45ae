package org.holobound.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** The schema of a result. A line added here appears in JSON and in Parquet, in this order. */
public final class Columns {
  /** Raised when a column changes its type or meaning. */
  public static final int CURRENT_FORMAT = 1;

  private static final List<Column<?>> DEFINED = new ArrayList<>();

  public static final Column<String> ID = required("id", String.class);
  public static final Column<String> TASK = required("task", String.class);
  public static final Column<String> STATUS = required("status", String.class);

  /** For a row without an answer: the cause, and what the user can do. */
  public static final Column<String> REASON = optional("reason", String.class);

  /** What a conditional row rests on. */
  public static final Column<List<String>> ASSUMPTIONS = list("assumptions", String.class);

  /** How the input was read, where it left room: an assumed offset, for instance. */
  public static final Column<List<String>> NOTES = list("notes", String.class);

  public static final Column<Double> SECONDS = required("seconds", Double.class);

  /** The answer in one line, for people. The columns from here to the equation are answers. */
  public static final Column<String> FORMULA = optional("formula", String.class);

  public static final Column<List<TermRow>> TERMS = list("terms", TermRow.class);
  public static final Column<List<ErrorRow>> ERRORS = list("errors", ErrorRow.class);
  public static final Column<Long> VALID_FROM = optional("valid_from", Long.class);
  public static final Column<String> FACTORIAL_POWER = optional("factorial_power", String.class);

  /** An index from which the terms equal the sequence. */
  public static final Column<Long> EXACT_FROM = optional("exact_from", Long.class);

  /** Whether the error constant was made nearly optimal. */
  public static final Column<Boolean> SHARP = optional("sharp", Boolean.class);

  /** The moduli of the first nonzero term's coefficient and growth, absent beyond doubles. */
  public static final Column<Double> LEADING_COEFFICIENT =
      optional("leading_coefficient", Double.class);

  public static final Column<Double> LEADING_GROWTH = optional("leading_growth", Double.class);

  /** The real part of that term's exponent. */
  public static final Column<Double> LEADING_EXPONENT = optional("leading_exponent", Double.class);

  public static final Column<Integer> LEADING_LOG_POWER =
      optional("leading_log_power", Integer.class);

  public static final Column<SignRow> SIGN = optional("sign", SignRow.class);
  public static final Column<BallRow> VALUE = optional("value", BallRow.class);

  /** A value and its derivatives, or coordinates in a basis. */
  public static final Column<List<BallRow>> VALUES = list("values", BallRow.class);

  /** A transition or monodromy matrix, row by row. */
  public static final Column<List<List<BallRow>>> MATRIX =
      define("matrix", BallRow.class, 2, false);

  /** The canonical basis of solutions at a point. */
  public static final Column<List<BasisRow>> BASIS = list("basis", BasisRow.class);

  /** An exact term or value. */
  public static final Column<String> EXACT = optional("exact", String.class);

  /** A bound on a series' tail, rounded up, and the number of terms before that tail. */
  public static final Column<String> BOUND = optional("bound", String.class);

  public static final Column<Long> TRUNCATION = optional("truncation", Long.class);

  /** The sequence that the answer is about, whether given or guessed. */
  public static final Column<EquationRow> EQUATION = optional("equation", EquationRow.class);

  public static final Column<GuessRow> GUESS = optional("guess", GuessRow.class);
  public static final Column<ContourRow> CONTOUR = optional("contour", ContourRow.class);

  /** The keys that the task did not use; lists and objects are kept as JSON text. */
  public static final Column<Map<String, String>> LABELS = define("labels", Map.class, 0, false);

  /** The values of a family's parameters. */
  public static final Column<Map<String, String>> PARAMETERS =
      define("parameters", Map.class, 0, false);

  public static final Column<String> SOURCE = required("source", String.class);
  public static final Column<Long> LINE = required("line", Long.class);

  /** The normalised task with its settings, as a line that {@code run} accepts. */
  public static final Column<String> INPUT = optional("input", String.class);

  public static final Column<String> INPUT_HASH = required("input_hash", String.class);
  public static final Column<String> VERSION = required("version", String.class);
  public static final Column<Integer> FORMAT_VERSION = required("format_version", Integer.class);

  private Columns() {}

  /** Every column, in order. */
  public static List<Column<?>> all() {
    return Collections.unmodifiableList(DEFINED);
  }

  /** The columns that make a claim, and so are absent from a row without an answer. */
  public static List<Column<?>> answers() {
    return all().subList(FORMULA.index(), EQUATION.index());
  }

  private static <T> Column<T> required(String name, Class<T> type) {
    return define(name, type, 0, true);
  }

  private static <T> Column<T> optional(String name, Class<T> type) {
    return define(name, type, 0, false);
  }

  private static <T> Column<List<T>> list(String name, Class<T> element) {
    return define(name, element, 1, false);
  }

  private static <T> Column<T> define(String name, Class<?> element, int depth, boolean required) {
    Column<T> column = new Column<>(DEFINED.size(), name, element, depth, required);
    DEFINED.add(column);
    return column;
  }
}
