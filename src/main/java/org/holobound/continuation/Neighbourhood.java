package org.holobound.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.local.Exponent;
import org.holobound.local.LocalOperator;
import org.holobound.majorant.IndicialBound;
import org.holobound.majorant.OperatorBound;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/** A disc around an ordinary or regular singular point, in which local series can be summed. */
public final class Neighbourhood {
  /** The most bits at which series are summed in hardware floating point. */
  public static final int TRIPLE_BITS = 156;

  /** The share of the radius of convergence that the majorant covers. */
  private static final double COVERED_SHARE = 0.6;

  /** Keeps a point at {@link #reach} inside the majorant's disc, margin and rounding included. */
  private static final double REACH_SHARE = 0.9;

  private static final double SHRINK = 0.75;
  private static final int SHRINK_ATTEMPTS = 900;

  /** Limits on the bits that a step may lose to its majorant, within the range of doubles. */
  private static final int LEAST_LOSS = 12;

  private static final int MOST_LOSS = 300;

  /** Terms for each bit beyond which a sum is given up as not converging. */
  private static final int TERMS_PER_BIT = 8;

  private final LocalOperator operator;
  private final OperatorBound bound;

  /** Prepares for points up to {@code wanted} away, or as far as convergence allows. */
  public Neighbourhood(LocalOperator operator, Mag wanted) {
    Mag covered = wanted.mul(1.25).min(operator.radius().mul(COVERED_SHARE));
    if (covered.isZero() || !covered.isFinite()) {
      throw Refusal.limit("a path of continuation cannot be told from a singular point");
    }
    this.operator = operator;
    this.bound = new OperatorBound(operator, covered);
  }

  public LocalOperator operator() {
    return operator;
  }

  public OperatorBound bound() {
    return bound;
  }

  /** The bits that a sum at the given precision can afford to lose to its majorant. */
  public static int affordableLoss(int bits) {
    return Math.max(LEAST_LOSS, Math.min(MOST_LOSS, bits / 8));
  }

  /** A distance within which series with these exponents lose at most {@code loss} bits. */
  public Mag reach(IndicialBound indicial, int loss) {
    Mag radius = bound.reach().mul(REACH_SHARE);
    double limit = Math.scalb(1.0, loss);
    for (int attempt = 0; attempt < SHRINK_ATTEMPTS; attempt++) {
      if (bound.amplification(indicial, indicial.firstIndex(), radius, 1)[0] <= limit) {
        return radius;
      }
      radius = radius.mul(SHRINK);
    }
    throw Refusal.limit(
        "no majorant converges near a point of the path; the equation is too stiff");
  }

  /**
   * Sums solutions with their derivatives at a point t ≠ 0.
   *
   * @param indicial for the exponent {@code leader} and at least as many logarithms as the heads
   * @param heads for each solution its coefficients [n][k], at least to the indicial first index
   * @param derivatives how many values t^d Dt^d y to compute; at most the order plus 1
   * @param bits the accuracy aimed at, relative to the largest term of each head
   */
  public List<SeriesSum> sum(
      Ball leader,
      IndicialBound indicial,
      List<Ball[][]> heads,
      Ball t,
      int derivatives,
      int bits) {
    int first = indicial.firstIndex();
    ScaledHeads scaled = new ScaledHeads(heads, first, t);
    LocalOperator atOne = operator.scaled(t);
    boolean real = leader.isReal() && scaled.isReal() && atOne.isReal();
    var shape = new SeriesKernel.Shape(heads.size(), scaled.logs(), derivatives, bits, real);
    SeriesKernel kernel = new SeriesKernel(atOne, leader, shape);
    for (int n = 0; n < first; n++) {
      kernel.pushKnown(scaled.term(n));
    }
    Mag size = t.absUpper();
    double[] amplification = bound.amplification(indicial, first, size, derivatives);
    double[] tail = converge(kernel, indicial, derivatives, bits, amplification[0]);
    Mag[] errors = kernel.ledger().errors(tail, amplification);
    double wider = bound.amplification(indicial, first, size.mul(SeriesSum.MARGIN), 1)[0];
    Mag absoluteSum = kernel.ledger().absoluteSum(tail, wider);
    List<SeriesSum> sums = new ArrayList<>();
    for (int solution = 0; solution < heads.size(); solution++) {
      long scale = scaled.scale(solution);
      Ball[][] components = new Ball[derivatives][heads.get(solution)[0].length];
      for (int d = 0; d < derivatives; d++) {
        for (int k = 0; k < components[d].length; k++) {
          components[d][k] = kernel.sum(solution, d, k, errors[d]).shift(scale);
        }
      }
      sums.add(new SeriesSum(leader, components, absoluteSum.shift(scale)));
    }
    return sums;
  }

  /**
   * The same, through the exact recurrence of the step if that is faster. The results need not have
   * a finite {@link SeriesSum#absoluteSum}.
   */
  public List<SeriesSum> sum(
      Optional<ExactStep> step,
      Exponent leader,
      IndicialBound indicial,
      List<Ball[][]> heads,
      Ball t,
      int derivatives,
      int bits) {
    Optional<ExactSummation> exact =
        step.isEmpty() ? Optional.empty() : ExactSummation.ifFaster(step.get(), leader, bits);
    return exact.isPresent()
        ? exact.get().sum(this, indicial, heads, t, derivatives)
        : sum(leader.ball(Math.max(bits, Ball.FAST_BITS)), indicial, heads, t, derivatives, bits);
  }

  /** Adds terms until truncation matters no more than rounding, and returns its residual. */
  private double[] converge(
      SeriesKernel kernel,
      IndicialBound indicial,
      int derivatives,
      int bits,
      double amplification) {
    ErrorLedger ledger = kernel.ledger();
    int top = derivatives - 1;
    double target = Math.scalb(1 / amplification, Math.max(0, Registers.DOUBLE_BITS - bits));
    long last = 4L * indicial.firstIndex() + (long) TERMS_PER_BIT * (bits + MOST_LOSS);
    double[] pending = new double[operator.degree()];
    for (int n = indicial.firstIndex(); ; n++) {
      if (n % 16 == 0) {
        Budget.checkpoint();
      }
      kernel.pushComputed(indicial.inverse(n));
      double allowed = target + ledger.roundingResidual(top);
      boolean hopeless = n >= last || !Double.isFinite(allowed);
      if (hopeless || kernel.largestTerm() * ledger.derivativeWeight(top) <= 4 * allowed) {
        for (int j = 0; j < pending.length; j++) {
          pending[j] = kernel.largestPending(j);
        }
        double[] tail = ledger.truncationResidual(pending, indicial.inverse(n + 1));
        if (hopeless || tail[top] <= 2 * allowed) {
          return tail;
        }
      }
    }
  }
}
