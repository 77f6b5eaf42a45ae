package org.holobound.verify;

import java.util.List;

/**
 * What the check of one row found.
 *
 * @param remark what is wrong, or what stayed unchecked; else empty
 * @param reached the index of the last term that was computed
 * @param comparisons the terms that were held against the row's bound
 */
public record Finding(Outcome outcome, String remark, long reached, List<Comparison> comparisons) {
  /** How a row came out. */
  public enum Outcome {
    PASSED,
    /** Nothing is wrong with what was checked, but some claim was not, or not in full. */
    PARTLY_CHECKED,
    NOT_CHECKED,
    FAILED,
    /** The row is a refusal, and claims nothing. */
    NO_ANSWER
  }
}
