package org.holobound.verify;

/**
 * A term beside its expansion. Each size is given as its natural logarithm.
 *
 * @param error the distance from a(n)/n!^κ to the sum of the terms at their balls' centres
 * @param bound the row's error bound
 * @param slack how far the balls' radii and the check's own rounding can move that sum
 * @param size the sum of the terms' moduli
 */
public record Comparison(long n, double error, double bound, double slack, double size) {
  /** Sizes are compared in doubles, to this share and a little more as their logarithms grow. */
  private static final double TOLERANCE = 1e-9;

  private static final double DOUBLE_ROUNDING = 1e-13;

  public boolean holds() {
    return error == Logs.ZERO
        || error <= Logs.sum(bound, slack) + TOLERANCE + DOUBLE_ROUNDING * (n + Math.abs(error));
  }
}
