package org.holobound.syntax;

/** The largest input that is read; docs/limits.md lists these. */
public final class Limits {
  /** Characters in one line or record: four times the largest published operator. */
  public static final int LINE_LENGTH = 32 << 20;

  /** Brackets within brackets, in an equation or in JSON. */
  public static final int NESTING = 500;

  /** The order of a recurrence or of a differential operator. */
  public static final int ORDER = 2_000;

  /** The degree of a coefficient. */
  public static final int DEGREE = 5_000;

  /** Decimal digits in one number, written or computed. */
  public static final int NUMBER_DIGITS = 1_000_000;

  /** The size of an offset, of a shift, and of the first index of a bound or of a range. */
  public static final long INDEX = 1_000_000_000;

  /** Items in one list. */
  public static final int LIST_LENGTH = 1_000_000;

  /** Keys in one task. */
  public static final int KEYS = 10_000;

  /** The digits asked of a result. */
  public static final int DIGITS = 1_000_000;

  /** The order of an expansion, and the number of circles of singularities. */
  public static final int EXPANSION_ORDER = 200;

  private Limits() {}
}
