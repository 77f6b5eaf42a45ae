package org.holobound.export;

import org.jspecify.annotations.Nullable;

/** Proposes small integer relations from a double. The caller confirms them. */
final class SmallRelations {
  /** The relative error of the doubles that come in. */
  private static final double NOISE = 1e-14;

  /** Beyond this product p·q, or cube of a triple's largest entry, doubles match by chance. */
  static final double MAX_HEIGHT = 1e12;

  private static final int MAX_REDUCTIONS = 200;
  private static final double LOVASZ = 0.9;

  private SmallRelations() {}

  /** {p, q} with p/q near the positive x and p·q at most {@code height}, by continued fractions. */
  static long @Nullable [] fraction(double x, double height) {
    double rest = x;
    double[] last = {1, 0};
    double[] before = {0, 1};
    while (true) {
      double whole = Math.floor(rest);
      double p = whole * last[0] + before[0];
      double q = whole * last[1] + before[1];
      if (!(Math.max(1, p) * q <= height)) {
        return null;
      } else if (p > 0 && Math.abs(p - q * x) <= NOISE * p) {
        return new long[] {(long) p, (long) q};
      }
      before = last;
      last = new double[] {p, q};
      rest = 1 / (rest - whole);
    }
  }

  /** {m, a, b} with m·x near a + b·root and m > 0, by lattice reduction. */
  static long @Nullable [] surd(double x, double root, double height) {
    if (!(x > 1 / height && x < height)) {
      return null;
    }
    // Whole numbers of this size are exact in doubles, and so are the row operations.
    double weight = Math.rint(1 / (NOISE * (1 + x + root)));
    double[][] basis = {
      {1, 0, 0, Math.rint(x * weight)}, {0, 1, 0, -weight}, {0, 0, 1, -Math.rint(root * weight)}
    };
    int k = 1;
    for (int round = 0; round < MAX_REDUCTIONS && k < basis.length; round++) {
      double[][] orthogonal = orthogonalised(basis);
      for (int j = k - 1; j >= 0; j--) {
        subtract(basis[k], basis[j], Math.rint(share(basis[k], orthogonal[j])));
      }
      double share = share(basis[k], orthogonal[k - 1]);
      double shorter = (LOVASZ - share * share) * dot(orthogonal[k - 1], orthogonal[k - 1]);
      if (dot(orthogonal[k], orthogonal[k]) >= shorter) {
        k++;
      } else {
        double[] swapped = basis[k];
        basis[k] = basis[k - 1];
        basis[k - 1] = swapped;
        k = Math.max(1, k - 1);
      }
    }
    double[] best = basis[0];
    double largest = Math.max(Math.abs(best[0]), Math.max(Math.abs(best[1]), Math.abs(best[2])));
    long sign = (long) Math.signum(best[0]);
    return sign == 0 || Math.pow(largest, 3) > height || Math.abs(best[3]) > 3 * largest
        ? null
        : new long[] {sign * (long) best[0], sign * (long) best[1], sign * (long) best[2]};
  }

  private static double[][] orthogonalised(double[][] basis) {
    double[][] orthogonal = new double[basis.length][];
    for (int i = 0; i < basis.length; i++) {
      orthogonal[i] = basis[i].clone();
      for (int j = 0; j < i; j++) {
        subtract(orthogonal[i], orthogonal[j], share(orthogonal[i], orthogonal[j]));
      }
    }
    return orthogonal;
  }

  private static double share(double[] vector, double[] direction) {
    return dot(vector, direction) / dot(direction, direction);
  }

  private static double dot(double[] x, double[] y) {
    return x[0] * y[0] + x[1] * y[1] + x[2] * y[2] + x[3] * y[3];
  }

  private static void subtract(double[] from, double[] vector, double times) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= times * vector[i];
    }
  }
}
