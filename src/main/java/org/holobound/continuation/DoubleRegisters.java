package org.holobound.continuation;

import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.majorant.Upward;

/** The machine-precision tier, for bounds that need only a few right bits. */
final class DoubleRegisters extends Registers {
  private static final double UNITS = 0x1p53;

  private final double[] re;
  private final double[] im;
  private final boolean real;
  private final double[] parts = new double[4];
  private double factorRe;
  private double factorIm;

  DoubleRegisters(int size, boolean real) {
    this.re = new double[size];
    this.im = new double[size];
    this.real = real;
  }

  @Override
  int unitBits() {
    return DOUBLE_BITS;
  }

  /** Each part takes 2n fused operations, each off by at most one unit of the sum of sizes. */
  @Override
  double roundoff(int products) {
    return 3.0 * products + 2;
  }

  @Override
  double truncation() {
    return Upward.TINY;
  }

  @Override
  double load(int index, Ball value) {
    double radius = value.toDoubleDouble(parts);
    re[index] = parts[0];
    im[index] = parts[2];
    return Upward.up((radius + Math.abs(parts[1]) + Math.abs(parts[3])) * UNITS);
  }

  @Override
  Ball read(int index, Mag radius) {
    return Ball.ofDoubleDouble(re[index], 0, im[index], 0, radius.toDouble(), real);
  }

  @Override
  void clear(int first, int count) {
    Arrays.fill(re, first, first + count, 0);
    Arrays.fill(im, first, first + count, 0);
  }

  @Override
  void move(int from, int to, int count) {
    System.arraycopy(re, from, re, to, count);
    System.arraycopy(im, from, im, to, count);
  }

  @Override
  void addProduct(int target, int source, int count, int scalar) {
    double x = re[scalar];
    if (real) {
      for (int j = 0; j < count; j++) {
        re[target + j] = Math.fma(re[source + j], x, re[target + j]);
      }
      return;
    }
    double y = im[scalar];
    for (int j = 0; j < count; j++) {
      double a = re[source + j];
      double b = im[source + j];
      re[target + j] = Math.fma(-b, y, Math.fma(a, x, re[target + j]));
      im[target + j] = Math.fma(b, x, Math.fma(a, y, im[target + j]));
    }
  }

  @Override
  void normalize(int first, int count) {
    // A double has one form only.
  }

  @Override
  void prepareDivisor(int index) {
    double scale = 1 / (Math.abs(re[index]) + Math.abs(im[index]));
    double x = re[index] * scale;
    double y = im[index] * scale;
    double inverseNorm = scale / (x * x + y * y);
    factorRe = -x * inverseNorm;
    factorIm = y * inverseNorm;
  }

  @Override
  void negatedQuotient(int target, int source) {
    double a = re[source];
    double b = im[source];
    re[target] = a * factorRe - b * factorIm;
    im[target] = a * factorIm + b * factorRe;
  }

  @Override
  double magnitude(int index) {
    return Upward.up(Math.abs(re[index]) + Math.abs(im[index]));
  }

  @Override
  double magnitudeInUnits(int index) {
    return magnitude(index) * UNITS;
  }
}
