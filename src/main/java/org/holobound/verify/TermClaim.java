package org.holobound.verify;

import java.math.MathContext;
import java.util.Optional;
import org.holobound.result.BallRow;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;

/** One term's exact value, or a ball around it. */
final class TermClaim implements Claim {
  /** A term further than this from the offset is not tried for. */
  private static final long REACH = 200_000;

  private static final int GUARD_DIGITS = 20;

  private final ResultRow row;
  private final long index;
  private final long last;
  private boolean tested;

  TermClaim(ResultRow row, long offset, long index) {
    if (index < offset) {
      throw new Violation("n = " + index + " is below the offset");
    }
    this.row = row;
    this.index = index;
    this.last = index > offset + REACH ? offset : index;
  }

  @Override
  public long last() {
    return last;
  }

  @Override
  public void hold(long n, Exact term) {
    if (n != index) {
      return;
    }
    String exact = row.get(Columns.EXACT);
    BallRow ball = row.get(Columns.VALUE);
    if (exact == null && ball == null) {
      throw new Violation("the row has no value for a(" + n + ")");
    } else if (exact != null && !NormalForm.number(exact).sameValue(term)) {
      throw new Violation("a(" + n + ") is not the stored exact value");
    } else if (ball != null && !contains(ball, term)) {
      throw new Violation("a(" + n + ") lies outside the stored ball");
    }
    tested = true;
  }

  private boolean contains(BallRow ball, Exact term) {
    Decimal centre = Decimal.centre(ball);
    int places = Math.max(centre.re().precision(), centre.im().precision()) + GUARD_DIGITS;
    MathContext digits = new MathContext(places + GUARD_DIGITS);
    Decimal value = Decimal.of(term, digits);
    double distance = value.minus(centre, digits).logSize();
    double rounding = value.logSize() - places * Logs.TEN;
    return new Comparison(index, distance, Logs.ofSize(ball.rad()), rounding, 0).holds();
  }

  @Override
  public boolean wasTested() {
    return tested;
  }

  @Override
  public Optional<String> gap(long reached) {
    return tested ? Optional.empty() : Optional.of("the term is too far to compute step by step");
  }
}
