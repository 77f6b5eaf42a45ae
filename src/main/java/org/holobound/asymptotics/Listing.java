package org.holobound.asymptotics;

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

  /** Whether the expansion is seen to go on beyond the listed terms. */
  boolean continues() {
    return omitted.stream().anyMatch(Monomial::isVisible);
  }
}
