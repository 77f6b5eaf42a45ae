package org.holobound.guess;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Polynomial;
import org.holobound.guess.RelationSearch.Relation;

/** The relation of lowest order, not yet proved, among terms of which any number can be had. */
record LowestOrder(Ansatz ansatz, List<Polynomial> polynomials) {
  /** A smaller equation is sought up to twice the given degree and this much more. */
  private static final int EXTRA_DEGREE = 10;

  /** The most columns * equations^2 of one search: about a tenth of a second. */
  private static final double MAX_SEARCH_WORK = 1e9;

  /** Where k independent relations of some order exist, one exists of an order lower by k - 1. */
  static Optional<LowestOrder> find(Ansatz first, ModularTerms terms, boolean real, int degree) {
    Ansatz ansatz = first;
    long sought = 2L * degree + EXTRA_DEGREE;
    while (true) {
      Ansatz current = ansatz;
      List<Relation> relations =
          Probe.of(terms, equations(current, current.columns() * (sought + 1)))
              .map(probe -> probe.relations(current, current.columns()))
              .orElse(List.of());
      if (relations.isEmpty()) {
        return Optional.empty();
      }
      if (relations.size() == 1) {
        return current
            .lift(terms, real, relations.get(0).used())
            .map(polynomials -> new LowestOrder(current, polynomials));
      }
      // By Cramer's rule the degrees add up at worst.
      sought = Math.max(sought, relations.stream().mapToLong(Relation::degree).sum());
      int order = current.order() - relations.size() + 1;
      ansatz = new Ansatz(current.differential(), order, false, current.first());
    }
  }

  /** The number of terms for a search with so many unknowns, within the limit on its work. */
  static int equations(Ansatz ansatz, long unknowns) {
    double affordable =
        Math.min(RelationSearch.MAX_EQUATIONS / 2.0, Math.sqrt(MAX_SEARCH_WORK / ansatz.columns()));
    return (int) Math.min((double) unknowns, affordable)
        + ansatz.lostTerms()
        + Probe.SPARE_EQUATIONS;
  }
}
