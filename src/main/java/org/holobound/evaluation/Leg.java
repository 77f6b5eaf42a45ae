package org.holobound.evaluation;

import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;

/**
 * The passage between a chart's coordinates and the Taylor coefficients at a point in its reach. A
 * point of large height is approached through ever longer roundings of it (bit-burst).
 *
 * @param argument within 1 of the argument that the target has, seen from a singular centre
 * @param inward whether the passage goes from the target to the chart
 */
record Leg(Chart chart, Point target, double argument, boolean inward) {
  /** A point that takes no more bits to write than this is as good as a rounded one. */
  static final int SHORT_HEIGHT = 40;

  /** Up to this precision, one sum with ball coefficients is cheaper than bit-burst. */
  private static final int BURST_BITS = 500;

  /** A sum of this many terms is cheap however it is done. */
  private static final int FEW_TERMS = 16;

  /** The bits of the target that the first rounding keeps. */
  private static final int FIRST_BURST = 8;

  /** A formula may equal a chart's centre: their difference is pursued to this many precisions. */
  private static final int CANCELLATION_FACTOR = 8;

  /** Applies the passage; only an outward one can spare rows. */
  BallMatrix apply(BallMatrix columns, int rows, int bits, int pointBits) {
    int order = columns.rows();
    if (!inward) {
      return outward(columns, rows, bits, pointBits);
    }
    return outward(BallMatrix.identity(order), order, bits, pointBits)
        .solve(columns)
        .orElseGet(() -> columns.map(entry -> Ball.UNDEFINED));
  }

  private BallMatrix outward(BallMatrix columns, int rows, int bits, int pointBits) {
    int order = columns.rows();
    Point centre = chart.centre();
    Mag distance = distanceFrom(centre, bits, pointBits);
    // Each term of the series gains about this many bits.
    double gain =
        Math.max(1, chart.radius().min(chart.reach().max(Mag.ONE)).log2() - distance.log2());
    boolean fewTerms = gain * FEW_TERMS >= bits;
    if (fewTerms && chart.basis().isOrdinary()) {
      Ball offset = target.difference(centre, bits, (long) CANCELLATION_FACTOR * bits + pointBits);
      return Neighbours.at(chart, offset, rows, bits, pointBits).mul(columns);
    }
    double shortHeight = SHORT_HEIGHT + 2 * gain + centre.height();
    if (bits <= BURST_BITS
        || fewTerms
        || target.exact().filter(z -> ExactStep.height(z) <= shortHeight).isPresent()) {
      return chart.taylorAt(target, argument, columns, rows);
    }
    long fraction = (long) (Math.max(FIRST_BURST, gain) - distance.log2());
    int size = (int) Math.max(0, fraction + target.centre(0).log2Abs());
    Gaussian rounded = ExactStep.rounded(target.centre(size + Long.SIZE), fraction);
    Point next = Point.of(rounded);
    if (next.hasCentreOf(target)) {
      return chart.taylorAt(target, argument, columns, rows);
    }
    // A sum at distance 2^−g loses g bits with each derivative.
    Mag rest = distanceFrom(next, bits, pointBits);
    int guard =
        (order - 1)
            * (int) Math.min(gain + distance.log2() - rest.log2(), (double) bits / FEW_TERMS);
    int nextBits = Math.max(pointBits, size + Ball.FAST_BITS);
    Chart closer = new Chart(chart.basis().original().basisAt(next), rest, bits + guard, nextBits);
    return new Leg(closer, target, 0, false)
        .outward(BallMatrix.identity(order), rows, bits, nextBits)
        .mul(chart.taylorAt(next, argument, columns, order));
  }

  /** An upper bound that is never 0. */
  private Mag distanceFrom(Point point, int bits, int pointBits) {
    long cancellation = (long) CANCELLATION_FACTOR * bits + pointBits;
    Mag distance = target.difference(point, Ball.FAST_BITS, cancellation).absUpper();
    return distance.isZero() ? Mag.twoTo(-cancellation) : distance;
  }
}
