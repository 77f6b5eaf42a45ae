package org.holobound.continuation;

import java.util.ArrayList;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.local.BallOperator;
import org.holobound.refusal.Refusal;

/**
 * The curves base · exp(w) with w on a straight segment: rays, arcs around the origin, and the
 * spirals between the two. Every step's disc contains its piece of the true curve and no singular
 * point, so a solution is continued along that very curve.
 */
public final class Spiral {
  /** Steps are no longer than this in w; up to 1, the distance from the start grows along one. */
  private static final double LONGEST_STEP = 0.45;

  /** Shorter steps would not swamp the rounding of w, at most 2^−42 in all. */
  private static final double SHORTEST_STEP = 0x1p-34;

  /** The largest |w| whose rounding stays within that. */
  private static final double LARGEST_COORDINATE = 128;

  private static final int MOST_STEPS = 20_000;

  /** The bits kept of a point that must lie on the curve, to all intents. */
  private static final int CLOSE_BITS = 50;

  /** At high precision points are short, and off the curve by 2^−SPARE_BITS of a step. */
  private static final int SPARE_BITS = 10;

  private final BallOperator operator;
  private final Ball center;
  private final Ball base;

  /** A value of w. */
  public record Position(double re, double im) {
    double distanceTo(Position other) {
      return StrictMath.hypot(other.re - re, other.im - im);
    }

    Position towards(Position other, double share) {
      return new Position(re + (other.re - re) * share, im + (other.im - im) * share);
    }
  }

  /** The curves around the origin. */
  public Spiral(BallOperator operator, Ball base) {
    this(operator, Ball.ZERO, base);
  }

  /** The curves center + base · exp(w), which must keep 2^−40 · |center| away from their centre. */
  public Spiral(BallOperator operator, Ball center, Ball base) {
    this.operator = operator;
    this.center = center;
    this.base = base;
  }

  /** An exact point near the curve, closer than a small share of {@code step} (measured in w). */
  public Ball point(Position w, double step) {
    requireResolvable(w, step);
    double modulus = StrictMath.exp(w.re());
    Ball factor =
        w.im() == 0
            ? Ball.of(modulus)
            : Ball.of(modulus * StrictMath.cos(w.im()), modulus * StrictMath.sin(w.im()));
    if (!center.isZero()) {
      return center.add(base.mul(factor)).mid();
    }
    int shortBits = SPARE_BITS - Math.min(0, Math.getExponent(step));
    return base.mul(factor).roundedMid(operator.bits() > Ball.FAST_BITS ? shortBits : CLOSE_BITS);
  }

  /**
   * The steps from {@code start} to {@code end}, which are {@link #point points} for the two
   * positions. Up to the fast tier's precision, the steps' discs cover the curve.
   */
  public Route route(Ball start, Position from, Ball end, Position to) {
    List<OrdinaryDisc.Step> steps = new ArrayList<>();
    Ball here = start;
    double length = from.distanceTo(to);
    double done = 0;
    while (steps.size() < MOST_STEPS) {
      double remaining = length - done;
      Mag modulus = here.sub(center).absUpper();
      Mag wanted =
          remaining > LONGEST_STEP
              ? modulus.mul(StrictMath.expm1(LONGEST_STEP))
              : modulus.mul(StrictMath.expm1(remaining)).max(end.sub(here).absUpper());
      OrdinaryDisc disc = new OrdinaryDisc(operator, here, wanted);
      // A piece of length h in w stays within |z| · (e^h − 1) of its start z.
      double allowed =
          Math.min(LONGEST_STEP, StrictMath.log1p(disc.reach().div(modulus).toDouble()));
      if (remaining <= allowed) {
        requireResolvable(to, remaining);
        steps.add(disc.stepTo(end));
        return new Route(steps);
      }
      double stride = Math.min(allowed, remaining / 2);
      done += stride;
      here = point(from.towards(to, done / length), stride);
      steps.add(disc.stepTo(here));
    }
    throw Refusal.limit("a path of continuation needs over " + MOST_STEPS + " steps");
  }

  private static void requireResolvable(Position w, double step) {
    if (!(step >= SHORTEST_STEP) || Math.abs(w.re()) + Math.abs(w.im()) > LARGEST_COORDINATE) {
      throw Refusal.limit(
          "singular points are too close to each other, or too unequal in size, for a path to pass"
              + " between them");
    }
  }
}
