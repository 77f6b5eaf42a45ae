package org.holobound.local;

import java.util.Arrays;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.refusal.Budget;

/**
 * The first coefficients u[n][k] of the solutions Σ u[n][k] · t^(λ+n) · log(t)^k / k! of one
 * exponent class, in plain ball arithmetic. With X shifting k down, they satisfy Σ_j P_j(λ+n−j+X)
 * u[n−j] = 0, where P_j(μ) = Σ_k b_kj · μ(μ−1)…(μ−k+1).
 */
public final class Frobenius {
  private final ExponentClass exponents;
  private final List<BasisElement> basis;
  private final Ball leader;
  private final int count;

  /** [m][j][t]: the coefficient of X^t in P_j(λ+m+X). */
  private final Ball[][][] table;

  /** Prepares for {@code count} coefficients, or as many as reach the class's last exponent. */
  public Frobenius(LocalOperator operator, ExponentClass exponents, int count, int bits) {
    this.exponents = exponents;
    this.basis = exponents.basis();
    this.leader = exponents.leader().ball(bits);
    this.count = Math.max(count, exponents.lastOffset() + 1);
    int logs = 1;
    for (int element = 0; element < basis.size(); element++) {
      logs = Math.max(logs, exponents.logCount(element, exponents.lastOffset()));
    }
    table = new Ball[this.count][][];
    for (int m = 0; m < this.count; m++) {
      Budget.checkpoint();
      Ball[][] falling = fallingFactorials(leader.add(m), operator.order(), logs);
      table[m] = new Ball[Math.min(operator.degree() + 1, this.count - m)][logs];
      for (int j = 0; j < table[m].length; j++) {
        for (int t = 0; t < logs; t++) {
          Ball sum = Ball.ZERO;
          for (int k = t; k <= operator.order(); k++) {
            sum = addProduct(sum, operator.coefficient(k, j), falling[k][t]);
          }
          table[m][j][t] = sum;
        }
      }
    }
  }

  /** [k][t]: the coefficient of X^t in (μ+X)(μ+X−1)…(μ+X−k+1), for k ≤ order and t < logs. */
  public static Ball[][] fallingFactorials(Ball mu, int order, int logs) {
    Ball[][] falling = new Ball[order + 1][logs];
    Arrays.fill(falling[0], Ball.ZERO);
    falling[0][0] = Ball.ONE;
    for (int k = 0; k < order; k++) {
      Ball factor = mu.sub(k);
      for (int t = 0; t < logs; t++) {
        falling[k + 1][t] =
            addProduct(t == 0 ? Ball.ZERO : falling[k][t - 1], falling[k][t], factor);
      }
    }
    return falling;
  }

  /** The exponent λ. */
  public Ball leader() {
    return leader;
  }

  public int count() {
    return count;
  }

  /** The coefficients of one element of the class's basis. */
  public Ball[][] basisSolution(int element) {
    Ball[] coordinates = new Ball[basis.size()];
    Arrays.fill(coordinates, Ball.ZERO);
    coordinates[element] = Ball.ONE;
    return solution(coordinates);
  }

  /** The coefficients of a combination of the basis; those proved to vanish are exactly zero. */
  public Ball[][] solution(Ball[] coordinates) {
    int logs = Math.max(1, logCount(coordinates, exponents.lastOffset()));
    Ball[][] u = new Ball[count][logs];
    int element = 0;
    for (int n = 0; n < count; n++) {
      Budget.checkpoint();
      Arrays.fill(u[n], Ball.ZERO);
      int free = exponents.multiplicity(n);
      for (int k = 0; k < free; k++, element++) {
        if (k < logs) {
          u[n][k] = coordinates[element];
        }
      }
      // P_0(λ+n+X) starts at X^free, so the equation for log^k determines u[n][k + free].
      int live = n < exponents.lastOffset() ? logCount(coordinates, n) : logs;
      for (int k = live - 1 - free; k >= 0; k--) {
        Ball sum = Ball.ZERO;
        for (int j = 0; j <= n && j < table[n - j].length; j++) {
          for (int t = j == 0 ? free + 1 : 0; k + t < logs; t++) {
            sum = addProduct(sum, table[n - j][j][t], u[n - j][k + t]);
          }
        }
        u[n][k + free] = sum.isZero() ? sum : sum.neg().div(table[n][0][free]);
      }
    }
    return u;
  }

  private int logCount(Ball[] coordinates, int n) {
    int logs = 0;
    for (int element = 0; element < coordinates.length; element++) {
      if (!coordinates[element].isZero()) {
        logs = Math.max(logs, exponents.logCount(element, n));
      }
    }
    return logs;
  }

  private static Ball addProduct(Ball sum, Ball a, Ball b) {
    if (a.isZero() || b.isZero()) {
      return sum;
    }
    return sum.isZero() ? a.mul(b) : sum.add(a.mul(b));
  }
}
