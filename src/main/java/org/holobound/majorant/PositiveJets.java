package org.holobound.majorant;

import static org.holobound.majorant.Upward.up;

/**
 * Upper bounds on the Taylor coefficients in ε of F(x·(1+ε)), for series F with non-negative
 * coefficients (Mezzarobba, Algorithm 8.1).
 */
final class PositiveJets {
  private PositiveJets() {}

  /** The jet of a polynomial, for 0 ≤ x ≤ 1. */
  static double[] of(double[] polynomial, double x, int length) {
    double[] jet = new double[length];
    for (int j = polynomial.length - 1; j >= 0; j--) {
      for (int c = length - 1; c > 0; c--) {
        jet[c] = up((jet[c] + jet[c - 1]) * x);
      }
      jet[0] = up(jet[0] * x + polynomial[j]);
    }
    return jet;
  }

  /** The jet of 1/p̌ = Π 1/(1 − x·reciprocals[i]); infinite unless x is inside every pole. */
  static double[] ofPoles(double[] reciprocals, double x, int length) {
    double[] jet = new double[length];
    jet[0] = 1;
    for (double reciprocal : reciprocals) {
      double q = up(x * reciprocal);
      double factor = q < 1 ? up(1 / (1 - q)) : Double.POSITIVE_INFINITY;
      // Divides by 1 − q − qε.
      for (int c = 0; c < length; c++) {
        jet[c] = up(up(jet[c] + (c == 0 ? 0 : q * jet[c - 1])) * factor);
      }
    }
    return jet;
  }

  /** Returns a + b·c. */
  static double[] addProduct(double[] a, double[] b, double[] c) {
    double[] sum = new double[a.length];
    for (int n = 0; n < sum.length; n++) {
      double total = a[n];
      for (int i = 0; i <= n; i++) {
        total += b[i] * c[n - i];
      }
      sum[n] = up(total);
    }
    return sum;
  }

  static double[] exp(double[] jet) {
    double[] exp = new double[jet.length];
    exp[0] = up(StrictMath.exp(jet[0]));
    for (int n = 1; n < exp.length; n++) {
      double total = 0;
      for (int i = 1; i <= n; i++) {
        total += i * jet[i] * exp[n - i];
      }
      exp[n] = up(total / n);
    }
    return exp;
  }
}
