package org.holobound.evaluation;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.ExactStep;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** A complex number known to any precision, or a disc around one. */
public final class Point {
  /** The most extra bits spent on telling two numbers apart. */
  private static final int MOST_CANCELLATION = 1 << 16;

  private final @Nullable Gaussian exact;
  private final @Nullable Algebraic algebraic;
  private final IntFunction<Ball> centre;
  private final Mag radius;
  private final Supplier<String> name;

  private Point(
      @Nullable Gaussian exact,
      @Nullable Algebraic algebraic,
      IntFunction<Ball> centre,
      Mag radius,
      Supplier<String> name) {
    this.exact = exact;
    this.algebraic = algebraic;
    this.centre = centre;
    this.radius = radius;
    this.name = name;
  }

  public static Point of(Gaussian z) {
    return new Point(z, Algebraic.of(z), z::toBall, Mag.ZERO, z::toString);
  }

  public static Point of(Algebraic z) {
    Optional<Gaussian> exact = z.exact();
    return exact.isPresent()
        ? of(exact.get())
        : new Point(null, z, z::ball, Mag.ZERO, () -> describe(z));
  }

  /** A number given by enclosures of any precision. It is never taken for a singular point. */
  public static Point of(IntFunction<Ball> enclosures, String name) {
    return new Point(null, null, enclosures, Mag.ZERO, () -> name);
  }

  /** a + share · (b − a). */
  static Point between(Point a, Point b, Gaussian share) {
    if (a.exact != null && b.exact != null) {
      return of(a.exact.add(b.exact.sub(a.exact).mul(share)));
    }
    return of(
        bits -> a.centre(bits).add(b.centre(bits).sub(a.centre(bits)).mul(share.toBall(bits))),
        "a point between " + a + " and " + b);
  }

  /** Every point within {@code distance} of this one's centre. */
  public Point within(Mag distance) {
    return new Point(exact, algebraic, centre, distance, name);
  }

  /** The centre, if it is a Gaussian rational. */
  public Optional<Gaussian> exact() {
    return Optional.ofNullable(exact);
  }

  /** Whether the centre can be compared exactly with a singular point. */
  boolean isAlgebraic() {
    return algebraic != null;
  }

  public Ball centre(int bits) {
    return centre.apply(Math.max(bits, Ball.FAST_BITS));
  }

  public Mag radius() {
    return radius;
  }

  /** The whole disc. */
  public Ball ball(int bits) {
    return centre(bits).widenComplex(radius);
  }

  /** Whether the centres are proved equal, which is decided for algebraic numbers. */
  boolean hasCentreOf(Point other) {
    if (exact != null || other.exact != null) {
      return exact != null && exact.equals(other.exact);
    }
    if (algebraic == null || other.algebraic == null || !centre(0).overlaps(other.centre(0))) {
      return centre.equals(other.centre);
    }
    Polynomial common = algebraic.polynomial().gcd(other.algebraic.polynomial());
    Polynomial both = algebraic.polynomial().mul(other.algebraic.polynomial().quotient(common));
    return sameRoot(both, centre, other.centre);
  }

  /** Decides whether two roots of a squarefree polynomial are the same. */
  static boolean sameRoot(Polynomial squarefree, IntFunction<Ball> a, IntFunction<Ball> b) {
    Polynomial derivative = squarefree.derivative();
    for (int bits = Ball.FAST_BITS; ; bits *= 2) {
      Budget.checkpoint();
      Ball x = a.apply(bits);
      Ball y = b.apply(bits);
      if (!x.overlaps(y)) {
        return false;
      }
      // A function whose derivative maps a convex set into a half-plane is injective there.
      if (!derivative.evaluate(x.union(y)).containsZero()) {
        return true;
      }
    }
  }

  /** The difference of two unequal centres, with a relative accuracy of about {@code bits}. */
  Ball minus(Point other, int bits) {
    Ball difference = difference(other, bits, MOST_CANCELLATION);
    if (difference.containsZero()) {
      throw Refusal.limit("the points " + this + " and " + other + " cannot be told apart");
    }
    return difference;
  }

  /**
   * The difference of two centres that may be equal, as cos(pi/3) and 1/2 are. It has a relative
   * accuracy of about {@code bits}, unless more than {@code cancellation} bits cancel.
   */
  Ball difference(Point other, int bits, long cancellation) {
    int precision = Math.max(bits, Ball.FAST_BITS);
    if (exact != null && other.exact != null) {
      return exact.sub(other.exact).toBall(precision);
    }
    long mostExtra = cancellation + 16L * (height() + other.height());
    for (int extra = 0; ; extra = 4 * extra + 32) {
      Budget.checkpoint();
      Ball difference = centre(precision + extra).sub(other.centre(precision + extra));
      if (difference.accurateBits() >= precision - 10 || 4L * extra + 32 > mostExtra) {
        return difference.withBits(precision);
      }
    }
  }

  /** The bits that it takes to write the centre, if it is a Gaussian rational; else 0. */
  int height() {
    return exact == null ? 0 : ExactStep.height(exact);
  }

  /** In the syntax of tasks, with digits enough to tell the root from the others. */
  private static String describe(Algebraic z) {
    Polynomial derivative = z.polynomial().derivative();
    for (int digits = 10; ; digits *= 2) {
      int bits = Math.max(Ball.FAST_BITS, 8 * digits);
      Ball ball = z.ball(bits);
      if (!derivative
          .evaluate(ball.widenComplex(ball.absUpper().shift(8 - 3L * digits)))
          .containsZero()) {
        var near = ball.toDecimal(digits);
        String im = (near.im().signum() < 0 ? "" : "+") + near.im().toPlainString() + "*i";
        return "root("
            + z.polynomial().primitive().toString("z")
            + ", "
            + near.re().toPlainString()
            + (z.isReal() ? "" : im)
            + ")";
      }
    }
  }

  @Override
  public String toString() {
    return radius.isZero() ? name.get() : name.get() + " +/- " + radius.toBigDecimal(3);
  }
}
