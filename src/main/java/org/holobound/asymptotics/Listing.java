package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** The terms of one circle of singularities, divided into those to list and those to bound. */
record Listing(List<Monomial> listed, List<Monomial> omitted) {
  /** Lists the terms whose exponent is within {@code order} of the largest visible one. */
  static Listing of(List<Monomial> terms, int order) {
    double threshold = leadingExponent(terms) - order + Monomial.SAME_EXPONENT;
    List<Monomial> listed = new ArrayList<>();
    List<Monomial> omitted = new ArrayList<>();
    for (Monomial term : terms) {
      (order > 0 && term.exponent() > threshold ? listed : omitted).add(term);
    }
    return new Listing(listed, omitted);
  }

  /** The largest exponent of a visible term; −∞ if there is none. */
  static double leadingExponent(List<Monomial> terms) {
    double largest = Double.NEGATIVE_INFINITY;
    for (Monomial term : terms) {
      if (term.isVisible()) {
        largest = Math.max(largest, term.exponent());
      }
    }
    return largest;
  }

  /** The size of the first omitted terms that are seen; failing those, of the order asked for. */
  Shape shape(int order) {
    List<Monomial> visible =
        (continues() ? omitted : listed).stream().filter(Monomial::isVisible).toList();
    if (visible.isEmpty()) {
      throw new Imprecise();
    }
    Shape shape = Shape.covering(Estimate.exactly(visible));
    return continues()
        ? shape
        : new Shape(shape.growth(), shape.exponent().subtract(BigDecimal.valueOf(order)), 0);
  }

  /** Whether the expansion is seen to go on beyond the listed terms. */
  boolean continues() {
    return omitted.stream().anyMatch(Monomial::isVisible);
  }
}
