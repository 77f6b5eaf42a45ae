package org.holobound.continuation;

import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.majorant.Upward;

/**
 * The tier of about 45 digits, for operators that lose too much of the fast tier. Each part is hi +
 * mid + lo; hi and mid are summed without error, and lo takes what they drop.
 */
final class TripleDoubleRegisters extends MultiDoubleRegisters {
  private static final double UNITS = 0x1p156;

  private final double[] parts = new double[4];

  TripleDoubleRegisters(int size, boolean real) {
    super(size, real, 3, Neighbourhood.TRIPLE_BITS);
  }

  @Override
  int unitBits() {
    return Neighbourhood.TRIPLE_BITS;
  }

  /** A chain of m real products is off by at most (m+20)³/6 · 2^−159 of the sum of their sizes. */
  @Override
  double roundoff(int products) {
    double chain = (real ? 1.0 : 2.0) * products + 20;
    return chain * chain * chain / (real ? 47 : 33);
  }

  @Override
  double load(int index, Ball value) {
    double radius = value.toDoubleDouble(parts);
    int i = 6 * index;
    data[i] = parts[0];
    data[i + 1] = parts[1];
    data[i + 2] = 0;
    data[i + 3] = parts[2];
    data[i + 4] = parts[3];
    data[i + 5] = 0;
    if (radius > 0 && Double.isFinite(radius)) {
      radius =
          value.sub(leading(i)).toDoubleDouble(parts) + Math.abs(parts[1]) + Math.abs(parts[3]);
      data[i + 2] = parts[0];
      data[i + 5] = parts[2];
    }
    normalize(index, 1);
    return Upward.up(radius * UNITS);
  }

  @Override
  Ball read(int index, Mag radius) {
    normalize(index, 1);
    int i = 6 * index;
    Ball rest = Ball.ofDoubleDouble(data[i + 2], 0, data[i + 5], 0, radius.toDouble(), real);
    return Ball.of(data[i], data[i + 3])
        .withBits(unitBits())
        .add(Ball.of(data[i + 1], data[i + 4]))
        .add(rest);
  }

  private Ball leading(int i) {
    return Ball.ofDoubleDouble(data[i], data[i + 1], data[i + 3], data[i + 4], 0, real);
  }

  @Override
  void addProduct(int target, int source, int count, int scalar) {
    double[] d = data;
    int x = 6 * scalar;
    int y = x + 3;
    boolean complexScalar = !real && d[y] != 0;
    int end = 6 * (source + count);
    for (int s = 6 * source, t = 6 * target; s < end; s += 6, t += 6) {
      accumulate(d, t, s, d[x], d[x + 1], d[x + 2]);
      if (!real) {
        accumulate(d, t + 3, s + 3, d[x], d[x + 1], d[x + 2]);
      }
      if (complexScalar) {
        accumulate(d, t, s + 3, -d[y], -d[y + 1], -d[y + 2]);
        accumulate(d, t + 3, s, d[y], d[y + 1], d[y + 2]);
      }
    }
  }

  private static void accumulate(double[] d, int t, int s, double x0, double x1, double x2) {
    double a0 = d[s];
    double a1 = d[s + 1];
    double top = a0 * x0;
    double topError = Math.fma(a0, x0, -top);
    double left = a0 * x1;
    double right = a1 * x0;
    double low = Math.fma(a0, x1, -left) + Math.fma(a1, x0, -right);
    low = Math.fma(a0, x2, Math.fma(a1, x1, Math.fma(d[s + 2], x0, low)));
    double hi = d[t] + top;
    double carry = sumError(d[t], top, hi);
    double cross = left + right;
    double second = cross + topError;
    double third = second + carry;
    double mid = d[t + 1] + third;
    low += sumError(left, right, cross) + sumError(cross, topError, second);
    d[t + 2] += low + (sumError(second, carry, third) + sumError(d[t + 1], third, mid));
    d[t + 1] = mid;
    d[t] = hi;
  }

  /** Afterwards |mid| ≤ 2^−52 · |hi| and |lo| ≤ 2^−53 · |mid|, which takes at most three passes. */
  @Override
  void normalize(int first, int count) {
    for (int i = 6 * first; i < 6 * (first + count); i += real ? 6 : 3) {
      carryUp(i + 1);
      do {
        carryUp(i);
        carryUp(i + 1);
      } while (Math.abs(data[i + 1]) > 0x1p-52 * Math.abs(data[i]));
    }
  }

  private void carryUp(int i) {
    double sum = data[i] + data[i + 1];
    data[i + 1] = sumError(data[i], data[i + 1], sum);
    data[i] = sum;
  }
}
