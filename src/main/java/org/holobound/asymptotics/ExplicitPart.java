package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Gamma;
import org.holobound.refusal.Budget;

/**
 * Turns a local series into terms in n: the job of Algorithm 2 of Dong, Melczer and Mezzarobba. In
 * the variable v = log(ρ/z), the Hankel integral of v^ν is exactly n^(−ν−1) / Γ(−ν), and
 * derivatives in ν give the logarithms, so this step has no error of its own.
 */
final class ExplicitPart {
  private ExplicitPart() {}

  /**
   * The terms of Σ u[i][k] · t^(λ+i) · log(t)^k / k!, where t = 1 − z/ρ, for as many shifts as u
   * has rows. Those that are exactly zero are left out.
   */
  static List<Monomial> terms(Family family, Ball leader, Ball[][] u, int bits) {
    int logs = u[0].length;
    Ball[][] g = inLogVariable(leader, u, bits);
    // reciprocal[j] is the coefficient of X^j in 1/Γ(−λ−i−X).
    Optional<Rational> exact = family.rationalExponent().map(Rational.ONE::add);
    Ball[] reciprocal =
        exact.isPresent()
            ? Gamma.rgammaSeries(exact.get().numerator(), exact.get().denominator(), logs, bits)
            : Gamma.rgammaSeries(leader.neg().withBits(bits), logs);
    for (int j = 1; j < logs; j += 2) {
      reciprocal[j] = reciprocal[j].neg();
    }
    List<Monomial> terms = new ArrayList<>();
    for (int i = 0; i < u.length; i++) {
      Ball signedFactorial = Ball.of(1, bits);
      for (int p = 0; p < logs; p++) {
        Ball sum = Ball.ZERO;
        for (int k = p; k < logs; k++) {
          sum = sum.add(g[k][i].mul(reciprocal[k - p]));
        }
        if (!sum.isZero()) {
          terms.add(new Monomial(family, i, p, p == 0 ? sum : sum.div(signedFactorial)));
        }
        signedFactorial = signedFactorial.mul(-1L - p);
      }
      Ball factor = leader.add(i + 1L).neg();
      for (int j = logs - 1; j >= 0; j--) {
        reciprocal[j] = reciprocal[j].mul(factor).sub(j == 0 ? Ball.ZERO : reciprocal[j - 1]);
      }
    }
    return terms;
  }

  /** The coefficients [k][i] of v^(λ+i) · log(v)^k / k! after putting t = 1 − e^−v = v · E(v). */
  static Ball[][] inLogVariable(Ball leader, Ball[][] u, int bits) {
    int length = u.length;
    int logs = u[0].length;
    Ball[][] composed = new Ball[logs][length];
    // powers[n] is the coefficient of v^i in t^n; as (t^n)' = n · (t^(n−1) − t^n), rows follow in
    // i.
    Ball[] powers = new Ball[length];
    Arrays.fill(powers, Ball.ZERO);
    powers[0] = Ball.of(1, bits);
    Ball[] quotient = new Ball[length];
    for (int i = 0; i < length; i++) {
      Budget.checkpoint();
      for (int k = 0; k < logs; k++) {
        Ball sum = Ball.ZERO;
        for (int n = 0; n <= i; n++) {
          sum = u[n][k].isZero() ? sum : sum.add(u[n][k].mul(powers[n]));
        }
        composed[k][i] = sum;
      }
      for (int n = Math.min(i + 1, length - 1); n > 0; n--) {
        powers[n] = powers[n - 1].sub(powers[n]).mul(n).div(i + 1L);
      }
      powers[0] = Ball.ZERO;
      quotient[i] = i == 0 ? Ball.of(1, bits) : quotient[i - 1].div(-1L - i);
    }
    Ball[] logE = BallSeries.log(quotient, length);
    logE[0] = Ball.ZERO;
    Ball[] power = BallSeries.exp(BallSeries.scale(logE, leader), length);
    Ball[][] g = new Ball[logs][];
    for (int k = 0; k < logs; k++) {
      Ball[] sum = composed[logs - 1];
      for (int j = logs - 2; j >= k; j--) {
        Ball[] factor = BallSeries.scale(logE, Ball.of(1, bits).div(j + 1L - k));
        sum = BallSeries.add(composed[j], BallSeries.mul(sum, factor, length));
      }
      g[k] = leader.isZero() ? sum : BallSeries.mul(sum, power, length);
    }
    return g;
  }
}
