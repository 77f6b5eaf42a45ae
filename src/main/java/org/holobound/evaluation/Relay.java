package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;

/**
 * Continues a single solution without the full transition matrices. Each leg sums one series, from
 * the centre of the last result. What was dropped is carried to the end by matrices of low
 * precision, since M v = M mid(v) + M (v − mid(v)).
 */
final class Relay {
  /** Below this order, a whole matrix costs little more than one series. */
  private static final int LEAST_ORDER = 3;

  /** Over more legs, a chain of coarse matrices is too wide. */
  private static final int MOST_LEGS = 64;

  /** Beyond this precision, binary splitting gives all series for the price of one. */
  private static final int MOST_BITS = 40_000;

  private final List<BallMatrix> coarse = new ArrayList<>();
  private final List<BallMatrix> dropped = new ArrayList<>();
  private BallMatrix current;

  private Relay(BallMatrix start) {
    current = start;
  }

  static boolean suits(List<Leg> legs, BallMatrix columns, int bits) {
    return columns.columns() == 1
        && columns.rows() >= LEAST_ORDER
        && legs.size() > 2
        && legs.size() <= MOST_LEGS
        && bits > Ball.FAST_BITS
        && bits <= MOST_BITS;
  }

  /** At least the first {@code rows} coordinates after the last leg. */
  static BallMatrix along(List<Leg> legs, BallMatrix column, int rows, int bits, int pointBits) {
    int order = column.rows();
    Relay relay = new Relay(legs.get(0).apply(column, order, bits, pointBits));
    for (int i = 1; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      int needed = i == legs.size() - 1 ? rows : order;
      Optional<BallMatrix> matrix =
          leg.inward()
              ? Optional.empty()
              : leg.chart().coarseMatrix(leg.target(), leg.argument(), needed);
      if (matrix.isPresent()) {
        BallMatrix centre = relay.current.map(Ball::mid);
        relay.coarse.add(matrix.get());
        relay.dropped.add(relay.current.map(Relay::width));
        relay.current = leg.apply(centre, needed, bits, pointBits);
      } else {
        relay.current =
            leg.apply(BallMatrix.identity(order), needed, bits, pointBits).mul(relay.settle());
      }
    }
    return relay.settle();
  }

  /** A ball that contains every v − mid(v). */
  private static Ball width(Ball v) {
    return v.isReal() ? Ball.ZERO.widen(v.rad()) : Ball.disc(v.rad());
  }

  /** The current result, with all that was dropped. */
  private BallMatrix settle() {
    BallMatrix result = current;
    BallMatrix onward = BallMatrix.identity(current.rows());
    for (int i = coarse.size() - 1; i >= 0; i--) {
      onward = onward.mul(coarse.get(i));
      // The widths are symmetric about 0, so subtracting them is adding them.
      result = result.sub(onward.mul(dropped.get(i)));
    }
    coarse.clear();
    dropped.clear();
    return result;
  }
}
