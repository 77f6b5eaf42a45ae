package org.holobound.report;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.holobound.format.Answers;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.SignRow;
import org.holobound.result.Style;
import org.jspecify.annotations.Nullable;

/**
 * A row's line in the table. It is an array, to keep a long table small; main.js names its parts.
 */
final class TableLine {
  private static final int MAX_ID = 300;
  private static final int MAX_REASON = 400;
  private static final int MAX_ANSWER = 120;
  private static final int MAX_LABEL = 80;
  private static final int MAX_LABELS = 240;
  private static final int DIGITS = 15;

  private TableLine() {}

  static List<@Nullable Object> of(ResultRow row, int cause) {
    return Arrays.asList(
        shortened(row.id(), MAX_ID),
        row.status().ordinal(),
        row.require(Columns.TASK).equals("asymptotics")
            ? ""
            : shortened(row.require(Columns.TASK), MAX_LABEL),
        row.get(Columns.LEADING_GROWTH),
        row.get(Columns.LEADING_EXPONENT),
        row.get(Columns.LEADING_LOG_POWER),
        row.get(Columns.FACTORIAL_POWER),
        row.get(Columns.LEADING_COEFFICIENT),
        row.require(Columns.SECONDS),
        cause,
        row.status().isAnswer() ? shortened(answer(row), MAX_ANSWER) : reason(row),
        shortened(labels(row), MAX_LABELS));
  }

  /** Why a row has no answer, or what its answer rests on; else the empty text. */
  static String reason(ResultRow row) {
    String assumed = String.join("; ", row.list(Columns.ASSUMPTIONS));
    return shortened(Objects.requireNonNullElse(row.get(Columns.REASON), assumed), MAX_REASON);
  }

  /** What an answer says besides an expansion. */
  static String answer(ResultRow row) {
    SignRow sign = row.get(Columns.SIGN);
    if (sign != null) {
      return sign.summary();
    } else if (row.require(Columns.TASK).equals("asymptotics")) {
      return "";
    }
    ResultRow bare =
        row.toBuilder().set(Columns.ASSUMPTIONS, null).set(Columns.NOTES, null).build();
    return Answers.write(bare, Style.PLAIN, DIGITS);
  }

  private static String labels(ResultRow row) {
    StringJoiner text = new StringJoiner(", ");
    for (var column : List.of(Columns.PARAMETERS, Columns.LABELS)) {
      new TreeMap<>(Objects.requireNonNullElse(row.get(column), Map.of()))
          .forEach((key, value) -> text.add(shortened(key + "=" + value, MAX_LABEL)));
    }
    return text.toString();
  }

  /** The text, or its start with an ellipsis. */
  static String shortened(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    boolean splitsPair = Character.isHighSurrogate(text.charAt(length - 1));
    return text.substring(0, splitsPair ? length - 1 : length) + "…";
  }
}
