package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.continuation.ConvergentSeries;
import org.holobound.continuation.Origin;
import org.holobound.continuation.PowerSeries;
import org.holobound.holonomic.Sequence;
import org.holobound.local.BallOperator;
import org.holobound.refusal.Pieces;
import org.jspecify.annotations.Nullable;

/** The function near the singular points reached so far, all on one sheet. */
final class Atlas {
  /** A cut that starts no lower than this below a point cannot affect the way to it. */
  private static final double HARMLESS_DEPTH = 0x1p-44;

  private final BallOperator operator;
  private final Sequence sequence;
  private final long wantedBits;
  private final Ball base;
  private final List<Place> places;
  private final List<Place> reached = new ArrayList<>();
  private final Map<Place, Singularity> singularities = new HashMap<>();
  private @Nullable Origin origin;
  private double slope;

  /** Coordinates with fewer than {@code wantedBits} right ask for more precision. */
  Atlas(BallOperator operator, Sequence sequence, long wantedBits) {
    this.wantedBits = wantedBits;
    this.operator = operator;
    this.sequence = sequence;
    this.base = Place.baseFor(operator.singularities().points());
    this.places = Place.sorted(operator.singularities().points(), base);
  }

  BallOperator operator() {
    return operator;
  }

  /** The positive number at height 0. */
  Ball base() {
    return base;
  }

  /** Every nonzero singular point of the operator, from the inside out. */
  List<Place> places() {
    return places;
  }

  List<Place> reached() {
    return List.copyOf(reached);
  }

  double slope() {
    return slope;
  }

  /** Whether the series must be assumed to converge. */
  boolean hasIrregularOrigin() {
    return operator.singularities().points().stream()
        .anyMatch(point -> point.isOrigin() && !point.structure().isRegular());
  }

  Origin origin() {
    if (origin == null) {
      origin =
          hasIrregularOrigin()
              ? new ConvergentSeries(operator, sequence, base.absLower())
              : new PowerSeries(operator, sequence, base.absUpper());
    }
    return origin;
  }

  /** Whether the function and its cuts are symmetric in the real axis. */
  boolean isSymmetric() {
    return slope == 0 && sequence.isReal() && operator.exact().isReal();
  }

  /** The reached point in the upper half-plane whose mirror image stands in for this one. */
  Optional<Place> original(Place place) {
    if (!isSymmetric() || place.angle() >= 0 || place.point().location().isReal()) {
      return Optional.empty();
    }
    List<Place> conjugates = reached.stream().filter(place::isConjugateOf).toList();
    return conjugates.size() == 1 ? Optional.of(conjugates.get(0)) : Optional.empty();
  }

  /** The function near a reached point, or near its original if it has one. */
  Singularity at(Place place) {
    Singularity singularity = singularities.get(original(place).orElse(place));
    if (singularity == null) {
      throw new IllegalStateException("a singular point was used before it was reached");
    }
    return singularity;
  }

  /** Whether a cut starts below a point, so that the function there depends on the slope. */
  boolean isBehindCut(Place place) {
    return isBehindCut(place, reached);
  }

  /** The same for the cuts of the given regular singular points. */
  static boolean isBehindCut(Place place, List<Place> starts) {
    return starts.stream()
        .anyMatch(p -> p.hasCut() && p.height() < place.height() - HARMLESS_DEPTH);
  }

  /** Reaches further regular singular points, with a slope that suits cuts up to {@code top}. */
  void reach(List<Place> targets, double top) {
    reached.addAll(targets);
    slope = Slopes.choose(reached, places, top, slope);
    List<Place> open = reached.stream().filter(this::needsConnection).toList();
    Origin series = origin();
    List<Singularity> connected = Pieces.map(open, place -> connect(place, series));
    for (int i = 0; i < open.size(); i++) {
      singularities.put(open.get(i), connected.get(i));
    }
  }

  /** Treats a reached point as one where the function is analytic. */
  void forget(Place place) {
    reached.remove(place);
  }

  private boolean needsConnection(Place place) {
    Singularity known = singularities.get(place);
    return original(place).isEmpty()
        && (known == null || (known.slope() != slope && isBehindCut(place)));
  }

  private Singularity connect(Place place, Origin series) {
    Singularity known = singularities.get(place);
    Site site = known == null ? new Site(place, operator) : known.site();
    return new Singularity(site, slope, site.connect(series, slope, wantedBits));
  }
}
