package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.evaluation.Precision.Goal;
import org.holobound.guess.Minimal;
import org.holobound.refusal.Refusal;

/**
 * A solution's value and derivatives at the end of a path, or its coordinates there.
 *
 * @param assumptions what a limit rests on, if a divergent term could not be proved absent
 */
public record Values(List<Ball> values, List<String> assumptions) {
  public Values {
    values = List.copyOf(values);
    assumptions = List.copyOf(assumptions);
  }

  /** The value and {@code derivatives} derivatives; at a singular end, their limits. */
  public static Values of(Solution solution, List<Point> path, int derivatives, int digits) {
    Values values = compute(solution, path, derivatives, digits, false);
    if (values.assumptions.isEmpty()) {
      return values;
    }
    // A smaller equation may not have the divergent solutions at all.
    return solution
        .sequence()
        .flatMap(Minimal::operator)
        .map(Solution::of)
        .filter(
            smaller ->
                smaller.equation().singularPoints().stream()
                    .allMatch(p -> isOld(p, solution.equation(), smaller.equation())))
        .map(smaller -> compute(smaller, path, derivatives, digits, false))
        .orElse(values);
  }

  private static boolean isOld(Point point, Equation larger, Equation smaller) {
    return larger.obstacleAt(point).isPresent()
        || smaller.obstacleAt(point).orElseThrow().singular().isApparent();
  }

  /** The constant terms of their expansions in the distance to the end, along the last segment. */
  public static Values renormalized(
      Solution solution, List<Point> path, int derivatives, int digits) {
    return compute(solution, path, derivatives, digits, true);
  }

  /** The coordinates in the canonical basis at the end. */
  public static Values coordinates(Solution solution, List<Point> path, int digits) {
    Course course = course(solution, path);
    Goal goal = solution.isWide() || course.isWide() ? Goal.WIDE : Goal.ENTRIES;
    int order = solution.basis().size();
    return new Values(
        List.of(
            Precision.refine(
                digits, goal, bits -> course.apply(solution.balls(bits), order, bits))),
        List.of());
  }

  private static Course course(Solution solution, List<Point> path) {
    if (!path.isEmpty() && !path.get(0).hasCentreOf(solution.basis().point())) {
      throw Refusal.invalid(
          "path: it must start at "
              + solution.basis().point()
              + ", where the solution is given, not at "
              + path.get(0)
              + "; give coordinates to start elsewhere");
    }
    return solution.equation().route(path);
  }

  private static Values compute(
      Solution solution, List<Point> path, int derivatives, int digits, boolean renormalized) {
    Course course = course(solution, path);
    Goal goal = solution.isWide() || course.isWide() ? Goal.WIDE : Goal.VALUES;
    int order = solution.basis().size();
    Ball[] values;
    List<String> assumptions = new ArrayList<>();
    if (course.end().isOrdinary()) {
      int rows = Math.min(order, derivatives + 1);
      values =
          Precision.refine(
              digits,
              goal,
              bits ->
                  derivatives(
                      course, course.apply(solution.balls(bits), rows, bits), derivatives, bits));
    } else {
      Limit limit = new Limit(course, derivatives, renormalized);
      values =
          Precision.refine(
              digits,
              goal,
              bits -> limit.of(course.apply(solution.balls(bits), order, bits), bits));
      limit.assumption(values).ifPresent(assumptions::add);
    }
    boolean real = isReal(solution, course);
    return new Values(
        Arrays.stream(values, 0, derivatives + 1).map(value -> real ? value.re() : value).toList(),
        assumptions);
  }

  private static Ball[] derivatives(Course course, Ball[] first, int derivatives, int bits) {
    Ball[] taylor =
        first.length > derivatives
            ? first
            : new LocalSeries(course.end(), bits, course.line().bits())
                .taylor(first, derivatives + 1);
    Ball[] values = new Ball[derivatives + 1];
    Arrays.setAll(values, d -> taylor[d].mul(Gamma.factorial(d, bits)));
    return values;
  }

  private static boolean isReal(Solution solution, Course course) {
    List<Point> path = course.path();
    Optional<Point> next =
        path.stream().filter(point -> !point.hasCentreOf(path.get(0))).findFirst();
    return path.stream().allMatch(point -> point.ball(0).isReal())
        && solution.isReal(
            next.isEmpty() || next.get().minus(path.get(0), Ball.FAST_BITS).isPositive());
  }
}
