package org.holobound.result;

import org.jspecify.annotations.Nullable;

/**
 * The sign of a sequence. The expansion that was used is in the row's terms and errors.
 *
 * @param verdict positive, nonnegative, negative-term or undecided
 * @param index of the first negative term, or of the first zero
 * @param settledFrom the index from which the bound settles the sign; earlier terms were checked
 * @param eventual positive, negative, zero, periodic or oscillating
 * @param pattern for periodic signs, one of +, - and 0 for each residue of n
 * @param bound the inequality that settles the sign, for people
 * @param reason why the verdict is undecided, or the eventual behaviour unknown
 */
public record SignRow(
    String verdict,
    @Nullable Long index,
    @Nullable Long settledFrom,
    @Nullable String eventual,
    @Nullable String pattern,
    @Nullable String bound,
    @Nullable String reason) {
  /** The findings in one line, for people. */
  public String summary() {
    String found =
        switch (verdict) {
          case "positive" -> "every term is positive";
          case "nonnegative" -> "no term is negative, and the first zero is a(" + index + ")";
          case "negative-term" -> "the first negative term is a(" + index + ")";
          default -> reason;
        };
    String signs = pattern == null ? "" : " (" + pattern + " by n mod " + pattern.length() + ")";
    return verdict
        + ": "
        + found
        + (eventual == null ? "" : "; eventually " + eventual + signs + ": " + bound);
  }
}
