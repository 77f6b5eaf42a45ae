package org.holobound.walk;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import org.holobound.algebra.PrimeField;
import org.holobound.refusal.Budget;

/**
 * Walks with weighted small steps in the plane.
 *
 * <p>A table holds, for each starting point, the number of walks of length t that end rightly. Past
 * the distance t from an axis it no longer changes, and past the number of lengths still to come it
 * cannot reach the origin. So N counts take about N^3 / 12 cells in the quarter plane.
 */
public record PlanarWalks(Map<Step, Long> weights, Region region, End end) implements WalkModel {
  /** Cells kept beyond those that are computed: the next length reads that far. */
  private static final int MARGIN = 2;

  public PlanarWalks {
    weights = Map.copyOf(weights);
  }

  /** One coordinate of the table; a free one, without a wall or a target, has a single cell. */
  private record Axis(boolean walled, boolean returns, int reach) {
    boolean isFree() {
      return !walled && !returns;
    }

    int origin() {
      return returns && !walled ? reach + MARGIN : 1;
    }

    int size() {
      return origin() + (isFree() ? 0 : reach) + MARGIN + 1;
    }

    int low(int radius) {
      return returns && !walled ? origin() - radius : origin();
    }

    int high(int radius) {
      return isFree() ? origin() : origin() + radius;
    }
  }

  @Override
  public long[] counts(PrimeField field, int count) {
    Axis x = new Axis(region.bounds(0, 2), end.needsZero(0), count / 2);
    Axis y = new Axis(region.bounds(1, 2), end.needsZero(1), count / 2);
    long[][] stencil = new long[3][3];
    for (Map.Entry<Step, Long> weight : weights.entrySet()) {
      long[] row = stencil[1 + (y.isFree() ? 0 : weight.getKey().dy())];
      int column = 1 + (x.isFree() ? 0 : weight.getKey().dx());
      row[column] = field.add(row[column], field.of(weight.getValue()));
    }
    int[][] table = new int[y.size()][x.size()];
    int[][] next = new int[y.size()][x.size()];
    table[y.origin()][x.origin()] = 1;
    long[] counts = new long[count];
    for (int length = 0; length < count; length++) {
      Budget.checkpoint();
      counts[length] = table[y.origin()][x.origin()];
      int radius = Math.min(length + 1, count - 2 - length);
      if (radius >= length) {
        continueOutwards(table, x, y, length);
      }
      for (int row = y.low(radius); radius >= 0 && row <= y.high(radius); row++) {
        step(field, stencil, table, row, next[row], x.low(radius), x.high(radius));
      }
      int[][] old = table;
      table = next;
      next = old;
    }
    return counts;
  }

  /** Past the radius the table is constant along an axis without a target, and else zero. */
  private static void continueOutwards(int[][] table, Axis x, Axis y, int radius) {
    int right = x.high(radius);
    for (int row = y.low(radius); !x.returns() && row <= y.high(radius); row++) {
      Arrays.fill(table[row], right + 1, right + MARGIN + 1, table[row][right]);
    }
    for (int beyond = 1; !y.returns() && beyond <= MARGIN; beyond++) {
      System.arraycopy(table[y.high(radius)], 0, table[y.high(radius) + beyond], 0, x.size());
    }
  }

  /** At most eight weights are nonzero, so the sum of products fits a long. */
  private static void step(
      PrimeField field, long[][] stencil, int[][] table, int row, int[] out, int from, int to) {
    int[] below = table[row - 1];
    int[] level = table[row];
    int[] above = table[row + 1];
    long[] south = stencil[0];
    long[] flat = stencil[1];
    long[] north = stencil[2];
    for (int i = from; i <= to; i++) {
      long sum = south[0] * below[i - 1] + south[1] * below[i] + south[2] * below[i + 1];
      sum += flat[0] * level[i - 1] + flat[1] * level[i] + flat[2] * level[i + 1];
      sum += north[0] * above[i - 1] + north[1] * above[i] + north[2] * above[i + 1];
      out[i] = (int) field.reduce(sum);
    }
  }

  @Override
  public BigInteger totalWeight() {
    BigInteger total = BigInteger.ZERO;
    for (long weight : weights.values()) {
      total = total.add(BigInteger.valueOf(weight).abs());
    }
    return total;
  }

  @Override
  public boolean expectsEquation() {
    return region != Region.QUARTER_PLANE || !WalkGroup.seemsInfinite(weights);
  }
}
