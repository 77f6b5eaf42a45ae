package org.holobound.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;
import org.holobound.evaluation.Polyline.Cursor;
import org.holobound.evaluation.Visits.Visit;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * Covers a broken line with charts, and joins them at short points near it. Where to stop is a
 * heuristic. What is checked is that each chart's disc of convergence holds its piece of the line
 * and both its joints, so that the legs follow a homotopic path.
 */
final class Planner {
  /** The share of a chart's reach that the line is followed for; the rest is room for rounding. */
  static final double STRIDE = 0.97;

  private static final int MOST_LEGS = 20_000;

  /** A chart prepares for steps up to 2^this times the last one. */
  private static final int GROWTH_BITS = 3;

  private final Equation equation;
  private final Polyline line;
  private final int bits;
  private final Deque<Visit> visits;
  private final List<Leg> legs = new ArrayList<>();
  private Cursor cursor;
  private Chart chart;

  /** The continuous argument of the cursor, seen from the centre of a singular chart. */
  private double argument;

  /** Whether the last leg led into the current chart. */
  private boolean entered;

  private Planner(CanonicalBasis start, CanonicalBasis end, Polyline line, int bits) {
    this.equation = start.original();
    this.line = line;
    this.bits = bits;
    visits = new ArrayDeque<>(Visits.of(line, start, end, bits));
    cursor = line.start();
    Point first = line.vertex(0).within(Mag.ZERO);
    if (!start.isOrdinary()) {
      chart = new Chart(start, line.extent(line.corner(0), cursor), bits, line.bits());
      argument = principalArgument(line.vertex(1), first);
    } else if (isDue()) {
      chart = visits.remove().chart();
      enter(first);
    } else {
      chart = chartNear(first);
      if (!chart.centre().hasCentreOf(first)) {
        enter(first);
      }
    }
  }

  /** The legs from the basis at the centre of the first vertex to that at the last. */
  static List<Leg> plan(CanonicalBasis start, CanonicalBasis end, Polyline line, int bits) {
    Planner planner = new Planner(start, end, line, bits);
    while (planner.advance()) {
      planner.changeChart();
    }
    planner.finish(end);
    return planner.legs;
  }

  private Ball centre() {
    return chart.centre().centre(line.bits());
  }

  private boolean isDue() {
    return !visits.isEmpty() && !cursor.isBefore(visits.element().entry());
  }

  private Chart chartNear(Point point) {
    Ball ball = point.centre(line.bits());
    Mag wanted = line.extent(ball, cursor);
    if (point.exact().filter(z -> ExactStep.height(z) <= Leg.SHORT_HEIGHT).isPresent()) {
      return new Chart(equation.basisAt(point), wanted, bits, line.bits());
    }
    for (Mag tolerance = equation.clearance(ball).min(wanted).shift(-4);
        ;
        tolerance = tolerance.shift(-4)) {
      Point near = Point.of(ExactStep.rounded(ball, (long) -tolerance.log2()));
      Chart candidate = new Chart(equation.basisAt(near), wanted, bits, line.bits());
      if (isWithin(ball, candidate, candidate.reach().shift(-1))) {
        return candidate;
      }
    }
  }

  /** Follows the line through the chart; false once it is at the end, in the last chart. */
  private boolean advance() {
    Budget.checkpoint();
    if (legs.size() > MOST_LEGS) {
      throw Refusal.limit("the path needs over " + MOST_LEGS + " steps of continuation");
    }
    Cursor exit = line.exit(cursor, centre(), chart.reach().mul(STRIDE), 1);
    while (!visits.isEmpty()
        && visits.element().chart().centre().hasCentreOf(chart.centre())
        && !exit.isBefore(visits.element().entry())) {
      visits.remove();
    }
    if (!visits.isEmpty() && visits.element().entry().isBefore(exit)) {
      exit = isDue() ? cursor : visits.element().entry();
    }
    Ball here = line.at(cursor);
    for (int i = cursor.segment(); i <= exit.segment(); i++) {
      Ball there = i < exit.segment() ? line.corner(i + 1) : line.at(exit);
      requireInside(here);
      requireInside(there);
      // Along a segment that ends at the centre, the argument is constant.
      if (!line.vertex(i).hasCentreOf(chart.centre())
          && !line.vertex(i + 1).hasCentreOf(chart.centre())) {
        argument += turn(here, there);
      }
      here = there;
    }
    cursor = exit;
    return cursor.isBefore(line.end()) || !visits.isEmpty();
  }

