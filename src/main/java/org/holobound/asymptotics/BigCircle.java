package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;

/**
 * Where the big circle goes: in a gap between moduli, as high as is useful. Its height sets how
 * soon its contribution fades, and so how many early terms sharpening must check.
 *
 * @param enclosed the singular points that it encloses beyond those of the survey
 */
record BigCircle(double height, List<Place> enclosed) {
  /** The rise above a circle of poles alone, which has no cut to limit it. */
  private static final double ABOVE_POLES = 0.5;

  /** The rise where no singularity sets the error, so that the big circle does. */
  private static final double ABOVE_EVERYTHING = 1.4;

  /** The share of a gap that the circle may climb, below a regular and an irregular point. */
  private static final double BELOW_REGULAR = 0.88;

  private static final double BELOW_IRREGULAR = 0.75;

  /** A singular point that would hold the rise below this is enclosed instead. */
  private static final double NARROW_GAP = 0.06;

  static BigCircle above(Survey survey, Atlas atlas) {
    double floor = survey.topHeight();
    double rise = usefulRise(survey, atlas);
    double bottom = floor;
    List<Place> enclosed = new ArrayList<>();
    for (Place place : survey.unvisited()) {
      double gap = place.height() - floor;
      if (gap * BELOW_IRREGULAR > rise) {
        break;
      }
      if (place.point().isApparent()) {
        continue;
      }
      boolean regular = Survey.isRegular(place);
      boolean narrow = gap < Math.min(NARROW_GAP, rise / 2);
      boolean chained = place.height() - bottom < Place.SAME_CIRCLE && gap < BELOW_IRREGULAR * rise;
      if (regular && (narrow || chained)) {
        enclosed.add(place);
        bottom = place.height();
      } else {
        double share = regular ? BELOW_REGULAR : BELOW_IRREGULAR;
        double ceiling = place.height();
        while (!enclosed.isEmpty() && ceiling - bottom < Place.SAME_CIRCLE) {
          ceiling = bottom;
          enclosed.remove(enclosed.size() - 1);
          bottom = enclosed.isEmpty() ? floor : enclosed.get(enclosed.size() - 1).height();
        }
        rise = Math.min(rise, bottom - floor + share * (ceiling - bottom));
        break;
      }
    }
    List<Double> heights = atlas.places().stream().map(Place::height).toList();
    BigCircle circle = new BigCircle(Gaps.clearValue(bottom, floor + rise, heights), enclosed);
    survey.unvisited().forEach(circle::requireAccountedFor);
    return circle;
  }

  /** Cauchy's integral needs a share from each point inside the circle, and from no other. */
  private void requireAccountedFor(Place place) {
    if (enclosed.contains(place) != (place.height() < height && !place.point().isApparent())) {
      throw new IllegalStateException("the big circle does not enclose just the expanded points");
    }
  }

  /** Beyond the reach of the last circle's local series, its cuts fade no faster than they do. */
  private static double usefulRise(Survey survey, Atlas atlas) {
    if (survey.circles().stream().noneMatch(Survey.Circle::continues)) {
      return ABOVE_EVERYTHING;
    }
    double rise = ABOVE_POLES;
    for (Place place : survey.circles().get(survey.circles().size() - 1).places()) {
      if (place.hasCut()) {
        rise = Math.min(rise, atlas.at(place).site().cutReach(atlas.slope()));
      }
    }
    return rise;
  }
}
