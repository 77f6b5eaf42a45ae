package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Polynomial;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Sequence;
import org.holobound.syntax.EquationParser;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.holobound.syntax.Points;

/** Operators, solutions and paths from text, for tests. */
public final class Operators {
  private Operators() {}

  public static DiffOperator parse(String ode) {
    var terms = EquationParser.parse(ode, true).coefficients();
    List<Polynomial> coefficients = new ArrayList<>();
    for (long k = 0; k <= terms.lastKey(); k++) {
      coefficients.add(terms.getOrDefault(k, Polynomial.ZERO));
    }
    return DiffOperator.of(coefficients);
  }

  static Equation equation(String ode) {
    return Equation.of(parse(ode));
  }

  static Solution series(String ode, String initial) {
    return Solution.of(Sequence.of(parse(ode), Numbers.list(Lists.split(initial))));
  }

  static Solution local(String ode, String point, String coordinates) {
    return Solution.of(equation(ode).basisAt(point(point)), path(coordinates));
  }

  static Point point(String text) {
    return new Points().parse(text);
  }

  static List<Point> path(String points) {
    return Lists.split(points).stream().map(new Points()::parse).toList();
  }
}
