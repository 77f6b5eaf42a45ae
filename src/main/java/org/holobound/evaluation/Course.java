package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.refusal.Pieces;

/** A checked path, along which solutions can be continued at any precision. */
public final class Course {
  /** Coordinates that lack more bits than this are wide, and must not enter a recurrence. */
  private static final int NARROW_LOSS = 8;

  private final List<Point> path;
  private final Polyline line;
  private final CanonicalBasis start;
  private final CanonicalBasis end;

  Course(Equation equation, List<Point> path) {
    this.path = List.copyOf(path);
    line = new Polyline(equation, path);
    start = equation.basisAt(path.get(0));
    end = equation.basisAt(path.get(path.size() - 1));
  }

  public CanonicalBasis start() {
    return start;
  }

  public CanonicalBasis end() {
    return end;
  }

  /** Whether an end is a disc, which limits the accuracy. */
  public boolean isWide() {
    return !start.point().radius().isZero() || !end.point().radius().isZero();
  }

  List<Point> path() {
    return path;
  }

  Polyline line() {
    return line;
  }

  /** The transition matrix at a working precision. */
  public BallMatrix matrix(int bits) {
    return apply(BallMatrix.identity(start.size()), start.size(), bits);
  }

  /** At least the first {@code rows} coordinates at the end. */
  Ball[] apply(Ball[] coordinates, int rows, int bits) {
    for (Ball coordinate : coordinates) {
      if (coordinate.accurateBits() < bits - NARROW_LOSS && !coordinate.isExact()) {
        int order = start.size();
        BallMatrix used =
            BallMatrix.of(
                order, order, (i, j) -> i == j && !coordinates[i].isZero() ? Ball.ONE : Ball.ZERO);
        return apply(used, rows, bits).apply(coordinates);
      }
    }
    return apply(BallMatrix.of(coordinates.length, 1, (i, j) -> coordinates[i]), rows, bits)
        .column(0);
  }

  BallMatrix apply(BallMatrix columns, int rows, int bits) {
    int order = start.size();
    BallMatrix identity = BallMatrix.identity(order);
    List<Leg> legs = line.segments() == 0 ? List.of() : Planner.plan(start, end, line, bits);
    boolean wideStart = !start.point().radius().isZero();
    boolean wideEnd = !end.point().radius().isZero();
    if (!isWide() && Relay.suits(legs, columns, bits)) {
      return Relay.along(legs, columns, rows, bits, line.bits());
    }
    List<BallMatrix> factors = new ArrayList<>();
    if (wideStart) {
      factors.add(
          spread(start, order, bits)
              .solve(columns)
              .orElseGet(() -> columns.map(entry -> Ball.UNDEFINED)));
    } else if (legs.isEmpty()) {
      factors.add(columns);
    }
    factors.addAll(
        Pieces.map(
            IntStream.range(0, legs.size()).boxed().toList(),
            i ->
                legs.get(i)
                    .apply(
                        i == 0 && !wideStart ? columns : identity,
                        i == legs.size() - 1 && !wideEnd ? rows : order,
                        bits,
                        line.bits())));
    if (wideEnd) {
      factors.add(spread(end, rows, bits));
    }
    return product(factors);
  }

  /** From the centre of a disc to all its points. */
  private BallMatrix spread(CanonicalBasis basis, int rows, int bits) {
    Point disc = basis.point();
    Chart chart =
        new Chart(
            basis.original().basisAt(disc.within(Mag.ZERO)), disc.radius(), bits, line.bits());
    return Neighbours.at(chart, Ball.disc(disc.radius()), rows, bits, line.bits());
  }

  /** A balanced product: in a chain, radii would feed on themselves at every factor. */
  private static BallMatrix product(List<BallMatrix> factors) {
    int half = factors.size() / 2;
    return half == 0
        ? factors.get(0)
        : product(factors.subList(half, factors.size())).mul(product(factors.subList(0, half)));
  }
}
