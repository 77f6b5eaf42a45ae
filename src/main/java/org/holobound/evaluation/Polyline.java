package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.evaluation.Equation.Obstacle;
import org.holobound.refusal.Refusal;

/** A broken line that is proved to meet true singular points at its ends only. */
final class Polyline {
  private final List<Point> vertices = new ArrayList<>();
  private final Ball[] corners;
  private final int bits;

  /** The point at an exact share in [0, 1] of a segment. */
  record Cursor(int segment, Ball share) {
    boolean isBefore(Cursor other) {
      return segment != other.segment
          ? segment < other.segment
          : share.sub(other.share).isNegative();
    }
  }

  Polyline(Equation equation, List<Point> path) {
    if (path.isEmpty()) {
      throw Refusal.invalid("path: at least one point is needed");
    }
    vertices.add(path.get(0));
    for (int i = 0; i < path.size(); i++) {
      requireClear(equation, path.get(i), i == 0 || i == path.size() - 1 || isRepeatedEnd(path, i));
      if (i > 0 && !path.get(i).hasCentreOf(path.get(i - 1))) {
        Segment segment = new Segment(equation, path.get(i - 1), path.get(i));
        vertices.addAll(segment.withDetours(false));
        segment.requireClearBetweenBalls();
      }
    }
    int needed = Ball.FAST_BITS;
    for (int i = 1; i < vertices.size(); i++) {
      Segment segment = new Segment(equation, vertices.get(i - 1), vertices.get(i));
      for (Obstacle obstacle : equation.obstacles()) {
        needed =
            segment.endsAt(obstacle) ? needed : Math.max(needed, segment.resolvingBits(obstacle));
      }
      Mag length = segment.to().minus(segment.from(), Ball.FAST_BITS).absLower();
      needed = (int) Math.max(needed, Long.SIZE + segment.to().centre(0).log2Abs() - length.log2());
    }
    bits = needed;
    corners = vertices.stream().map(vertex -> vertex.centre(bits)).toArray(Ball[]::new);
  }

  private static boolean isRepeatedEnd(List<Point> path, int i) {
    return path.subList(0, i).stream().allMatch(path.get(i)::hasCentreOf)
        || path.subList(i, path.size()).stream().allMatch(path.get(i)::hasCentreOf);
  }

  private static void requireClear(Equation equation, Point vertex, boolean isEnd) {
    for (Obstacle obstacle : equation.obstacles()) {
      if (vertex.hasCentreOf(obstacle.point()) && vertex.radius().isZero()) {
        if (!isEnd && !obstacle.singular().isApparent()) {
          throw Refusal.invalid(
              "path: it passes through the singular point "
                  + obstacle.point()
                  + "; only its ends may be singular");
        }
      } else if (!vertex.radius().isZero()
          && (vertex.hasCentreOf(obstacle.point())
              || vertex
                      .minus(obstacle.point(), Ball.FAST_BITS)
                      .absLower()
                      .compareTo(vertex.radius())
                  <= 0)) {
        throw Refusal.invalid(
            "path: the ball " + vertex + " contains the singular point " + obstacle.point());
      }
    }
  }

  /** A precision that resolves the distances to the singular points. */
  int bits() {
    return bits;
  }

  int segments() {
    return corners.length - 1;
  }

  Point vertex(int index) {
    return vertices.get(index);
  }

  Ball corner(int index) {
    return corners[index];
  }

  Cursor start() {
    return new Cursor(0, Ball.ZERO);
  }

  Cursor end() {
    return new Cursor(segments() - 1, Ball.ONE);
  }

  Ball at(Cursor cursor) {
    Ball from = corners[cursor.segment()];
    Ball to = corners[cursor.segment() + 1];
    return cursor.share().sub(1).isZero() ? to : from.add(to.sub(from).mul(cursor.share()));
  }

  /** About the farthest that a point from the cursor on is from a centre. */
  Mag extent(Ball centre, Cursor cursor) {
    Mag farthest = at(cursor).sub(centre).absUpper();
    for (int i = cursor.segment() + 1; i < corners.length; i++) {
      farthest = farthest.max(corners[i].sub(centre).absUpper());
    }
    return farthest;
  }

  /** About where the line first leaves a disc, going forward (direction 1) or backward (−1). */
  Cursor exit(Cursor from, Ball centre, Mag radius, int direction) {
    Cursor cursor = from;
    while (at(cursor).sub(centre).absUpper().compareTo(radius) < 0) {
      int i = cursor.segment();
      Cursor corner = new Cursor(i, direction > 0 ? Ball.ONE : Ball.ZERO);
      if (at(corner).sub(centre).absUpper().compareTo(radius) >= 0) {
        // In units of the radius, with the segment horizontal, the disc's centre is at w.
        Ball side = corners[i + 1].sub(corners[i]);
        Ball unit = Ball.of(radius).div(side.abs());
        Ball w = centre.sub(at(cursor)).div(side).div(unit);
        double chord = Math.sqrt(Math.max(0, 1 - w.imDouble() * w.imDouble()));
        double move = direction * Math.max(0, direction * w.reDouble() + chord);
        Ball share = cursor.share().add(unit.mul(Ball.of(move))).re().withBits(bits).mid();
        return share.isNegative() || share.sub(1).isPositive() ? corner : new Cursor(i, share);
      }
      if (i + direction < 0 || i + direction == segments()) {
        return corner;
      }
      cursor = new Cursor(i + direction, direction > 0 ? Ball.ZERO : Ball.ONE);
    }
    return cursor;
  }
}
