package org.holobound;

import java.util.Locale;
import java.util.OptionalLong;
import org.holobound.result.SignRow;

/** What is proved about the signs of all terms of a sequence. */
public final class Sign {
  /** The finding. */
  public enum Verdict {
    /** Every term is positive. */
    POSITIVE,
    /** No term is negative, and one is zero. */
    NONNEGATIVE,
    /** Some term is negative. */
    NEGATIVE_TERM,
    /** Nothing was proved; {@link Sign#toString} says why. */
    UNDECIDED
  }

  private final SignRow row;

  Sign(SignRow row) {
    this.row = row;
  }

  public Verdict verdict() {
    return Verdict.valueOf(row.verdict().replace('-', '_').toUpperCase(Locale.ROOT));
  }

  /** The index of the first negative term, or for a nonnegative sequence of the first zero. */
  public OptionalLong index() {
    Long index = row.index();
    return index == null ? OptionalLong.empty() : OptionalLong.of(index);
  }

  /** The verdict, the eventual behaviour and the bound that settles it, for people. */
  @Override
  public String toString() {
    return row.summary();
  }
}
