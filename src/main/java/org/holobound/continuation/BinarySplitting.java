package org.holobound.continuation;

import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.continuation.StepProducts.Product;

/**
 * Truncated binary splitting, in quasi-linear time. Each advance multiplies a block of steps
 * exactly, until the entries are a fair share of the precision that the terms still need, and
 * applies it to the last terms in ball arithmetic.
 */
final class BinarySplitting implements Summation {
  /** Blocks have this many bits times a power of two, which fills the transforms of an FFT. */
  private static final int BLOCK_UNIT = 27 * 64;

  private static final int GUARD_BITS = 32;

  private final StepRecurrence recurrence;
  private final StepProducts products;
  private final int fractionBits;
  private final int order;
  private final int logs;
  private final boolean gaussian;

  /** [i · logs + k][solution]: the exact point v[index − 1 − i][k]. */
  private final Ball[][] terms;

  /** [d · logs + k][solution]. */
  private final Ball[][] moments;

  private Ball[] basis = {Ball.ONE};

  /** Starts from the centres of last[i][solution][k], the terms of index first − 1 − i. */
  BinarySplitting(
      StepRecurrence recurrence,
      Ball[][][] last,
      int first,
      int count,
      int fractionBits,
      boolean gaussian) {
    this.recurrence = recurrence;
    this.products = new StepProducts(recurrence, first, count);
    this.fractionBits = fractionBits;
    this.gaussian = gaussian;
    order = recurrence.order();
    logs = recurrence.ring().logs();
    terms = new Ball[order * logs][last[0].length];
    moments = new Ball[count * logs][last[0].length];
    for (int row = 0; row < terms.length; row++) {
      for (int solution = 0; solution < terms[row].length; solution++) {
        terms[row][solution] = last[row / logs][solution][row % logs].mid();
      }
    }
    for (Ball[] row : moments) {
      Arrays.fill(row, Ball.of(0, fractionBits));
    }
  }

  @Override
  public Rounding advance() {
    int needed =
        (int) Math.max(Ball.FAST_BITS, fractionBits + Math.min(size().log2(), fractionBits));
    int blockBits = BLOCK_UNIT * Integer.highestOneBit(Math.max(1, needed / 2 / BLOCK_UNIT));
    int guess = blockBits / recurrence.bitsAt(index()) + 1;
    Product product = products.next(blockBits / recurrence.bitsAt((long) index() + guess) + 1);
    int length = product.bitLength();
    int bits = needed + GUARD_BITS + length - IntegerRing.bitLength(product.denominator());
    // Coordinates grow with the largest conjugate, and cancel at the others.
    int embedding = gaussian ? Math.max(bits, length) : bits + length;
    if (basis[0].bits() < embedding) {
      basis = recurrence.ring().basis(embedding + embedding / 8);
    }
    Ball[] shortBasis = Arrays.stream(basis).map(b -> b.withBits(embedding)).toArray(Ball[]::new);
    Ball[] denominator = recurrence.ring().embed(product.denominator(), shortBasis);
    Ball[] inverse =
        BallSeries.inv(
            Arrays.stream(denominator).map(b -> b.withBits(bits)).toArray(Ball[]::new), logs);
    BallMatrix image = expanded(product, shortBasis).mulNormwise(BallMatrix.of(terms), bits);
    int solutions = image.columns();
    int count = image.rows() / logs * solutions;
    // Dividing by the denominator is one more product, with all entries side by side.
    BallMatrix divided =
        BallMatrix.of(logs, logs, (k, m) -> m < k ? Ball.ZERO : inverse[m - k])
            .mulNormwise(
                BallMatrix.of(
                    logs, count, (k, c) -> image.get(c / solutions * logs + k, c % solutions)),
                bits);
    Mag moved = Mag.ZERO;
    for (int row = 0; row < image.rows(); row++) {
      for (int solution = 0; solution < solutions; solution++) {
        Ball value = divided.get(row % logs, row / logs * solutions + solution);
        if (row < terms.length) {
          moved = moved.max(value.rad());
          terms[row][solution] = value.mid();
        } else {
          moments[row - terms.length][solution] = moments[row - terms.length][solution].add(value);
        }
      }
    }
    return new Rounding(Mag.ZERO, moved);
  }

  /** The product as a complex matrix, in which X moves each power of the logarithm down. */
  private BallMatrix expanded(Product product, Ball[] values) {
    Ball[][][] entries = new Ball[product.rows().length][order][];
    for (int i = 0; i < entries.length; i++) {
      for (int j = 0; j < order; j++) {
        entries[i][j] = recurrence.ring().embed(product.rows()[i][j], values);
      }
    }
    return BallMatrix.of(
        entries.length * logs,
        order * logs,
        (i, j) ->
            j % logs < i % logs ? Ball.ZERO : entries[i / logs][j / logs][j % logs - i % logs]);
  }

  @Override
  public int index() {
    return products.index();
  }

  @Override
  public Mag size() {
    Mag size = Mag.ZERO;
    for (Ball[] row : terms) {
      for (Ball term : row) {
        size = size.max(term.absUpper());
      }
    }
    return size;
  }

  @Override
  public Ball moment(int solution, int d, int k) {
    return moments[d * logs + k][solution];
  }
}
