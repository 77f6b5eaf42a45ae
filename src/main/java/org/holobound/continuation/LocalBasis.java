package org.holobound.continuation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.local.ExponentClass;
import org.holobound.local.Frobenius;
import org.holobound.local.LocalOperator;
import org.holobound.majorant.IndicialBound;

/** The canonical basis at a regular singular point, class by class, ready to be summed. */
public final class LocalBasis {
  private final Neighbourhood neighbourhood;
  private final List<Part> parts = new ArrayList<>();
  private final int bits;

  /** One exponent class, with the first coefficients of its solutions. */
  public record Part(ExponentClass exponents, IndicialBound indicial, Frobenius series) {}

  /**
   * Prepares for points up to {@code wanted} away, or as far as convergence allows.
   *
   * @param operator in any constant multiple of the variable z − point
   */
  public LocalBasis(LocalOperator operator, List<ExponentClass> classes, Mag wanted, int bits) {
    this.neighbourhood = new Neighbourhood(operator, wanted);
    this.bits = bits;
    for (ExponentClass exponents : classes) {
      int logs = 1;
      for (int element = 0; element < exponents.size(); element++) {
        logs = Math.max(logs, exponents.logCount(element, exponents.lastOffset()));
      }
      Ball leader = exponents.leader().ball(Ball.FAST_BITS);
      IndicialBound indicial = new IndicialBound(operator.exponents(), leader, logs);
      int ballBits = Math.max(bits, Ball.FAST_BITS);
      parts.add(
          new Part(
              exponents,
              indicial,
              new Frobenius(operator, exponents, indicial.firstIndex(), ballBits)));
    }
  }

  public Neighbourhood neighbourhood() {
    return neighbourhood;
  }

  public List<Part> parts() {
    return parts;
  }

  /** A distance within which every series loses at most {@code loss} bits to its majorant. */
  public Mag reach(int loss) {
    Mag reach = Mag.INFINITY;
    for (Part part : parts) {
      reach = reach.min(neighbourhood.reach(part.indicial(), loss));
    }
    return reach;
  }

  /** Sums one combination of a class's basis at t, to the given precision. */
  public SeriesSum sum(Part part, Ball[] coordinates, Ball t, int derivatives, int precision) {
    List<Ball[][]> head = List.<Ball[][]>of(part.series().solution(coordinates));
    return neighbourhood
        .sum(part.series().leader(), part.indicial(), head, t, derivatives, precision)
        .get(0);
  }

  /** Sums the whole basis at t, in the order of the classes and of their elements. */
  private List<SeriesSum> sumBasis(Ball t, Optional<ExactStep> step) {
    int order = neighbourhood.operator().order();
    List<SeriesSum> sums = new ArrayList<>();
    for (Part part : parts) {
      List<Ball[][]> heads = new ArrayList<>();
      for (int element = 0; element < part.exponents().size(); element++) {
        heads.add(part.series().basisSolution(element));
      }
      sums.addAll(
          neighbourhood.sum(
              step, part.exponents().leader(), part.indicial(), heads, t, order, bits));
    }
    return sums;
  }

  /** The matrix whose columns are the values t^d Dt^d y of the basis, with log t = {@code log}. */
  public BallMatrix matrix(Ball t, Ball log, Optional<ExactStep> step) {
    List<SeriesSum> sums = sumBasis(t, step);
    Ball[][] rows = new Ball[sums.size()][sums.size()];
    for (int element = 0; element < rows.length; element++) {
      Ball[] values = sums.get(element).values(log);
      for (int d = 0; d < rows.length; d++) {
        rows[d][element] = values[d];
      }
    }
    return BallMatrix.of(rows);
  }
}
