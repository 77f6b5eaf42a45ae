package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.continuation.Route;
import org.holobound.local.BallOperator;
import org.holobound.refusal.Pieces;
import org.holobound.refusal.Refusal;

/**
 * Cauchy's integral for a(n), taken apart as in Algorithm 1 of Dong, Melczer and Mezzarobba: a
 * residue or a cut for each singular point inside the big circle, and the circle itself.
 */
final class ContourIntegral {
  /** Cuts whose ends are closer than this angle cannot be put in order. */
  private static final double LEAST_GAP = 0x1p-32;

  /** The terms taken for a coordinate that is expanded on its own. */
  private static final int SEPARATE_TERMS = 10;

  private final Atlas atlas;
  private final BallOperator coverOperator;
  private final double height;
  private final List<Place> cuts;

  /**
   * What one singular point adds.
   *
   * @param poleTerms the residue of its pole, exactly
   * @param cutModes the integral around its cut, as a sum
   * @param arcs the bound on the arcs next to its cut
   */
  record Share(List<Monomial> poleTerms, List<Mode> cutModes, Estimate arcs, List<Route> routes) {
    /** The residue and the cut together. */
    Estimate singularPart() {
      List<Estimate> parts = new ArrayList<>(List.of(Estimate.exactly(poleTerms)));
      cutModes.forEach(
          mode -> parts.add(mode.weight().equals(Ball.ONE) ? mode.unit() : mode.weighted()));
      return Estimate.sum(parts);
    }

    private Share conjugate(Growth growth) {
      Map<Family, Family> families = new HashMap<>();
      return new Share(
          Estimate.exactly(poleTerms).conjugate(growth, families).terms(),
          cutModes.stream()
              .map(m -> new Mode(m.weight().conj(), m.unit().conjugate(growth, families)))
              .toList(),
          arcs.conjugate(growth, families),
          List.of());
    }
  }

  /**
   * How to expand at a point.
   *
   * @param depth absent to expand each coordinate of the branching part on its own, so that its
   *     weight can be refined later
   */
  record Plan(Place place, Optional<Depth> depth) {}

  /** For the big circle at the given height; the atlas must have reached all that it encloses. */
  ContourIntegral(Atlas atlas, double height) {
    BallOperator operator = atlas.operator();
    int bits = operator.bits() <= Ball.FAST_BITS ? Cover.BITS : Cover.FINE_BITS;
    this.atlas = atlas;
    this.coverOperator = new BallOperator(operator.exact(), operator.singularities(), bits);
    this.height = height;
    this.cuts = atlas.reached().stream().filter(Place::hasCut).toList();
  }

  /** The shares of the given points, which must be all that the atlas has reached. */
  Map<Place, Share> shares(List<Plan> plans) {
    List<Plan> originals =
        plans.stream().filter(plan -> atlas.original(plan.place()).isEmpty()).toList();
    List<Share> computed = Pieces.map(originals, this::share);
    Map<Place, Share> shares = new HashMap<>();
    for (int i = 0; i < originals.size(); i++) {
      shares.put(originals.get(i).place(), computed.get(i));
    }
    for (Plan plan : plans) {
      Place place = plan.place();
      atlas
          .original(place)
          .map(shares::get)
          .ifPresent(
              share -> shares.put(place, share.conjugate(new Growth(place.point().location()))));
    }
    return shares;
  }

  private Share share(Plan plan) {
    Place place = plan.place();
    Singularity singularity = atlas.at(place);
    if (!place.hasCut()) {
      boolean ownsCircle = cuts.isEmpty() && place.equals(circleOwner());
      Cover.Bound circle = ownsCircle ? Cover.whole(atlas, coverOperator, height) : Cover.NOTHING;
      return new Share(singularity.poleTerms(), List.of(), arcs(place, circle), circle.routes());
    }
    Cut cut = new Cut(singularity, coverOperator, atlas.slope(), height - place.height());
    List<Mode> modes = new ArrayList<>();
    for (ClassPart part : singularity.parts()) {
      if (plan.depth().isEmpty()) {
        addSeparateModes(cut, part, modes);
      } else if (part.branches()) {
        modes.add(new Mode(Ball.ONE, cut.integral(part, part.branch(), plan.depth().get())));
      }
    }
    boolean mirrored = atlas.isSymmetric() && place.point().location().isReal();
    Cover.Bound circle = cut.arcs(gap(place, 1) / 2, gap(place, -1) / 2, mirrored);
    return new Share(singularity.poleTerms(), modes, arcs(place, circle), circle.routes());
  }

  private static void addSeparateModes(Cut cut, ClassPart part, List<Mode> modes) {
    Ball[] weights = part.branch();
    for (int e = 0; e < weights.length; e++) {
      if (!weights[e].isZero()) {
        Ball[] unit = new Ball[weights.length];
        Arrays.fill(unit, Ball.ZERO);
        unit[e] = Ball.ONE;
        modes.add(
            new Mode(
                weights[e],
                cut.integral(part, unit, Depth.below(part.branchExponent(e), SEPARATE_TERMS))));
      }
    }
  }

  /** The point under which a circle without cuts is accounted. Its mirror image counts it again. */
  private Place circleOwner() {
    Place first = atlas.reached().get(0);
    return atlas.original(first).orElse(first);
  }

  private Estimate arcs(Place place, Cover.Bound bound) {
    if (bound.mean().isZero()) {
      return Estimate.ZERO;
    }
    if (!bound.mean().isFinite()) {
      throw new Imprecise();
    }
    double decay = height - place.height() - LocalError.LENGTH_ERROR;
    return Estimate.bounded(new Remainder(bound.mean(), atlas.at(place).site().growth(), decay, 0));
  }

  /** The angle from the end of a cut to that of the next one, anticlockwise for direction 1. */
  private double gap(Place place, int direction) {
    double gap = 2 * Math.PI;
    for (Place other : cuts) {
      if (!other.equals(place)) {
        double difference =
            other.angleAt(height, atlas.slope()) - place.angleAt(height, atlas.slope());
        double turn = Math.IEEEremainder(direction * difference, 2 * Math.PI);
        if (Math.abs(turn) < LEAST_GAP) {
          throw Refusal.limit("two branch points are too close to each other to be told apart");
        }
        gap = Math.min(gap, turn > 0 ? turn : turn + 2 * Math.PI);
      }
    }
    return gap;
  }
}
