package org.holobound.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;

/** What is known of the whole sweep, whichever rows the table lists. */
final class Summary {
  /** The cause of a row that has no reason and no assumption. */
  static final int NO_CAUSE = -1;

  private static final int MAX_CAUSES = 500;
  private static final int MAX_UNLISTED_POINTS = 200_000;
  private static final MathContext POINT_DIGITS = new MathContext(3);

  /** Reasons count as one if they differ only in quotations, numbers and polynomials. */
  private static final Pattern PARTICULARS =
      Pattern.compile("'[^']*+'|\"[^\"]*+\"|[-+(]?+\\d[-+*/^().\\deinxz]*+(?: [-+] )?+");

  private record Cause(int index, String status, String example, long count, boolean varies) {}

  private final Map<String, Long> statuses = new LinkedHashMap<>();
  private final Map<String, Cause> causes = new LinkedHashMap<>();
  private final Set<List<Object>> unlistedPoints = new LinkedHashSet<>();
  private final Set<String> versions = new TreeSet<>();
  private final List<Integer> failedLines = new ArrayList<>();
  private long rows;
  private long details;
  private long droppedPoints;
  private double seconds;

  Summary() {
    for (Status status : Status.values()) {
      statuses.put(status.text(), 0L);
    }
  }

  /** Counts a row, and returns the index of its cause. */
  int count(ResultRow row) {
    rows++;
    seconds += row.require(Columns.SECONDS);
    versions.add(row.require(Columns.VERSION));
    String status = row.status().text();
    statuses.merge(status, 1L, Long::sum);
    String reason = TableLine.reason(row);
    if (reason.isEmpty()) {
      return NO_CAUSE;
    }
    String key = status + PARTICULARS.matcher(reason).replaceAll("#").replaceAll("#+", "#");
    if (causes.size() >= MAX_CAUSES && !causes.containsKey(key)) {
      key = status;
      reason = "other reasons";
    }
    return causes
        .merge(
            key,
            new Cause(causes.size(), status, reason, 1, false),
            (old, next) ->
                new Cause(
                    old.index(),
                    status,
                    old.example(),
                    old.count() + 1,
                    old.varies() || !old.example().equals(next.example())))
        .index();
  }

  /** Keeps the point, for the plot of growth against exponent, of a row that the table lacks. */
  void addUnlisted(ResultRow row) {
    Double growth = row.get(Columns.LEADING_GROWTH);
    Double exponent = row.get(Columns.LEADING_EXPONENT);
    if (growth != null && exponent != null && Double.isFinite(exponent)) {
      List<Object> point =
          List.of(coarse(growth), coarse(exponent), row.require(Columns.FACTORIAL_POWER));
      if (unlistedPoints.size() < MAX_UNLISTED_POINTS) {
        unlistedPoints.add(point);
      } else if (!unlistedPoints.contains(point)) {
        droppedPoints++;
      }
    }
  }

  private static double coarse(double value) {
    return BigDecimal.valueOf(value).round(POINT_DIGITS).doubleValue();
  }

  void addDetail(int line, boolean failed) {
    details++;
    if (failed) {
      failedLines.add(line);
    }
  }

  List<String> notices(int listed) {
    List<String> notices = new ArrayList<>();
    if (!failedLines.isEmpty()) {
      notices.add(
          format(
              "Exact terms contradict %,d of the rows; 'holobound verify' names them.",
              failedLines.size()));
    }
    if (listed < rows) {
      notices.add(
          format(
              "The table lists %,d of the %,d rows, evenly spread. The counts cover all.",
              listed, rows));
    }
    if (droppedPoints > 0) {
      notices.add(
          format("The plot of growth against exponent leaves out %,d rows.", droppedPoints));
    }
    if (details < rows) {
      notices.add(
          format(
              "Full formulas and pictures are here for %,d of the %,d rows, evenly spread."
                  + " For others, run 'holobound report' with --id ID or a larger --details.",
              details, rows));
    }
    return notices;
  }

  private static String format(String pattern, Object... numbers) {
    return String.format(Locale.ROOT, pattern, numbers);
  }

  Map<String, Object> data(String title, List<String> notices) {
    Map<String, Object> data = new LinkedHashMap<>();
    data.put("title", title);
    data.put("rows", rows);
    data.put("seconds", seconds);
    data.put("versions", versions);
    data.put("statuses", statuses);
    data.put("causes", causes.values());
    data.put("unlistedPoints", unlistedPoints);
    data.put("failedLines", failedLines);
    data.put("notices", notices);
    return data;
  }
}
