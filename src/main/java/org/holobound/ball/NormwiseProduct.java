package org.holobound.ball;

import java.math.BigInteger;
import java.util.IdentityHashMap;
import org.holobound.refusal.Budget;

/** A product of ball matrices as one exact product of integer matrices, with radii beside it. */
final class NormwiseProduct {
  private NormwiseProduct() {}

  /** The disc of that radius around (re + i im) times the matrix's unit; size bounds the centre. */
  private record Entry(BigInteger re, BigInteger im, Mag size, Mag radius, boolean real) {}

  /** A matrix in fixed point. */
  private static final class Fixed {
    final Entry[][] entries;
    final long unit;
    int length = 1;
    boolean finite = true;

    Fixed(BallMatrix matrix, int bits) {
      long top = -Mag.MAX_EXPONENT;
      long lowest = Mag.MAX_EXPONENT;
      for (int i = 0; i < matrix.rows(); i++) {
        for (Ball ball : matrix.row(i)) {
          finite &= ball.isFinite();
          if (!ball.midUpper().isZero()) {
            top = Math.max(top, ball.midUpper().exponent);
            lowest = Math.min(lowest, whole(ball).exponent);
          }
        }
      }
      unit = lowest > top ? 0 : Math.max(lowest, top - bits);
      // An entry that is repeated keeps its integers, so that they are transformed once.
      IdentityHashMap<Ball, Entry> seen = new IdentityHashMap<>();
      entries = new Entry[matrix.rows()][matrix.columns()];
      for (int i = 0; finite && i < matrix.rows(); i++) {
        for (int j = 0; j < matrix.columns(); j++) {
          entries[i][j] = seen.computeIfAbsent(matrix.get(i, j), this::convert);
        }
      }
    }

    private static BigBall whole(Ball ball) {
      return ball instanceof BigBall big ? big : ball.big(BigBall.EXACT_FAST_BITS);
    }

    private Entry convert(Ball ball) {
      BigBall big = whole(ball);
      BigInteger re = BigBall.shifted(big.re, big.exponent - unit);
      BigInteger im = BigBall.shifted(big.im, big.exponent - unit);
      length = Math.max(length, Math.max(re.bitLength(), im.bitLength()));
      Mag size = ball.midUpper();
      Mag cut = big.exponent >= unit || size.isZero() ? Mag.ZERO : Mag.twoTo(unit + 1);
      return new Entry(re, im, size.add(cut), ball.rad().add(cut), ball.isReal());
    }
  }

  static BallMatrix of(BallMatrix left, BallMatrix right, int bits) {
    Fixed a = new Fixed(left, bits);
    Fixed b = new Fixed(right, bits);
    if (!a.finite || !b.finite) {
      return left.mul(right);
    }
    int inner = left.columns();
    ProductSum sum =
        HugeIntegers.productSum(a.length, b.length, 2 * inner, Math.min(inner, right.columns()));
    Ball[][] product = new Ball[left.rows()][right.columns()];
    for (int i = 0; i < product.length; i++) {
      for (int j = 0; j < right.columns(); j++) {
        Budget.checkpoint();
        Mag radius = Mag.ZERO;
        boolean real = true;
        for (int k = 0; k < inner; k++) {
          Entry x = a.entries[i][k];
          Entry y = b.entries[k][j];
          sum.add(x.re, y.re);
          sum.subtract(x.im, y.im);
          radius = radius.add(x.size.mul(y.radius)).add(x.radius.mul(y.size.add(y.radius)));
          real &= x.real && y.real;
        }
        BigInteger re = sum.take();
        for (int k = 0; k < inner; k++) {
          sum.add(a.entries[i][k].re, b.entries[k][j].im);
          sum.add(a.entries[i][k].im, b.entries[k][j].re);
        }
        product[i][j] = Ball.ofFixed(re, sum.take(), -a.unit - b.unit, radius, real, bits);
      }
      sum.forgetLeft();
    }
    return BallMatrix.of(product);
  }
}
