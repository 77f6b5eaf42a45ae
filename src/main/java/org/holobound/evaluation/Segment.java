package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;
import org.holobound.evaluation.Equation.Obstacle;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/** One side of a broken line, between points with different centres, and what lies near it. */
record Segment(Equation equation, Point from, Point to) {
  /**
   * A singular point not told from the segment with this many bits more than its ends lies on it.
   */
  private static final int CONTACT_BITS = 4096;

  /** Distances count as resolved once they exceed the rounding errors by this many bits. */
  private static final int MARGIN_BITS = 40;

  /** The position w of a point: it is from + w · (to − from). */
  Ball position(Obstacle obstacle, int bits) {
    Ball start = from.centre(bits);
    return obstacle.point().centre(bits).sub(start).div(to.centre(bits).sub(start));
  }

  /** A lower bound on the distance of a position from [0, 1]. */
  static Mag gap(Ball w) {
    Mag beyond =
        w.isNegative() ? w.absLower() : w.sub(1).isPositive() ? w.sub(1).absLower() : Mag.ZERO;
    return beyond.max(w.im().absLower());
  }

  boolean endsAt(Obstacle obstacle) {
    return obstacle.point().hasCentreOf(from) || obstacle.point().hasCentreOf(to);
  }

  /** A precision that resolves the distance to a singular point; 0 if that is on the segment. */
  int resolvingBits(Obstacle obstacle) {
    int limit = CONTACT_BITS + 4 * (from.height() + to.height());
    for (int bits = Ball.FAST_BITS; bits < 2 * limit; bits *= 2) {
      Budget.checkpoint();
      Ball w = position(obstacle, bits);
      Mag size = from.centre(bits).absUpper().add(to.centre(bits).absUpper());
      Mag noise = size.shift(-bits).div(to.minus(from, Ball.FAST_BITS).absLower()).add(w.rad());
      if (gap(w).compareTo(noise.shift(MARGIN_BITS)) > 0) {
        return bits;
      }
      if (w.isReal() && w.isPositive() && w.sub(1).isNegative()) {
        return 0;
      }
    }
    return 0;
  }

  /**
   * The vertices after the first of a line that passes on the right of the singular points on this
   * segment, and beside apparent ones near it.
   *
   * @param passAll whether to pass true singular points too, rather than refuse
   */
  List<Point> withDetours(boolean passAll) {
    record Detour(Gaussian foot, Gaussian size) {}
    List<Detour> detours = new ArrayList<>();
    for (Obstacle obstacle : equation.obstacles()) {
      if (endsAt(obstacle)) {
        continue;
      }
      int bits = resolvingBits(obstacle);
      Ball w =
          position(obstacle, bits == 0 ? CONTACT_BITS + 4 * (from.height() + to.height()) : bits);
      Mag room = w.re().absLower().min(w.re().sub(1).absLower()).shift(-1);
      boolean beside = w.isPositive() && w.sub(1).isNegative();
      Mag offside = w.im().absUpper().add(w.rad()).shift(3);
      if (bits != 0 && !(beside && offside.compareTo(room) < 0)) {
        continue;
      }
      // The triangle stays within half the distance to any other singular point.
      room =
          room.min(
              equation
                  .isolation(obstacle)
                  .divLower(to.minus(from, Ball.FAST_BITS).absUpper())
                  .shift(-2));
      boolean passable = beside && offside.compareTo(room) < 0;
      if (passable && ((bits == 0 && passAll) || obstacle.singular().isApparent())) {
        long places = (long) Math.ceil(-room.log2());
        detours.add(
            new Detour(
                ExactStep.rounded(w.re(), places + 4),
                ExactStep.rounded(Ball.ONE.shift(-places), places)));
      } else if (bits == 0) {
        throw Refusal.invalid(
            "path: the segment from "
                + from
                + " to "
                + to
                + " passes through the singular point "
                + obstacle.point()
                + "; add a vertex on the side where it should pass");
      }
    }
    detours.sort(Comparator.comparing(detour -> detour.foot().re()));
    List<Point> vertices = new ArrayList<>();
    for (Detour detour : detours) {
      for (Gaussian turn : List.of(Gaussian.ONE, Gaussian.I, Gaussian.ONE.neg())) {
        vertices.add(Point.between(from, to, detour.foot().sub(detour.size().mul(turn))));
      }
    }
    vertices.add(to);
    return vertices;
  }

  /** Refuses unless the segments between all points of the two balls miss the singular points. */
  void requireClearBetweenBalls() {
    if (from.radius().isZero() && to.radius().isZero()) {
      return;
    }
    for (Obstacle obstacle : equation.obstacles()) {
      if (endsAt(obstacle) || obstacle.singular().isApparent()) {
        continue;
      }
      int bits = Math.max(Ball.FAST_BITS, resolvingBits(obstacle));
      Ball start = from.ball(bits);
      Ball point = obstacle.point().centre(bits);
      if (gap(point.sub(start).div(to.ball(bits).sub(start))).isZero()
          && start.union(to.ball(bits)).overlaps(point)) {
        throw Refusal.invalid(
            "path: a segment from "
                + from
                + " to "
                + to
                + " may pass through the singular point "
                + obstacle.point()
                + "; use smaller balls, or add a vertex");
      }
    }
  }
}
