package org.holobound.continuation;

import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.majorant.Upward;

/**
 * The tier of about 30 digits. Each part is an unevaluated sum hi + lo. Products are accumulated as
 * in Ogita, Rump and Oishi's "Accurate sum and dot product": hi takes the rounded sum, lo all that
 * rounding dropped.
 */
final class DoubleDoubleRegisters extends MultiDoubleRegisters {
  private static final double UNITS = 0x1p104;

  private final double[] parts = new double[4];

  DoubleDoubleRegisters(int size, boolean real) {
    super(size, real, 2, Ball.FAST_BITS);
  }

  @Override
  int unitBits() {
    return Ball.FAST_BITS;
  }

  /** A chain of m real products is off by at most (m+5)²/2 · 2^−106 of the sum of their sizes. */
  @Override
  double roundoff(int products) {
    double chain = (real ? 1.0 : 2.0) * products + 5;
    return chain * chain / (real ? 7 : 5);
  }

  @Override
  double load(int index, Ball value) {
    double radius = value.toDoubleDouble(parts);
    System.arraycopy(parts, 0, data, 4 * index, 4);
    return Upward.up(radius * UNITS);
  }

  @Override
  Ball read(int index, Mag radius) {
    normalize(index, 1);
    int i = 4 * index;
    return Ball.ofDoubleDouble(
        data[i], data[i + 1], data[i + 2], data[i + 3], radius.toDouble(), real);
  }

  @Override
  void addProduct(int target, int source, int count, int scalar) {
    double[] d = data;
    double xHi = d[4 * scalar];
    double xLo = d[4 * scalar + 1];
    double yHi = d[4 * scalar + 2];
    double yLo = d[4 * scalar + 3];
    int end = 4 * (source + count);
    if (real) {
      for (int s = 4 * source, t = 4 * target; s < end; s += 4, t += 4) {
        accumulate(d, t, d[s], d[s + 1], xHi, xLo);
      }
    } else if (yHi == 0) {
      for (int s = 4 * source, t = 4 * target; s < end; s += 4, t += 4) {
        accumulate(d, t, d[s], d[s + 1], xHi, xLo);
        accumulate(d, t + 2, d[s + 2], d[s + 3], xHi, xLo);
      }
    } else {
      for (int s = 4 * source, t = 4 * target; s < end; s += 4, t += 4) {
        double aHi = d[s];
        double aLo = d[s + 1];
        double bHi = d[s + 2];
        double bLo = d[s + 3];
        accumulate(d, t, aHi, aLo, xHi, xLo);
        accumulate(d, t + 2, aHi, aLo, yHi, yLo);
        accumulate(d, t, bHi, bLo, -yHi, -yLo);
        accumulate(d, t + 2, bHi, bLo, xHi, xLo);
      }
    }
  }

  private static void accumulate(
      double[] d, int t, double aHi, double aLo, double xHi, double xLo) {
    double product = aHi * xHi;
    double dropped = Math.fma(aLo, xHi, Math.fma(aHi, xLo, Math.fma(aHi, xHi, -product)));
    double before = d[t];
    double sum = before + product;
    d[t] = sum;
    d[t + 1] += sumError(before, product, sum) + dropped;
  }

  @Override
  void normalize(int first, int count) {
    int stride = real ? 4 : 2;
    for (int i = 4 * first; i < 4 * (first + count); i += stride) {
      double hi = data[i];
      double lo = data[i + 1];
      double sum = hi + lo;
      data[i] = sum;
      data[i + 1] = sumError(hi, lo, sum);
    }
  }
}
