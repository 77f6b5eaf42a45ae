package org.holobound.special;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.evaluation.Equation;
import org.holobound.evaluation.Point;
import org.holobound.holonomic.DiffOperator;

/** Values near the unit circle, by analytic continuation along a differential equation. */
final class Continuation {
  private static final DiffOperator THETA = operator(Polynomial.ZERO, Polynomial.X);

  /** Paths to the cut pass below 1, through this point. */
  private static final Gaussian DETOUR = Gaussian.of(Rational.ONE, Rational.of(-1, 4));

  private static final int GUARD_BITS = 24;

  private Continuation() {}

  /** For p = q + 1 ≥ 2. At z = 1 the series must converge. */
  static Ball hypergeometric(Parameters parameters, Gaussian z, int bits) {
    DiffOperator left = DiffOperator.DZ;
    for (Gaussian b : parameters.lower()) {
      left = left.mul(THETA.add(operator(Polynomial.of(b.sub(Gaussian.ONE)))));
    }
    DiffOperator right = operator(Polynomial.of(-1));
    for (Gaussian a : parameters.upper()) {
      right = right.mul(THETA.add(operator(Polynomial.of(a))));
    }
    return value(left.add(right), 0, z, bits);
  }

  /** Each letter, outermost first, is undone by z d/dz or by (1 - z) d/dz; then 1 is left. */
  static Ball polylogarithm(String word, Gaussian z, int bits) {
    DiffOperator operator = operator(Polynomial.ONE);
    int depth = (int) word.chars().filter(letter -> letter == '1').count();
    Ball first = Ball.of(1, bits + GUARD_BITS);
    for (int j = 0, index = depth; j < word.length(); j++) {
      boolean one = word.charAt(j) == '1';
      operator = (one ? operator(Polynomial.ZERO, Polynomial.of(1, -1)) : THETA).mul(operator);
      first = first.div(one ? index-- : index);
    }
    return value(DiffOperator.DZ.mul(operator), depth, z, bits).mul(first);
  }

  /**
   * The power series solution z^valuation + ..., where that is the largest integer exponent at 0.
   * At a singular end, all local solutions but the one led by 1 must tend to 0.
   */
  private static Ball value(DiffOperator operator, int valuation, Gaussian z, int bits) {
    Equation equation = Equation.of(operator);
    List<Point> path = new ArrayList<>(List.of(Point.of(Gaussian.ZERO), Point.of(z)));
    Ball[] start = new Ball[equation.order()];
    Arrays.fill(start, Ball.ZERO);
    start[equation.basisAt(path.get(0)).indexOfPower(valuation)] = Ball.ONE;
    int constant = equation.basisAt(path.get(1)).indexOfPower(0);
    if (z.isReal() && z.re().compareTo(Rational.ONE) > 0) {
      path.add(1, Point.of(DETOUR));
    }
    return equation.transport(path, start, bits + GUARD_BITS)[constant];
  }

  private static DiffOperator operator(Polynomial... coefficients) {
    return DiffOperator.of(List.of(coefficients));
  }
}
