package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.Jet;
import org.holobound.continuation.Route;
import org.holobound.continuation.Spiral;
import org.holobound.continuation.Spiral.Position;
import org.holobound.local.BallOperator;
import org.holobound.refusal.Pieces;

/** Bounds the integral over arcs of the big circle, by covering them with discs. */
final class Cover {
  /** The precision of the cover's series, and that for when the analysis itself went higher. */
  static final int BITS = 36;

  static final int FINE_BITS = 48;

  /** The bound for no arcs at all. */
  static final Bound NOTHING = new Bound(Mag.ZERO, List.of());

  /** A ray to the circle starts at least this far below it, and minds points this far above. */
  private static final double RAY_MARGIN = 0.25;

  private Cover() {}

  /**
   * An arc that starts where a solution is known.
   *
   * @param turn its signed angle
   * @param copies 2 if its mirror image is part of the circle too, else 1
   */
  record Arc(Jet start, double turn, int copies) {}

  /** A bound on 1/2π times the integral of |f| over some arcs, by angle, and the routes taken. */
  record Bound(Mag mean, List<Route> routes) {}

  /** Covers arcs that all start at one position of a spiral. */
  static Bound of(Spiral spiral, Position from, List<Arc> arcs) {
    Mag mean = Mag.ZERO;
    List<Route> routes = new ArrayList<>();
    for (Bound bound : Pieces.map(arcs, arc -> of(spiral, from, arc))) {
      mean = mean.add(bound.mean());
      routes.addAll(bound.routes());
    }
    return new Bound(mean, routes);
  }

  /** Covers a whole circle that no cut meets, starting from the origin along a free ray. */
  static Bound whole(Atlas atlas, BallOperator operator, double height) {
    double angle =
        Gaps.freeAngle(
            atlas.places().stream()
                .filter(p -> p.height() < height + RAY_MARGIN)
                .map(Place::angle)
                .toList());
    double reach = StrictMath.log(2) * (atlas.origin().reach().log2() - atlas.base().log2Abs());
    Position inner = new Position(Math.min(reach, height - RAY_MARGIN), angle);
    Position outer = new Position(height, angle);
    Spiral spiral = new Spiral(operator, atlas.base());
    Ball start = spiral.point(inner, 1);
    Jet jet =
        spiral
            .route(start, inner, spiral.point(outer, 1), outer)
            .apply(atlas.origin().jetAt(start));
    return of(
        spiral,
        outer,
        atlas.isSymmetric()
            ? List.of(new Arc(jet, Math.PI - angle, 2), new Arc(jet, -angle, 2))
            : List.of(new Arc(jet, Math.PI, 1), new Arc(jet, -Math.PI, 1)));
  }

  private static Bound of(Spiral spiral, Position from, Arc arc) {
    Position to = new Position(from.re(), from.im() + arc.turn());
    Route route = spiral.route(arc.start().point(), from, spiral.point(to, 1), to);
    double share = arc.copies() * (Math.abs(arc.turn()) + LocalError.LENGTH_ERROR) / 6.28;
    return new Bound(route.supremum(arc.start()).mul(share), List.of(route));
  }
}
