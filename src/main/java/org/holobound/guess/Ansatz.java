package org.holobound.guess;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.PrimeField;
import org.holobound.guess.RelationSearch.Relation;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Recurrence;

/**
 * The form of an equation whose polynomials p(j) are sought.
 *
 * @param differential for the sum of p(j)(z) z^j Dz^j f, and else for that of p(j)(n) a(n+j)
 * @param order the largest j
 * @param inhomogeneous whether one more polynomial is added to the sum
 * @param first the index of the first term that is looked at
 */
record Ansatz(boolean differential, int order, boolean inhomogeneous, long first) {
  /** Equations beyond those that fix a known relation, when it is computed for another prime. */
  private static final int RECHECKED = 4;

  int columns() {
    return order + (inhomogeneous ? 2 : 1);
  }

  /** By how many the terms outnumber the equations that they give. */
  int lostTerms() {
    return differential ? 0 : order;
  }

  RelationSearch search(PrimeField field, long[] terms) {
    int equations = terms.length - lostTerms();
    double[][] columns = new double[columns()][equations];
    for (int i = 0; i < equations; i++) {
      long falling = terms[i];
      for (int j = 0; j <= order; j++) {
        columns[j][i] = (double) (differential ? falling : terms[i + j]);
        falling = differential ? field.mul(falling, field.of(first + i - j)) : 0;
      }
    }
    if (inhomogeneous) {
      Arrays.fill(columns[order + 1], 0, differential ? 1 : equations, 1);
    }
    return new RelationSearch(field, columns, differential, first);
  }

  /**
   * The exact p(0), ..., p(order) of the relation that a search found with {@code used} equations;
   * for a recurrence, the free term follows them.
   */
  Optional<List<Polynomial>> lift(ModularTerms terms, boolean real, int used) {
    int count = used + lostTerms() + RECHECKED;
    return Lifting.lift(
            real, field -> terms.first(field, count).flatMap(images -> image(field, images, used)))
        .map(this::polynomials);
  }

  /** The right side of a differential equation is left out: it is often by far the longest part. */
  private int lifted() {
    return differential ? order + 1 : columns();
  }

  /** The coefficients of that relation modulo a prime: that of x^i in p(j) at i * width + j. */
  Optional<long[]> image(PrimeField field, long[] terms, int used) {
    RelationSearch search = search(field, terms);
    List<Relation> found = search.find(1, used);
    if (found.isEmpty()) {
      return Optional.empty();
    }
    long[] all = search.coefficients(found.get(0));
    long[] kept = new long[all.length / columns() * lifted()];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = all[i / lifted() * columns() + i % lifted()];
    }
    return Optional.of(kept);
  }

  private List<Polynomial> polynomials(List<Gaussian> flat) {
    List<Polynomial> polynomials = new ArrayList<>();
    for (int j = 0; j < lifted(); j++) {
      List<Gaussian> coefficients = new ArrayList<>();
      for (int at = j; at < flat.size(); at += lifted()) {
        coefficients.add(flat.get(at));
      }
      polynomials.add(Polynomial.of(coefficients));
    }
    return polynomials;
  }

  /** The operator of a lifted differential relation. */
  DiffOperator operator(List<Polynomial> polynomials) {
    List<Polynomial> coefficients = new ArrayList<>();
    for (int j = 0; j <= order; j++) {
      coefficients.add(polynomials.get(j).mulX(j));
    }
    return DiffOperator.of(coefficients);
  }

  /** The recurrence, for large n, of a lifted relation of either form. */
  Recurrence recurrence(List<Polynomial> polynomials) {
    if (differential) {
      return operator(polynomials).toRecurrence().normalized();
    }
    Polynomial free = inhomogeneous ? polynomials.get(order + 1) : Polynomial.ZERO;
    return Recurrence.of(polynomials.subList(0, order + 1), free).normalized();
  }
}
