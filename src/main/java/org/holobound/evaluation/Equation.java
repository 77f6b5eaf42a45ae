package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.holonomic.DiffOperator;
import org.holobound.local.SingularPoint;
import org.holobound.local.Singularities;
import org.holobound.refusal.Refusal;

/**
 * A homogeneous differential equation, whose solutions can be continued along broken lines. A
 * solution is given by its coordinates in the {@link CanonicalBasis} of a point.
 */
public final class Equation {
  private final DiffOperator operator;
  private final Singularities singularities;
  private final List<Obstacle> obstacles = new ArrayList<>();

  /** A singular point, as a point of the plane. */
  record Obstacle(SingularPoint singular, Point point) {}

  Equation(DiffOperator operator) {
    if (operator.order() < 1) {
      throw Refusal.invalid("the equation has no derivative, so its only solution is 0");
    }
    this.operator = operator;
    this.singularities = Singularities.of(operator);
    for (SingularPoint singular : singularities.points()) {
      obstacles.add(new Obstacle(singular, Point.of(singular.location())));
    }
  }

  /** Factors common to all coefficients are removed, and so make no singular points. */
  public static Equation of(DiffOperator operator) {
    return new Equation(operator.order() < 1 ? operator : operator.normalized());
  }

  public DiffOperator operator() {
    return operator;
  }

  public int order() {
    return operator.order();
  }

  public List<Point> singularPoints() {
    return obstacles.stream().map(Obstacle::point).toList();
  }

  /** The basis at an ordinary, regular singular or quasi-regular point. */
  public CanonicalBasis basisAt(Point point) {
    return new CanonicalBasis(this, point);
  }

  /**
   * Maps coordinates at the first point to those at the last.
   *
   * @param bits the working precision, of which some are lost; see {@link Precision}
   */
  public BallMatrix transition(List<Point> path, int bits) {
    return route(path).apply(BallMatrix.identity(order()), order(), bits);
  }

  /** The coordinates at the last point of the solution with the given ones at the first. */
  public Ball[] transport(List<Point> path, Ball[] coordinates, int bits) {
    return route(path).apply(coordinates, order(), bits);
  }

  /** Checks a path once, for use at several precisions. */
  public Course route(List<Point> path) {
    return new Course(this, path);
  }

  Singularities singularities() {
    return singularities;
  }

  List<Obstacle> obstacles() {
    return obstacles;
  }

  /** Whether the point is ordinary or regular singular. */
  boolean isRegularAt(Point point) {
    return obstacleAt(point).filter(o -> !o.singular().structure().isRegular()).isEmpty();
  }

  Optional<Obstacle> obstacleAt(Point point) {
    return obstacles.stream().filter(o -> o.point().hasCentreOf(point)).findFirst();
  }

  /**
   * A lower bound on the distance from a ball to the singular points; infinite if there is none.
   */
  Mag clearance(Ball ball) {
    Mag distance = Mag.INFINITY;
    for (Obstacle obstacle : obstacles) {
      distance = distance.min(obstacle.singular().ball(ball.bits()).sub(ball).absLower());
    }
    return distance;
  }

  /** A lower bound on the distance from a singular point to the others. */
  Mag isolation(Obstacle centre) {
    Mag distance = Mag.INFINITY;
    for (Obstacle other : obstacles) {
      if (!other.equals(centre)) {
        distance = distance.min(other.point().minus(centre.point(), Ball.FAST_BITS).absLower());
      }
    }
    return distance;
  }
}
