package org.holobound.continuation;

import java.math.BigInteger;
import java.util.Arrays;
import org.holobound.ball.HugeIntegers;
import org.holobound.ball.ProductSum;
import org.holobound.refusal.Budget;

/** Exact products of consecutive steps of a recurrence, by binary splitting. */
final class StepProducts {
  /** Up to entries of this length for each earlier term, stepping beats products of matrices. */
  private static final int LEAF_BITS = 600;

  /** Longer recurrences gain no more, because products of matrices then use FFT. */
  private static final int LEAF_ORDER = 5;

  private final StepRecurrence recurrence;
  private final IntegerRing ring;
  private final int order;
  private final int moments;
  private int index;

  /**
   * A linear map, times its denominator, of the terms before a range, latest first. The first
   * {@code order} rows give the last terms in the same way, and the others the range's moments.
   */
  record Product(BigInteger[][][] rows, BigInteger[] denominator) {
    int bitLength() {
      int length = IntegerRing.bitLength(denominator);
      for (BigInteger[][] row : rows) {
        for (BigInteger[] entry : row) {
          length = Math.max(length, IntegerRing.bitLength(entry));
        }
      }
      return length;
    }
  }

  StepProducts(StepRecurrence recurrence, int first, int moments) {
    this.recurrence = recurrence;
    this.ring = recurrence.ring();
    this.order = recurrence.order();
    this.moments = moments;
    this.index = first;
  }

  int index() {
    return index;
  }

  /** The product of the next {@code count} steps. */
  Product next(int count) {
    Budget.checkpoint();
    if (count == 1
        || (long) count * recurrence.bitsAt((long) index + count)
            <= LEAF_BITS * (long) Math.min(order, LEAF_ORDER)) {
      return leaf(count);
    }
    Product earlier = next(count / 2);
    return compose(next(count - count / 2), earlier);
  }

  private Product compose(Product later, Product earlier) {
    int inner = (order + 1) * ring.logs() * ring.dimension();
    ProductSum sum = HugeIntegers.productSum(later.bitLength(), earlier.bitLength(), inner, inner);
    BigInteger[][][] rows = new BigInteger[order + moments][order][];
    BigInteger[][] column = new BigInteger[order + 1][];
    for (int i = 0; i < rows.length; i++) {
      Budget.checkpoint();
      BigInteger[][] row = Arrays.copyOf(later.rows[i], order + 1);
      row[order] = later.denominator;
      for (int j = 0; j < order; j++) {
        for (int k = 0; k < order; k++) {
          column[k] = earlier.rows[k][j];
        }
        column[order] = earlier.rows[i][j];
        rows[i][j] = ring.dot(row, column, i < order ? order : order + 1, sum);
      }
      if (i < order) {
        sum.forgetLeft();
      }
    }
    BigInteger[][] left = {later.denominator};
    return new Product(rows, ring.dot(left, new BigInteger[][] {earlier.denominator}, 1, sum));
  }

  /** Each term keeps the denominator of its own index until the end. */
  private Product leaf(int count) {
    BigInteger[] one = ring.of(BigInteger.ONE);
    BigInteger[] zero = ring.of(BigInteger.ZERO);
    BigInteger[][][] columns = new BigInteger[order][order][];
    BigInteger[][][] rows = new BigInteger[order + moments][order][];
    for (int j = 0; j < order; j++) {
      Arrays.fill(columns[j], zero);
      columns[j][j] = one;
    }
    for (BigInteger[][] row : rows) {
      Arrays.fill(row, zero);
    }
    // lags[i] is the product of the last i denominators.
    BigInteger[][] lags = new BigInteger[order][];
    Arrays.fill(lags, one);
    BigInteger[][] factors = new BigInteger[order][];
    BigInteger[] denominator = one;
    for (int step = 0; step < count; step++, index++) {
      BigInteger[][] coefficients = recurrence.next();
      for (int i = order - 1; i >= 0; i--) {
        factors[i] = i == 0 ? coefficients[1] : ring.mul(coefficients[i + 1], lags[i]);
        lags[i] = i == 0 ? one : ring.mul(lags[i - 1], coefficients[0]);
      }
      denominator = ring.mul(denominator, coefficients[0]);
      for (int j = 0; j < order; j++) {
        BigInteger[] term = ring.dot(factors, columns[j], order);
        System.arraycopy(columns[j], 0, columns[j], 1, order - 1);
        columns[j][0] = term;
        for (int d = 0; d < moments; d++) {
          term = d == 0 ? term : IntegerRing.scale(term, BigInteger.valueOf(index - d + 1L));
          rows[order + d][j] = IntegerRing.add(ring.mul(rows[order + d][j], coefficients[0]), term);
        }
      }
    }
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        rows[i][j] = i == 0 ? columns[j][i] : ring.mul(columns[j][i], lags[i]);
      }
    }
    return new Product(rows, denominator);
  }
}
