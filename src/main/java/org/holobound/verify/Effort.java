package org.holobound.verify;

/**
 * How far the check of one row goes.
 *
 * @param through the index up to which terms are computed, unless the row needs more
 * @param work the word operations that the terms may take
 * @param digits the most digits of a coefficient that are compared
 */
record Effort(long through, double work, int digits) {
  /** Enough for a picture. */
  static final Effort QUICK = new Effort(Verifier.DEFAULT_THROUGH, 3e7, 200);

  private static final double FULL_WORK = 5e8;
  private static final int FULL_DIGITS = 2000;

  /** Past this index the allowance grows as the work does, with the square of the index. */
  private static final double FULL_INDEX = 10_000;

  static Effort full(long through) {
    double work = FULL_WORK * Math.pow(Math.max(1, through / FULL_INDEX), 2);
    return new Effort(through, work, FULL_DIGITS);
  }
}
