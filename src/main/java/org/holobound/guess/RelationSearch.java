package org.holobound.guess;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.PrimeField;
import org.holobound.refusal.Budget;

/**
 * Finds polynomials p(j) of low degree with sum of p(j) column(j) = 0 modulo a prime, by Beckermann
 * and Labahn's order basis algorithm. The columns are power series, or values at consecutive
 * integers. The equations are imposed one by one; a row of the basis is a relation when it meets
 * all later equations unasked. For m columns and N equations this takes m N^2 / 2 products.
 */
final class RelationSearch {
  /** The most equations; it keeps the entries of {@link ResidueRows} in range. */
  static final int MAX_EQUATIONS = 1 << 14;

  /** A row of the basis that, once {@code used} equations were imposed, met all the others. */
  record Relation(int row, int degree, int used) {}

  /** One step: each row gains its factor times the pivot row, which then takes a linear factor. */
  private record Step(int equation, int pivot, int[] factors) {}

  private final PrimeField field;
  private final double prime;
  private final boolean series;
  private final long firstNode;
  private final int equations;
  private final double[] nodes;
  private final double[][] residuals;
  private final int[] degrees;
  private final int[] firstUnmet;
  private final List<Step> steps = new ArrayList<>();
  private final List<Relation> relations = new ArrayList<>();
  private int imposed;

  /** Takes over the columns, which are series or else values at firstNode, firstNode + 1, ... */
  RelationSearch(PrimeField field, double[][] columns, boolean series, long firstNode) {
    this.field = field;
    this.prime = (double) field.prime();
    this.series = series;
    this.firstNode = firstNode;
    equations = columns[0].length;
    if (equations > MAX_EQUATIONS) {
      throw new IllegalArgumentException("too many equations: " + equations);
    }
    nodes = new double[series ? 0 : equations];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = i;
    }
    residuals = columns;
    degrees = new int[columns.length];
    firstUnmet = new int[columns.length];
    for (int row = 0; row < columns.length; row++) {
      inspect(row);
    }
  }

  /** Imposes equations, at most {@code limit} in all, until {@code wanted} relations are known. */
  List<Relation> find(int wanted, int limit) {
    while (relations.size() < wanted && imposed < Math.min(limit, equations)) {
      Budget.checkpoint();
      impose(imposed++);
    }
    return List.copyOf(relations);
  }

  private void impose(int equation) {
    int pivot = -1;
    for (int row = 0; row < degrees.length; row++) {
      if (firstUnmet[row] == equation && (pivot < 0 || degrees[row] < degrees[pivot])) {
        pivot = row;
      }
    }
    if (pivot < 0) {
      return;
    }
    double[] source = residuals[pivot];
    long scale = field.neg(field.inv(ResidueRows.residue(source[equation], prime)));
    int[] factors = new int[degrees.length];
    for (int row = 0; row < degrees.length; row++) {
      if (row != pivot && firstUnmet[row] == equation) {
        factors[row] = (int) field.mul(ResidueRows.residue(residuals[row][equation], prime), scale);
        ResidueRows.addMultiple(residuals[row], source, factors[row], prime, imposed, equations);
        inspect(row);
      }
    }
    if (series) {
      System.arraycopy(source, equation, source, imposed, equations - imposed);
    } else {
      ResidueRows.multiplyByDistance(source, nodes, prime, equation);
    }
    degrees[pivot]++;
    steps.add(new Step(equation, pivot, factors));
    inspect(pivot);
  }

  private void inspect(int row) {
    int at = imposed;
    while (at < equations && ResidueRows.residue(residuals[row][at], prime) == 0) {
      at++;
    }
    firstUnmet[row] = at;
    if (at == equations) {
      relations.add(new Relation(row, degrees[row], imposed));
    }
  }

  /**
   * A relation's coefficients, that of x^i in p(j) at i * columns + j. They are found by undoing
   * the steps, so that a search in vain pays nothing for them.
   */
  long[] coefficients(Relation relation) {
    int length = relation.degree() + 1;
    double[][] weights = new double[degrees.length][length];
    weights[relation.row()][0] = 1;
    for (int s = steps.size() - 1; s >= 0; s--) {
      Budget.checkpoint();
      Step step = steps.get(s);
      double[] old = weights[step.pivot()];
      double[] updated = new double[length];
      System.arraycopy(old, 0, updated, 1, length - 1);
      if (!series) {
        double node = (double) field.of(firstNode + step.equation());
        ResidueRows.addMultiple(updated, old, -node, prime, 0, length);
      }
      for (int row = 0; row < weights.length; row++) {
        if (step.factors()[row] != 0) {
          ResidueRows.addMultiple(updated, weights[row], step.factors()[row], prime, 0, length);
        }
      }
      weights[step.pivot()] = updated;
    }
    long[] flat = new long[length * weights.length];
    for (int i = 0; i < flat.length; i++) {
      flat[i] = ResidueRows.residue(weights[i % weights.length][i / weights.length], prime);
    }
    return flat;
  }
}
