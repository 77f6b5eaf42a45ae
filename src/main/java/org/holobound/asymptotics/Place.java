package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.local.SingularPoint;

/**
 * A nonzero singular point ρ = base · exp(height + i·angle), where the base is a positive number
 * common to all of them. Both coordinates are right to about the last bit.
 */
final class Place {
  /** Singular points this close in height are taken to share a circle. Nothing rests on that. */
  static final double SAME_CIRCLE = 1e-9;

  private final SingularPoint point;
  private final double height;
  private final double angle;

  private Place(SingularPoint point, Ball base) {
    this.point = point;
    Ball log = point.ball(Ball.FAST_BITS).div(base).mid().log();
    this.height = log.reDouble();
    this.angle = log.imDouble();
  }

  /** An exact number just below the smallest modulus of a nonzero point; 1 if there is none. */
  static Ball baseFor(List<SingularPoint> points) {
    return points.stream()
        .filter(point -> !point.isOrigin())
        .map(point -> point.ball(Ball.FAST_BITS).absLower())
        .min(Comparator.naturalOrder())
        .map(Ball::of)
        .orElse(Ball.ONE);
  }

  /** The nonzero points, from the inside out. */
  static List<Place> sorted(List<SingularPoint> points, Ball base) {
    List<Place> places = new ArrayList<>();
    for (SingularPoint point : points) {
      if (!point.isOrigin()) {
        places.add(new Place(point, base));
      }
    }
    places.sort(Comparator.comparingDouble(Place::height));
    return places;
  }

  SingularPoint point() {
    return point;
  }

  double height() {
    return height;
  }

  double angle() {
    return angle;
  }

  /** The angle at which the spiral through this point reaches the given height. */
  double angleAt(double otherHeight, double slope) {
    return angle + slope * (otherHeight - height);
  }

  /** Whether some solution branches here. */
  boolean hasCut() {
    return !point.structure().isMeromorphic();
  }

  /** Whether this point is the complex conjugate of another one. */
  boolean isConjugateOf(Place other) {
    return !equals(other)
        && point.ball(Ball.FAST_BITS).overlaps(other.point.ball(Ball.FAST_BITS).conj());
  }
}
