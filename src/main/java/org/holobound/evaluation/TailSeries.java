package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.evaluation.CanonicalBasis.Family;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TailOperator;
import org.holobound.holonomic.TermStream;
import org.holobound.local.Frobenius;
import org.holobound.local.LocalOperator;
import org.holobound.majorant.IndicialBound;
import org.holobound.majorant.OperatorBound;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * One series t^λ Σ u[n][k] t^n log(t)^k / k! of a solution, with the majorant of its tails.
 *
 * @param floor of the real part of λ, so that term n has the order floor + n
 * @param first an index from which the majorant holds
 * @param source from a count and a precision, at least that many coefficients
 */
record TailSeries(
    LocalOperator operator,
    IndicialBound indicial,
    IntFunction<Ball> leader,
    long floor,
    int first,
    BiFunction<Integer, Integer, Ball[][]> source) {

  /** The most coefficients that are computed. */
  static final int MOST_TERMS = 200_000;

  /** The series of a solution's families that are not zero. */
  static List<TailSeries> of(Solution solution) {
    CanonicalBasis basis = solution.basis();
    LocalSeries local = new LocalSeries(basis, 2 * Ball.FAST_BITS, 0);
    if (solution.sequence().isPresent()) {
      return List.of(of(solution.sequence().get(), local.operator()));
    }
    List<TailSeries> all = new ArrayList<>();
    for (Family family : basis.families()) {
      if (!LocalSeries.vanishes(family, solution.balls(0))) {
        IndicialBound indicial = local.indicial(family);
        long floor = new Monomial(family.leader(), 0, 0).floorOfRealPart();
        all.add(
            new TailSeries(
                local.operator(),
                indicial,
                family.leader()::ball,
                floor,
                indicial.firstIndex(),
                (count, bits) -> {
                  Ball[] coordinates = solution.balls(bits);
                  return new LocalSeries(basis, bits, bits)
                      .coefficients(
                          family, BallMatrix.of(basis.size(), 1, (i, j) -> coordinates[i]), count)
                      .get(0);
                }));
      }
    }
    return all;
  }

  private static TailSeries of(Sequence sequence, LocalOperator annihilator) {
    LocalOperator operator = annihilator;
    long from = 0;
    if (sequence.annihilator().apparent().degree() > 0) {
      TailOperator late = TailOperator.of(sequence);
      Equation equation = new Equation(late.operator());
      Point origin = Point.of(Gaussian.ZERO);
      if (equation.isRegularAt(origin) && late.from() < MOST_TERMS / 2) {
        LocalOperator other =
            new LocalSeries(equation.basisAt(origin), 2 * Ball.FAST_BITS, 0).operator();
        if (other.radius().compareTo(operator.radius()) > 0) {
          operator = other;
          from = late.from();
        }
      }
    }
    IndicialBound indicial = new IndicialBound(operator.exponents(), Ball.ZERO, 1);
    return new TailSeries(
        operator,
        indicial,
        bits -> Ball.ZERO,
        0,
        (int) Math.max(from, indicial.firstIndex()),
        (count, bits) -> terms(sequence, count, bits));
  }

  private static Ball[][] terms(Sequence sequence, int count, int bits) {
    Ball[][] terms = new Ball[count][];
    TermStream stream = sequence.stream();
    for (int n = 0; n < count; n++) {
      if (n >= sequence.offset()) {
        stream.advanceTo(n);
      }
      terms[n] = new Ball[] {n < sequence.offset() ? Ball.ZERO : stream.ball(bits)};
    }
    return terms;
  }

  Ball[][] coefficients(long count, int bits) {
    if (count > MOST_TERMS) {
      throw Refusal.limit(
          "a bound a posteriori would need over "
              + MOST_TERMS
              + " terms; use the method 'a-priori'");
    }
    return source.apply((int) count, bits);
  }

  /** The sizes of the coefficients from index n on of the operator applied to the first n terms. */
  Mag[] residual(Ball[][] u, int n) {
    int width = operator.degree();
    int logs = u[0].length;
    Ball[][] sums = new Ball[width][logs];
    for (Ball[] row : sums) {
      Arrays.fill(row, Ball.ZERO);
    }
    for (int m = Math.max(0, n - width); m < n; m++) {
      Budget.checkpoint();
      Ball[][] falling =
          Frobenius.fallingFactorials(leader.apply(Ball.FAST_BITS).add(m), operator.order(), logs);
      for (int j = n - m; j <= width; j++) {
        for (int x = 0; x < logs; x++) {
          Ball factor = Ball.ZERO;
          for (int k = x; k <= operator.order(); k++) {
            factor = factor.add(operator.coefficient(k, j).mul(falling[k][x]));
          }
          for (int k = 0; k + x < logs; k++) {
            sums[m + j - n][k] = sums[m + j - n][k].add(factor.mul(u[m][k + x]));
          }
        }
      }
    }
    Mag[] sizes = new Mag[width];
    for (int i = 0; i < width; i++) {
      sizes[i] = Mag.ZERO;
      for (Ball sum : sums[i]) {
        sizes[i] = sizes[i].max(sum.absUpper());
      }
    }
    return sizes;
  }

  /** Bounds Σ max_k |u[m][k]| · radius^m over m ≥ n, for n ≥ first (Mezzarobba, Algorithm 6.11). */
  Mag majorant(Mag[] residual, int n, Mag radius) {
    Mag sum = Mag.ZERO;
    for (int i = residual.length - 1; i >= 0; i--) {
      sum = sum.mul(radius).add(residual[i].mul(indicial.inverse(n + i)));
    }
    if (sum.isZero()) {
      return sum;
    }
    return new OperatorBound(operator, radius)
        .magnitude(indicial, n, radius)
        .mul(sum)
        .mul(radius.pow(n));
  }

  /** t^λ log(t)^k / k! for k < logs, with the principal logarithm. */
  Ball[] weights(Ball t, int logs) {
    Ball[] weights = new Ball[logs];
    weights[0] = t.pow(leader.apply(t.bits()));
    for (int k = 1; k < logs; k++) {
      weights[k] = weights[k - 1].mul(t.log()).div(k);
    }
    return weights;
  }
}
