package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import org.holobound.asymptotics.Contour.Role;
import org.holobound.ball.Ball;
import org.holobound.continuation.OrdinaryDisc;
import org.holobound.continuation.Route;

/** Records the geometry of an analysis for drawing. */
final class Pictures {
  /** The most discs kept, so that a row stays small. */
  private static final int MOST_DISCS = 200;

  private Pictures() {}

  static Contour contour(Atlas atlas, double height, List<Route> routes) {
    long scale = scaleOf(atlas.base());
    List<Contour.Mark> marks = new ArrayList<>();
    List<Place> reached = atlas.reached();
    for (Place place : atlas.places()) {
      Role role = place.height() > height ? Role.OUTSIDE : Role.ANALYTIC;
      if (reached.contains(place)) {
        role = atlas.at(place).isHidden() ? Role.HIDDEN : Role.EXPANDED;
      }
      addMark(
          place.point().ball(Ball.FAST_BITS),
          scale,
          role,
          reached.contains(place) && place.hasCut(),
          marks);
    }
    List<Contour.Disc> discs = new ArrayList<>();
    for (Route route : routes) {
      for (OrdinaryDisc.Step step : route.steps()) {
        if (discs.size() < MOST_DISCS) {
          Ball center = step.center().shift(-scale);
          discs.add(
              new Contour.Disc(
                  center.reDouble(), center.imDouble(), step.radius().shift(-scale).toDouble()));
        }
      }
    }
    double radius = atlas.base().shift(-scale).reDouble() * StrictMath.exp(height);
    return new Contour(scale, radius, atlas.slope(), marks, discs);
  }

  /** The picture of a rational function with the given poles, the nearest first. */
  static Contour poles(List<Ball> poles) {
    if (poles.isEmpty()) {
      return Contour.NONE;
    }
    long scale = scaleOf(poles.get(0));
    List<Contour.Mark> marks = new ArrayList<>();
    poles.forEach(pole -> addMark(pole, scale, Role.EXPANDED, false, marks));
    return new Contour(scale, 0, 0, marks, List.of());
  }

  /** Ordinary sizes are left as they are. */
  private static long scaleOf(Ball nearest) {
    long scale = Math.round(nearest.log2Abs());
    return Math.abs(scale) < 64 ? 0 : scale;
  }

  private static void addMark(
      Ball point, long scale, Role role, boolean cut, List<Contour.Mark> marks) {
    Ball scaled = point.shift(-scale);
    if (Double.isFinite(scaled.reDouble()) && Double.isFinite(scaled.imDouble())) {
      marks.add(new Contour.Mark(scaled.reDouble(), scaled.imDouble(), role, cut));
    }
  }
}
