package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.evaluation.CanonicalBasis.Family;
import org.holobound.local.Frobenius;
import org.holobound.refusal.Refusal;

/** Limits and renormalised values at the singular end of a path, from the coordinates there. */
final class Limit {
  private final Course course;
  private final CanonicalBasis basis;
  private final int derivatives;
  private final boolean renormalized;

  /** The terms that would make a limit fail, as found by the last call of {@link #of}. */
  private final List<Monomial> divergent = new ArrayList<>();

  Limit(Course course, int derivatives, boolean renormalized) {
    this.course = course;
    this.basis = course.end();
    this.derivatives = derivatives;
    this.renormalized = renormalized;
  }

  /**
   * The values, followed by the coefficients of the divergent terms that cannot be told from zero.
   * Refuses if one is proved nonzero.
   */
  Ball[] of(Ball[] coordinates, int bits) {
    Ball[] values = new Ball[derivatives + 1];
    Arrays.fill(values, Ball.ZERO);
    divergent.clear();
    if (basis.exponential().isPresent()) {
      requireDecay(basis.exponential().get(), bits);
      return values;
    }
    List<Ball> results = new ArrayList<>();
    LocalSeries series = new LocalSeries(basis, bits, bits);
    BallMatrix column = BallMatrix.of(coordinates.length, 1, (i, j) -> coordinates[i]);
    for (Family family : basis.families()) {
      Monomial leader = new Monomial(family.leader(), 0, 0);
      series.indicial(family); // Refuses exponents that are too large.
      long floor = leader.floorOfRealPart();
      // The terms up to this index have exponents with real part at most `derivatives`.
      int last = (int) (derivatives - floor - (leader.compareRealPart(floor) == 0 ? 0 : 1));
      if (last < 0 || (renormalized && !family.leader().isInteger())) {
        continue;
      }
      Ball[][] u = series.coefficients(family, column, last + 1).get(0);
      for (int n = 0; n <= last; n++) {
        boolean taylor = family.leader().isInteger() && floor + n >= 0;
        if (taylor) {
          values[(int) floor + n] = constantTerm(u[n], (int) floor + n, bits);
        }
        for (int k = taylor ? 1 : 0; k < u[n].length && !renormalized; k++) {
          if (!u[n][k].isZero()) {
            divergent.add(requireUndecided(new Monomial(family.leader(), n, k), u[n][k]));
            results.add(u[n][k]);
          }
        }
      }
    }
    results.addAll(0, List.of(values));
    return results.toArray(Ball[]::new);
  }

  /** Of the d-th derivative of Σ u[k] t^d log(t)^k / k!, where log t = log |t| + i arg t. */
  private Ball constantTerm(Ball[] u, int d, int bits) {
    int logs = renormalized ? u.length : 1;
    Ball[] falling = Frobenius.fallingFactorials(Ball.of(d, bits), d, logs)[d];
    Ball angle = logs == 1 ? Ball.ZERO : angle(bits).mulI();
    Ball sum = Ball.ZERO;
    for (int k = logs - 1; k >= 0; k--) {
      sum = sum.mul(angle).div(k + 1L);
      for (int x = 0; k + x < logs; x++) {
        sum = sum.add(falling[x].mul(u[k + x]));
      }
    }
    return sum;
  }

  /** Of t on the last segment; positive if the path has none. */
  private Ball direction(int bits) {
    Polyline line = course.line();
    return line.segments() == 0
        ? Ball.of(1, bits)
        : line.vertex(line.segments() - 1).minus(basis.point(), bits);
  }

  /** The principal argument of the direction, also where a ball of it meets the cut. */
  private Ball angle(int bits) {
    Ball direction = direction(bits);
    if (!direction.isNegative()) {
      return direction.arg();
    }
    Polyline line = course.line();
    boolean above = Planner.principalArgument(line.vertex(line.segments() - 1), basis.point()) > 0;
    return direction.neg().arg().add(Ball.pi(bits).mul(above ? 1 : -1));
  }

  private void requireDecay(ExponentialPart factor, int bits) {
    if (!factor.decaysAlong(direction(bits))) {
      throw Refusal.unsupported(
          "at "
              + basis.point()
              + " every solution has the factor "
              + factor
              + ", with t = "
              + basis.variable()
              + ", which is not proved to decay along the path; ask for the output 'coordinates'");
    }
  }

  private Monomial requireUndecided(Monomial term, Ball coefficient) {
    if (!coefficient.containsZero()) {
      throw Refusal.invalid(
          (derivatives == 0 ? "the solution has" : "the solution or a derivative has")
              + " no limit at the singular point "
              + basis.point()
              + ": its expansion has a term in "
              + term
              + ", with t = "
              + basis.variable()
              + "; ask for the output 'renormalized' or 'coordinates'");
    }
    return term;
  }

  /** What the limits rest on, given the results of the last call of {@link #of}. */
  Optional<String> assumption(Ball[] results) {
    if (divergent.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        "the limit exists: at "
            + basis.point()
            + " the coefficients of "
            + String.join(", ", divergent.stream().map(Monomial::toString).toList())
            + " are below "
            + Arrays.stream(results, derivatives + 1, results.length)
                .map(Ball::absUpper)
                .max(Comparable::compareTo)
                .orElseThrow()
                .toBigDecimal(1)
                .toString()
                .replace('E', 'e')
            + " and are assumed to be 0");
  }
}
