package org.holobound.continuation;

import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.majorant.Upward;

/**
 * The tier of about 30 digits. Each part is an unevaluated sum hi + lo. Products are accumulated as
 * in Ogita, Rump and Oishi's "Accurate sum and dot product": hi takes the rounded sum, lo all that
 * rounding dropped.
 */
final class DoubleDoubleRegisters extends Registers {
  private static final double UNITS = 0x1p104;

  /** Register i holds re.hi, re.lo, im.hi and im.lo at 4i. Three more at the end are scratch. */
  private final double[] data;

  private final boolean real;
  private final double[] parts = new double[4];
  private final int factor;

  DoubleDoubleRegisters(int size, boolean real) {
    this.data = new double[4 * (size + 3)];
    this.real = real;
    this.factor = size;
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
  double truncation() {
    return Upward.TINY;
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
  void clear(int first, int count) {
    Arrays.fill(data, 4 * first, 4 * (first + count), 0);
  }

  @Override
  void move(int from, int to, int count) {
    System.arraycopy(data, 4 * from, data, 4 * to, 4 * count);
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
    double added = sum - before;
    d[t] = sum;
    d[t + 1] += ((before - (sum - added)) + (product - added)) + dropped;
  }

  @Override
  void normalize(int first, int count) {
    int stride = real ? 4 : 2;
    for (int i = 4 * first; i < 4 * (first + count); i += stride) {
      double hi = data[i];
      double lo = data[i + 1];
      double sum = hi + lo;
      double added = sum - hi;
      data[i] = sum;
      data[i + 1] = (hi - (sum - added)) + (lo - added);
    }
  }

  /** One Newton step f + f·(1 + f·divisor) from the double nearest to f = −1/divisor. */
  @Override
  void prepareDivisor(int index) {
    int guess = factor + 1;
    int defect = factor + 2;
    double scale = 1 / (Math.abs(data[4 * index]) + Math.abs(data[4 * index + 2]));
    double x = data[4 * index] * scale;
    double y = data[4 * index + 2] * scale;
    double inverseNorm = scale / (x * x + y * y);
    clear(factor, 3);
    data[4 * factor] = -x * inverseNorm;
    data[4 * factor + 2] = y * inverseNorm;
    data[4 * guess] = data[4 * factor];
    data[4 * guess + 2] = data[4 * factor + 2];
    data[4 * defect] = 1;
    addProduct(defect, index, 1, guess);
    normalize(defect, 1);
    addProduct(factor, defect, 1, guess);
    normalize(factor, 1);
  }

  @Override
  void negatedQuotient(int target, int source) {
    normalize(source, 1);
    clear(target, 1);
    addProduct(target, source, 1, factor);
    normalize(target, 1);
  }

  @Override
  double magnitude(int index) {
    int i = 4 * index;
    return Upward.up(Math.abs(data[i] + data[i + 1]) + Math.abs(data[i + 2] + data[i + 3]));
  }

  @Override
  double magnitudeInUnits(int index) {
    return magnitude(index) * UNITS;
  }
}
