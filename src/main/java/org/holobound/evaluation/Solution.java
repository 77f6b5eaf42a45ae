package org.holobound.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.guess.Minimal;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;

/**
 * One solution of an equation, or a ball of them.
 *
 * @param coordinates in the basis, as points or discs
 * @param sequence its Taylor coefficients at 0, if it was given by them
 */
public record Solution(CanonicalBasis basis, List<Point> coordinates, Optional<Sequence> sequence) {
  /** Exponents at 0 beyond this are out of the local series' range. */
  private static final int LARGEST_EXPONENT = 20_000;

  public Solution {
    coordinates = List.copyOf(coordinates);
  }

  public static Solution of(CanonicalBasis basis, List<Point> coordinates) {
    if (coordinates.size() != basis.size()) {
      throw Refusal.invalid(
          "coordinates: the basis at "
              + basis.point()
              + " is "
              + basis
              + ", so "
              + basis.size()
              + " are needed, not "
              + coordinates.size());
    }
    return new Solution(basis, coordinates, Optional.empty());
  }

  /** The generating function of a sequence, the sum of a(n) z^n over n ≥ 0. */
  public static Solution of(Sequence sequence) {
    Equation equation = Equation.of(sequence.annihilator().operator());
    Point origin = Point.of(Gaussian.ZERO);
    if (!equation.isRegularAt(origin)) {
      return of(
          Minimal.operator(sequence)
              .orElseThrow(
                  () ->
                      Refusal.unsupported(
                          "0 is an irregular singular point of the equation, so the power series may diverge; give coordinates at another point")));
    }
    CanonicalBasis basis = equation.basisAt(origin);
    return new Solution(
        basis,
        coordinates(
            basis,
            n -> Point.of(n < sequence.offset() ? Gaussian.ZERO : sequence.terms(n, 1).get(0))),
        Optional.of(sequence));
  }

  /** The power series at 0 with these first coefficients, which need not be exact. */
  public static Solution ofTaylor(Equation equation, List<Point> initial) {
    CanonicalBasis basis = equation.basisAt(Point.of(Gaussian.ZERO));
    if (basis.exponential().isPresent()) {
      throw Refusal.invalid(
          "initial: no solution is a power series at 0; give coordinates in the basis " + basis);
    }
    Solution solution =
        of(
            basis,
            coordinates(
                basis,
                n -> {
                  if (n >= initial.size()) {
                    throw Refusal.invalid(
                        "initial: the coefficient of z^" + n + " is needed and not listed");
                  }
                  return initial.get(n);
                }));
    List<TailSeries> parts = TailSeries.of(solution);
    Ball[][] u =
        parts.isEmpty()
            ? new Ball[0][]
            : parts
                .get(0)
                .coefficients(
                    Math.max(1, initial.size() - parts.get(0).floor()), 2 * Ball.FAST_BITS);
    long floor = parts.isEmpty() ? Long.MAX_VALUE : parts.get(0).floor();
    for (int n = 0; n < initial.size(); n++) {
      Ball[] term = n < floor ? new Ball[] {Ball.ZERO} : u[(int) (n - floor)];
      if (!term[0].overlaps(initial.get(n).ball(0))
          || Arrays.stream(term).skip(1).anyMatch(log -> !log.containsZero())) {
        throw Refusal.invalid("initial: the coefficient of z^" + n + " contradicts the equation");
      }
    }
    return solution;
  }

  private static List<Point> coordinates(CanonicalBasis basis, IntFunction<Point> taylor) {
    Point[] coordinates = new Point[basis.size()];
    for (int j = 0; j < coordinates.length; j++) {
      Monomial monomial = basis.monomial(j);
      Optional<Rational> index =
          monomial
              .rationalExponent()
              .filter(n -> n.isInteger() && n.signum() >= 0 && monomial.logPower() == 0);
      if (index.isPresent() && index.get().compareTo(Rational.of(LARGEST_EXPONENT)) > 0) {
        throw Refusal.limit("the equation has an exponent above " + LARGEST_EXPONENT + " at 0");
      }
      coordinates[j] =
          index.map(n -> taylor.apply(n.numerator().intValue())).orElse(Point.of(Gaussian.ZERO));
    }
    return List.of(coordinates);
  }

  public Equation equation() {
    return basis.original();
  }

  public boolean isWide() {
    return coordinates.stream().anyMatch(c -> !c.radius().isZero());
  }

  /** With bits to spare, as the first sum works above the precision asked of it. */
  Ball[] balls(int bits) {
    return coordinates.stream()
        .map(c -> c.ball(bits <= Ball.FAST_BITS ? bits : bits + Chart.MOST_LOSS))
        .toArray(Ball[]::new);
  }

  /** Whether it is known to be real on a real path that leaves its point in that direction. */
  boolean isReal(boolean rightwards) {
    boolean real = equation().operator().isReal();
    for (int j = 0; j < basis.size(); j++) {
      Ball coordinate = coordinates.get(j).ball(0);
      real &=
          coordinate.isZero()
              || (coordinate.isReal() && basis.monomial(j).exponent(Ball.FAST_BITS).isReal());
    }
    return real && (rightwards || sequence.isPresent() || basis.isOrdinary());
  }
}
