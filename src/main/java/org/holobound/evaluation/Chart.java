package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.holobound.algebra.Algebraic;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.BallSeries;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;
import org.holobound.continuation.Jet;
import org.holobound.continuation.Neighbourhood;
import org.holobound.continuation.SeriesSum;
import org.holobound.evaluation.CanonicalBasis.Family;
import org.holobound.local.SingularPoint;
import org.holobound.majorant.IndicialBound;

/** A disc in which the canonical basis of its centre can be summed. */
final class Chart {
  /** The bits that a sum may lose to its majorant in the fast tier, and at most above it. */
  private static final int FAST_LOSS = 13;

  static final int MOST_LOSS = 300;

  /** The bits that a coarse matrix may lose in its derivatives; half as many to the majorant. */
  private static final int COARSE_LOSS = 64;

  private final CanonicalBasis basis;
  private final LocalSeries series;
  private final Neighbourhood neighbourhood;
  private final List<IndicialBound> indicials;
  private final int bits;
  private final Mag reach;

  /** For points up to {@code wanted} away, or as far as convergence allows. */
  Chart(CanonicalBasis basis, Mag wanted, int bits, int pointBits) {
    this.basis = basis;
    int loss = bits <= Ball.FAST_BITS ? FAST_LOSS : Math.min(MOST_LOSS, bits / 2);
    this.bits = bits <= Ball.FAST_BITS ? bits : bits + loss;
    series = new LocalSeries(basis, this.bits, pointBits);
    neighbourhood = new Neighbourhood(series.operator(), wanted);
    indicials = basis.families().stream().map(series::indicial).toList();
    reach = reach(loss);
  }

  CanonicalBasis basis() {
    return basis;
  }

  LocalSeries series() {
    return series;
  }

  Point centre() {
    return basis.point();
  }

  /** How far sums keep their precision. */
  Mag reach() {
    return reach;
  }

  Mag reach(int loss) {
    Mag least = Mag.INFINITY;
    for (IndicialBound indicial : indicials) {
      least = least.min(neighbourhood.reach(indicial, loss));
    }
    return least;
  }

  /** A lower bound on the distance to the other singular points. */
  Mag radius() {
    return series.operator().radius();
  }

  /** At an ordinary centre: for each element, a bound on Σ |u[n]| · distance^n. */
  Mag[] absoluteSums(Mag distance) {
    IndicialBound indicial = indicials.get(0);
    List<Ball[][]> heads =
        series.coefficients(
            basis.families().get(0), BallMatrix.identity(basis.size()), indicial.firstIndex());
    return neighbourhood
        .sum(Ball.ZERO, indicial, heads, Ball.of(distance), 1, Ball.FAST_BITS)
        .stream()
        .map(SeriesSum::absoluteSum)
        .toArray(Mag[]::new);
  }

  /**
   * The first {@code rows} Taylor coefficients at a target of the solutions in {@code columns}.
   *
   * @param argument within 1 of the argument that the target has, seen from a singular centre
   */
  BallMatrix taylorAt(Point target, double argument, BallMatrix columns, int rows) {
    return taylorAt(target, argument, columns, rows, bits);
  }

  private BallMatrix taylorAt(
      Point target, double argument, BallMatrix columns, int rows, int bits) {
    Ball t = target.minus(centre(), bits);
    Ball log = basis.singular().isPresent() ? log(t, argument) : Ball.ZERO;
    Optional<ExactStep> step = exactStep(target);
    Ball[][] values = new Ball[columns.columns()][rows];
    for (Ball[] column : values) {
      Arrays.fill(column, Ball.ZERO);
    }
    for (int f = 0; f < indicials.size(); f++) {
      Family family = basis.families().get(f);
      int[] live =
          IntStream.range(0, values.length)
              .filter(j -> !LocalSeries.vanishes(family, columns.column(j)))
              .toArray();
      if (live.length == 0) {
        continue;
      }
      BallMatrix own =
          BallMatrix.of(columns.rows(), live.length, (i, j) -> columns.get(i, live[j]));
      List<Ball[][]> heads = series.coefficients(family, own, indicials.get(f).firstIndex());
      List<SeriesSum> sums =
          neighbourhood.sum(step, family.leader(), indicials.get(f), heads, t, rows, bits);
      for (int j = 0; j < live.length; j++) {
        values[live[j]] = BallSeries.add(values[live[j]], sums.get(j).values(log));
      }
    }
    Optional<Ball[]> factor = basis.exponential().map(part -> part.taylor(t, rows));
    List<Ball[]> taylor = new ArrayList<>();
    for (Ball[] column : values) {
      Jet jet = Jet.ofScaledDerivatives(t, t, column);
      Ball[] own = IntStream.range(0, rows).mapToObj(jet::coefficient).toArray(Ball[]::new);
      taylor.add(factor.isPresent() ? BallSeries.mul(own, factor.get(), rows) : own);
    }
    return BallMatrix.of(rows, values.length, (d, j) -> taylor.get(j)[d]);
  }

  /** The matrix of the whole basis in the fast tier, if it keeps some accuracy there. */
  Optional<BallMatrix> coarseMatrix(Point target, double argument, int rows) {
    Mag distance = target.difference(centre(), Ball.FAST_BITS, bits).absUpper();
    Mag nearest = radius().min(reach.max(Mag.ONE)).shift(-COARSE_LOSS / basis.size());
    if (distance.compareTo(nearest) < 0 || distance.compareTo(reach(COARSE_LOSS / 2)) > 0) {
      return Optional.empty();
    }
    return Optional.of(
        taylorAt(target, argument, BallMatrix.identity(basis.size()), rows, Ball.FAST_BITS)
            .map(entry -> entry.withBits(Ball.FAST_BITS)));
  }

  private Optional<ExactStep> exactStep(Point target) {
    Optional<SingularPoint> singular = basis.singular();
    Optional<Algebraic> centre =
        singular.map(SingularPoint::location).or(() -> centre().exact().map(Algebraic::of));
    int multiplicity = singular.map(SingularPoint::multiplicity).orElse(0);
    return centre.flatMap(
        c ->
            target.exact().map(z -> new ExactStep(basis.regular().operator(), c, multiplicity, z)));
  }

  /** The logarithm whose imaginary part is nearest to {@code argument}. */
  private Ball log(Ball t, double argument) {
    int half = t.reDouble() < 0 || t.isNegative() ? 1 : 0;
    Ball right = half == 1 ? t.neg() : t;
    long halfTurns =
        half + 2 * Math.round((argument - right.argDouble()) / (2 * Math.PI) - half / 2.0);
    boolean unused =
        basis.families().stream()
            .allMatch(f -> f.leader().ball(Ball.FAST_BITS).isZero() && LocalSeries.logs(f) == 1);
    if (unused) {
      return Ball.ZERO;
    }
    return halfTurns == 0 ? right.log() : right.log().add(Ball.pi(t.bits()).mul(halfTurns).mulI());
  }
}
