package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.evaluation.Equation.Obstacle;
import org.holobound.evaluation.Polyline.Cursor;

/** The stretches of a line that are crossed in the basis of a singular point, being so near it. */
final class Visits {
  /** Nearer than 2^−this of a basis's reach, ordinary steps would cost more than its sums. */
  private static final int NEAR_BITS = 5;

  /** Less than the planner's stride, so that it follows the line from the entry on. */
  private static final double ENTRY_SHARE = 0.99 * Planner.STRIDE;

  private Visits() {}

  /** The line stays in the chart's reach from the entry to where it is nearest to the centre. */
  record Visit(Chart chart, Cursor entry, Cursor nearest) {}

  /** In the order of the line; a singular end is the last. */
  static List<Visit> of(Polyline line, CanonicalBasis start, CanonicalBasis end, int bits) {
    Equation equation = start.original();
    List<Visit> visits = new ArrayList<>();
    for (Obstacle obstacle : equation.obstacles()) {
      Ball centre = obstacle.point().centre(line.bits());
      Mag extent = line.extent(centre, line.start());
      boolean isEnd = obstacle.point().hasCentreOf(end.point());
      Chart chart = null;
      for (int i = 0; i < line.segments(); i++) {
        Segment segment = new Segment(equation, line.vertex(i), line.vertex(i + 1));
        boolean arrives = obstacle.point().hasCentreOf(segment.to());
        if (obstacle.point().hasCentreOf(segment.from())) {
          continue;
        }
        Ball share = arrives ? Ball.ONE : segment.position(obstacle, line.bits()).re().mid();
        Cursor nearest =
            new Cursor(
                i, share.isNegative() ? Ball.ZERO : share.sub(1).isPositive() ? Ball.ONE : share);
        Mag distance =
            arrives ? Mag.ZERO : line.at(nearest).sub(centre).absUpper().shift(NEAR_BITS);
        if (distance.compareTo(extent) >= 0
            || distance.compareTo(equation.isolation(obstacle)) >= 0) {
          continue;
        }
        if (!(arrives && isEnd && i == line.segments() - 1)
            && !obstacle.singular().structure().isRegular()) {
          continue;
        }
        if (chart == null) {
          chart =
              new Chart(
                  isEnd ? end : equation.basisAt(obstacle.point()), extent, bits, line.bits());
        }
        if (distance.compareTo(chart.reach()) < 0) {
          visits.add(
              new Visit(
                  chart, line.exit(nearest, centre, chart.reach().mul(ENTRY_SHARE), -1), nearest));
        }
      }
    }
    visits.sort(
        (a, b) -> a.nearest.isBefore(b.nearest) ? -1 : b.nearest.isBefore(a.nearest) ? 1 : 0);
    return visits;
  }
}
