package org.holobound.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.Mag;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;

/** Holds expansions against true values. */
final class Claims {
  static final int BITS = 400;

  private Claims() {}

  /** Encloses the listed terms at n. */
  static Ball terms(Expansion expansion, long n) {
    Ball log = Ball.of(n, BITS).log();
    Ball sum = Ball.ZERO;
    for (Term term : expansion.terms()) {
      Ball power = term.growth().withBits(BITS).pow(n).mul(term.exponent().mul(log).exp());
      sum = sum.add(term.coefficient().mul(power).mul(log.pow(term.logPower())));
    }
    return sum;
  }

  static Mag bound(Expansion expansion, long n) {
    Ball log = Ball.of(n, Ball.FAST_BITS).log();
    Mag sum = Mag.ZERO;
    for (ErrorTerm error : expansion.errors()) {
      Ball power =
          Ball.of(error.growth(), BITS)
              .pow(n)
              .mul(Ball.of(error.exponent(), Ball.FAST_BITS).mul(log).exp());
      sum =
          sum.add(
              Ball.of(error.constant(), BITS).mul(power).mul(log.pow(error.logPower())).absUpper());
    }
    return sum;
  }

  /** Asserts the claim at n, and returns the share of the bound that the error is seen to take. */
  static double check(Expansion expansion, long n, Ball value) {
    Mag error = value.sub(terms(expansion, n)).absLower();
    Mag bound = bound(expansion, n);
    assertThat(error).as("the error at n = %d", n).isLessThanOrEqualTo(bound);
    return error.isZero() ? 0 : error.div(bound).toDouble();
  }

  /**
   * Checks the first indices of the claim and a few up to {@code last}; returns the largest share.
   */
  static double check(Expansion expansion, Sequence sequence, long last) {
    TermStream stream = sequence.stream();
    double largest = 0;
    for (long n = expansion.validFrom();
        n <= last;
        n += n < expansion.validFrom() + 16 ? 1 : n / 5 + 1) {
      stream.advanceTo(n);
      Ball value = stream.ball(BITS);
      if (!expansion.factorialPower().isZero()) {
        value = value.div(Gamma.factorial(n, BITS).pow(expansion.factorialPower().toBall(BITS)));
      }
      largest = Math.max(largest, check(expansion, n, value));
    }
    return largest;
  }
}
