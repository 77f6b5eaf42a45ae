package org.holobound.asymptotics;

import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * Terms of one family with two consecutive powers of n, which may cancel. Divided by the larger
 * power and by log(n)^logPower they are A(y) + B(y)/n, for polynomials in y = 1/log n.
 */
final class LeadingTerms {
  private static final int SUBINTERVALS = 32;

  private LeadingTerms() {}

  /** Bounds that quotient for n ≥ start ≥ 3. No term has more logarithms than {@code logPower}. */
  static Mag supremum(List<Monomial> terms, int shift, int logPower, long start) {
    boolean constant = terms.stream().allMatch(term -> term.logPower() == logPower);
    int pieces = constant ? 1 : SUBINTERVALS;
    double halfWidth = (1 + 0x1p-30) / StrictMath.log((double) start) / (2 * pieces);
    Mag largest = Mag.ZERO;
    for (int piece = 0; piece < pieces; piece++) {
      Ball y = Ball.of(halfWidth).mul(2L * piece + 1).widen(Mag.of(halfWidth));
      Ball[] parts = {Ball.ZERO, Ball.ZERO};
      for (Monomial term : terms) {
        Ball value =
            term.coefficient().withBits(Ball.FAST_BITS).mul(y.pow(logPower - term.logPower()));
        parts[term.shift() - shift] = parts[term.shift() - shift].add(value);
      }
      // The modulus is convex in 1/n, so it is largest at an end of [0, 1/start].
      largest = largest.max(parts[0].absUpper()).max(parts[0].add(parts[1].div(start)).absUpper());
    }
    return largest;
  }
}
