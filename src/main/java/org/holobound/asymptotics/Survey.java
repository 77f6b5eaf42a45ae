package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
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

  /** How far above a circle its cuts are assumed to go, until the big circle is chosen. */
  private static final double LIKELY_CUT = 0.45;

  private final Atlas atlas;
  private final Request request;
  private final boolean real;
  private final List<Circle> circles = new ArrayList<>();
  private final List<Place> declared = new ArrayList<>();
  private int next;
  private int visible;
  private boolean continues;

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
  List<Place> declared() {
    return declared;
  }

  /** The singular points beyond those visited, apparent ones included. */
  List<Place> unvisited() {
    return atlas.places().subList(next, atlas.places().size());
  }

  /** The irregular point that ended the survey. */
  Place irregularPoint() {
    return nextCircle().stream().filter(place -> !isRegular(place)).findFirst().orElseThrow();
  }

  Finding advance() {
    if (continues && visible >= request.circles()) {
      return Finding.FINISHED;
    }
    List<Place> circle = nextCircle();
    if (circle.isEmpty() || (visible > 0 && circle.get(0).height() > topHeight() + TOO_FAR)) {
      return Finding.FINISHED;
    }
    if (circle.stream().anyMatch(place -> !isRegular(place) && declaration(place).isEmpty())) {
      return Finding.IRREGULAR;
    }
    Place last = circle.get(circle.size() - 1);
    next = atlas.places().indexOf(last) + 1;
    atlas.reach(circle.stream().filter(Survey::isRegular).toList(), last.height() + LIKELY_CUT);
    boolean doubtful =
        circle.stream().anyMatch(place -> !isRegular(place) || atlas.at(place).isDoubtful());
    List<Place> analytic = circle.stream().filter(place -> declaration(place).isPresent()).toList();
    analytic.forEach(this::checkDeclaration);
    analytic.forEach(atlas::forget);
    declared.addAll(analytic);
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
  Optional<Gaussian> declaration(Place place) {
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
    int order = seen && visible < request.circles() ? request.order() : 0;
    List<Monomial> poleTerms = singularities.stream().flatMap(s -> s.poleTerms().stream()).toList();
    boolean goesOn =
        singularities.stream().anyMatch(s -> Double.isFinite(s.branchExponent()))
            || Listing.of(poleTerms, order).continues();
    circles.add(new Circle(places, order, goesOn));
    visible += seen ? 1 : 0;
    continues |= goesOn;
  }

  private List<Place> nextCircle() {
    List<Place> circle = new ArrayList<>();
    for (Place place : unvisited()) {
      if (!circle.isEmpty()
          && place.height() > circle.get(circle.size() - 1).height() + Place.SAME_CIRCLE) {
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
