package org.holobound.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.local.Exponent;
import org.holobound.local.Frobenius;
import org.holobound.local.LocalOperator;
import org.holobound.majorant.IndicialBound;
import org.holobound.refusal.Budget;

/**
 * Sums local series through their exact recurrence, term by term or by binary splitting, whichever
 * is cheaper. See docs/methods/high-precision.md.
 */
final class ExactSummation {
  /** Binary splitting wins from this precision on, for as many series as the recurrence's order. */
  private static final int SPLITTING_BITS = 14_000;

  /** With coefficients longer than this, dividing at each term is too slow. */
  private static final int LONGEST_DIRECT_COEFFICIENT = 3000;

  /** Terms for each bit beyond which a sum is given up as not converging. */
  private static final int TERMS_PER_BIT = 8;

  /** The scale of the precision from which splitting over algebraic numbers wins. */
  private static final int ALGEBRAIC_BITS = 300;

  private static final int GUARD_BITS = 32;

  private final ExactStep step;
  private final Exponent leader;
  private final StepRing numbers;
  private final int bits;

  /** The two ways to run the recurrence. */
  enum Method {
    DIRECT,
    SPLITTING
  }

  ExactSummation(ExactStep step, Exponent leader, int bits) {
    this.step = step;
    this.leader = leader;
    this.numbers = new StepRing(step, leader);
    this.bits = bits;
  }

  /** Present if the exact recurrence is expected to beat one with ball coefficients. */
  static Optional<ExactSummation> ifFaster(ExactStep step, Exponent leader, int bits) {
    int degree = step.operator().degree() + step.operator().order();
    long height = (long) degree * ExactStep.height(step.target());
    if (bits <= Neighbourhood.TRIPLE_BITS || height > 4L * bits) {
      return Optional.empty();
    }
    int fieldDegree = step.centre().polynomial().degree();
    boolean rational = leader.rational().isPresent();
    if (fieldDegree > 2 && !splittingPays(rational ? fieldDegree : 2 * fieldDegree, degree, bits)) {
      return Optional.empty();
    }
    ExactSummation summation = new ExactSummation(step, leader, bits);
    return summation.numbers.isGaussian()
            || splittingPays(summation.numbers.dimension(), degree, bits)
        ? Optional.of(summation)
        : Optional.empty();
  }

  /** A term costs about degree · dimension² short products here, and a few long ones otherwise. */
  private static boolean splittingPays(int dimension, int degree, int bits) {
    return bits > ALGEBRAIC_BITS * dimension * Math.sqrt(degree);
  }

  /**
   * As {@link Neighbourhood#sum}, for t = target − centre in the neighbourhood's variable. The
   * results have no finite {@link SeriesSum#absoluteSum}.
   */
  List<SeriesSum> sum(
      Neighbourhood around, IndicialBound indicial, List<Ball[][]> heads, Ball t, int derivatives) {
    return sum(around, indicial, heads, t, derivatives, Optional.empty());
  }

