package org.holobound.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;

/** The error bound, at each of its first indices, at runs of later ones, and at the last ones. */
final class BoundClaim implements Claim {
  private static final int FIRST_RUN = 40;
  private static final int MIDDLE_RUN = 4;
  private static final int LAST_RUN = 12;

  /** From the start of one run to the next, n grows by this factor. */
  private static final double STRIDE = 1.35;

  /** The largest n whose factorial is multiplied out. */
  private static final long MAX_FACTORIAL = 1_000_000;

  private final StoredExpansion expansion;
  private final int digits;
  private final long first;
  private final long last;
  private final List<Comparison> comparisons = new ArrayList<>();
  private long runStart;
  private long runEnd;

  BoundClaim(ResultRow row, long offset, Effort effort) {
    expansion = new StoredExpansion(row, effort.digits());
    digits = effort.digits();
    first = row.require(Columns.VALID_FROM);
    if (first < Math.max(1, offset)) {
      throw new Violation("valid_from must be at least " + Math.max(1, offset) + ", not " + first);
    }
    last = Math.max(effort.through(), first + FIRST_RUN + LAST_RUN);
    runStart = first;
    runEnd = first + FIRST_RUN;
  }

  List<Comparison> comparisons() {
    return comparisons;
  }

  @Override
  public long last() {
    return last;
  }

  @Override
  public void hold(long n, Exact term) {
    if (n == runEnd) {
      runStart = Math.max(n, (long) (runStart * STRIDE));
      runEnd = runStart + MIDDLE_RUN;
    }
    boolean sampled = n >= runStart || (n > last - LAST_RUN && n <= last);
    if (!sampled || (expansion.needsFactorials() && n > MAX_FACTORIAL)) {
      return;
    }
    Comparison found = expansion.compare(n, term);
    comparisons.add(found);
    if (!found.holds()) {
      throw new Violation(
          "at n = %d the expansion is off by %s, and the bound is %s"
              .formatted(n, Logs.text(found.error()), Logs.text(found.bound())));
    }
  }

  @Override
  public boolean wasTested() {
    return !comparisons.isEmpty();
  }

  @Override
  public Optional<String> gap(long reached) {
    if (!wasTested()) {
      return Optional.of("the bound starts beyond the terms that the work limit allows");
    } else if (reached < last) {
      return Optional.of("the work limit ended the bound's check early");
    }
    return expansion.hasUncheckedDigits()
        ? Optional.of("only " + digits + " digits were compared")
        : Optional.empty();
  }
}
