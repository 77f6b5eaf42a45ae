package org.holobound.evaluation;

import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.refusal.Refusal;

/**
 * Transition matrices to every point of a small ball near an ordinary point: a few Taylor terms in
 * ball arithmetic, and Cauchy's bound on the rest. The ball may contain the point.
 */
final class Neighbours {
  /**
   * The bits that Cauchy's bound may lose: little if possible, else nearly the range of doubles.
   */
  private static final int LITTLE_LOSS = 12;

  private static final int MOST_LOSS = 300;

  /** A ball's own width needs only this many right bits. */
  private static final int WIDTH_BITS = 16;

  private Neighbours() {}

  /** The first rows of the matrix from the chart's centre to centre + offset. */
  static BallMatrix at(Chart near, Ball offset, int rows, int bits, int pointBits) {
    Mag size = offset.absUpper();
    Chart wide = new Chart(near.basis(), size.shift(3).max(Mag.ONE), Ball.FAST_BITS, pointBits);
    int loss = wide.reach(LITTLE_LOSS).compareTo(size.shift(2)) >= 0 ? LITTLE_LOSS : MOST_LOSS;
    Mag radius = wide.reach(loss).min(size.shift(3).max(Mag.ONE));
    Mag ratio = size.div(radius);
    if (ratio.compareTo(Mag.of(0.75)) > 0) {
      throw Refusal.limit(
          "the ball around "
              + near.centre()
              + " is too wide for the equation there; split it into smaller ones");
    }
    int order = near.basis().size();
    double wanted =
        offset.isExact() ? bits : Math.min(bits, WIDTH_BITS + radius.log2() - offset.rad().log2());
    int terms = order + (int) Math.ceil((wanted + loss + 8.0 * rows) / -ratio.log2());
    Mag[] sums = wide.absoluteSums(radius);
    Ball[][] matrix = new Ball[rows][order];
    for (int element = 0; element < order; element++) {
      Ball[] polynomial = near.series().taylor(BallMatrix.identity(order).column(element), terms);
      // The rest of row d is at most sum · radius^−d · binomial(terms, d) · x^(terms−d) /
      // (1−x)^(d+1).
      Mag rest = sums[element].div(Mag.ONE.subLower(ratio));
      for (int d = 0; d < rows; d++) {
        Ball value = BallSeries.evaluate(polynomial, offset);
        Mag error = rest.mul(ratio.pow(terms - d));
        boolean real = offset.isReal() && near.series().operator().isReal();
        matrix[d][element] = real ? value.widen(error) : value.widenComplex(error);
        rest = rest.mul(terms - d).div(Mag.of(d + 1)).div(radius).div(Mag.ONE.subLower(ratio));
        Ball[] derivative = new Ball[polynomial.length - 1];
        for (int n = 0; n < derivative.length; n++) {
          derivative[n] = polynomial[n + 1].withBits(bits).mul(n + 1L).div(d + 1L);
        }
        polynomial = derivative;
      }
    }
    return BallMatrix.of(matrix);
  }
}
