package org.holobound.continuation;

import java.util.Arrays;
import org.holobound.majorant.Upward;

/** Registers whose real and imaginary parts are each an unevaluated sum of a few doubles. */
abstract class MultiDoubleRegisters extends Registers {
  /** Each register's real part, then its imaginary part, largest double first; then scratch. */
  final double[] data;

  final boolean real;
  private final int doubles;
  private final int stride;
  private final int factor;
  private final double units;

  MultiDoubleRegisters(int size, boolean real, int doubles, int unitBits) {
    this.doubles = doubles;
    this.stride = 2 * doubles;
    this.data = new double[stride * (size + 3)];
    this.real = real;
    this.factor = size;
    this.units = Math.scalb(1.0, unitBits);
  }

  /** What rounding dropped from sum = a + b, exactly (Knuth's two-sum). */
  static double sumError(double a, double b, double sum) {
    double added = sum - a;
    return (a - (sum - added)) + (b - added);
  }

  @Override
  final double truncation() {
    return Upward.TINY;
  }

  @Override
  final void clear(int first, int count) {
    Arrays.fill(data, stride * first, stride * (first + count), 0);
  }

  @Override
  final void move(int from, int to, int count) {
    System.arraycopy(data, stride * from, data, stride * to, stride * count);
  }

  /** Newton steps f + f·(1 + f·divisor) from the double nearest to f = −1/divisor. */
  @Override
  final void prepareDivisor(int index) {
    int guess = factor + 1;
    int defect = factor + 2;
    double scale = 1 / (Math.abs(data[stride * index]) + Math.abs(data[stride * index + doubles]));
    double x = data[stride * index] * scale;
    double y = data[stride * index + doubles] * scale;
    double inverseNorm = scale / (x * x + y * y);
    clear(factor, 1);
    data[stride * factor] = -x * inverseNorm;
    data[stride * factor + doubles] = y * inverseNorm;
    for (int right = 1; right < doubles; right *= 2) {
      move(factor, guess, 1);
      clear(defect, 1);
      data[stride * defect] = 1;
      addProduct(defect, index, 1, guess);
      normalize(defect, 1);
      addProduct(factor, defect, 1, guess);
      normalize(factor, 1);
    }
  }

  @Override
  final void negatedQuotient(int target, int source) {
    normalize(source, 1);
    clear(target, 1);
    addProduct(target, source, 1, factor);
    normalize(target, 1);
  }

  /** The two largest doubles of a part may cancel; a third one only adds. */
  @Override
  final double magnitude(int index) {
    int re = stride * index;
    int im = re + doubles;
    double size = Math.abs(data[re] + data[re + 1]) + Math.abs(data[im] + data[im + 1]);
    return Upward.up(doubles == 2 ? size : size + Math.abs(data[re + 2]) + Math.abs(data[im + 2]));
  }

  @Override
  final double magnitudeInUnits(int index) {
    normalize(index, 1);
    return magnitude(index) * units;
  }
}
