package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.LocalBasis;
import org.holobound.continuation.SeriesSum;
import org.holobound.local.BasisElement;
import org.holobound.local.Frobenius;
import org.holobound.refusal.Refusal;

/**
 * The share of one exponent class in the function near a singular point, split into a pole, a part
 * that branches and an analytic rest. The branching part is given by the coordinates of a solution:
 * for a class of non-integers that part itself; for the integers the solution whose logarithms,
 * each raised by one, make it up.
 */
final class ClassPart {
  /** The most terms of a local series that an expansion may need. */
  private static final int MOST_TERMS = 3000;

  /** The precision of terms that only add to the error; substitution cancels more in later ones. */
  private static final int ROUGH_BITS = 128;

  private static final int ROUGH_BITS_PER_TERM = 4;

  private final Site site;
  private final LocalBasis.Part part;
  private final Family family;
  private final Ball[] coordinates;
  private final int bits;
  private final boolean integer;
  private final Ball[] branch;
  private final List<Monomial> poleTerms;

  ClassPart(Site site, LocalBasis.Part part, Family family, Ball[] coordinates, int bits) {
    this.site = site;
    this.part = part;
    this.family = family;
    this.coordinates = coordinates;
    this.bits = bits;
    this.integer = part.exponents().leader().isInteger();
    if (!integer) {
      branch = coordinates;
      poleTerms = List.of();
      return;
    }
    int poleOrder = (int) Math.max(0, -Math.round(leader().reDouble()));
    Ball[][] u = series(poleOrder).solution(coordinates);
    List<BasisElement> basis = part.exponents().basis();
    branch = new Ball[basis.size()];
    for (int e = 0; e < branch.length; e++) {
      Ball[] row = u[basis.get(e).offset()];
      int k = basis.get(e).logPower() + 1;
      branch[e] = k < row.length ? row[k] : Ball.ZERO;
    }
    Ball[][] polar = new Ball[poleOrder][];
    Arrays.setAll(polar, i -> new Ball[] {u[i][0]});
    poleTerms = poleOrder == 0 ? List.of() : ExplicitPart.terms(family, leader(), polar, bits);
  }

  /** What the pole contributes, exactly. */
  List<Monomial> poleTerms() {
    return poleTerms;
  }

  /** The coordinates of the branching part; those proved to vanish are exactly zero. */
  Ball[] branch() {
    return branch.clone();
  }

  boolean branches() {
    for (Ball coordinate : branch) {
      if (!coordinate.isZero()) {
        return true;
      }
    }
    return false;
  }

  /** About the largest exponent of n that the branching part is seen to contribute, if any. */
  double visibleBranchExponent() {
    for (int e = 0; e < branch.length; e++) {
      if (!branch[e].containsZero()) {
        return branchExponent(e);
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** About the exponent of n that basis element e contributes when it branches. */
  double branchExponent(int e) {
    return family.exponent().reDouble() - part.exponents().basis().get(e).offset();
  }

  /** Whether some singular coefficient is neither seen nor proved to vanish. */
  boolean isDoubtful() {
    for (Ball coordinate : branch) {
      if (coordinate.containsZero() && !coordinate.isZero()) {
        return true;
      }
    }
    return !poleTerms.isEmpty() && !poleTerms.get(0).isVisible();
  }

  /** The values t^d Dt^d of this whole share, to low precision. */
  SeriesSum sum(Ball t, int derivatives) {
    return site.basis().sum(part, coordinates, t, derivatives, Cover.BITS);
  }

  /** The same for the solution that describes a branching part. */
  SeriesSum sumBranch(Ball[] branchCoordinates, Ball t, int derivatives) {
    return site.basis().sum(part, branchCoordinates, t, derivatives, Cover.BITS);
  }

  /** The values of a branching part on one sheet, given {@link #sumBranch}. */
  Ball[] branchValues(SeriesSum sum, Ball log) {
    return integer ? sum.valuesWithRaisedLogs(log) : sum.values(log);
  }

  /** The integral along the start of the cut, with its terms to the given depth. */
  Estimate branchEstimate(
      Ball[] branchCoordinates, Mag absoluteSum, Depth depth, LocalError error) {
    double wanted = Math.max(family.exponent().reDouble() - depth.floor(), -leader().reLower());
    int count = (int) Math.max(1, Math.min(MOST_TERMS + 1, Math.ceil(wanted)));
    Ball[][] u = Arrays.copyOf(series(count).solution(branchCoordinates), count);
    if (integer) {
      for (int i = 0; i < count; i++) {
        List<Ball> raised = new ArrayList<>(List.of(u[i]));
        raised.add(0, Ball.ZERO);
        u[i] = raised.toArray(new Ball[0]);
      }
    }
    return new Estimate(
        terms(u, (int) Math.max(1, family.exponent().reDouble() - depth.listed() + 2)),
        error.bound(leader(), absoluteSum, u[0].length, count));
  }

  /** The terms of a series, of which only the first {@code precise} shifts need many digits. */
  private List<Monomial> terms(Ball[][] u, int precise) {
    int roughBits = ROUGH_BITS + ROUGH_BITS_PER_TERM * u.length;
    if (precise >= u.length || bits < 2 * roughBits) {
      return ExplicitPart.terms(family, leader(), u, bits);
    }
    List<Monomial> terms =
        new ArrayList<>(ExplicitPart.terms(family, leader(), Arrays.copyOf(u, precise), bits));
    Ball[][] rough = new Ball[u.length][];
    Arrays.setAll(
        rough, i -> Arrays.stream(u[i]).map(c -> c.withBits(roughBits)).toArray(Ball[]::new));
    ExplicitPart.terms(family, leader().withBits(roughBits), rough, roughBits).stream()
        .filter(term -> term.shift() >= precise)
        .forEach(terms::add);
    return terms;
  }

  Ball leader() {
    return part.series().leader();
  }

  private Frobenius series(int count) {
    if (count > MOST_TERMS) {
      throw Refusal.limit(
          "the expansion needs over " + MOST_TERMS + " terms at a singular point; lower the order");
    }
    return count <= part.series().count()
        ? part.series()
        : new Frobenius(site.basis().neighbourhood().operator(), part.exponents(), count, bits);
  }
}
