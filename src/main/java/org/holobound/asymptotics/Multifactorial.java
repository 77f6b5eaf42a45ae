package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Gamma;
import org.holobound.ball.Mag;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;

/**
 * The weight W(n)^p, where W(n) = n(n−q)(n−2q)… runs over the factors that are at least q. It
 * stands in for n!^(p/q), which satisfies no recurrence.
 */
record Multifactorial(int p, int q) {
  /**
   * The quotient W(n)^p / n!^(p/q) as constant · n^exponent · (Σ series[i] · n^−i ± remainder ·
   * n^−series.length), for n ≥ firstIndex in one residue class. The bracket is at most {@code
   * size}.
   */
  record Quotient(
      Ball constant, Rational exponent, Ball[] series, Mag remainder, Mag size, long firstIndex) {}

  /** The sequence a(n) / W(n)^p on one residue class, and 0 on the others, from n = 0 on. */
  Sequence section(Sequence sequence, int residue) {
    Recurrence recurrence = sequence.recurrence();
    int order = recurrence.order();
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 0; k <= order; k++) {
      // W(n+k)^p relative to the first summand's weight, or for negative p to the last one's.
      Polynomial weight = Polynomial.ONE;
      for (int i = order; i >= q; i -= q) {
        weight = (p > 0) == (i <= k) ? weight.mul(Polynomial.of(i, 1).pow(Math.abs(p))) : weight;
      }
      coefficients.add(recurrence.coefficient(k).mul(weight));
    }
    long offset = Math.max(0, sequence.offset());
    long start = Math.max(offset, sequence.recurrenceStart());
    List<Gaussian> listed = new ArrayList<>();
    for (Gaussian term : sequence.terms(offset, Math.toIntExact(start - offset + order))) {
      long n = offset + listed.size();
      listed.add(n % q == residue ? term.mul(weight(n).pow(-p)) : Gaussian.ZERO);
    }
    return Sequence.of(Recurrence.of(coefficients, Polynomial.ZERO), offset, listed, start);
  }

  /** By Stirling's series, whose error for real arguments is at most its first omitted term. */
  Quotient quotient(int residue, int length, int bits) {
    Ball[] factorials = new Ball[length + 4];
    Arrays.setAll(factorials, i -> Gamma.factorial(i + 1L, bits).inv());
    // The coefficients of x / (e^x − 1) are B_i / i!.
    Ball[] bernoulli = BallSeries.inv(factorials, factorials.length);
    long firstIndex = (long) q * length;
    Mag y = Mag.ONE.div(Mag.of((double) firstIndex));
    Ball[] logarithm = new Ball[length];
    Arrays.fill(logarithm, Ball.ZERO);
    Mag majorant = Mag.ZERO;
    for (int i = 1; i <= length + 1; i += 2) {
      Ball stirling = bernoulli[i + 1].mul(Gamma.factorial(i - 1L, bits)).mul(p);
      Ball inner = Ball.of(q, bits).pow(i);
      Ball outer = Ball.of(q, bits).inv();
      if (i < length) {
        logarithm[i] = stirling.mul(inner.sub(outer));
      }
      majorant = majorant.add(stirling.mul(inner.add(outer)).absUpper().mul(y.pow(i)));
    }
    Ball share = Rational.of(residue, q).toBall(bits);
    Rational exponent = Rational.of((long) p * (q - 1), 2L * q);
    Ball logConstant =
        share
            .add(Ball.of(0.5))
            .mul(Ball.of(q, bits).log())
            .add(Gamma.logGamma(share.add(1)))
            .mul(-(long) p)
            .add(Ball.pi(bits).shift(1).log().mul(exponent.toBall(bits)));
    Mag size = majorant.exp();
    Mag remainder = size.mul(Mag.of((double) firstIndex).pow(length));
    return new Quotient(
        logConstant.exp(),
        exponent,
        BallSeries.exp(logarithm, length),
        remainder,
        size,
        firstIndex);
  }

  private Gaussian weight(long n) {
    Gaussian product = Gaussian.ONE;
    for (long factor = n; factor >= q; factor -= q) {
      product = product.mul(Gaussian.of(factor));
    }
    return product;
  }
}
