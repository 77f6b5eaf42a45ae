package org.holobound.guess;

/**
 * Row operations modulo a prime below 2^30 on integers held in doubles, which the compiler turns
 * into vector instructions. Entries are not kept reduced; they must stay below 2^48 in size.
 */
final class ResidueRows {
  /** Adding and subtracting this rounds a double below 2^51 to an integer. */
  private static final double ROUNDER = 0x1.8p52;

  private ResidueRows() {}

  /**
   * Adds factor * source to the target on [from, to); each entry changes by less than the prime.
   */
  static void addMultiple(
      double[] target, double[] source, double factor, double prime, int from, int to) {
    double ratio = factor / prime;
    for (int i = from; i < to; i++) {
      double high = source[i] * factor;
      double low = Math.fma(source[i], factor, -high);
      double quotient = Math.fma(source[i], ratio, ROUNDER) - ROUNDER;
      target[i] += Math.fma(-quotient, prime, high) + low;
    }
  }

  /** Reduces each entry from {@code from} on and multiplies it by its distance from nodes[from]. */
  static void multiplyByDistance(double[] row, double[] nodes, double prime, int from) {
    double inverse = 1 / prime;
    double origin = nodes[from];
    for (int i = from; i < row.length; i++) {
      double quotient = Math.fma(row[i], inverse, ROUNDER) - ROUNDER;
      row[i] = Math.fma(-quotient, prime, row[i]) * (nodes[i] - origin);
    }
  }

  /** The residue in [0, prime). */
  static long residue(double value, double prime) {
    double quotient = (value / prime + ROUNDER) - ROUNDER;
    double rest = Math.fma(-quotient, prime, value);
    return (long) (rest < 0 ? rest + prime : rest);
  }
}
