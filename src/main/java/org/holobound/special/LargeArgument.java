package org.holobound.special;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holobound.algebra.Division;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.ball.ScaledBall;

/**
 * pFq for p ≤ q at large z. The formal expansion is compared with the series at a nearer point of
 * the same ray, and Gronwall's inequality carries the difference outwards. See "Large arguments" in
 * docs/methods/hypergeometric.md, whose symbols are used here.
 */
final class LargeArgument {
  /** Below this ratio between the two points, the plain series is cheaper. */
  private static final int MIN_HALVINGS = 4;

  private static final int GUARD_BITS = 64;
  private static final double LN_2 = 0.6931471805599453;

  private final Parameters parameters;
  private final Gaussian z;
  private final int kappa;
  private final int upperCount;

  /** The γ: κa for each upper parameter, then κ zeros. */
  private final List<Gaussian> nodes = new ArrayList<>();

  /** The r_j: ∏ (θ + κ(b - 1)) in the Newton basis of the nodes, without its leading 1. */
  private final List<Gaussian> couplings = new ArrayList<>();

  /** The binary logarithm of h, which balances the first unknowns. */
  private final int balance;

  LargeArgument(Parameters parameters, Gaussian z) {
    this.parameters = parameters;
    this.z = z;
    kappa = parameters.kappa();
    upperCount = parameters.upper().size();
    Polynomial rest = Polynomial.ONE;
    for (Gaussian b : parameters.lowerWithFactorial()) {
      rest = rest.mul(Polynomial.of(b.sub(Gaussian.ONE).mul(Gaussian.of(kappa)), Gaussian.ONE));
    }
    for (int j = 0; j < upperCount + kappa; j++) {
      nodes.add(j < upperCount ? parameters.upper().get(j).mul(Gaussian.of(kappa)) : Gaussian.ZERO);
      Division division = Division.of(rest, Polynomial.of(nodes.get(j), Gaussian.ONE));
      couplings.add(division.remainder().coefficient(0));
      rest = division.quotient();
    }
    Mag typical = Mag.of(Ball.FAST_BITS);
    int best = 0;
    while (upperCount > 0 && drift(best + 1, typical).compareTo(drift(best, typical)) < 0) {
      best++;
    }
    balance = best;
  }

  /** Empty if z is too small for the precision or for the parameters. */
  Optional<ScaledBall> value(int bits) {
    double far = z.toBall(Ball.FAST_BITS).log2Abs() / kappa + Mag.of(kappa).log2();
    double gap = kappa <= 2 ? 1 : Math.min(0.5, 1 - StrictMath.cos(2 * Math.PI / kappa));
    double decline = -FormalExpansion.exponentialPower(parameters).re().doubleValue();
    for (Gaussian node : nodes) {
      decline = Math.max(decline, node.re().doubleValue());
    }
    double lost = drift(balance, Mag.of(bits)).toDouble() + decline;
    double accuracy = bits + GUARD_BITS + lost * Math.max(0, far - Mag.of(bits).log2());
    double near = (accuracy * LN_2 + lost * Mag.of(accuracy).log2()) / gap;
    double halvings = Math.floor(far - Mag.of(near).log2());
    if (!(halvings >= MIN_HALVINGS)) {
      return Optional.empty();
    }
    int working = Accuracy.checked(accuracy + (nodes.size() + 2) * far);
    return Optional.of(enclose((int) halvings, (int) accuracy, working));
  }

  /** The enclosure from the point at which |x| is smaller by so many halvings. */
  ScaledBall enclose(int halvings, int accuracy, int bits) {
    Ball log = z.toBall(bits).log().div(kappa).add(Ball.of(kappa, bits).log());
    Ball x = log.exp();
    Ball nearX = x.shift(-halvings);
    Ball nearLog = log.sub(Ball.ln2(bits).mul(halvings));
    FormalExpansion expansion = new FormalExpansion(parameters, bits);
    int side = z.im().signum() >= 0 ? 1 : -1;
    Ball[] mismatch = exactUnknowns(halvings, accuracy, bits);
    Mag growth = drift(balance, nearX.absLower()).mul(halvings).mul(Math.nextUp(LN_2)).exp();
    Mag error = Mag.ZERO;
    ScaledBall value = ScaledBall.ZERO;
    for (FormalSum part : expansion.parts(side, nearX.absUpper().toDouble(), accuracy)) {
      value = value.add(part.at(x, log));
      error = error.add(forcing(expansion.residual(part), log, halvings, growth));
      FormalSum unknown = part;
      for (int j = 0; j < mismatch.length; j++) {
        mismatch[j] = mismatch[j].sub(unknown.at(nearX, nearLog).toBall());
        unknown = unknown.euler(nodes.get(j).toBall(bits));
      }
    }
    // μ|x| = max(Re x, 0).
    Ball rise = x.re().add(x.re().abs()).shift(-1);
    Mag carried = rise.shift(-halvings).neg().exp().absUpper().mul(growth);
    for (int j = 0; j < mismatch.length; j++) {
      Mag scale = Mag.ONE.div(nearX.absLower()).pow(Math.max(0, j - upperCount));
      Mag size = mismatch[j].absUpper().mul(scale).shift(-(long) balance * Math.min(j, upperCount));
      error = error.add(size.mul(carried));
    }
    return value.add(ScaledBall.exp(rise).mul(Ball.of(error)).asError());
  }

