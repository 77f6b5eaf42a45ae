package org.holobound.ball;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.holobound.refusal.Budget;

/** An immutable matrix of balls. */
public final class BallMatrix {
  private final Ball[][] entries;

  private BallMatrix(Ball[][] entries) {
    this.entries = entries;
  }

  /** Gives the entry in a row and a column. */
  @FunctionalInterface
  public interface Entries {
    Ball at(int row, int column);
  }

  public static BallMatrix of(Ball[][] rows) {
    return of(rows.length, rows.length == 0 ? 0 : rows[0].length, (i, j) -> rows[i][j]);
  }

  public static BallMatrix of(int rows, int columns, Entries source) {
    Ball[][] entries = new Ball[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        entries[i][j] = source.at(i, j);
      }
    }
    return new BallMatrix(entries);
  }

  public static BallMatrix identity(int size) {
    return of(size, size, (i, j) -> i == j ? Ball.ONE : Ball.ZERO);
  }

  public Ball get(int row, int column) {
    return entries[row][column];
  }

  public int rows() {
    return entries.length;
  }

  public int columns() {
    return entries.length == 0 ? 0 : entries[0].length;
  }

  public Ball[] row(int row) {
    return entries[row].clone();
  }

  public Ball[] column(int column) {
    Ball[] result = new Ball[rows()];
    for (int i = 0; i < result.length; i++) {
      result[i] = entries[i][column];
    }
    return result;
  }

  /** The largest precision of any entry. */
  public int bits() {
    int bits = Ball.FAST_BITS;
    for (Ball[] row : entries) {
      bits = Math.max(bits, BallSeries.bits(row));
    }
    return bits;
  }

  public BallMatrix map(UnaryOperator<Ball> function) {
    return of(rows(), columns(), (i, j) -> function.apply(get(i, j)));
  }

  public BallMatrix sub(BallMatrix other) {
    return of(rows(), columns(), (i, j) -> get(i, j).sub(other.get(i, j)));
  }

  public BallMatrix mul(BallMatrix other) {
    Ball[][] product = new Ball[rows()][other.columns()];
    for (int j = 0; j < other.columns(); j++) {
      Ball[] column = apply(other.column(j));
      for (int i = 0; i < column.length; i++) {
        product[i][j] = column[i];
      }
    }
    return new BallMatrix(product);
  }

  /**
   * The product, accurate to {@code bits} relative to the largest entries of the two factors only.
   * Much faster than {@link #mul} at high precision.
   */
  public BallMatrix mulNormwise(BallMatrix other, int bits) {
    return NormwiseProduct.of(this, other, bits);
  }

  public Ball[] apply(Ball[] vector) {
    if (rows() > 0 && vector.length != columns()) {
      throw new IllegalArgumentException(columns() + " columns against " + vector.length + " rows");
    }
    Budget.checkpoint();
    Ball[] image = new Ball[rows()];
    for (int i = 0; i < image.length; i++) {
      Ball sum = Ball.ZERO;
      for (int k = 0; k < vector.length; k++) {
        Ball term = entries[i][k].mul(vector[k]);
        sum = k == 0 ? term : sum.add(term);
      }
      image[i] = sum;
    }
    return image;
  }

  /** Empty unless every matrix in this square one is proved invertible. */
  public Optional<Ball[]> solve(Ball[] right) {
    return solve(of(right.length, 1, (i, j) -> right[i])).map(x -> x.column(0));
  }

  /** The matrix X with this X = right; empty unless this is proved invertible. */
  public Optional<BallMatrix> solve(BallMatrix right) {
    if (rows() != columns() || right.rows() != rows()) {
      throw new IllegalArgumentException("the system is not square");
    }
    return LinearSystems.solve(this, right);
  }

  public Optional<BallMatrix> inverse() {
    return solve(identity(rows()));
  }

  @Override
  public String toString() {
    return Arrays.deepToString(entries);
  }
}
