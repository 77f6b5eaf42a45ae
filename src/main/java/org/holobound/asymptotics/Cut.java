package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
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

/**
 * The cut from a branch point to the big circle. Local series cover its start; discs cover what is
 * left of it, and the arcs of the circle on both sides of its end.
 */
final class Cut {
  /** If the local series fall short of the circle, they leave at least this share to the discs. */
  private static final double LEAST_FAR_SHARE = 0.05;

  /** A wide disc's bound is used unless it grows faster than this power of the length it gains. */
  private static final int WIDE_GROWTH = 10;

  private final Singularity singularity;
  private final Spiral spiral;
  private final BallOperator operator;
  private final Optional<WideDisc> wideDisc;
  private final double slope;
  private final double rise;

  /** The start of the cut as far as local series are summed, and as far as they are bounded. */
  private final LocalError summedStart;

  private final LocalError boundedStart;
  private final Ball handover;
  private final Ball t;
  private final Ball logAhead;
  private final Ball logBehind;
  private final Route far;

  /** The cut of the given slope that ends {@code rise} above its branch point. */
  Cut(Singularity singularity, BallOperator operator, double slope, double rise) {
    Site site = singularity.site();
    this.singularity = singularity;
    this.spiral = new Spiral(operator, site.location().withBits(Ball.FAST_BITS));
    this.operator = operator;
    this.slope = slope;
    this.rise = rise;
    double reach = site.cutReach(slope);
    double length =
        rise <= reach * (1 + LEAST_FAR_SHARE / 4)
            ? rise
            : Math.min(reach, rise * (1 - LEAST_FAR_SHARE));
    boolean wide =
        site.wideDisc().isPresent()
            && length > site.summedHeight(slope) * (1 + LEAST_FAR_SHARE / 2);
    double summed = wide ? site.summedHeight(slope) : length;
    wideDisc = site.wideDisc().filter(disc -> wide);
    summedStart = new LocalError(site.growth(), summed, slope);
    boundedStart = new LocalError(site.growth(), length, slope);
    handover = spiral.point(position(summed), summed);
    t = site.variableAt(handover).withBits(Ball.FAST_BITS);
    if (summedStart.radius().compareTo(t.absLower().mulLower(Mag.of(SeriesSum.MARGIN))) > 0) {
      throw new IllegalStateException("the local series do not cover the start of a cut");
    }
    // Coming from the origin, t turns by −π to the anticlockwise side of the cut.
    Ball halfTurn = Ball.pi(Ball.FAST_BITS).mulI();
    Ball log = t.neg().log();
    logAhead = log.sub(halfTurn);
    logBehind = log.add(halfTurn);
    far =
        summed == rise
            ? Route.EMPTY
            : spiral.route(
                handover, position(summed), spiral.point(position(rise), 1), position(rise));
  }

  /** The integral around the whole cut of a branching part, with terms to the given depth. */
  Estimate integral(ClassPart part, Ball[] branchCoordinates, Depth depth) {
    SeriesSum sum =
        part.sumBranch(branchCoordinates, t, far.steps().isEmpty() ? 1 : operator.order());
    LocalError localError = summedStart;
    Mag absoluteSum = sum.absoluteSum();
    if (wideDisc.isPresent()) {
      Mag wide =
          wideDisc.get().absoluteSum(operator, part, branchCoordinates, boundedStart.radius());
      if (wide.compareTo(
              absoluteSum.mul(
                  Mag.of(4 * boundedStart.length() / summedStart.length()).pow(WIDE_GROWTH)))
          <= 0) {
        localError = boundedStart;
        absoluteSum = wide;
      }
    }
    Estimate start = part.branchEstimate(branchCoordinates, absoluteSum, depth, localError);
    if (localError.length() == rise) {
      return start;
    }
    Ball[] jump = part.branchValues(sum, logAhead);
    Ball[] behind = part.branchValues(sum, logBehind);
    Arrays.setAll(jump, d -> jump[d].sub(behind[d]));
    // (1/2π) · ∫ |jump| · e^(−ns) · |1 + i·slope| ds over s ≥ length.
    Mag constant = far.supremum(jet(jump)).mul(StrictMath.hypot(1, slope) / 6.28);
    Remainder rest = new Remainder(constant, singularity.site().growth(), localError.length(), -1);
    return Estimate.sum(List.of(start, Estimate.bounded(rest)));
  }

  /**
   * Covers the circle for the given angles on both sides of the cut's end.
   *
   * @param mirrored whether the function on one side is the mirror image of that on the other
   */
  Cover.Bound arcs(double ahead, double behind, boolean mirrored) {
    List<SeriesSum> sums =
        singularity.parts().stream().map(part -> part.sum(t, operator.order())).toList();
    List<Cover.Arc> arcs = new ArrayList<>();
    arcs.add(new Cover.Arc(atCircle(sums, logAhead), ahead, mirrored ? 2 : 1));
    if (!mirrored) {
      arcs.add(new Cover.Arc(atCircle(sums, logBehind), -behind, 1));
    }
    return Cover.of(spiral, position(rise), arcs);
  }

  private Jet atCircle(List<SeriesSum> sums, Ball log) {
    Ball[] values = new Ball[operator.order()];
    Arrays.fill(values, Ball.ZERO);
    for (SeriesSum sum : sums) {
      Ball[] share = sum.values(log);
      Arrays.setAll(values, d -> values[d].add(share[d]));
    }
    return far.apply(jet(values));
  }

  private Jet jet(Ball[] values) {
    Ball[] rounded = new Ball[values.length];
    Arrays.setAll(rounded, d -> values[d].withBits(Ball.FAST_BITS));
    Ball offset = handover.sub(singularity.site().location()).withBits(Ball.FAST_BITS);
    return Jet.ofScaledDerivatives(handover, offset, rounded);
  }

  private Position position(double along) {
    return new Position(along, along * slope);
  }
}
