package org.holobound.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.evaluation.BoundaryProblem;
import org.holobound.evaluation.CanonicalBasis;
import org.holobound.evaluation.Equation;
import org.holobound.evaluation.Matrices;
import org.holobound.evaluation.Monomial;
import org.holobound.evaluation.Point;
import org.holobound.evaluation.Precision;
import org.holobound.holonomic.DiffOperator;
import org.holobound.refusal.Refusal;
import org.holobound.result.BallRow;
import org.holobound.result.BasisRow;
import org.holobound.result.Columns;
import org.holobound.result.EquationRow;
import org.holobound.result.ResultRow;
import org.holobound.syntax.Texts;

/** The tasks about all solutions of a differential equation: bases and matrices. */
final class EquationTasks {
  private static final int DEFAULT_TERMS = 3;
  private static final int MOST_TERMS = 10_000;
  private static final Set<String> INFINITY = Set.of("infinity", "inf", "oo", "\u221e");

  private EquationTasks() {}

  /** Reads a homogeneous equation; applying the result records it in a row. */
  static Function<ResultRow.Builder, Equation> equation(TaskInput input) {
    var parsed = GivenEquation.parse(input, "ode");
    if (!parsed.free().isZero() || !parsed.values().isEmpty()) {
      throw Refusal.invalid(
          "ode: this task needs a homogeneous equation alone, without a right side or initial values");
    }
    DiffOperator operator = GivenEquation.operator(parsed);
    String text = input.normalise("ode", operator.toString());
    boolean conjectured = input.flag("conjectured", false) || parsed.conjectured();
    if (conjectured) {
      input.normalise("conjectured", true);
    }
    return row -> {
      row.set(Columns.EQUATION, new EquationRow(text, null, List.of(), 0, null));
      if (conjectured) {
        row.assume("the equation is a conjecture, and is assumed to hold");
      }
      return Equation.of(operator);
    };
  }

  static Solver basis(TaskInput input) {
    var equation = equation(input);
    Point at = new PointKeys(input).pointOrOrigin("at");
    int terms = (int) input.integer("order", DEFAULT_TERMS, 1, MOST_TERMS);
    int digits = input.digits();
    return row -> {
      CanonicalBasis basis = equation.apply(row).basisAt(at);
      List<BasisRow> elements = new ArrayList<>();
      for (int j = 0; j < basis.size(); j++) {
        Monomial monomial = basis.monomial(j);
        Ball exponent = Precision.refine(digits, bits -> new Ball[] {monomial.exponent(bits)})[0];
        List<List<BallRow>> coefficients =
            Arrays.stream(basis.series(j, terms, digits)).map(term -> balls(term, digits)).toList();
        elements.add(
            new BasisRow(
                monomial.toString(),
                Rows.ball(exponent, digits),
                monomial.logPower(),
                coefficients));
      }
      row.set(Columns.BASIS, List.copyOf(elements));
      describe(row, basis);
    };
  }

  static Solver transition(TaskInput input) {
    var equation = equation(input);
    List<Point> path = new PointKeys(input).list("path");
    int digits = input.digits();
    return row -> {
      Equation resolved = equation.apply(row);
      matrix(row, resolved, path, Matrices.transition(resolved, path, digits), digits);
    };
  }

  static Solver monodromy(TaskInput input) {
    var equation = equation(input);
    PointKeys points = new PointKeys(input);
    Point base = points.pointOrOrigin("base");
    boolean infinite = INFINITY.contains(Texts.trim(input.raw("around")).toLowerCase(Locale.ROOT));
    input.normalise("around", "infinity");
    Optional<Point> around = infinite ? Optional.empty() : Optional.of(points.point("around"));
    int digits = input.digits();
    return row -> {
      Equation resolved = equation.apply(row);
      List<Point> loop =
          around.isPresent()
              ? Matrices.loop(resolved, base, around.get())
              : Matrices.loopAroundInfinity(resolved, base);
      matrix(row, resolved, loop, Matrices.transition(resolved, loop, digits), digits);
    };
  }

  static Solver boundary(TaskInput input) {
    var equation = equation(input);
    PointKeys points = new PointKeys(input);
    List<Point> path = points.list("path");
    List<Optional<Point>> left = input.has("left") ? points.partial("left") : List.of();
    List<Optional<Point>> right = input.has("right") ? points.partial("right") : List.of();
    int digits = input.digits();
    return row -> {
      Equation resolved = equation.apply(row);
      matrix(
          row, resolved, path, BoundaryProblem.solve(resolved, path, left, right, digits), digits);
    };
  }

  private static void matrix(
      ResultRow.Builder row, Equation equation, List<Point> path, BallMatrix matrix, int digits) {
    List<List<BallRow>> rows = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      rows.add(balls(matrix.row(i), digits));
      noteWidth(row, List.of(matrix.row(i)), digits);
    }
    row.set(Columns.MATRIX, List.copyOf(rows));
    for (Point end : List.of(path.get(0), path.get(path.size() - 1))) {
      CanonicalBasis basis = equation.basisAt(end);
      if (!basis.isOrdinary()) {
        describe(row, basis);
      }
    }
  }

  static void describe(ResultRow.Builder row, CanonicalBasis basis) {
    row.add(
        Columns.NOTES,
        "the basis at "
            + basis.point()
            + " starts with "
            + basis
            + ", where t = "
            + basis.variable());
  }

  static void noteWidth(ResultRow.Builder row, List<Ball> results, int digits) {
    if (!results.stream().allMatch(result -> Precision.isAccurate(result, digits))) {
      row.add(Columns.NOTES, "the balls of the input leave fewer than " + digits + " digits");
    }
  }

  static List<BallRow> balls(Ball[] values, int digits) {
    return Arrays.stream(values).map(value -> Rows.ball(value, digits)).toList();
  }
}
