package org.holobound.ball;

import static java.lang.Math.fma;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The transform of polynomials modulo x^N - i, in doubles, with a proved error. Node k of a binary
 * tree splits x^2m - w(k)^2 into x^m - w(k) and x^m + w(k), so no pass reorders or weights the
 * data. See "Huge integers" in docs/methods/balls.md.
 */
final class Fourier {
  /** The relative error of one level of butterflies, in either direction. */
  static final double LEVEL_ERROR = 5 * 0x1p-53;

  /** Blocks up to this length fit the first-level cache and are done level by level. */
  private static final int CACHED_LENGTH = 1024;

  /** Real and imaginary part of w(k) at 2k and 2k + 1, each a rounded double-double value. */
  private static final AtomicReference<double[]> ROOTS = new AtomicReference<>(new double[0]);

  private final double[] roots;
  private final int length;

  /** For a length that is a power of two, at least 4. */
  Fourier(int length) {
    double[] known = Objects.requireNonNull(ROOTS.get());
    if (known.length < 2 * length) {
      known = roots(length);
      ROOTS.set(known);
    }
    this.roots = known;
    this.length = length;
  }

  /** At depth d, w(2^d + j) = exp(i pi (1 + 4 reversed(j)) / 2^(d + 2)). */
  private static double[] roots(int length) {
    double[] table = new double[2 * length];
    double[] parts = new double[4];
    for (int depth = 0; 1 << depth < length; depth++) {
      int lowBits = depth / 2;
      Ball[] low = new Ball[1 << lowBits];
      for (int j = 0; j < low.length; j++) {
        low[j] = Ball.of(4 * reversed(j, depth) + 1).shift(-depth - 2).expPiI();
      }
      for (int high = 0; high < 1 << depth; high += low.length) {
        Ball factor = Ball.of(reversed(high, depth)).shift(-depth).expPiI();
        for (int j = 0; j < low.length; j++) {
          if (!(factor.mul(low[j]).toDoubleDouble(parts) < 0x1p-80)) {
            throw new IllegalStateException("a root of unity is not accurate");
          }
          int node = (1 << depth) + high + j;
          table[2 * node] = parts[0];
          table[2 * node + 1] = parts[2];
        }
      }
    }
    return table;
  }

  private static long reversed(int j, int bits) {
    return bits == 0 ? 0 : Integer.reverse(j) >>> (Integer.SIZE - bits);
  }

  void forward(double[] re, double[] im) {
    if (Integer.numberOfTrailingZeros(length) % 2 == 0) {
      forward(re, im, 0, length, 1);
      return;
    }
    int half = length / 2;
    double wr = roots[2];
    double wi = roots[3];
    for (int a = 0; a < half; a++) {
      double r = fma(wr, re[a + half], fma(-wi, im[a + half], re[a]));
      double i = fma(wr, im[a + half], fma(wi, re[a + half], im[a]));
      re[a + half] = fma(2, re[a], -r);
      im[a + half] = fma(2, im[a], -i);
      re[a] = r;
      im[a] = i;
    }
    forward(re, im, 0, half, 2);
    forward(re, im, half, half, 3);
  }

  private void forward(double[] re, double[] im, int start, int size, int node) {
    if (size > CACHED_LENGTH) {
      splitInFour(re, im, start, size / 4, node, 1);
      for (int k = 0; k < 4; k++) {
        forward(re, im, start + k * (size / 4), size / 4, 4 * node + k);
      }
    } else {
      for (int blocks = 1; blocks < size; blocks *= 4) {
        splitInFour(re, im, start, size / blocks / 4, node * blocks, blocks);
      }
    }
  }

