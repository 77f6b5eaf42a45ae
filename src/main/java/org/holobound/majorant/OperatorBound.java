package org.holobound.majorant;

import static org.holobound.majorant.Upward.up;

import java.util.Arrays;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.local.LocalOperator;

/**
 * How much an operator amplifies a residual (Mezzarobba, Algorithms 6.1 and 6.11). If a logarithmic
 * series e has no term before an index n0 beyond the exponents, and the operator maps it to a
 * series with coefficients of size at most res_n, then e is majorised by H(t) · Σ inverse(n) ·
 * res_n · t^n.
 */
public final class OperatorBound {
  private static final int SHORTEST_EXPANSION = 4;
  private static final int LONGEST_EXPANSION = 160;

  /** The scaled coefficients stay below 2 to this power, well inside the range of doubles. */
  private static final int COEFFICIENT_BITS = 200;

  private final Mag unit;
  private final int[] lags;
  private final double[] reciprocalRoots;

  /** Entry k < r majorises b_k / b_r, and entry r majorises 1 / b_r, in the variable t / unit. */
  private final Quotient[] quotients;

  /** Prepares for evaluation up to about {@code reach}, which must be finite and positive. */
  public OperatorBound(LocalOperator operator, Mag reach) {
    unit = withinRange(operator, reach);
    int order = operator.order();
    LocalOperator scaled = operator.scaled(Ball.of(unit));
    reciprocalRoots = new double[scaled.distances().size()];
    Arrays.setAll(reciprocalRoots, i -> Mag.ONE.div(scaled.distances().get(i)).toDouble());
    Quotient.Coefficients leading = coefficients(scaled, order);
    int length = expansionLength(leading, order);
    lags = new int[order];
    quotients = new Quotient[order + 1];
    for (int k = 0; k < order; k++) {
      lags[k] = Math.max(1, operator.valuation(k));
      quotients[k] = new Quotient(coefficients(scaled, k), leading, length);
    }
    quotients[order] =
        new Quotient(new Quotient.Coefficients(new Ball[] {Ball.ONE}), leading, length);
  }

  /** The largest |t| at which the bound can be evaluated. */
  public Mag reach() {
    return unit;
  }

  /**
   * Upper bounds on t^c · H^(c)(t) for c < derivatives, at |t| ≤ radius and for n0 = start. They
   * are infinite or NaN where the majorant diverges.
   */
  public double[] amplification(IndicialBound indicial, int start, Mag radius, int derivatives) {
    double[][] factors = factors(indicial, start, radius, derivatives);
    double[] jet =
        PositiveJets.addProduct(new double[derivatives], PositiveJets.exp(factors[0]), factors[1]);
    double factorial = 1;
    for (int c = 1; c < derivatives; c++) {
      factorial *= c;
      jet[c] = up(jet[c] * factorial);
    }
    return jet;
  }

  /** An upper bound on H(radius), also beyond the range of doubles. */
  public Mag magnitude(IndicialBound indicial, int start, Mag radius) {
    double[][] factors = factors(indicial, start, radius, 1);
    return Mag.of(factors[0][0]).exp().mul(factors[1][0]);
  }

  /** The jets of g and h, where H = exp(g) · h. */
  private double[][] factors(IndicialBound indicial, int start, Mag radius, int derivatives) {
    double x = radius.compareTo(unit) <= 0 ? Math.min(1, radius.div(unit).toDouble()) : Double.NaN;
    int order = lags.length;
    int longest = 0;
    for (int k = 0; k < order; k++) {
      longest = Math.max(longest, quotients[k].remainder.length);
    }
    // The integral of â(w)/w, as polynomial + remainder / p̌.
    double[] polynomial = new double[quotients[order].series.length];
    double[] remainder = new double[longest];
    for (int k = 0; k < order; k++) {
      double weight = indicial.ratio(k, lags[k], start);
      for (int j = 1; j < polynomial.length; j++) {
        polynomial[j] += weight * quotients[k].series[j] / j;
      }
      for (int j = 0; j < quotients[k].remainder.length; j++) {
        remainder[j] += weight * quotients[k].remainder[j] / Math.max(1, j);
      }
    }
    double[] poles = PositiveJets.ofPoles(reciprocalRoots, x, derivatives);
    return new double[][] {
      evaluate(polynomial, remainder, poles, x),
      evaluate(quotients[order].series, quotients[order].remainder, poles, x)
    };
  }

  private static double[] evaluate(
      double[] polynomial, double[] remainder, double[] poles, double x) {
    return PositiveJets.addProduct(
        PositiveJets.of(polynomial, x, poles.length),
        PositiveJets.of(remainder, x, poles.length),
        poles);
  }

  /** The paper's ℓ: raised until the remainders, crudely bounded through p̌, should be small. */
  private int expansionLength(Quotient.Coefficients leading, int order) {
    double nearest = 0;
    for (double reciprocal : reciprocalRoots) {
      nearest = Math.max(nearest, reciprocal);
    }
    double crudeness = leading.norm() * PositiveJets.ofPoles(reciprocalRoots, 1, 1)[0];
    double decay = -StrictMath.log(Math.max(0.25, Math.min(0.95, nearest)));
    double length = (StrictMath.log(crudeness) + 2) / decay + 2 * order;
    return length < LONGEST_EXPANSION
        ? Math.max(SHORTEST_EXPANSION, (int) length)
        : LONGEST_EXPANSION;
  }

  private static Quotient.Coefficients coefficients(LocalOperator operator, int k) {
    Ball[] balls = new Ball[operator.length(k)];
    Arrays.setAll(balls, j -> operator.coefficient(k, j));
    return new Quotient.Coefficients(balls);
  }

  private static Mag withinRange(LocalOperator operator, Mag reach) {
    double log2Reach = reach.log2();
    double excess = 0;
    for (int k = 0; k <= operator.order(); k++) {
      for (int j = Math.max(1, operator.valuation(k)); j < operator.length(k); j++) {
        Mag size = operator.coefficient(k, j).absUpper();
        if (size.isFinite()
            && size.compareTo(Mag.twoTo(COEFFICIENT_BITS - (long) Math.ceil(j * log2Reach))) > 0) {
          excess = Math.max(excess, (size.log2() - COEFFICIENT_BITS) / j + log2Reach);
        }
      }
    }
    return reach.shift(-(long) Math.ceil(excess));
  }
}
