package org.holobound.ball;

import java.util.Optional;
import org.holobound.refusal.Budget;

/** Certified solution of A X = B. See "Linear systems" in docs/methods/balls.md. */
final class LinearSystems {
  private LinearSystems() {}

  static Optional<BallMatrix> solve(BallMatrix a, BallMatrix b) {
    int n = a.rows();
    int bits = Math.max(a.bits(), b.bits());
    long[] rowScale = new long[n];
    long[] columnScale = new long[n];
    for (int i = 0; i < n; i++) {
      rowScale[i] = scale(a.row(i), columnScale);
    }
    for (int j = 0; j < n; j++) {
      columnScale[j] = scale(a.column(j), rowScale);
    }
    BallMatrix left =
        BallMatrix.of(
            n, n, (i, j) -> a.get(i, j).withBits(bits).shift(rowScale[i] + columnScale[j]));
    BallMatrix right = BallMatrix.of(n, b.columns(), (i, j) -> b.get(i, j).shift(rowScale[i]));
    // Plain elimination keeps exact zeros and graded entries; preconditioning resists blow-up.
    Optional<BallMatrix> plain = eliminate(left, right, false);
    Optional<BallMatrix> refined =
        n <= 2 && plain.isPresent() ? plain : preconditioned(left, right);
    if (plain.isEmpty() && refined.isEmpty()) {
      return Optional.empty();
    }
    BallMatrix x = plain.isPresent() ? plain.get() : refined.orElseThrow();
    BallMatrix y = refined.orElse(x);
    return Optional.of(
        BallMatrix.of(
            n, b.columns(), (i, j) -> narrower(x.get(i, j), y.get(i, j)).shift(columnScale[i])));
  }

  private static Ball narrower(Ball a, Ball b) {
    return a.rad().compareTo(b.rad()) <= 0 ? a : b;
  }

  /** The power of two that brings the largest of the line's scaled entries near 1. */
  private static long scale(Ball[] line, long[] shifts) {
    Mag largest = Mag.ZERO;
    for (int k = 0; k < line.length; k++) {
      largest = largest.max(line[k].absUpper().shift(shifts[k]));
    }
    return largest.isZero() || !largest.isFinite() ? 0 : -largest.exponent;
  }

  /** With R near the inverse and E = I - R A, the error D of a guess X is R (B - A X) + E D. */
  private static Optional<BallMatrix> preconditioned(BallMatrix a, BallMatrix b) {
    int n = a.rows();
    Optional<BallMatrix> inverse = eliminate(a.map(Ball::mid), BallMatrix.identity(n), true);
    if (inverse.isEmpty()) {
      return inverse;
    }
    BallMatrix r = inverse.get();
    BallMatrix defect = BallMatrix.identity(n).sub(r.mul(a));
    Mag[] rowSums = new Mag[n];
    Mag norm = Mag.ZERO;
    boolean real = true;
    for (int i = 0; i < n; i++) {
      rowSums[i] = Mag.ZERO;
      for (Ball entry : defect.row(i)) {
        rowSums[i] = rowSums[i].add(entry.absUpper());
        real &= entry.isReal();
      }
      norm = norm.max(rowSums[i]);
    }
    Mag slack = Mag.ONE.subLower(norm);
    if (slack.isZero()) {
      return Optional.empty();
    }
    BallMatrix guess = r.mul(b).map(Ball::mid);
    BallMatrix residual = r.mul(b.sub(a.mul(guess)));
    Ball[][] x = new Ball[n][b.columns()];
    for (int j = 0; j < b.columns(); j++) {
      Mag largest = Mag.ZERO;
      boolean realColumn = real;
      for (Ball entry : residual.column(j)) {
        largest = largest.max(entry.absUpper());
        realColumn &= entry.isReal();
      }
      for (int i = 0; i < n; i++) {
        Ball value = guess.get(i, j).add(residual.get(i, j));
        Mag error = rowSums[i].mul(largest).div(slack);
        x[i][j] = realColumn ? value.widen(error) : value.widenComplex(error);
      }
    }
    return Optional.of(BallMatrix.of(x));
  }

  /** Gaussian elimination with row pivoting; on centres only, it gives a mere guess. */
  private static Optional<BallMatrix> eliminate(BallMatrix a, BallMatrix b, boolean centresOnly) {
    int n = a.rows();
    int width = n + b.columns();
    Ball[][] m = new Ball[n][width];
    for (int i = 0; i < n; i++) {
      System.arraycopy(a.row(i), 0, m[i], 0, n);
      System.arraycopy(b.row(i), 0, m[i], n, b.columns());
    }
    for (int k = 0; k < n; k++) {
      int best = k;
      for (int i = k + 1; i < n; i++) {
        best = m[i][k].absLower().compareTo(m[best][k].absLower()) > 0 ? i : best;
      }
      Ball[] pivot = m[best];
      m[best] = m[k];
      m[k] = pivot;
      if (pivot[k].containsZero()) {
        return Optional.empty();
      }
      Ball inverse = pivot[k].inv();
      for (int j = k + 1; j < width; j++) {
        Ball scaled = pivot[j].mul(inverse);
        pivot[j] = centresOnly ? scaled.mid() : scaled;
      }
      for (int i = k + 1; i < n; i++) {
        subtract(m[i], k, pivot, k + 1, centresOnly);
      }
    }
    for (int k = n - 1; k > 0; k--) {
      for (int i = 0; i < k; i++) {
        subtract(m[i], k, m[k], n, centresOnly);
      }
    }
    return Optional.of(BallMatrix.of(n, b.columns(), (i, j) -> m[i][n + j]));
  }

  /** Takes row[k] times the pivot row from the row, in the columns from {@code from} on. */
  private static void subtract(Ball[] row, int k, Ball[] pivot, int from, boolean centresOnly) {
    Budget.checkpoint();
    for (int j = from; j < row.length; j++) {
      Ball rest = row[j].sub(row[k].mul(pivot[j]));
      row[j] = centresOnly ? rest.mid() : rest;
    }
  }
}