  private void changeChart() {
    Ball here = line.at(cursor);
    Optional<Chart> due = isDue() ? Optional.of(visits.remove().chart()) : Optional.empty();
    boolean direct =
        due.isPresent()
            && chart.basis().isOrdinary()
            && isWithin(centre(), due.get(), due.get().reach());
    Point joint = direct ? chart.centre() : Point.of(joint(here, due));
    Ball ball = joint.centre(line.bits());
    if (!joint.hasCentreOf(chart.centre())) {
      requireInside(ball);
      legs.add(new Leg(chart, joint, argument + turn(here, ball), false));
    }
    Mag wanted = line.extent(ball, cursor).min(chart.reach().shift(GROWTH_BITS));
    chart = due.orElseGet(() -> new Chart(equation.basisAt(joint), wanted, bits, line.bits()));
    entered = false;
    if (due.isPresent()) {
      enter(joint);
    }
  }

  /** The shortest dyadic point near the cursor that this chart and the next both reach. */
  private Gaussian joint(Ball here, Optional<Chart> next) {
    Ball offset = here.sub(centre());
    Mag stride = chart.reach().mul(STRIDE);
    boolean behind = offset.absLower().compareTo(chart.reach()) > 0;
    Ball aim = behind ? centre().add(offset.mul(Ball.of(stride.div(offset.absLower())))) : here;
    Mag tolerance = equation.clearance(here).shift(-3).min(chart.reach().shift(-2));
    long fraction = (long) -(aim.absUpper().max(tolerance).log2() + 1);
    for (int attempt = 0; attempt < line.bits() && !tolerance.isZero(); attempt++) {
      Gaussian z = ExactStep.rounded(aim, fraction + attempt);
      Ball ball = z.toBall(line.bits());
      if (ball.sub(aim).absUpper().compareTo(tolerance) <= 0
          && isWithin(ball, chart, chart.reach())
          && (behind || next.isEmpty() || isWithin(ball, next.get(), next.get().reach()))) {
        return z;
      }
    }
    throw tooClose();
  }

  /** Passes from the Taylor coefficients at a point near the cursor to the chart's coordinates. */
  private void enter(Point joint) {
    Ball ball = joint.centre(line.bits());
    requireInside(ball);
    double angle = ball.sub(centre()).argDouble();
    legs.add(new Leg(chart, joint, angle, true));
    argument = angle + turn(ball, line.at(cursor));
    entered = true;
  }

  private void finish(CanonicalBasis end) {
    Point last = line.vertex(line.segments()).within(Mag.ZERO);
    if (!last.hasCentreOf(chart.centre())) {
      legs.add(new Leg(chart, last, argument, false));
    } else if (!end.isOrdinary()) {
      // The end's basis is taken on the sheet where the last segment has its principal argument.
      double winding = principalArgument(line.vertex(line.segments() - 1), last) - argument;
      if (Math.abs(winding) < 1) {
        return;
      }
      if (!entered) {
        Mag distance = chart.reach().shift(-2);
        Point joint =
            Point.of(
                ExactStep.rounded(centre().add(Ball.of(distance)), 4 - (long) distance.log2()));
        legs.add(new Leg(chart, joint, 0, false));
        legs.add(new Leg(chart, joint, 0, true));
      }
      Leg entry = legs.remove(legs.size() - 1);
      legs.add(new Leg(chart, entry.target(), entry.argument() + winding, true));
    }
  }

  /** The angle that a straight piece takes up, seen from the centre of a branching chart. */
  private double turn(Ball from, Ball to) {
    if (chart.basis().singular().filter(point -> !point.isApparent()).isEmpty()) {
      return 0;
    }
    Ball angle = to.sub(centre()).div(from.sub(centre())).arg();
    if (angle.rad().compareTo(Mag.twoTo(-20)) > 0) {
      throw tooClose();
    }
    return angle.reDouble();
  }

  /** The argument in (−π, π] of the direction from a singular end to its neighbour. */
  static double principalArgument(Point neighbour, Point end) {
    Optional<Gaussian> exact = neighbour.exact().flatMap(a -> end.exact().map(a::sub));
    for (int bits = Ball.FAST_BITS; bits <= 1 << 14; bits *= 4) {
      Ball direction = neighbour.minus(end, bits);
      if (exact.isPresent()) {
        return Math.copySign(direction.argDouble(), exact.get().im().signum());
      }
      if (direction.arg().rad().compareTo(Mag.ONE) < 0) {
        return direction.arg().reDouble();
      }
    }
    throw Refusal.unsupported(
        "path: the segment between "
            + neighbour
            + " and the singular point "
            + end
            + " cannot be told from the branch cut; add a vertex above or below it");
  }

  private boolean isWithin(Ball point, Chart disc, Mag distance) {
    return point.sub(disc.centre().centre(line.bits())).absUpper().compareTo(distance) < 0;
  }

  private void requireInside(Ball point) {
    if (!isWithin(point, chart, chart.radius())) {
      throw tooClose();
    }
  }

  private Refusal tooClose() {
    return Refusal.limit(
        "the path cannot be followed near " + line.at(cursor) + ": singular points are too close");
  }
}
