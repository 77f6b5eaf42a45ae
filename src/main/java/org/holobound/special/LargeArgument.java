package org.holobound.special;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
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

  /** The nearer point moves out by this much for each unit of the parameters. */
  private static final double SIZE_MARGIN = 4;

  private static final int GUARD_BITS = 64;
  private static final double LN_2 = 0.6931471805599453;

  private final Parameters parameters;
  private final Gaussian z;
  private final int kappa;
  private final int upperCount;

  /** The γ: κa for each upper parameter, then κ equal ones that make the last coupling 0. */
  private final List<Gaussian> nodes = new ArrayList<>();

  /** The |r_j|: ∏ (θ + κ(b - 1)) in the Newton basis of the nodes, without its two top terms. */
  private final List<Mag> couplings = new ArrayList<>();

  /** Apart from e^(μt), errors grow from t0 to t at most like e^constant (t / t0)^power. */
  private record Drift(double power, double constant) {
    double over(double halvings) {
      return power * halvings * LN_2 + constant;
    }
  }

  LargeArgument(Parameters parameters, Gaussian z) {
    this.parameters = parameters;
    this.z = z;
    kappa = parameters.kappa();
    upperCount = parameters.upper().size();
    Polynomial rest = Polynomial.ONE;
    for (Gaussian b : parameters.lowerWithFactorial()) {
      rest = rest.mul(Polynomial.of(b.sub(Gaussian.ONE).mul(Gaussian.of(kappa)), Gaussian.ONE));
    }
    parameters.upper().forEach(a -> nodes.add(a.mul(Gaussian.of(kappa))));
    Gaussian mean = parameters.sigma().sub(Gaussian.of(parameters.lower().size()));
    nodes.addAll(Collections.nCopies(kappa, mean));
    for (Gaussian node : nodes.subList(0, nodes.size() - 1)) {
      Division division = Division.of(rest, Polynomial.of(node, Gaussian.ONE));
      couplings.add(division.remainder().coefficient(0).toBall(Ball.FAST_BITS).absUpper());
      rest = division.quotient();
    }
  }

  /** Empty if z is too small for the precision or for the parameters. */
  Optional<ScaledBall> value(int bits) {
    Ball point = z.toBall(Ball.FAST_BITS);
    double far = point.log2Abs() / kappa + Mag.of(kappa).log2();
    double gap = kappa <= 2 ? 1 : Math.min(0.5, 1 - StrictMath.cos(2 * Math.PI / kappa));
    double margin = SIZE_MARGIN * kappa * parameters.size();
    double least = bits + margin;
    double span = Math.max(0, far - Mag.of(least).log2());
    double angle = point.argDouble() / kappa;
    Ball nearX = Ball.of(least * StrictMath.cos(angle), least * StrictMath.sin(angle));
    int balance = 0;
    while (drift(balance + 1, nearX).over(span) < drift(balance, nearX).over(span)) {
      balance++;
    }
    double truePower = largestPower(FormalExpansion.exponentialPower(parameters), nearX);
    double lost = drift(balance, nearX).over(span) / LN_2 - truePower * span;
    double accuracy = bits + GUARD_BITS + Math.max(0, lost);
    double halvings = Math.floor(far - Mag.of((accuracy + margin) / gap).log2());
    if (!(halvings >= MIN_HALVINGS)) {
      return Optional.empty();
    }
    int working = Accuracy.checked(accuracy + margin + (nodes.size() + 2) * far);
    return Optional.of(enclose((int) halvings, balance, (int) accuracy, working));
  }

  /** The enclosure from the point at which |x| is smaller by so many halvings; h is 2^balance. */
  ScaledBall enclose(int halvings, int balance, int accuracy, int bits) {
    Ball log = z.toBall(bits).log().div(kappa).add(Ball.of(kappa, bits).log());
    Ball x = log.exp();
    Ball nearX = x.shift(-halvings);
    Ball nearLog = log.sub(Ball.ln2(bits).mul(halvings));
    FormalExpansion expansion = new FormalExpansion(parameters, bits);
    int side = z.im().signum() >= 0 ? 1 : -1;
    Ball[] mismatch = exactUnknowns(halvings, accuracy, bits);
    Drift drift = drift(balance, nearX);
    Mag growth = Ball.ln2(Ball.FAST_BITS).mul(halvings).mul(Ball.of(drift.power)).exp().absUpper();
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
    error = error.shift(-(long) balance * upperCount);
    Mag carried = rise(nearX).neg().exp().absUpper().mul(growth);
    for (int j = 0; j < mismatch.length; j++) {
      Mag scale = Mag.ONE.div(nearX.absLower()).pow(Math.max(0, j - upperCount));
      Mag size = mismatch[j].absUpper().mul(scale).shift(-(long) balance * Math.min(j, upperCount));
      error = error.add(size.mul(carried));
    }
    error = error.mul(Mag.of(drift.constant).exp());
    return value.add(ScaledBall.exp(rise(x)).mul(Ball.of(error)).asError());
  }

  /** μ|x|, which is max(Re x, 0). */
  private static Ball rise(Ball x) {
    return x.re().add(x.re().abs()).shift(-1);
  }

  /**
   * Bounds the powers of x, of the exponential parts and of the algebraic ones, against e^(μ|x|).
   */
  private double largestPower(Gaussian exponential, Ball nearX) {
    Ball rise = rise(nearX);
    double largest = exponential.toBall(Ball.FAST_BITS).add(nearX).sub(rise).re().reUpper();
    for (Gaussian node : nodes.subList(0, upperCount)) {
      largest = Math.max(largest, node.toBall(Ball.FAST_BITS).add(rise).neg().reUpper());
    }
    return largest;
  }

  private Drift drift(int balance, Ball nearX) {
    Mag lasting = upperCount > 0 ? Mag.twoTo(balance) : Mag.ZERO;
    Mag fading = Mag.ZERO;
    for (int j = 0; j < couplings.size(); j++) {
      int decay = kappa - 1 - Math.max(0, j - upperCount);
      Mag entry = couplings.get(j).shift((long) balance * Math.min(0, j - upperCount) - 1);
      if (decay == 0) {
        lasting = lasting.add(entry);
      } else {
        fading = fading.add(entry.mul(Mag.ONE.div(nearX.absLower()).pow(decay)));
      }
    }
    double diagonal = largestPower(nodes.get(upperCount).neg(), nearX);
    return new Drift(Math.nextUp(diagonal + lasting.toDouble()), fading.toDouble());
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
    return sum.mul(halvings).mul(Math.nextUp(LN_2));
  }
}
