package org.holobound.special;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;

/**
 * The classical expansion of pFq, p ≤ q, in x = κ z^(1/κ). It is only a guess: {@link
 * LargeArgument} proves how near it is.
 */
final class FormalExpansion {
  private final Parameters parameters;
  private final int kappa;
  private final int bits;
  private final List<Ball> upperShifts = new ArrayList<>();
  private final List<Ball> lowerShifts = new ArrayList<>();

  FormalExpansion(Parameters parameters, int bits) {
    this.parameters = parameters;
    this.kappa = parameters.kappa();
    this.bits = bits;
    parameters.upper().forEach(a -> upperShifts.add(a.toBall(bits).mul(kappa)));
    parameters.lowerWithFactorial().forEach(b -> lowerShifts.add(b.toBall(bits).sub(1).mul(kappa)));
  }

  /** The power of x that goes with the exponentials. */
  static Gaussian exponentialPower(Parameters parameters) {
    return Gaussian.of(Rational.of(parameters.kappa() - 1, 2)).sub(parameters.sigma());
  }

  /** Applies the operator ∏ (θ + κ(b - 1)) - x^κ ∏ (θ + κa), which kills the function. */
  FormalSum residual(FormalSum sum) {
    FormalSum image = sum.euler(lowerShifts);
    image.accumulate(sum.euler(upperShifts), Ball.of(-1), kappa);
    return image;
  }

  /**
   * The parts that matter for z on one side of the real axis (1 above, -1 below), each cut where
   * its terms at |x| = {@code near} fall below 2^-accuracy.
   */
  List<FormalSum> parts(int side, double near, int accuracy) {
    GammaTable table = new GammaTable(bits);
    Ball gammas = table.quotient(parameters.lower(), parameters.upper());
    Ball pi = Ball.pi(bits);
    Ball logKappa = Ball.of(kappa, bits).log();
    Ball power = exponentialPower(parameters).toBall(bits);
    Ball weight =
        pi.shift(1).log().mul(1 - kappa).sub(power.shift(1).add(1).mul(logKappa)).shift(-1).exp();
    List<Ball> coefficients = exponentialSeries(power, near, accuracy);
    List<FormalSum> parts = new ArrayList<>();
    for (int turns = 0; turns < Math.min(2, kappa); turns++) {
      Ball angle = Ball.of(-2L * side * turns, bits).div(kappa);
      Ball rate = angle.expPiI();
      Ball factor = gammas.mul(weight).mul(angle.mul(power).expPiI());
      NavigableMap<Integer, Ball[]> terms = new TreeMap<>();
      for (int k = 0; k < coefficients.size(); k++) {
        terms.put(-k, new Ball[] {coefficients.get(k).mul(factor).mid()});
        factor = factor.mul(rate.conj());
      }
      parts.add(new FormalSum(rate, power, terms));
    }
    // (-z)^-s = exp(s · offset) x^(-κs).
    Ball offset = logKappa.mul(kappa).add(pi.mul(side).mulI());
    Residues residues = Residues.atInfinity(parameters);
    for (Gaussian pole : residues.firstPoles()) {
      Ball[] start = residues.start(pole, table);
      Ball[] exponent = {offset.mul(pole.toBall(bits)), offset};
      start = BallSeries.mul(start, BallSeries.exp(exponent, start.length), start.length);
      start = BallSeries.scale(start, gammas.neg());
      parts.add(algebraicSeries(residues, pole, start, near, accuracy));
    }
    return parts;
  }

  /** Each coefficient cancels the highest power that is left in the residual. */
  private List<Ball> exponentialSeries(Ball power, double near, int accuracy) {
    List<Ball> coefficients = new ArrayList<>();
    FormalSum left = new FormalSum(Ball.ONE, power, new TreeMap<>());
    Ball[] none = {Ball.ZERO};
    int order = lowerShifts.size();
    double step = Mag.of(near).log2();
    for (int k = 0, small = 0; k <= near && small < order; k++) {
      Ball[] one = {Ball.of(1, bits)};
      FormalSum image = residual(new FormalSum(Ball.ONE, power, new TreeMap<>(Map.of(-k, one))));
      int top = order - 1 - k;
      Ball coefficient =
          k == 0 ? one[0] : left.terms().getOrDefault(top, none)[0].div((long) kappa * k).mid();
      left.accumulate(image, coefficient, 0);
      coefficients.add(coefficient);
      small = coefficient.isZero() || coefficient.log2Abs() - k * step < -accuracy ? small + 1 : 0;
    }
    return coefficients;
  }

  private FormalSum algebraicSeries(
      Residues residues, Gaussian pole, Ball[] start, double near, int accuracy) {
    int length = start.length;
    RatioSeries ratios = residues.ratios(pole, Gaussian.of(kappa).pow(kappa).neg());
    int order = (int) parameters.upper().stream().filter(pole::equals).count();
    NavigableMap<Integer, Ball[]> terms = new TreeMap<>();
    Ball[] laurent = start;
    double floor = size(start) - accuracy;
    double step = kappa * Mag.of(near).log2();
    for (int n = 0; n == 0 || (n * kappa <= near && size(laurent) - n * step > floor); n++) {
      Budget.checkpoint();
      Ball[] row = new Ball[length];
      Arrays.fill(row, Ball.ZERO);
      for (int k = 0; k < order; k++) {
        row[k] = laurent[order - 1 - k].mul(Ball.of(-kappa, bits).pow(k)).mid();
      }
      terms.put(-n * kappa, row);
      laurent = BallSeries.scale(laurent, ratios.factor().toBall(bits));
      for (Gaussian top : ratios.tops()) {
        laurent = BallSeries.mul(laurent, line(top, n), length);
      }
      for (Gaussian bottom : ratios.bottoms()) {
        if (bottom.equals(Gaussian.of(-n))) {
          order++;
        } else {
          laurent = BallSeries.div(laurent, line(bottom, n), length);
        }
      }
    }
    return new FormalSum(Ball.ZERO, pole.toBall(bits).mul(-kappa), terms);
  }

  private Ball[] line(Gaussian shift, int n) {
    return new Ball[] {shift.add(Gaussian.of(n)).toBall(bits), Ball.ONE};
  }

  private static double size(Ball[] series) {
    return Arrays.stream(series).map(Ball::absUpper).reduce(Mag.ZERO, Mag::add).log2();
  }
}
