package org.holobound.task;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.evaluation.Point;
import org.holobound.evaluation.Solution;
import org.holobound.evaluation.Tails;
import org.holobound.evaluation.Values;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.syntax.Points;

/** The tasks about one solution of a differential equation: "evaluate" and "tail". */
final class SolutionTasks {
  private static final int MOST_DERIVATIVES = 1000;
  private static final int BOUND_DIGITS = 4;

  /** Smaller bounds are raised to this, which decimals can hold. */
  private static final Mag SMALLEST_BOUND = Mag.twoTo(-3_000_000_000L);

  private SolutionTasks() {}

  static Solver evaluate(TaskInput input) {
    PointKeys points = new PointKeys(input);
    List<Point> path = points.list("path");
    var source = solution(input, points, () -> path.get(0));
    String output = input.choice("output", "value", "renormalized", "coordinates");
    int derivatives =
        output.equals("coordinates")
            ? 0
            : (int) input.integer("derivatives", 0, 0, MOST_DERIVATIVES);
    int digits = input.digits();
    return row -> {
      Solution solution = source.apply(row);
      Values values =
          switch (output) {
            case "value" -> Values.of(solution, path, derivatives, digits);
            case "renormalized" -> Values.renormalized(solution, path, derivatives, digits);
            default -> Values.coordinates(solution, path, digits);
          };
      if (output.equals("coordinates")) {
        EquationTasks.describe(row, solution.equation().basisAt(path.get(path.size() - 1)));
      } else {
        row.set(Columns.VALUE, Rows.ball(values.values().get(0), digits));
      }
      if (output.equals("coordinates") || derivatives > 0) {
        row.set(Columns.VALUES, EquationTasks.balls(values.values().toArray(Ball[]::new), digits));
      }
      EquationTasks.noteWidth(row, values.values(), digits);
      values.assumptions().forEach(row::assume);
    };
  }

  static Solver tail(TaskInput input) {
    PointKeys points = new PointKeys(input);
    var source = solution(input, points, () -> points.pointOrOrigin("center"));
    if (input.has("center") && !input.has("coordinates")) {
      throw Refusal.invalid("center: a series at a point other than 0 needs the key 'coordinates'");
    }
    Point at = points.point("at");
    boolean prior = input.choice("method", "a-posteriori", "a-priori").equals("a-priori");
    if (input.has("truncation") == input.has("accuracy")) {
      throw Refusal.invalid(
          "a tail task needs exactly one of the keys 'truncation' and 'accuracy'");
    }
    Function<Tails, Tails.Bound> method;
    if (input.has("truncation")) {
      long order = input.integer("truncation", 0, Tails.LARGEST_ORDER);
      method =
          tails -> new Tails.Bound(order, prior ? tails.aPriori(order) : tails.aPosteriori(order));
    } else {
      Gaussian given = input.number("accuracy");
      if (!given.isReal() || given.re().signum() <= 0) {
        throw Refusal.invalid("accuracy: expected a positive number, such as 1e-30");
      }
      // The margin keeps the bound within the accuracy after it is rounded up.
      Mag accuracy = given.toBall(Ball.FAST_BITS).absLower().mulLower(Mag.of(0.998));
      method = tails -> prior ? tails.orderAPriori(accuracy) : tails.orderAPosteriori(accuracy);
    }
    return row -> {
      Tails.Bound result = method.apply(new Tails(source.apply(row), at));
      Mag bound = result.bound().isZero() ? Mag.ZERO : result.bound().max(SMALLEST_BOUND);
      row.set(Columns.BOUND, Rows.text(bound.toBigDecimal(BOUND_DIGITS)))
          .set(Columns.TRUNCATION, result.order());
    };
  }

  /** By coordinates at a point, by inexact Taylor coefficients at 0, or as a sequence. */
  private static Function<ResultRow.Builder, Solution> solution(
      TaskInput input, PointKeys points, Supplier<Point> where) {
    if (input.has("coordinates")) {
      if (input.has("initial")) {
        throw Refusal.invalid("a solution is given by 'initial' or by 'coordinates', not by both");
      }
      var equation = EquationTasks.equation(input);
      List<Point> coordinates = points.list("coordinates");
      Point origin = where.get();
      return row -> Solution.of(equation.apply(row).basisAt(origin), coordinates);
    }
    if (input.has("ode") && input.has("initial") && Points.isInexact(input.raw("initial"))) {
      var equation = EquationTasks.equation(input);
      List<Point> initial = points.list("initial");
      return row -> Solution.ofTaylor(equation.apply(row), initial);
    }
    SequenceSource source = Sequences.read(input);
    return row -> Solution.of(source.resolve(row));
  }
}
