package org.holobound.walk;

import java.util.Map;
import org.holobound.algebra.PrimeField;

/**
 * The group of a quarter-plane model, after Bousquet-Melou and Mishna: two involutions, each of
 * which changes one of x and y and keeps the sum of weight x^dx y^dy. It only steers how long a
 * search for an equation goes on.
 */
final class WalkGroup {
  /** The finite groups that are known have at most half as many rotations. */
  private static final int MAX_ROTATIONS = 12;

  private static final long START_X = 314_159_265;
  private static final long START_Y = 271_828_182;

  private WalkGroup() {}

  /** Follows one point modulo a prime; false also if some direction has no step, and no group. */
  static boolean seemsInfinite(Map<Step, Long> weights) {
    PrimeField field = PrimeField.large(0);
    long x = START_X;
    long y = START_Y;
    for (int rotation = 0; rotation < MAX_ROTATIONS; rotation++) {
      x = reflect(field, weights, true, x, y);
      y = x == 0 ? 0 : reflect(field, weights, false, y, x);
      if (y == 0 || (x == START_X && y == START_Y)) {
        return false;
      }
    }
    return true;
  }

  /** The other value of one variable that keeps the sum; 0 if there is none. */
  private static long reflect(
      PrimeField field, Map<Step, Long> weights, boolean horizontal, long moved, long kept) {
    long[] sums = new long[3];
    for (Map.Entry<Step, Long> weight : weights.entrySet()) {
      Step step = weight.getKey();
      int along = 1 + (horizontal ? step.dx() : step.dy());
      long power = field.pow(kept, 1L + (horizontal ? step.dy() : step.dx()));
      sums[along] = field.add(sums[along], field.mul(field.of(weight.getValue()), power));
    }
    return sums[2] == 0 ? 0 : field.mul(sums[0], field.inv(field.mul(sums[2], moved)));
  }
}
