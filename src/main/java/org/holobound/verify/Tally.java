package org.holobound.verify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.verify.Finding.Outcome;

/**
 * The findings on many rows, which do not depend on how the rows were divided or ordered.
 *
 * @param failures every row that failed, in the input's order
 * @param groups the other rows, by outcome and remark
 */
public record Tally(List<Named> failures, List<Group> groups) {
  /** So many rows of a group are named. */
  private static final int EXAMPLES = 5;

  private static final Comparator<Named> INPUT_ORDER =
      Comparator.comparing(Named::source).thenComparingLong(Named::line).thenComparing(Named::id);

  /** A row, and what was said of it. */
  public record Named(String id, String source, long line, String remark) {}

  /** Rows with one outcome and remark, and the first few of them. */
  public record Group(Outcome outcome, String remark, long count, List<Named> examples) {
    private Group plus(Group other) {
      Stream<Named> both = Stream.concat(examples.stream(), other.examples.stream());
      return new Group(
          outcome, remark, count + other.count, both.sorted(INPUT_ORDER).limit(EXAMPLES).toList());
    }

    private void addTo(Map<String, Group> groups) {
      groups.merge(outcome.ordinal() + remark, this, Group::plus);
    }
  }

  /** Checks the rows. */
  public static Tally of(Iterator<ResultRow> rows, long through) {
    List<Named> failures = new ArrayList<>();
    Map<String, Group> groups = new TreeMap<>();
    while (rows.hasNext()) {
      ResultRow row = rows.next();
      Finding finding = Verifier.check(row, through);
      Named named =
          new Named(
              row.id(), row.require(Columns.SOURCE), row.require(Columns.LINE), finding.remark());
      if (finding.outcome() == Outcome.FAILED) {
        failures.add(named);
      } else {
        new Group(finding.outcome(), finding.remark(), 1, List.of(named)).addTo(groups);
      }
    }
    failures.sort(INPUT_ORDER);
    return new Tally(failures, List.copyOf(groups.values()));
  }

  public Tally plus(Tally other) {
    Map<String, Group> merged = new TreeMap<>();
    Stream.concat(groups.stream(), other.groups.stream()).forEach(group -> group.addTo(merged));
    return new Tally(
        Stream.concat(failures.stream(), other.failures.stream()).sorted(INPUT_ORDER).toList(),
        List.copyOf(merged.values()));
  }

  public long count(Outcome outcome) {
    return outcome == Outcome.FAILED
        ? failures.size()
        : groups.stream().filter(group -> group.outcome() == outcome).mapToLong(Group::count).sum();
  }
}
