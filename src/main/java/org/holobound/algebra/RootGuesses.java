package org.holobound.algebra;

import org.holobound.ball.Ball;
import org.holobound.refusal.Budget;

/**
 * Approximate roots by Aberth's iteration, started on the circles that the Newton polygon gives.
 * Nothing here is proved; {@link RootDiscs} does that.
 */
final class RootGuesses {
  /** Coefficients that span more binary orders than this, after scaling, do not fit doubles. */
  private static final double DOUBLE_RANGE = 900;

  private static final int DOUBLE_SWEEPS = 100;

  /** A step that changes only this many last bits ends the iteration. */
  private static final int NOISE_BITS = 4;

  /** Turns the starting points away from the real axis, where real iterations would stay. */
  private static final double START_ANGLE = 0.7;

  /** How many binary orders below the other roots the search for a root at 0 starts. */
  private static final double ZERO_START = 200;

  private RootGuesses() {}

  /** First guesses, in hardware doubles where the coefficients' range allows. */
  static Ball[] first(Ball[] coefficients) {
    int n = coefficients.length - 1;
    double[] logs = new double[n + 1];
    for (int i = 0; i <= n; i++) {
      Ball centre = coefficients[i].mid();
      logs[i] = centre.isZero() ? Double.NEGATIVE_INFINITY : centre.log2Abs();
    }
    double[] logRadii = new double[n];
    double[] angles = new double[n];
    startingPoints(logs, logRadii, angles);
    long scale = Math.round(logRadii[n / 2]);
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i <= n; i++) {
      top = Math.max(top, logs[i] + (double) scale * i);
    }
    double bottom = Math.min(logs[0], logs[n] + (double) scale * n);
    Ball[] guesses = new Ball[n];
    if (top - bottom > DOUBLE_RANGE || logRadii[n - 1] - logRadii[0] > DOUBLE_RANGE / 2) {
      for (int i = 0; i < n; i++) {
        guesses[i] =
            Ball.of(StrictMath.cos(angles[i]), StrictMath.sin(angles[i]))
                .shift(Math.round(logRadii[i]));
      }
      return guesses;
    }
    double[] re = new double[n + 1];
    double[] im = new double[n + 1];
    for (int i = 0; i <= n; i++) {
      Ball scaled = coefficients[i].shift(scale * i - Math.round(top));
      re[i] = scaled.reDouble();
      im[i] = scaled.imDouble();
    }
    double[] x = new double[n];
    double[] y = new double[n];
    for (int i = 0; i < n; i++) {
      double radius = StrictMath.pow(2, logRadii[i] - scale);
      x[i] = radius * StrictMath.cos(angles[i]);
      y[i] = radius * StrictMath.sin(angles[i]);
    }
    iterate(re, im, x, y);
    for (int i = 0; i < n; i++) {
      guesses[i] = Ball.of(x[i], y[i]).shift(scale);
    }
    return guesses;
  }

  /** Improves the guesses until the polynomial cannot be told from zero at {@code bits}. */
  static Ball[] improve(Ball[] coefficients, Ball[] start, int bits) {
    int n = start.length;
    Ball[] z = new Ball[n];
    for (int i = 0; i < n; i++) {
      // The nudge separates guesses that the previous precision could not.
      Ball nudge = Ball.of(StrictMath.cos(i + START_ANGLE), StrictMath.sin(i + START_ANGLE));
      Ball point = start[i].withBits(bits);
      z[i] = point.add(point.mul(nudge).shift(-bits / 3)).mid();
    }
    boolean[] settled = new boolean[n];
    int open = n;
    for (int sweep = 0; sweep < DOUBLE_SWEEPS + bits && open > 0; sweep++) {
      for (int i = 0; i < n; i++) {
        if (settled[i]) {
          continue;
        }
        Budget.checkpoint();
        Ball value = coefficients[n];
        Ball slope = Ball.ZERO;
        for (int k = n - 1; k >= 0; k--) {
          slope = slope.mul(z[i]).add(value);
          value = value.mul(z[i]).add(coefficients[k]);
        }
        Ball pull = Ball.ZERO;
        for (int j = 0; j < n; j++) {
          if (j != i) {
            pull = pull.add(z[i].sub(z[j]).mid().withBits(Ball.FAST_BITS).inv());
          }
        }
        Ball step = value.mid().div(slope.sub(value.mul(pull)).mid());
        if (value.containsZero()
            || !step.isFinite()
            || step.log2Abs() < z[i].log2Abs() - bits + NOISE_BITS) {
          settled[i] = true;
          open--;
        } else {
          z[i] = z[i].sub(step).mid();
        }
      }
    }
    return z;
  }

  /** Each edge of the upper hull of (i, log|c_i|) gives a circle and its number of roots. */
  private static void startingPoints(double[] logs, double[] logRadii, double[] angles) {
    int n = logs.length - 1;
    int zeros = 0;
    while (logs[zeros] == Double.NEGATIVE_INFINITY) {
      zeros++;
    }
    for (int from = zeros; from < n; ) {
      int to = n;
      for (int k = n - 1; k > from; k--) {
        if ((logs[k] - logs[from]) / (k - from) > (logs[to] - logs[from]) / (to - from)) {
          to = k;
        }
      }
      for (int k = from; k < to; k++) {
        logRadii[k] = (logs[from] - logs[to]) / (to - from);
        angles[k] = 2 * Math.PI * ((k - from) / (double) (to - from) + from / (double) n);
        angles[k] += START_ANGLE;
      }
      from = to;
    }
    for (int k = 0; k < zeros; k++) {
      logRadii[k] = (zeros < n ? logRadii[zeros] : 0) - ZERO_START;
      angles[k] = k + START_ANGLE;
    }
  }

  private static void iterate(double[] re, double[] im, double[] x, double[] y) {
    int n = x.length;
    boolean[] settled = new boolean[n];
    int open = n;
    for (int sweep = 0; sweep < DOUBLE_SWEEPS && open > 0; sweep++) {
      Budget.checkpoint();
      for (int i = 0; i < n; i++) {
        if (!settled[i] && !step(re, im, x, y, i)) {
          settled[i] = true;
          open--;
        }
      }
    }
  }

  /** Moves guess i once; false when rounding errors hide any further gain. */
  private static boolean step(double[] re, double[] im, double[] x, double[] y, int i) {
    int n = x.length;
    // Outside the unit circle the reversed polynomial is evaluated at w = 1/z, against overflow.
    double norm = x[i] * x[i] + y[i] * y[i];
    boolean outside = norm > 1;
    double wx = outside ? x[i] / norm : x[i];
    double wy = outside ? -y[i] / norm : y[i];
    double modulus = Math.sqrt(wx * wx + wy * wy);
    double px = 0;
    double py = 0;
    double dx = 0;
    double dy = 0;
    double size = 0;
    for (int k = 0; k <= n; k++) {
      int index = outside ? k : n - k;
      double t = dx * wx - dy * wy + px;
      dy = dx * wy + dy * wx + py;
      dx = t;
      t = px * wx - py * wy + re[index];
      py = px * wy + py * wx + im[index];
      px = t;
      size = size * modulus + Math.abs(re[index]) + Math.abs(im[index]);
    }
    double residual = Math.abs(px) + Math.abs(py);
    if (residual <= Math.ulp(1.0) * size) {
      return false;
    }
    px /= residual;
    py /= residual;
    double weight = (px * px + py * py) * residual;
    double gx = (dx * px + dy * py) / weight;
    double gy = (dy * px - dx * py) / weight;
    if (outside) {
      double ux = n - (gx * wx - gy * wy);
      double uy = -(gx * wy + gy * wx);
      gx = ux * wx - uy * wy;
      gy = ux * wy + uy * wx;
    }
    for (int j = 0; j < n; j++) {
      if (j != i) {
        double ex = x[i] - x[j];
        double ey = y[i] - y[j];
        double inverse = 1 / (ex * ex + ey * ey);
        gx -= ex * inverse;
        gy += ey * inverse;
      }
    }
    double inverse = 1 / (gx * gx + gy * gy);
    if (!Double.isFinite(gx * inverse) || !Double.isFinite(gy * inverse)) {
      return false;
    }
    x[i] -= gx * inverse;
    y[i] += gy * inverse;
    return residual > n * Math.ulp(1.0) * size;
  }
}