  /** The constant c, for h = 2^exponent and |x| at least {@code near}. */
  private Mag drift(int exponent, Mag near) {
    Mag diagonal = Mag.ZERO;
    Mag sum = upperCount > 0 ? Mag.twoTo(exponent) : Mag.ZERO;
    for (int j = 0; j < nodes.size(); j++) {
      Ball entry = nodes.get(j).toBall(Ball.FAST_BITS).neg();
      diagonal = diagonal.max(Mag.of(Math.max(0, entry.reUpper())));
      Mag scale = Mag.ONE.div(near).pow(kappa - 1 - Math.max(0, j - upperCount));
      Mag coupling = couplings.get(j).toBall(Ball.FAST_BITS).absUpper().mul(scale);
      sum = sum.add(coupling.shift((long) exponent * Math.min(0, j - upperCount)));
    }
    return sum.add(diagonal);
  }

  /** The (θ + γ_1)...(θ + γ_j) F at the nearer point, from the series of F's derivatives. */
  private Ball[] exactUnknowns(int halvings, int accuracy, int bits) {
    Gaussian near = z.div(Gaussian.of(BigInteger.ONE.shiftLeft(halvings * kappa)));
    int order = nodes.size();
    Ball[] moments = new Ball[order];
    Gaussian weight = Gaussian.ONE;
    for (int k = 0; k < order; k++) {
      Parameters derivative =
          new Parameters(
              Parameters.shifted(parameters.upper(), Gaussian.of(k)),
              Parameters.shifted(parameters.lower(), Gaussian.of(k)));
      moments[k] = derivative.series(near).value(accuracy).mul(weight.toBall(bits));
      weight = derivative.upper().stream().reduce(weight.mul(near), Gaussian::mul);
      weight = derivative.lower().stream().reduce(weight, Gaussian::div);
    }
    Ball[] unknowns = new Ball[order];
    for (int j = 0; j < order; j++) {
      unknowns[j] = moments[0];
      Ball node = nodes.get(j).toBall(bits);
      // θ maps z^k F^(k) to κ (k z^k F^(k) + z^(k+1) F^(k+1)).
      for (int k = 0; k + j + 1 < order; k++) {
        moments[k] = moments[k].mul(node.add((long) kappa * k)).add(moments[k + 1].mul(kappa));
      }
    }
    return unknowns;
  }

  /** What a residual adds to the error between the two points, without the factor e^(μ|x|). */
  private Mag forcing(FormalSum residual, Ball log, int halvings, Mag growth) {
    Ball farLog = log.withBits(Ball.FAST_BITS);
    Ball nearLog = farLog.sub(Ball.ln2(Ball.FAST_BITS).mul(halvings));
    Mag largestLog = farLog.absUpper().max(nearLog.absUpper());
    Ball base = residual.power().withBits(Ball.FAST_BITS).sub(kappa - 1);
    Mag sum = Mag.ZERO;
    for (Map.Entry<Integer, Ball[]> term : residual.terms().entrySet()) {
      Ball power = base.add(term.getKey());
      Mag nearEnd = power.mul(nearLog).re().exp().absUpper().mul(growth);
      Mag peak = nearEnd.max(power.mul(farLog).re().exp().absUpper());
      for (int k = 0; k < term.getValue().length; k++) {
        sum = sum.add(term.getValue()[k].absUpper().mul(peak).mul(largestLog.pow(k)));
      }
    }
    return sum.mul(halvings).mul(Math.nextUp(LN_2)).shift(-(long) balance * upperCount);
  }
}
