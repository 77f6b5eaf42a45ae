package org.holobound.special;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;

/**
 * The Mellin-Barnes integral of G(s) x^s, G(s) = ∏ Γ(α - s) ∏ Γ(β + s) / ∏ Γ(γ - s), as minus the
 * sum of its residues at the poles of the Γ(α - s). Where the α differ by integers the poles are
 * multiple. No β + α may be 0 or a negative integer.
 */
record Residues(List<Gaussian> alphas, List<Gaussian> betas, List<Gaussian> gammas) {
  /** The integral that is Γ(a) / Γ(b) times pFq(a; b; z), for x = -1 / z. */
  static Residues atInfinity(Parameters parameters) {
    return new Residues(parameters.upper(), List.of(Gaussian.ZERO), parameters.lower());
  }

  /** pFq by its expansion at infinity: for p > q + 1, or for p = q + 1 and |z| > 1. */
  static Ball valueAtInfinity(Parameters parameters, Gaussian z, int bits) {
    GammaTable table = new GammaTable(bits);
    Ball logarithm = z.neg().toBall(bits).log().neg();
    return atInfinity(parameters)
        .sum(z.inv().neg(), logarithm, table)
        .mul(table.quotient(parameters.lower(), parameters.upper()));
  }

  /** The first pole of each class modulo the integers. */
  List<Gaussian> firstPoles() {
    List<Gaussian> first = new ArrayList<>();
    for (Gaussian alpha : alphas) {
      boolean least = alphas.stream().noneMatch(other -> isAbove(alpha, other));
      if (least && !first.contains(alpha)) {
        first.add(alpha);
      }
    }
    return first;
  }

  /** The order that the poles of a class reach, unless the Γ(γ - s) cancel some. */
  int order(Gaussian pole) {
    return (int) alphas.stream().filter(alpha -> alpha.sub(pole).isInteger()).count();
  }

  /** The first {@link #order} coefficients of the Laurent series of G(pole + ε). */
  Ball[] start(Gaussian pole, GammaTable table) {
    int length = order(pole);
    Ball[] above = {Ball.of(1, table.bits())};
    Ball[] below = above;
    for (Gaussian gamma : gammas) {
      above = BallSeries.mul(above, mirrored(table.reciprocal(gamma.sub(pole), length)), length);
    }
    for (Gaussian alpha : alphas) {
      Ball[] factor;
      if (alpha.equals(pole)) {
        // 1 / Γ(-ε) = -ε / Γ(1 - ε).
        factor = BallSeries.scale(mirrored(table.reciprocal(Gaussian.ONE, length)), Ball.of(-1));
      } else {
        factor = mirrored(table.reciprocal(alpha.sub(pole), length));
      }
      below = BallSeries.mul(below, factor, length);
    }
    for (Gaussian beta : betas) {
      below = BallSeries.mul(below, table.reciprocal(beta.add(pole), length), length);
    }
    return BallSeries.div(above, below, length);
  }

  /** The series whose term n is G(pole + n + ε) x^n / G(pole + ε). */
  RatioSeries ratios(Gaussian pole, Gaussian x) {
    Gaussian next = pole.add(Gaussian.ONE);
    List<Gaussian> tops = Parameters.shifted(betas, pole);
    gammas.forEach(gamma -> tops.add(next.sub(gamma)));
    List<Gaussian> bottoms = alphas.stream().map(next::sub).toList();
    Gaussian factor = (alphas.size() + gammas.size()) % 2 == 0 ? x : x.neg();
    return new RatioSeries(tops, bottoms, factor, Ball.ONE, order(pole));
  }

  /** The integral, where the series converge; {@code logarithm} picks the branch of x^s. */
  Ball sum(Gaussian x, Ball logarithm, GammaTable table) {
    int bits = table.bits();
    Ball total = Ball.ZERO;
    for (Gaussian pole : firstPoles()) {
      Ball[] start = start(pole, table);
      if (Arrays.stream(start).allMatch(Ball::isZero)) {
        continue;
      }
      int length = start.length;
      Ball[] series = BallSeries.mul(start, ratios(pole, x).sum(bits), length);
      Ball residue = series[0];
      for (int k = 1; k < length; k++) {
        residue = residue.mul(logarithm).div(length - k).add(series[k]);
      }
      Ball power =
          pole.isInteger()
              ? x.toBall(bits).pow(pole.re().numerator().longValueExact())
              : logarithm.mul(pole.toBall(bits)).exp();
      total = total.sub(residue.mul(power));
    }
    return total;
  }

  private static boolean isAbove(Gaussian number, Gaussian other) {
    Gaussian difference = number.sub(other);
    return difference.isInteger() && difference.re().signum() > 0;
  }

  private static Ball[] mirrored(Ball[] series) {
    for (int k = 1; k < series.length; k += 2) {
      series[k] = series[k].neg();
    }
    return series;
  }
}
