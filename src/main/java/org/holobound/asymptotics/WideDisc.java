package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.Jet;
import org.holobound.continuation.Route;
import org.holobound.continuation.SeriesSum;
import org.holobound.continuation.Spiral;
import org.holobound.continuation.Spiral.Position;
import org.holobound.local.BallOperator;
import org.holobound.local.SingularPoint;

/**
 * Bounds local series beyond the reach of their majorant, which stops at apparent singular points.
 * The series themselves converge up to the next true one, so Cauchy's estimate applies on a wider
 * circle |t| = radius, to which the solutions are continued.
 */
final class WideDisc {
  /**
   * The circle's radius as a share of the distance to the next true singular point, and its cap.
   */
  private static final double CIRCLE_SHARE = 0.8;

  private static final double WIDEST = 0.6;

  /** The bound is used up to this share of the circle's radius. */
  private static final double USED_SHARE = 0.8;

  /**
   * The circle is worth its steps if the majorant's reach is this short, and it gains this much.
   */
  private static final double SHORT_REACH = 0.05;

  private static final double LEAST_GAIN = 2.5;

  /** A majorant that stops this far short of any singular point warns of fast growth. */
  private static final double STIFF_SHARE = 0.25;

  private static final double STIFF_GAIN = 6;

  private final Ball center;
  private final Ball start;
  private final double radius;

  private WideDisc(Ball center, Ball start, double radius) {
    this.center = center;
    this.start = start;
    this.radius = radius;
  }

  /** The disc around a singular point whose majorant covers |t| ≤ reach, if it is worth having. */
  static Optional<WideDisc> around(SingularPoint point, List<SingularPoint> all, double reach) {
    if (reach > SHORT_REACH) {
      return Optional.empty();
    }
    Ball center = point.ball(Ball.FAST_BITS);
    List<SingularPoint> others = new ArrayList<>(all);
    others.remove(point);
    others.sort(Comparator.comparing(other -> variable(center, other).absLower()));
    double free = WIDEST / CIRCLE_SHARE;
    if (others.isEmpty()
        || reach < STIFF_SHARE * variable(center, others.get(0)).absLower().toDoubleLower()) {
      free = Math.min(free, STIFF_GAIN * reach);
    }
    List<Double> moduli = new ArrayList<>();
    List<Double> angles = new ArrayList<>();
    for (SingularPoint other : others) {
      Ball t = variable(center, other);
      double distance = t.absLower().toDoubleLower();
      if (distance >= free || !other.isApparent()) {
        free = Math.min(free, distance);
        break;
      }
      moduli.add(distance);
      angles.add(t.argDouble());
    }
    double radius = Gaps.clearValue(0, CIRCLE_SHARE * free, moduli);
    if (USED_SHARE * radius < LEAST_GAIN * reach) {
      return Optional.empty();
    }
    double angle = Gaps.freeAngle(angles);
    Ball start = Ball.of(reach * StrictMath.cos(angle), reach * StrictMath.sin(angle));
    return Optional.of(new WideDisc(center, start, radius));
  }

  /** The |t| up to which {@link #absoluteSum} may be asked. */
  double reach() {
    return USED_SHARE * radius;
  }

  /** Bounds Σ max_k |u[n][k]| · within^n for the solution that describes a branching part. */
  Mag absoluteSum(BallOperator operator, ClassPart part, Ball[] coordinates, Mag within) {
    Ball base = center.mul(start).neg();
    Spiral spiral = new Spiral(operator, center, base);
    Position inner = new Position(0, 0);
    Position outer = new Position(StrictMath.log(radius / start.absUpper().toDouble()), 0);
    Position round = new Position(outer.re(), Math.nextUp(2 * Math.PI));
    Ball first = spiral.point(inner, 1);
    Ball onCircle = spiral.point(outer, 1);
    Route outward = spiral.route(first, inner, onCircle, outer);
    Route circle = spiral.route(onCircle, outer, spiral.point(round, 1), round);
    Ball offset = first.sub(center);
    Ball t = offset.div(center).neg();
    SeriesSum sum = part.sumBranch(coordinates, t, operator.order());
    // With y_j the solution whose logarithms are lowered j times, u_k = t^−λ · Σ (−log t)^j/j! ·
    // y_(k+j).
    Ball logRadius = start.abs().log().add(Ball.of(outer.re()));
    Mag turn = Mag.of(3 * Math.PI + 0.01);
    Mag logSize = logRadius.absUpper().add(turn);
    Mag largest = Mag.ZERO;
    Mag powers = Mag.ZERO;
    Mag power = Mag.ONE;
    for (int j = 0; j < sum.logs(); j++) {
      Ball[] values = sum.lowered(j).values(t.log());
      Arrays.setAll(values, d -> values[d].withBits(Ball.FAST_BITS));
      largest =
          largest.max(
              circle.supremum(outward.apply(Jet.ofScaledDerivatives(first, offset, values))));
      powers = powers.add(power);
      power = power.mul(logSize).div(Mag.of(j + 1));
    }
    Ball leader = part.leader().withBits(Ball.FAST_BITS);
    Mag unscaled =
        leader
            .re()
            .mul(logRadius)
            .neg()
            .exp()
            .absUpper()
            .mul(leader.im().absUpper().mul(turn).exp());
    Mag ratio = within.div(logRadius.exp().absLower());
    return largest.mul(powers).mul(unscaled).div(Mag.ONE.subLower(ratio));
  }

  private static Ball variable(Ball center, SingularPoint other) {
    return center.sub(other.ball(Ball.FAST_BITS)).div(center);
  }
}