  /** Two levels of butterflies (a, b) -> (a + w b, 2 a - (a + w b)) on adjacent blocks. */
  private void splitInFour(
      double[] re, double[] im, int start, int quarter, int first, int blocks) {
    for (int block = 0; block < blocks; block++) {
      int node = first + block;
      double wr = roots[2 * node];
      double wi = roots[2 * node + 1];
      double vr = roots[4 * node];
      double vi = roots[4 * node + 1];
      int a = start + 4 * quarter * block;
      int end = a + quarter;
      do {
        int b = a + quarter;
        int c = b + quarter;
        int d = c + quarter;
        double ar = fma(wr, re[c], fma(-wi, im[c], re[a]));
        double ai = fma(wr, im[c], fma(wi, re[c], im[a]));
        double cr = (re[a] + re[a]) - ar;
        double ci = (im[a] + im[a]) - ai;
        double br = fma(wr, re[d], fma(-wi, im[d], re[b]));
        double bi = fma(wr, im[d], fma(wi, re[d], im[b]));
        double dr = (re[b] + re[b]) - br;
        double di = (im[b] + im[b]) - bi;
        double r = fma(vr, br, fma(-vi, bi, ar));
        double i = fma(vr, bi, fma(vi, br, ai));
        re[a] = r;
        im[a] = i;
        re[b] = fma(2, ar, -r);
        im[b] = fma(2, ai, -i);
        r = fma(-vi, dr, fma(-vr, di, cr));
        i = fma(-vi, di, fma(vr, dr, ci));
        re[c] = r;
        im[c] = i;
        re[d] = fma(2, cr, -r);
        im[d] = fma(2, ci, -i);
      } while (++a != end);
    }
  }

  /** The inverse of {@link #forward}, times the length. */
  void backward(double[] re, double[] im) {
    if (Integer.numberOfTrailingZeros(length) % 2 == 0) {
      backward(re, im, 0, length, 1);
      return;
    }
    int half = length / 2;
    backward(re, im, 0, half, 2);
    backward(re, im, half, half, 3);
    double wr = roots[2];
    double wi = roots[3];
    for (int a = 0; a < half; a++) {
      double r = re[a] - re[a + half];
      double i = im[a] - im[a + half];
      re[a] += re[a + half];
      im[a] += im[a + half];
      re[a + half] = fma(wr, r, wi * i);
      im[a + half] = fma(-wi, r, wr * i);
    }
  }

  private void backward(double[] re, double[] im, int start, int size, int node) {
    if (size > CACHED_LENGTH) {
      for (int k = 0; k < 4; k++) {
        backward(re, im, start + k * (size / 4), size / 4, 4 * node + k);
      }
      joinFour(re, im, start, size / 4, node, 1);
    } else {
      for (int blocks = size / 4; blocks >= 1; blocks /= 4) {
        joinFour(re, im, start, size / blocks / 4, node * blocks, blocks);
      }
    }
  }

  /** Two levels of butterflies (a, b) -> (a + b, (a - b) / w) on adjacent blocks. */
  private void joinFour(double[] re, double[] im, int start, int quarter, int first, int blocks) {
    for (int block = 0; block < blocks; block++) {
      int node = first + block;
      double wr = roots[2 * node];
      double wi = roots[2 * node + 1];
      double vr = roots[4 * node];
      double vi = roots[4 * node + 1];
      int a = start + 4 * quarter * block;
      int end = a + quarter;
      do {
        int b = a + quarter;
        int c = b + quarter;
        int d = c + quarter;
        double r = re[a] - re[b];
        double i = im[a] - im[b];
        double ar = re[a] + re[b];
        double ai = im[a] + im[b];
        double br = fma(vr, r, vi * i);
        double bi = fma(vr, i, -(vi * r));
        r = re[c] - re[d];
        i = im[c] - im[d];
        double cr = re[c] + re[d];
        double ci = im[c] + im[d];
        double dr = fma(vr, i, -(vi * r));
        double minusDi = fma(vr, r, vi * i);
        re[a] = ar + cr;
        im[a] = ai + ci;
        re[b] = br + dr;
        im[b] = bi - minusDi;
        r = ar - cr;
        i = ai - ci;
        re[c] = fma(wr, r, wi * i);
        im[c] = fma(-wi, r, wr * i);
        r = br - dr;
        i = bi + minusDi;
        re[d] = fma(wr, r, wi * i);
        im[d] = fma(-wi, r, wr * i);
      } while (++a != end);
    }
  }
}