  List<SeriesSum> sum(
      Neighbourhood around,
      IndicialBound indicial,
      List<Ball[][]> heads,
      Ball t,
      int derivatives,
      Optional<Method> forced) {
    int first = indicial.firstIndex();
    ScaledHeads scaled = new ScaledHeads(heads, first, t);
    LocalOperator operator = around.operator();
    Ball exponent = leader.ball(bits);
    boolean real = exponent.isReal() && scaled.isReal() && t.isReal() && operator.isReal();
    double[] amplification =
        around.bound().amplification(indicial, first, t.absUpper(), derivatives);
    Mag growth = Mag.of(amplification[0]);
    if (!growth.isFinite()) {
      return around.sum(exponent, indicial, heads, t, derivatives, bits);
    }
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(bits);
    int fractionBits = bits + GUARD_BITS + (int) growth.log2() + (derivatives + 1) * indexBits;
    StepRecurrence recurrence = new StepRecurrence(step, numbers, scaled.logs(), first);
    Ball[][][] last = lastTerms(scaled, first, recurrence.order(), heads.size());
    Summation summation =
        forced.orElseGet(() -> method(recurrence, heads.size())) == Method.DIRECT
            ? new DirectSummation(recurrence, last, first, derivatives, fractionBits, real)
            : new BinarySplitting(
                recurrence, last, first, derivatives, fractionBits, numbers.isGaussian());
    ResidualLedger ledger =
        new ResidualLedger(operator, exponent, indicial, t.absUpper(), derivatives);
    ledger.addChange(first, largestRadius(last).add(Mag.twoTo(1L - fractionBits)));
    Mag slack = Mag.twoTo(-bits).divLower(growth);
    long hopeless = 4L * first + TERMS_PER_BIT * (long) fractionBits;
    while (!ledger.isNegligible(summation.index(), summation.size(), slack)
        && summation.index() < hopeless) {
      Budget.checkpoint();
      int from = summation.index();
      Summation.Rounding rounding = summation.advance();
      ledger.addRounding(from, summation.index(), rounding.eachTerm());
      ledger.addChange(summation.index(), rounding.lastTerms());
    }
    ledger.addChange(summation.index(), summation.size());
    List<SeriesSum> sums = new ArrayList<>();
    for (int solution = 0; solution < heads.size(); solution++) {
      Ball[][] moments =
          headMoments(heads.get(solution)[0].length, scaled, solution, first, derivatives);
      for (int d = 0; d < derivatives; d++) {
        for (int k = 0; k < moments[d].length; k++) {
          Ball moment = moments[d][k].add(summation.moment(solution, d, k)).withBits(bits);
          Mag error = ledger.error(d, amplification);
          moments[d][k] =
              (real ? moment.re().widen(error) : moment.widenComplex(error))
                  .shift(scaled.scale(solution));
        }
      }
      sums.add(new SeriesSum(exponent, components(moments, exponent), Mag.INFINITY));
    }
    return sums;
  }

  private Method method(StepRecurrence recurrence, int solutions) {
    boolean direct =
        numbers.isGaussian()
            && recurrence.bitsAt(1) < LONGEST_DIRECT_COEFFICIENT
            && (long) bits * solutions < (long) SPLITTING_BITS * recurrence.order();
    return direct ? Method.DIRECT : Method.SPLITTING;
  }

  /** [i][solution][k]: the terms of index first − 1 − i, zero where there is none. */
  private static Ball[][][] lastTerms(ScaledHeads heads, int first, int count, int solutions) {
    Ball[][][] last = new Ball[count][solutions][heads.logs()];
    for (int i = 0; i < count; i++) {
      for (int solution = 0; solution < solutions; solution++) {
        Ball[] term = i < first ? heads.term(first - 1 - i)[solution] : new Ball[0];
        for (int k = 0; k < heads.logs(); k++) {
          last[i][solution][k] = k < term.length ? term[k] : Ball.ZERO;
        }
      }
    }
    return last;
  }

  private static Mag largestRadius(Ball[][][] terms) {
    Mag radius = Mag.ZERO;
    for (Ball[][] solutions : terms) {
      for (Ball[] term : solutions) {
        for (Ball part : term) {
          radius = radius.max(part.rad());
        }
      }
    }
    return radius;
  }

  private Ball[][] headMoments(
      int logs, ScaledHeads heads, int solution, int first, int derivatives) {
    Ball[][] moments = new Ball[derivatives][logs];
    for (int n = 0; n < first; n++) {
      for (int k = 0; k < logs; k++) {
        Ball term = heads.term(n)[solution][k].withBits(bits);
        for (int d = 0; d < derivatives; d++) {
          moments[d][k] = n == 0 ? term : moments[d][k].add(term);
          term = term.mul(n - d);
        }
      }
    }
    return moments;
  }

  /** Vandermonde's identity turns falling factorials of n into those of λ + X + n. */
  private static Ball[][] components(Ball[][] moments, Ball exponent) {
    int logs = moments[0].length;
    Ball[][] falling = Frobenius.fallingFactorials(exponent, moments.length - 1, logs);
    Ball[][] components = new Ball[moments.length][logs];
    for (int d = 0; d < moments.length; d++) {
      for (int k = 0; k < logs; k++) {
        Ball sum = Ball.ZERO;
        Ball binomial = Ball.of(1, moments[0][0].bits());
        for (int e = 0; e <= d; e++) {
          for (int x = 0; k + x < logs; x++) {
            sum = sum.add(falling[d - e][x].mul(binomial).mul(moments[e][k + x]));
          }
          binomial = binomial.mul(d - e).div(e + 1);
        }
        components[d][k] = sum;
      }
    }
    return components;
  }
}
