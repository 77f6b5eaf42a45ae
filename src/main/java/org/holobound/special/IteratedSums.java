package org.holobound.special;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * The polylogarithms of all suffixes of a word at one point of the unit disc, from their series.
 * The letter 0 integrates against dt/t and the letter 1 against dt/(1-t); a word ends in 1. See
 * docs/methods/polylogarithms.md.
 */
final class IteratedSums {
  /** From this precision on, runs of steps are multiplied out by binary splitting first. */
  static final int SPLITTING_BITS = 6000;

  /**
   * Products of matrices cost more with the depth: past this square of it, splitting starts later.
   */
  private static final int SHALLOW_SQUARE = 32;

  /**
   * A run of steps. The state has one running sum for each letter 1, then one total for each
   * suffix. The matrix, divided by the denominator, maps the running sums to the new running sums
   * and to what the totals gain.
   */
  private record Steps(Row[] rows, Ball denominator) {}

  /** A row of that matrix, whose entries are zero outside a range of columns. */
  private record Row(int first, Ball[] entries) {
    int end() {
      return first + entries.length;
    }

    /** Adds a multiple of this row to one that starts at the given column. */
    void addTo(Ball[] sum, int column, Ball factor) {
      for (int k = 0; k < entries.length; k++) {
        sum[first - column + k] = sum[first - column + k].add(entries[k].mul(factor));
      }
    }
  }

  private final int weight;
  private final List<Integer> ones = new ArrayList<>();
  private final Gaussian z;
  private final int bits;
  private final Ball numerator;
  private final Ball denominator;

  /** The longest block 0...01, which is the highest power of n that a step divides by. */
  private final int longest;

  IteratedSums(String word, Gaussian z, int bits) {
    this.weight = word.length();
    this.z = z;
    this.bits = bits;
    int block = 0;
    for (int j = 0; j < weight; j++) {
      if (word.charAt(j) == '1') {
        block = Math.max(block, j - (ones.isEmpty() ? -1 : ones.get(ones.size() - 1)));
        ones.add(j);
      }
    }
    longest = block;
    numerator = z.mul(Gaussian.of(z.denominator())).toBall(bits);
    denominator = Ball.of(z.denominator(), bits);
  }

  /** Entry j is the value for the letters from j on, and the last entry is 1. */
  Ball[] suffixes() {
    Mag modulus = z.toBall(Ball.FAST_BITS).absUpper();
    double needed = ones.size() + 1 + bits / -modulus.log2();
    if (!(needed > 0 && needed <= RatioSeries.MAX_TERMS)) {
      throw Refusal.limit("a polylogarithm needs more than " + RatioSeries.MAX_TERMS + " terms");
    }
    int end = (int) needed + 1;
    double stepBits = longest * Mag.of(end).log2() + Polynomial.of(z).heightBits();
    int depth = ones.size();
    boolean split = bits >= SPLITTING_BITS * Math.max(1, (double) depth * depth / SHALLOW_SQUARE);
    int run = split ? (int) Math.max(1, bits / stepBits) : 1;
    Row[] state = new Row[depth + weight];
    Arrays.fill(state, new Row(0, new Ball[] {Ball.ZERO}));
    state[depth - 1] = new Row(0, new Ball[] {numerator});
    Steps done = new Steps(state, denominator);
    for (int n = 1; n < end; n += run) {
      done = compose(steps(n, Math.min(end, n + run)), done);
    }
    // Every coefficient lies in [0, 1].
    Mag tail = modulus.pow(end).div(Mag.ONE.subLower(modulus));
    Ball[] values = new Ball[weight + 1];
    for (int j = 0; j < weight; j++) {
      Ball sum = done.rows[depth + j].entries[0].div(done.denominator);
      values[j] = z.isReal() ? sum.widen(tail) : sum.widenComplex(tail);
    }
    values[weight] = Ball.ONE;
    return values;
  }

  private Steps steps(int from, int to) {
    if (to - from == 1) {
      return step(from);
    }
    int middle = (from + to) >>> 1;
    return compose(steps(middle, to), steps(from, middle));
  }

  /** Running sum i, at step n, is z^n times the coefficients below n of what follows its letter. */
  private Steps step(int n) {
    Budget.checkpoint();
    int depth = ones.size();
    Ball[] powers = new Ball[longest + 1];
    powers[0] = Ball.of(1, bits);
    for (int k = 1; k <= longest; k++) {
      powers[k] = powers[k - 1].mul(n);
    }
    Row[] rows = new Row[depth + weight];
    Ball diagonal = numerator.mul(powers[longest]);
    rows[depth - 1] = new Row(depth - 1, new Ball[] {diagonal});
    for (int i = 0, j = 0; i < depth; i++) {
      if (i > 0) {
        Ball next = numerator.mul(powers[longest - (ones.get(i) - ones.get(i - 1))]);
        rows[i - 1] = new Row(i - 1, new Ball[] {diagonal, next});
      }
      for (; j <= ones.get(i); j++) {
        rows[depth + j] =
            new Row(i, new Ball[] {denominator.mul(powers[longest - (ones.get(i) - j + 1)])});
      }
    }
    return new Steps(rows, denominator.mul(powers[longest]));
  }

  private Steps compose(Steps later, Steps earlier) {
    int depth = ones.size();
    Row[] product = new Row[depth + weight];
    for (int i = 0; i < product.length; i++) {
      Row row = later.rows[i];
      // Rows further down start and end no further left.
      int first = earlier.rows[row.first].first;
      Ball[] sum = new Ball[earlier.rows[row.end() - 1].end() - first];
      Arrays.fill(sum, Ball.ZERO);
      if (i >= depth) {
        earlier.rows[i].addTo(sum, first, later.denominator);
      }
      for (int k = row.first; k < row.end(); k++) {
        earlier.rows[k].addTo(sum, first, row.entries[k - row.first]);
      }
      product[i] = new Row(first, sum);
    }
    return new Steps(product, later.denominator.mul(earlier.denominator));
  }
}
