package org.holobound.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.holobound.result.BallRow;
import org.holobound.result.TermRow;

/** Checks that a term's polynomials can have roots in its balls, since formulas rest on them. */
final class ExactForms {
  private static final int CHECKED_DIGITS = 60;
  private static final MathContext DIGITS = new MathContext(CHECKED_DIGITS + 10);

  private ExactForms() {}

  static void check(List<TermRow> terms) {
    Set<List<Object>> seen = new HashSet<>();
    for (TermRow term : terms) {
      if (seen.add(List.of(term.growthPolynomial(), term.growth()))) {
        check("growth", term.growthPolynomial(), term.growth());
      }
      if (seen.add(List.of(term.exponentPolynomial(), term.exponent()))) {
        check("exponent", term.exponentPolynomial(), term.exponent());
      }
    }
  }

  /** With a root within r of x, |p(x)| is at most r times the sum of k·|p_k|·(|x|+r)^(k-1). */
  private static void check(String name, String polynomial, BallRow ball) {
    Decimal x = Decimal.centre(ball);
    double radius = Logs.ofSize(ball.rad());
    double reach = Logs.sum(x.logSize(), radius);
    Decimal value = Decimal.ZERO;
    double allowed = Logs.ZERO;
    for (Map.Entry<NormalForm.Monomial, Exact> part : NormalForm.read(polynomial).entrySet()) {
      int k = part.getKey().power();
      Decimal coefficient = Decimal.of(part.getValue(), DIGITS);
      Decimal summand = coefficient.times(x.power(k, DIGITS), DIGITS);
      value = value.plus(summand, DIGITS);
      double slope = coefficient.times(BigDecimal.valueOf(k), DIGITS).logSize();
      allowed = Logs.sum(allowed, radius + slope + (k > 1 ? (k - 1) * reach : 0));
      allowed = Logs.sum(allowed, summand.logSize() - CHECKED_DIGITS * Logs.TEN);
    }
    if (!new Comparison(0, value.logSize(), allowed, Logs.ZERO, 0).holds()) {
      throw new Violation("a term's " + name + " is no root of its " + name + "_polynomial");
    }
  }
}
