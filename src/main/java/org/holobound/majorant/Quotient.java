package org.holobound.majorant;

import static org.holobound.majorant.Upward.modulus;
import static org.holobound.majorant.Upward.up;

import org.holobound.ball.Ball;

/**
 * A majorant series(x) + remainder(x) / p̌(x) of a quotient of polynomials, where 1/p̌ is any
 * majorant of the reciprocal of the denominator (Mezzarobba, Algorithm 6.1, step 1).
 */
final class Quotient {
  final double[] series;
  final double[] remainder;

  /** A polynomial whose coefficient j lies within error[j] of re[j] + i·im[j]. */
  static final class Coefficients {
    final double[] re;
    final double[] im;
    final double[] size;
    final double[] error;

    Coefficients(Ball[] balls) {
      re = new double[balls.length];
      im = new double[balls.length];
      size = new double[balls.length];
      error = new double[balls.length];
      double[] parts = new double[4];
      for (int j = 0; j < balls.length; j++) {
        double radius = balls[j].toDoubleDouble(parts);
        re[j] = parts[0];
        im[j] = parts[2];
        size[j] = modulus(re[j], im[j]);
        error[j] = up(radius + Math.abs(parts[1]) + Math.abs(parts[3]));
      }
    }

    double norm() {
      double sum = 0;
      for (double coefficient : size) {
        sum += coefficient;
      }
      return sum;
    }
  }

  /**
   * Expands to {@code length} terms in floating point, and bounds what that leaves of the
   * numerator, rounding included. The denominator's constant term must be exactly 1.
   */
  Quotient(Coefficients numerator, Coefficients denominator, int length) {
    int width = denominator.re.length;
    int total = Math.max(numerator.re.length, length + width - 1);
    double roundoff = (3.0 * width + 2) * 0x1p-53;
    double[] re = new double[length];
    double[] im = new double[length];
    series = new double[length];
    remainder = new double[total];
    for (int j = 0; j < total; j++) {
      boolean inside = j < numerator.re.length;
      double restRe = inside ? numerator.re[j] : 0;
      double restIm = inside ? numerator.im[j] : 0;
      double sizes = inside ? numerator.size[j] : 0;
      double errors = inside ? numerator.error[j] : 0;
      for (int i = Math.max(1, j - length + 1); i <= j && i < width; i++) {
        restRe -= denominator.re[i] * re[j - i] - denominator.im[i] * im[j - i];
        restIm -= denominator.re[i] * im[j - i] + denominator.im[i] * re[j - i];
        sizes += denominator.size[i] * series[j - i];
        errors += denominator.error[i] * series[j - i];
      }
      double rest = modulus(restRe, restIm);
      if (j < length) {
        re[j] = restRe;
        im[j] = restIm;
        series[j] = rest;
        rest = 0;
      }
      remainder[j] = up(rest + errors + roundoff * sizes);
    }
  }
}
