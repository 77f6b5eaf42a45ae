package org.holobound.asymptotics;

/**
 * How far to expand at a branch point, by the exponent of n.
 *
 * @param listed the terms down to about here may be listed, and need the full precision
 * @param floor those from there down to here only add to the error
 */
record Depth(double listed, double floor) {
  /** For terms that are never listed with many digits. */
  static Depth below(double exponent, int terms) {
    return new Depth(exponent, exponent - terms);
  }
}
