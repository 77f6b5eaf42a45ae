package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.holobound.asymptotics.ContourIntegral.Plan;
import org.holobound.asymptotics.ContourIntegral.Share;
import org.holobound.asymptotics.Survey.Circle;
import org.holobound.holonomic.Sequence;

/** Closes the contour around a finished survey, and sorts the integral's pieces into a draft. */
final class Assembly {
  /** Beyond the order asked for, the expansion goes on by this many powers of n and the order. */
  private static final int EXTRA_ORDER = 8;

  /** The terms taken at a point that only adds to the error. */
  private static final int MINOR_DEPTH = 6;

  /** Where the big circle sets the error, the shape falls by this share of the circle's rise. */
  private static final double OPEN_SHARE = 0.6;

  private final Atlas atlas;
  private final List<Circle> circles;
  private final BigCircle bigCircle;
  private final int errorCircle;
  private final Map<Place, Share> shares;

  Assembly(Atlas atlas, Survey survey) {
    this.atlas = atlas;
    this.circles = survey.circles();
    this.bigCircle = BigCircle.above(survey, atlas);
    atlas.reach(bigCircle.enclosed(), bigCircle.height());
    int first = 0;
    while (first < circles.size() && !circles.get(first).continues()) {
      first++;
    }
    this.errorCircle = first;
    List<Plan> plans = new ArrayList<>();
    for (int c = 0; c < circles.size(); c++) {
      Optional<Depth> depth =
          c < errorCircle ? Optional.empty() : Optional.of(depth(circles.get(c)));
      circles.get(c).places().forEach(place -> plans.add(new Plan(place, depth)));
    }
    for (Place place : bigCircle.enclosed()) {
      double exponent = atlas.at(place).branchExponent();
      plans.add(
          new Plan(
              place,
              Optional.of(
                  Double.isFinite(exponent)
                      ? Depth.below(exponent, MINOR_DEPTH)
                      : new Depth(0, 0))));
    }
    this.shares = new ContourIntegral(atlas, bigCircle.height()).shares(plans);
  }

  Contour contour() {
    return Pictures.contour(
        atlas,
        bigCircle.height(),
        atlas.reached().stream().flatMap(p -> share(p).routes().stream()).toList());
  }

  /** The draft for the sequence whose generating function was surveyed. */
  Draft draft(Sequence sequence) {
    List<Monomial> poles = new ArrayList<>();
    List<Mode> cuts = new ArrayList<>();
    for (Circle circle : circles.subList(0, errorCircle)) {
      for (Place place : circle.places()) {
        poles.addAll(share(place).poleTerms());
        cuts.addAll(share(place).cutModes());
      }
    }
    Circle last = circles.get(circles.size() - 1);
    double rise = bigCircle.height() - last.height();
    Shape shape = null;
    Draft.Cause cause = Draft.Cause.CIRCLE;
    List<Monomial> listed = new ArrayList<>();
    List<Estimate> omitted = new ArrayList<>();
    for (Circle circle : circles.subList(errorCircle, circles.size())) {
      Estimate whole = singularParts(circle.places());
      Listing listing = Listing.of(whole.terms(), circle.order());
      if (circle.order() > 0 && listing.listed().stream().noneMatch(Monomial::isVisible)) {
        throw new Imprecise();
      }
      listed.addAll(listing.listed());
      omitted.add(new Estimate(listing.omitted(), whole.remainders()));
      if (shape == null) {
        shape = listing.shape(circle.order());
        cause = listing.continues() ? Draft.Cause.TERMS : Draft.Cause.ORDER;
      }
    }
    omitted.add(singularParts(bigCircle.enclosed()));
    atlas.reached().forEach(place -> omitted.add(share(place).arcs()));
    Estimate error = Estimate.sum(omitted);
    boolean open = shape == null;
    if (shape == null) {
      Place top = last.places().get(last.places().size() - 1);
      double gap =
          bigCircle.enclosed().isEmpty()
              ? rise
              : bigCircle.enclosed().get(0).height() - top.height();
      shape = Shape.geometric(atlas.at(top).site().growth(), OPEN_SHARE * gap);
    }
    var heights =
        new Refinement.Heights(
            circles.get(0).height(),
            circles.get(Math.max(0, errorCircle - 1)).height(),
            open ? bigCircle.height() : circles.get(errorCircle).height());
    Estimate outer = Estimate.sum(List.of(Estimate.exactly(listed), error));
    InnerPart inner =
        new Refinement(sequence, poles, cuts, outer, heights, atlas.operator().ballBits());
    return new Draft(inner, listed, error, shape, 1, cause);
  }

  private Depth depth(Circle circle) {
    double leading = Double.NEGATIVE_INFINITY;
    double branching = Double.NEGATIVE_INFINITY;
    for (Place place : circle.places()) {
      leading = Math.max(leading, atlas.at(place).leadingExponent());
      branching = Math.max(branching, atlas.at(place).branchExponent());
    }
    double firstOmitted = Double.isFinite(leading) ? leading - circle.order() : 0;
    if (Double.isFinite(branching)) {
      firstOmitted = Math.min(firstOmitted, branching);
    }
    return Depth.below(firstOmitted, EXTRA_ORDER + Math.max(circle.order(), 1));
  }

  private Estimate singularParts(List<Place> places) {
    return Estimate.sum(places.stream().map(place -> share(place).singularPart()).toList());
  }

  private Share share(Place place) {
    return Objects.requireNonNull(shares.get(place));
  }
}
