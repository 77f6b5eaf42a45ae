package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.holonomic.DiffOperator;

/**
 * The factor exp(P(1/t)) that all solutions share at a quasi-regular point (van der Hoeven, section
 * 3.3.2), with t = z − point.
 *
 * @param exponent P, without a constant term
 */
record ExponentialPart(Gaussian point, Polynomial exponent) {
  /**
   * The only candidate. The Wronskian has the factor exp(r P), and its logarithmic derivative is
   * −a_(r−1) / a_r.
   */
  static ExponentialPart candidate(DiffOperator operator, Gaussian point) {
    int order = operator.order();
    Polynomial leading = operator.leading().shift(point);
    int poles = leading.valuation();
    Polynomial unit = leading.mulX(-poles);
    Polynomial rest = operator.coefficient(order - 1).shift(point);
    Polynomial exponent = Polynomial.ZERO;
    for (int power = poles - 1; power >= 1; power--) {
      // The next term of a_(r−1) / a_r is c t^−(power+1).
      Gaussian c = rest.coefficient(0).div(unit.coefficient(0));
      rest = rest.sub(unit.mul(c)).mulX(-1);
      exponent = exponent.add(Polynomial.of(c.div(Gaussian.of((long) order * power))).mulX(power));
    }
    return new ExponentialPart(point, exponent);
  }

  /** The operator for the solutions divided by this factor. */
  DiffOperator removedFrom(DiffOperator operator) {
    // With P(1/t)' = A / t^m, step k of the loop holds t^(mk) (Dz + A / t^m)^k.
    int m = exponent.degree() + 1;
    List<Gaussian> slope = new ArrayList<>();
    for (int power = m - 1; power >= 1; power--) {
      slope.add(exponent.coefficient(power).mul(Gaussian.of(-power)));
    }
    Polynomial a = Polynomial.of(slope).shift(point.neg());
    Polynomial t = Polynomial.of(point.neg(), Gaussian.ONE);
    DiffOperator power = DiffOperator.of(List.of(Polynomial.ONE));
    DiffOperator sum = power.times(operator.coefficient(0));
    for (int k = 0; k < operator.order(); k++) {
      Polynomial constant = a.sub(t.pow(m - 1).mul(Gaussian.of((long) m * k)));
      power = DiffOperator.of(List.of(constant, t.pow(m))).mul(power);
      sum = sum.times(t.pow(m)).add(power.times(operator.coefficient(k + 1)));
    }
    return sum;
  }

  /** The factor's first Taylor coefficients at t. */
  Ball[] taylor(Ball t, int length) {
    Ball[] inverse = BallSeries.inv(new Ball[] {t, Ball.ONE}, length);
    Ball[] sum = {Ball.ZERO};
    for (int power = exponent.degree(); power >= 1; power--) {
      sum[0] = sum[0].add(exponent.coefficient(power).toBall(t.bits()));
      sum = BallSeries.mul(sum, inverse, length);
    }
    return BallSeries.exp(sum, length);
  }

  /** Whether the factor is proved to decay faster than any power as t → 0 along a direction. */
  boolean decaysAlong(Ball direction) {
    return exponent
        .leading()
        .toBall(direction.bits())
        .div(direction.pow(exponent.degree()))
        .isNegative();
  }

  @Override
  public String toString() {
    return "exp(" + exponent.toString("(1/t)") + ")";
  }
}
