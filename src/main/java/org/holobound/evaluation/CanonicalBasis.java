package org.holobound.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.evaluation.Equation.Obstacle;
import org.holobound.local.BasisElement;
import org.holobound.local.Exponent;
import org.holobound.local.ExponentClass;
import org.holobound.local.SingularPoint;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The basis at a point in which element j has the coefficient 1 on monomial j and 0 on the others,
 * with t = z − point. The monomials go by increasing real part of the exponent, then by decreasing
 * power of the logarithm, then by increasing imaginary part; at an ordinary point they are t^j.
 */
public final class CanonicalBasis {
  /** Irrational exponents are ordered with this precision, and more for each bit of the input. */
  private static final int ORDER_BITS = 1024;

  private static final int ORDER_FACTOR = 16;

  private final Point point;
  private final Equation original;
  private final Equation regular;
  private final @Nullable SingularPoint singular;
  private final @Nullable ExponentialPart exponential;
  private final List<Monomial> monomials = new ArrayList<>();
  private final List<Family> families = new ArrayList<>();

  /**
   * The elements whose exponents differ by integers.
   *
   * @param exponents absent at an ordinary point
   * @param elements their indices in the basis, in the order of the class
   */
  record Family(Exponent leader, Optional<ExponentClass> exponents, List<Integer> elements) {}

  private record Ranked(Monomial monomial, int arrival) {}

  CanonicalBasis(Equation equation, Point point) {
    this.point = point;
    this.original = equation;
    Optional<SingularPoint> found = equation.obstacleAt(point).map(Obstacle::singular);
    if (found.isPresent() && !point.radius().isZero()) {
      throw Refusal.invalid("the ball " + point + " contains a singular point, its centre");
    }
    if (!point.isAlgebraic()) {
      // A formula such as exp(0) may hide a singular point; the difference refuses it then.
      equation.singularPoints().forEach(other -> point.minus(other, Ball.FAST_BITS));
    }
    boolean irregular = found.isPresent() && !found.get().structure().isRegular();
    exponential = irregular ? exponentialPart(equation, point) : null;
    regular =
        exponential == null ? equation : Equation.of(exponential.removedFrom(equation.operator()));
    singular = (irregular ? regular.obstacleAt(point).map(Obstacle::singular) : found).orElse(null);
    if (singular == null) {
      List<Integer> elements = new ArrayList<>();
      for (int j = 0; j < equation.order(); j++) {
        monomials.add(new Monomial(Exponent.of(Rational.ZERO), j, 0));
        elements.add(j);
      }
      families.add(new Family(Exponent.of(Rational.ZERO), Optional.empty(), elements));
    } else if (singular.structure().isRegular()) {
      arrange(singular.classes());
    } else {
      throw irregular(point, "its solutions have different exponential parts");
    }
  }

  private static ExponentialPart exponentialPart(Equation equation, Point point) {
    ExponentialPart part =
        ExponentialPart.candidate(
            equation.operator(),
            point.exact().orElseThrow(() -> irregular(point, "it is not a Gaussian rational")));
    if (part.exponent().isZero()) {
      throw irregular(point, "its solutions have different exponential parts");
    }
    return part;
  }

  private static Refusal irregular(Point point, String cause) {
    return Refusal.unsupported(
        "no convergent local basis is available at the irregular singular point "
            + point
            + ", as "
            + cause
            + "; use a point near it");
  }

  private void arrange(List<ExponentClass> classes) {
    List<Ranked> ranked = new ArrayList<>();
    for (ExponentClass exponents : classes) {
      for (BasisElement element : exponents.basis()) {
        Monomial monomial = new Monomial(exponents.leader(), element.offset(), element.logPower());
        ranked.add(new Ranked(monomial, ranked.size()));
      }
    }
    int height = 0;
    for (int k = 0; k <= regular.order(); k++) {
      height = Math.max(height, regular.operator().coefficient(k).heightBits());
    }
    ranked.sort(
        Comparator.comparing(Ranked::monomial, Monomial.order(ORDER_BITS + ORDER_FACTOR * height)));
    Integer[] places = new Integer[ranked.size()];
    for (Ranked entry : ranked) {
      places[entry.arrival()] = monomials.size();
      monomials.add(entry.monomial());
    }
    int first = 0;
    for (ExponentClass exponents : classes) {
      families.add(
          new Family(
              exponents.leader(),
              Optional.of(exponents),
              List.of(places).subList(first, first + exponents.size())));
      first += exponents.size();
    }
  }

  public Point point() {
    return point;
  }

  /** The local variable t in terms of z. */
  public String variable() {
    return point
        .exact()
        .filter(z -> point.radius().isZero())
        .map(z -> Polynomial.of(z.neg(), Gaussian.ONE).toString("z"))
        .orElseGet(() -> "z - (" + point + ")");
  }

  public int size() {
    return monomials.size();
  }

  public Monomial monomial(int element) {
    return monomials.get(element);
  }

  /** The element whose monomial is t^n, or −1. */
  public int indexOfPower(int n) {
    for (int j = 0; j < size(); j++) {
      if (monomial(j).logPower() == 0
          && monomial(j).rationalExponent().equals(Optional.of(Rational.of(n)))) {
        return j;
      }
    }
    return -1;
  }

  /** Whether the coordinates are the first Taylor coefficients. */
  public boolean isOrdinary() {
    return singular == null && exponential == null;
  }

  /** [n][k]: an element's coefficient of t^n log(t)^k / k! times its monomial's power of t. */
  public Ball[][] series(int element, int count, int digits) {
    int logs = seriesAt(element, 1, Ball.FAST_BITS)[0].length;
    Ball[] flat =
        Precision.refine(
            digits,
            point.radius().isZero() ? Precision.Goal.ENTRIES : Precision.Goal.WIDE,
            bits ->
                Arrays.stream(seriesAt(element, count, bits))
                    .flatMap(Arrays::stream)
                    .toArray(Ball[]::new));
    Ball[][] series = new Ball[count][];
    Arrays.setAll(series, n -> Arrays.copyOfRange(flat, n * logs, (n + 1) * logs));
    return series;
  }

  private Ball[][] seriesAt(int element, int count, int bits) {
    Family family =
        families.stream().filter(f -> f.elements().contains(element)).findFirst().orElseThrow();
    int offset = monomial(element).offset();
    BallMatrix unit = BallMatrix.of(size(), 1, (i, j) -> i == element ? Ball.ONE : Ball.ZERO);
    Ball[][] series =
        new LocalSeries(this, bits, bits).coefficients(family, unit, offset + count).get(0);
    return Arrays.copyOfRange(series, offset, offset + count);
  }

  Equation original() {
    return original;
  }

  /** The equation without the exponential factor. */
  Equation regular() {
    return regular;
  }

  Optional<SingularPoint> singular() {
    return Optional.ofNullable(singular);
  }

  Optional<ExponentialPart> exponential() {
    return Optional.ofNullable(exponential);
  }

  List<Family> families() {
    return families;
  }

  /** The monomials, such as "1, t*log(t), t". */
  @Override
  public String toString() {
    String list = String.join(", ", monomials.stream().map(Monomial::toString).toList());
    return exponential == null ? list : exponential + " times " + list;
  }
}
