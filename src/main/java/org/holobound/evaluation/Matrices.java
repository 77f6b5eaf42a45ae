package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;
import org.holobound.evaluation.Equation.Obstacle;
import org.holobound.evaluation.Precision.Goal;
import org.holobound.refusal.Refusal;

/** Transition and monodromy matrices, to a number of digits. */
public final class Matrices {
  /** A loop keeps 2^−this of the distance to other points, so that one local basis covers it. */
  private static final int LOOP_BITS = 7;

  private Matrices() {}

  /** Column j holds the coordinates at the end of element j of the basis at the start. */
  public static BallMatrix transition(Equation equation, List<Point> path, int digits) {
    Course course = equation.route(path);
    int order = equation.order();
    Ball[] entries =
        Precision.refine(
            digits,
            course.isWide() ? Goal.WIDE : Goal.ENTRIES,
            bits -> {
              BallMatrix matrix = course.matrix(bits);
              Ball[] flat = new Ball[order * order];
              for (int i = 0; i < order; i++) {
                System.arraycopy(matrix.row(i), 0, flat, i * order, order);
              }
              return flat;
            });
    return BallMatrix.of(order, order, (i, j) -> entries[i * order + j]);
  }

  /**
   * The loop that goes straight from the base to a singular point, passing on the right of any
   * other on the way, once around it counterclockwise, and back the same way.
   */
  public static List<Point> loop(Equation equation, Point base, Point around) {
    Obstacle obstacle =
        equation
            .obstacleAt(around)
            .filter(found -> around.radius().isZero())
            .orElseThrow(() -> notSingular(equation, around));
    Mag isolation = equation.isolation(obstacle);
    boolean atBase = base.hasCentreOf(around);
    Point from = atBase ? shifted(base, Gaussian.ONE) : base;
    Mag share = isolation.divLower(from.minus(around, Ball.FAST_BITS).absUpper()).min(Mag.ONE);
    Gaussian radius =
        powerOfTwo(
            (long) Math.floor(share.log2())
                - (obstacle.singular().structure().isRegular() ? LOOP_BITS : 1));
    List<Point> circle = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      circle.add(Point.between(around, from, radius.mul(Gaussian.I.pow(quarter))));
    }
    return lasso(equation, base, circle);
  }

  /** The same for infinity: leftwards from the base, and clockwise around every singular point. */
  public static List<Point> loopAroundInfinity(Equation equation, Point base) {
    Mag extent = Mag.ZERO;
    for (Point point : equation.singularPoints()) {
      extent =
          point.hasCentreOf(base)
              ? extent
              : extent.max(point.minus(base, Ball.FAST_BITS).absUpper());
    }
    Gaussian radius =
        powerOfTwo(extent.isZero() ? 0 : (long) Math.ceil(extent.max(base.radius()).log2()) + 1);
    List<Point> circle = new ArrayList<>();
    for (int quarter = 0; quarter < 4; quarter++) {
      circle.add(shifted(base, radius.neg().mul(Gaussian.I.neg().pow(quarter))));
    }
    return lasso(equation, base, circle);
  }

  private static List<Point> lasso(Equation equation, Point base, List<Point> circle) {
    List<Point> way = new ArrayList<>(List.of(base));
    way.addAll(new Segment(equation, base, circle.get(0)).withDetours(true));
    List<Point> loop = new ArrayList<>(way);
    loop.addAll(circle.subList(1, circle.size()));
    Collections.reverse(way);
    loop.addAll(way);
    return loop;
  }

  private static Point shifted(Point point, Gaussian offset) {
    return point
        .exact()
        .map(z -> Point.of(z.add(offset)))
        .orElseGet(
            () ->
                Point.of(
                    bits -> point.centre(bits).add(offset.toBall(bits)),
                    point + " + (" + offset + ")"));
  }

  private static Gaussian powerOfTwo(long exponent) {
    return ExactStep.rounded(Ball.ONE.shift(exponent), -exponent);
  }

  private static Refusal notSingular(Equation equation, Point point) {
    Ball ball = point.centre(0);
    return Refusal.invalid(
        "around: "
            + point
            + " is not a singular point; "
            + equation.singularPoints().stream()
                .min(
                    (a, b) ->
                        a.centre(0)
                            .sub(ball)
                            .absUpper()
                            .compareTo(b.centre(0).sub(ball).absUpper()))
                .map(nearest -> "the nearest is " + nearest)
                .orElse("the equation has none but infinity"));
  }
}
