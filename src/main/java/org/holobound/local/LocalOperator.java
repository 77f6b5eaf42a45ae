package org.holobound.local;

import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/**
 * An operator at an ordinary or regular singular point, as Σ b_k(t) · t^k Dt^k over k ≤ r with
 * b_r(0) = 1. The factor t^k Dt^k multiplies t^μ by the falling factorial μ(μ−1)…(μ−k+1).
 */
public final class LocalOperator {
  private final Ball[][] coefficients;
  private final List<Mag> distances;
  private final List<Ball> exponents;
  private final int degree;

  LocalOperator(Ball[][] coefficients, List<Mag> distances, List<Ball> exponents) {
    this.coefficients = coefficients;
    this.distances = distances;
    this.exponents = exponents;
    int longest = 1;
    for (Ball[] row : coefficients) {
      longest = Math.max(longest, row.length);
    }
    this.degree = longest - 1;
  }

  public int order() {
    return coefficients.length - 1;
  }

  /** The largest degree of a b_k: the order of the recurrence for the series' coefficients. */
  public int degree() {
    return degree;
  }

  /** The coefficient of t^j in b_k. */
  public Ball coefficient(int k, int j) {
    return j < coefficients[k].length ? coefficients[k][j] : Ball.ZERO;
  }

  /** An index from which the coefficients of b_k are exactly zero. */
  public int length(int k) {
    return coefficients[k].length;
  }

  /** An index below which the coefficients of b_k are exactly zero. */
  public int valuation(int k) {
    int j = 0;
    while (j < coefficients[k].length && coefficients[k][j].isZero()) {
      j++;
    }
    return j;
  }

  /** Lower bounds on the moduli of the roots of b_r, with multiplicity. */
  public List<Mag> distances() {
    return distances;
  }

  /** A lower bound on the radius of convergence of every local series; may be infinite. */
  public Mag radius() {
    Mag nearest = Mag.INFINITY;
    for (Mag distance : distances) {
      nearest = nearest.min(distance);
    }
    return nearest;
  }

  /** The roots of the indicial polynomial, with multiplicity. */
  public List<Ball> exponents() {
    return exponents;
  }

  /** Whether every coefficient is known to be real. */
  public boolean isReal() {
    for (Ball[] row : coefficients) {
      for (Ball coefficient : row) {
        if (!coefficient.isReal()) {
          return false;
        }
      }
    }
    return true;
  }

  /** The same operator in the variable t / unit. */
  public LocalOperator scaled(Ball unit) {
    Ball[] powers = new Ball[degree + 1];
    powers[0] = Ball.ONE;
    for (int j = 1; j <= degree; j++) {
      powers[j] = powers[j - 1].mul(unit);
    }
    Ball[][] scaled = new Ball[coefficients.length][];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = new Ball[coefficients[k].length];
      for (int j = 0; j < scaled[k].length; j++) {
        Ball coefficient = coefficients[k][j];
        scaled[k][j] = j == 0 || coefficient.isZero() ? coefficient : coefficient.mul(powers[j]);
      }
    }
    Mag size = unit.absUpper();
    Mag[] moduli = new Mag[distances.size()];
    for (int i = 0; i < moduli.length; i++) {
      moduli[i] = distances.get(i).divLower(size);
    }
    return new LocalOperator(scaled, List.of(moduli), exponents);
  }
}
