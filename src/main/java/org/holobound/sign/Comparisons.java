package org.holobound.sign;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.algebra.Roots;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;

/**
 * Exact comparisons between the algebraic numbers of one expansion. Two roots of a squarefree
 * polynomial are equal if its derivative has no zero on a disc around both; see
 * docs/methods/signs.md. Mutable, for one thread.
 */
final class Comparisons {
  /** The highest order of a root of unity that is recognised. */
  static final int MAX_ORDER = 360;

  /** Far above the error of an argument in doubles, times the highest order. */
  private static final double TURN_TOLERANCE = 1e-9;

  private static final Mag ROUNDING_RADIUS = Mag.twoTo(-3);

  /** A real number, with a way to get a polynomial that it is a root of. */
  private record Root(IntFunction<Ball> ball, Supplier<Polynomial> polynomial) {}

  private final Map<Polynomial, List<Algebraic>> roots = new HashMap<>();
  private final Map<List<Object>, Polynomial> derived = new HashMap<>();
  private final Map<Algebraic, Optional<Rational>> turns = new HashMap<>();

  /** The only root in the ball, always as the same object; empty if the ball is too wide. */
  Optional<Algebraic> identify(Polynomial squarefree, Ball ball) {
    List<Algebraic> near =
        rootsOf(squarefree).stream().filter(root -> root.ball(ball.bits()).overlaps(ball)).toList();
    return near.size() == 1 ? Optional.of(near.get(0)) : Optional.empty();
  }

  /** The argument over 2π, present exactly when it is rational with a small denominator. */
  Optional<Rational> turn(Algebraic number) {
    return turns.computeIfAbsent(number, this::findTurn);
  }

  /** Compares the moduli of two nonzero numbers that {@link #identify} gave. */
  int compareModuli(Algebraic x, Algebraic y) {
    if (areConjugate(x, y)) {
      return 0;
    }
    Ball difference =
        x.ball(Ball.FAST_BITS).normSquared().sub(y.ball(Ball.FAST_BITS).normSquared());
    if (!difference.containsZero()) {
      return difference.isPositive() ? 1 : -1;
    }
    if (turn(x).isPresent() && turn(y).isPresent()) {
      // Both powers are positive, and their polynomials are much smaller than those of |x|^2.
      Rational first = turn(x).orElseThrow();
      int order =
          turn(y).orElseThrow().mul(Rational.of(first.denominator())).denominator().intValue();
      order *= first.denominator().intValue();
      return compare(power(x, order), power(y, order));
    }
    return compare(paired(x, true), paired(y, true));
  }

  /** Compares the real parts of two numbers that {@link #identify} gave. */
  int compareRealParts(Algebraic x, Algebraic y) {
    return areConjugate(x, y) ? 0 : compare(paired(x, false), paired(y, false));
  }

  /** Isolation lists a root of the upper half-plane directly before its conjugate. */
  private boolean areConjugate(Algebraic x, Algebraic y) {
    List<Algebraic> all = rootsOf(x.polynomial());
    int i = all.indexOf(x);
    int j = all.indexOf(y);
    if (j < 0 || i < 0 || Math.abs(i - j) > 1) {
      return false;
    }
    return i == j
        || (x.polynomial().isReal()
            && all.get(Math.min(i, j)).ball(Ball.FAST_BITS).im().isPositive());
  }

