package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.refusal.Refusal;

/**
 * Visits the circles of singular points from the inside out, as Julliot's algorithm does, until it
 * has the terms that were asked for and the circle that sets the size of the error.
 */
final class Survey {
  /** A circle this much higher than the last visible one is not visited. */
  private static final double TOO_FAR = 24;

  /**
   * A circle this close above a listed one is listed too, as it takes hundreds of terms to fade.
   */
  private static final double NEARLY_DOMINANT = 0.02;

  /** How far above a circle its cuts are assumed to go, until the big circle is chosen. */
  private static final double LIKELY_CUT = 0.45;

  private final Atlas atlas;
  private final Request request;
  private final boolean real;
  private final List<Circle> circles = new ArrayList<>();
  private final Map<Place, Gaussian> declared = new LinkedHashMap<>();
  private int next;
  private int visible;
  private boolean continues;
  private double listedHeight;

  /**
   * Singular points of about the same modulus.
   *
   * @param order the order to which its terms are listed; 0 if it only adds to the error
   * @param continues whether visible terms remain that are not listed
   */
  record Circle(List<Place> places, int order, boolean continues) {
    double height() {
      return places.get(places.size() - 1).height();
    }
  }

  /** What a visit to the next circle found. */
  enum Finding {
    /** A circle whose singular coefficients are all either visible or proved to vanish. */
    CLEAR,
    /** A circle with a coefficient that cannot be told from zero. */
    DOUBTFUL,
    /** An irregular singular point, which ends the survey. */
    IRREGULAR,
    /** No further circle is needed, or none is left. */
    FINISHED
  }

  Survey(Atlas atlas, Request request, boolean real) {
    this.atlas = atlas;
    this.request = request;
    this.real = real;
  }

  List<Circle> circles() {
    return circles;
  }

  boolean foundVisibleCircle() {
    return visible > 0;
  }

  /** The points that were passed over because the user declared the function analytic there. */
  Map<Place, Gaussian> declared() {
    return declared;
  }

  /** The singular points beyond those visited, apparent ones included. */
  List<Place> unvisited() {
    return atlas.places().subList(next, atlas.places().size());
  }

  /** The irregular point that ended the survey. */
  Place irregularPoint() {
    return nextCircle(Double.POSITIVE_INFINITY).stream()
        .filter(place -> !isRegular(place))
        .findFirst()
        .orElseThrow();
  }

  Finding advance() {
    boolean satisfied = continues && visible >= request.circles();
    double limit = satisfied ? listedHeight + NEARLY_DOMINANT : Double.POSITIVE_INFINITY;
    List<Place> circle = nextCircle(limit);
    if (satisfied && !circle.stream().allMatch(Survey::isRegular)) {
      return Finding.FINISHED;
    }
    if (circle.isEmpty() || (visible > 0 && circle.get(0).height() > topHeight() + TOO_FAR)) {
      return Finding.FINISHED;
    }
    List<Place> regular = circle.stream().filter(Survey::isRegular).toList();
    List<Place> analytic =
        circle.stream()
            .filter(place -> declaration(place).isPresent() && !Atlas.isBehindCut(place, regular))
            .toList();
    if (circle.stream().anyMatch(place -> !isRegular(place) && !analytic.contains(place))) {
      return Finding.IRREGULAR;
    }
    Place last = circle.get(circle.size() - 1);
    next = atlas.places().indexOf(last) + 1;
    atlas.reach(regular, last.height() + LIKELY_CUT);
    boolean doubtful =
        circle.stream().anyMatch(place -> !isRegular(place) || atlas.at(place).isDoubtful());
    analytic.forEach(this::checkDeclaration);
    analytic.forEach(place -> declared.put(place, declaration(place).orElseThrow()));
    analytic.forEach(atlas::forget);
    circle.removeAll(analytic);
    if (!circle.isEmpty()) {
      record(circle);
    }
    return doubtful ? Finding.DOUBTFUL : Finding.CLEAR;
  }

  double topHeight() {
    return circles.get(circles.size() - 1).height();
  }

  /** The declaration that covers a point. None does behind a cut, where the sheet is ambiguous. */
  private Optional<Gaussian> declaration(Place place) {
    for (Gaussian point : request.analytic()) {
      if (isAt(place, point) || (real && isAt(place, point.conj()))) {
        return atlas.isBehindCut(place) ? Optional.empty() : Optional.of(point);
      }
    }
    return Optional.empty();
  }

  static boolean isRegular(Place place) {
    return place.point().structure().isRegular();
  }

  private void record(List<Place> places) {
    List<Singularity> singularities = places.stream().map(atlas::at).toList();
    boolean seen = !singularities.stream().allMatch(Singularity::isHidden);
    double height = places.get(0).height();
    boolean asked = visible < request.circles();
    int order =
        seen && (asked || (continues && height <= listedHeight + NEARLY_DOMINANT))
            ? request.order()
            : 0;
    listedHeight = seen && asked ? height : listedHeight;
    List<Monomial> poleTerms = singularities.stream().flatMap(s -> s.poleTerms().stream()).toList();
    boolean goesOn =
        singularities.stream().anyMatch(s -> Double.isFinite(s.branchExponent()))
            || Listing.of(poleTerms, order).continues();
    circles.add(new Circle(places, order, goesOn));
    visible += seen ? 1 : 0;
    continues |= goesOn;
  }

  /** The next singular points that are not apparent, unless they lie above the limit. */
  private List<Place> nextCircle(double limit) {
    List<Place> circle = new ArrayList<>();
    for (Place place : unvisited()) {
      double top =
          circle.isEmpty() ? limit : circle.get(circle.size() - 1).height() + Place.SAME_CIRCLE;
      if (place.height() > top) {
        break;
      }
      if (!place.point().isApparent()) {
        circle.add(place);
      }
    }
    return circle;
  }

  private void checkDeclaration(Place place) {
    if (isRegular(place) && !atlas.at(place).isHidden()) {
      throw Refusal.invalid(
          "the generating function is declared analytic at "
              + declaration(place).orElseThrow()
              + ", but it is singular there; remove that point from 'analytic'");
    }
  }

  private static boolean isAt(Place place, Gaussian point) {
    return place.point().ball(Ball.FAST_BITS).overlaps(point.toBall(Ball.FAST_BITS))
        && place.point().location().polynomial().evaluate(point).isZero();
  }
}
