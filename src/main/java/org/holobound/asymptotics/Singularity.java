package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;

/** The function near one singular point, as reached along the spiral of the given slope. */
record Singularity(Site site, double slope, List<ClassPart> parts) {
  List<Monomial> poleTerms() {
    List<Monomial> terms = new ArrayList<>();
    parts.forEach(part -> terms.addAll(part.poleTerms()));
    return terms;
  }

  /** About the largest exponent of n that is seen to come from branching; −∞ if none is. */
  double branchExponent() {
    double largest = Double.NEGATIVE_INFINITY;
    for (ClassPart part : parts) {
      largest = Math.max(largest, part.visibleBranchExponent());
    }
    return largest;
  }

  /** About the largest exponent of n that is seen at all; −∞ if none is. */
  double leadingExponent() {
    return Math.max(branchExponent(), Listing.leadingExponent(poleTerms()));
  }

  /** Whether the function cannot be told from one that is analytic here. */
  boolean isHidden() {
    return leadingExponent() == Double.NEGATIVE_INFINITY;
  }

  boolean isDoubtful() {
    return parts.stream().anyMatch(ClassPart::isDoubtful);
  }
}
