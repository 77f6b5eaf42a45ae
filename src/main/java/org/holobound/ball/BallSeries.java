package org.holobound.ball;

import org.holobound.refusal.Budget;

/**
 * Truncated power series and polynomials, as arrays with the constant term first. Missing
 * coefficients are zero, and no argument is changed.
 */
public final class BallSeries {
  private BallSeries() {}

  private static Ball at(Ball[] a, int n) {
    return n < a.length ? a[n] : Ball.ZERO;
  }

  /** The sum of a[k] b[n - k] over k >= from, with b known below index {@code known}. */
  private static Ball convolution(Ball[] a, Ball[] b, int n, int from, int known) {
    if (n > 16) {
      Budget.checkpoint();
    }
    int first = Math.max(from, n - known + 1);
    int last = Math.min(n, a.length - 1);
    if (first > last) {
      return Ball.ZERO;
    }
    Ball sum = a[first].mul(b[n - first]);
    for (int k = first + 1; k <= last; k++) {
      sum = sum.add(a[k].mul(b[n - k]));
    }
    return sum;
  }

  public static Ball[] mul(Ball[] a, Ball[] b, int length) {
    Ball[] product = new Ball[length];
    for (int n = 0; n < length; n++) {
      product[n] = convolution(a, b, n, 0, b.length);
    }
    return product;
  }

  public static Ball[] scale(Ball[] a, Ball factor) {
    Ball[] scaled = new Ball[a.length];
    for (int n = 0; n < a.length; n++) {
      scaled[n] = a[n].mul(factor);
    }
    return scaled;
  }

  public static Ball[] add(Ball[] a, Ball[] b) {
    Ball[] sum = new Ball[Math.max(a.length, b.length)];
    for (int n = 0; n < sum.length; n++) {
      sum[n] = at(a, n).add(at(b, n));
    }
    return sum;
  }

  public static Ball[] inv(Ball[] a, int length) {
    return div(new Ball[] {Ball.ONE}, a, length);
  }

  public static Ball[] div(Ball[] a, Ball[] b, int length) {
    Ball[] quotient = new Ball[length];
    Ball leading = at(b, 0).withBits(Math.max(bits(a), bits(b)));
    for (int n = 0; n < length; n++) {
      quotient[n] = at(a, n).sub(convolution(b, quotient, n, 1, n)).div(leading);
    }
    return quotient;
  }

  public static Ball[] exp(Ball[] a, int length) {
    Ball[] weighted = timesIndex(a);
    Ball[] result = new Ball[length];
    for (int n = 0; n < length; n++) {
      result[n] =
          n == 0 ? at(a, 0).withBits(bits(a)).exp() : convolution(weighted, result, n, 1, n).div(n);
    }
    return result;
  }

  public static Ball[] log(Ball[] a, int length) {
    Ball[] result = div(timesIndex(a), a, length);
    for (int n = 0; n < length; n++) {
      result[n] = n == 0 ? at(a, 0).withBits(bits(a)).log() : result[n].div(n);
    }
    return result;
  }

  private static Ball[] timesIndex(Ball[] a) {
    Ball[] weighted = new Ball[a.length];
    for (int n = 0; n < a.length; n++) {
      weighted[n] = a[n].mul(n);
    }
    return weighted;
  }

  /** The largest precision of any entry. */
  static int bits(Ball[] a) {
    int bits = Ball.FAST_BITS;
    for (Ball entry : a) {
      bits = Math.max(bits, entry.bits());
    }
    return bits;
  }

  public static Ball evaluate(Ball[] poly, Ball x) {
    Ball sum = poly.length == 0 ? Ball.ZERO : poly[poly.length - 1];
    for (int n = poly.length - 2; n >= 0; n--) {
      sum = sum.mul(x).add(poly[n]);
    }
    return sum;
  }

  /** The coefficients of poly(x + X). */
  public static Ball[] taylorShift(Ball[] poly, Ball x) {
    Ball[] shifted = poly.clone();
    for (int done = 0; done < poly.length - 1 && !x.isZero(); done++) {
      Budget.checkpoint();
      for (int n = poly.length - 2; n >= done; n--) {
        shifted[n] = shifted[n].add(shifted[n + 1].mul(x));
      }
    }
    return shifted;
  }
}
