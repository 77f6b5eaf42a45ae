package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.evaluation.Precision.Goal;
import org.holobound.refusal.Refusal;

/** Two-point boundary value problems (van der Hoeven, section 4.2.4). */
public final class BoundaryProblem {
  /** Conditions still not proved independent with this many spare bits are given up. */
  private static final int SINGULAR_BITS = 2000;

  private BoundaryProblem() {}

  /**
   * All coordinates at the start (row 0) and at the end (row 1) of the one solution that has the
   * given ones. Coordinates beyond a list's end are unknown.
   */
  public static BallMatrix solve(
      Equation equation,
      List<Point> path,
      List<Optional<Point>> left,
      List<Optional<Point>> right,
      int digits) {
    Course course = equation.route(path);
    int order = equation.order();
    int[] unknown =
        IntStream.range(0, order).filter(j -> j >= left.size() || left.get(j).isEmpty()).toArray();
    int[] imposed =
        IntStream.range(0, right.size()).filter(i -> right.get(i).isPresent()).toArray();
    if (left.size() > order || right.size() > order || unknown.length != imposed.length) {
      throw Refusal.invalid(
          "left and right must give "
              + order
              + " coordinates between them, in the bases "
              + course.start()
              + " at the start and "
              + course.end()
              + " at the end");
    }
    List<Optional<Point>> given = new ArrayList<>(left);
    given.addAll(right);
    boolean wide =
        course.isWide()
            || given.stream().flatMap(Optional::stream).anyMatch(p -> !p.radius().isZero());
    Ball[] both =
        Precision.refine(
            digits,
            wide ? Goal.WIDE : Goal.ENTRIES,
            bits -> {
              BallMatrix transition = course.matrix(bits);
              Ball[] start = new Ball[order];
              Arrays.setAll(
                  start,
                  j ->
                      j < left.size()
                          ? left.get(j).map(p -> p.ball(bits)).orElse(Ball.ZERO)
                          : Ball.ZERO);
              Ball[] known = transition.apply(start);
              Ball[] rest = new Ball[imposed.length];
              Arrays.setAll(
                  rest, i -> right.get(imposed[i]).orElseThrow().ball(bits).sub(known[imposed[i]]));
              Optional<Ball[]> solved =
                  unknown.length == 0
                      ? Optional.of(rest)
                      : BallMatrix.of(
                              rest.length,
                              rest.length,
                              (i, j) -> transition.get(imposed[i], unknown[j]))
                          .solve(rest);
              if (solved.isEmpty() && bits > Precision.bitsOf(digits) + SINGULAR_BITS) {
                throw Refusal.unsupported(
                    "the boundary conditions cannot be told from dependent ones, which have no solution or many; impose other coordinates");
              }
              for (int j = 0; j < unknown.length; j++) {
                start[unknown[j]] = solved.isPresent() ? solved.get()[j] : Ball.UNDEFINED;
              }
              Ball[] all = Arrays.copyOf(start, 2 * order);
              System.arraycopy(transition.apply(start), 0, all, order, order);
              for (int i : imposed) {
                all[order + i] = right.get(i).orElseThrow().ball(bits);
              }
              return all;
            });
    return BallMatrix.of(2, order, (i, j) -> both[i * order + j]);
  }
}