  private Optional<Rational> findTurn(Algebraic number) {
    Ball ball = number.ball(Ball.FAST_BITS);
    if (number.isReal()) {
      return Optional.of(ball.isPositive() ? Rational.ZERO : Rational.of(1, 2));
    }
    double turn = ball.argDouble() / (2 * Math.PI);
    for (int order = 1; order <= MAX_ORDER; order++) {
      long whole = Math.round(turn * order);
      if (Math.abs(turn * order - whole) < TURN_TOLERANCE) {
        // No other fraction of so small a denominator is this near.
        Root power = power(number, order);
        Root conjugate = new Root(bits -> power.ball.apply(bits).conj(), power.polynomial);
        return areEqual(power, conjugate)
            ? Optional.of(Rational.of(whole, order))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private int compare(Root x, Root y) {
    if (areEqual(x, y)) {
      return 0;
    }
    for (int bits = Ball.FAST_BITS; ; bits *= 2) {
      Budget.checkpoint();
      Ball difference = x.ball.apply(bits).sub(y.ball.apply(bits));
      if (difference.isPositive() || difference.isNegative()) {
        return difference.isPositive() ? 1 : -1;
      }
    }
  }

  private static boolean areEqual(Root x, Root y) {
    Polynomial derivative = null;
    for (int bits = Ball.FAST_BITS; ; bits *= 2) {
      Budget.checkpoint();
      Ball first = x.ball.apply(bits);
      Ball second = y.ball.apply(bits);
      if (!first.overlaps(second)) {
        return false;
      }
      if (derivative == null) {
        derivative =
            Factors.squarefreePart(x.polynomial.get().mul(y.polynomial.get())).derivative();
      }
      if (!derivative.evaluate(first.union(second)).containsZero()) {
        return true;
      }
    }
  }

  private Root power(Algebraic x, int exponent) {
    return new Root(
        bits -> x.ball(bits).pow(exponent),
        () -> polynomial(x, "power", exponent, false, (g, same) -> g.pow(exponent)));
  }

  /** The product or the sum of a number and its conjugate. */
  private Root paired(Algebraic x, boolean product) {
    BinaryOperator<Ball> operation = product ? Ball::mul : Ball::add;
    return new Root(
        bits -> operation.apply(x.ball(bits), x.ball(bits).conj()).re(),
        () -> polynomial(x, product ? "product" : "sum", product ? 2 : 1, true, operation));
  }

  /**
   * The polynomial whose roots are a homogeneous integer form of all roots, or all pairs of roots,
   * of a real polynomial of x. With the roots scaled to algebraic integers, rounding gives it.
   */
  private Polynomial polynomial(
      Algebraic x, String name, int degree, boolean pairs, BinaryOperator<Ball> form) {
    Polynomial own = x.polynomial().monic();
    Polynomial real =
        (own.isReal() ? own : Factors.squarefreePart(own.mul(own.conj()))).primitive();
    return derived.computeIfAbsent(
        List.of(real, name, degree),
        key -> {
          for (int bits = Ball.FAST_BITS; ; bits *= 2) {
            List<Ball> scaled = new ArrayList<>();
            for (Algebraic root : rootsOf(real)) {
              scaled.add(root.ball(bits).mul(real.leading().toBall(bits)));
            }
            Ball[] product = {Ball.ONE};
            for (int i = 0; i < scaled.size(); i++) {
              for (int j = pairs ? 0 : i; j <= i; j++) {
                product = withRoot(product, form.apply(scaled.get(i), scaled.get(j)));
              }
            }
            if (Arrays.stream(product).allMatch(c -> c.rad().compareTo(ROUNDING_RADIUS) < 0)) {
              List<Gaussian> integers =
                  Arrays.stream(product).map(Algebraic::nearestInteger).toList();
              return Polynomial.of(integers).scale(real.leading().pow(degree));
            }
          }
        });
  }

  private static Ball[] withRoot(Ball[] polynomial, Ball root) {
    Budget.checkpoint();
    Ball[] product = new Ball[polynomial.length + 1];
    for (int k = 0; k < product.length; k++) {
      Ball lower = k > 0 ? polynomial[k - 1] : Ball.ZERO;
      product[k] = k < polynomial.length ? lower.sub(polynomial[k].mul(root)) : lower;
    }
    return product;
  }

  private List<Algebraic> rootsOf(Polynomial squarefree) {
    return roots.computeIfAbsent(squarefree.monic(), Roots::isolate);
  }
}
