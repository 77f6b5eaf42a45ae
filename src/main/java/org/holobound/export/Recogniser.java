package org.holobound.export;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.export.ClosedForm.Factor;
import org.jspecify.annotations.Nullable;

/**
 * Guesses a closed form r^(1/k)·T inside a ball, with r rational or quadratic and T from a fixed
 * list. Only forms so simple are accepted that a chance match is rare; docs/reports.md counts them.
 */
final class Recogniser {
  /** The chance that a number without such a form is given one, at most. */
  private static final double FALSE_MATCH = 1e-6;

  private static final int[] ROOTS = {1, 2, 3, 4, 6};
  private static final int[] SURD_ROOTS = {1, 2, 4};
  private static final List<Long> USUAL_RADICANDS = List.of(2L, 3L, 5L);

  /** A form is confirmed to the ball's own accuracy, up to this many bits. */
  private static final int MAX_BITS = 1000;

  private final Ball size;
  private final boolean negative;
  private final int bits;
  private final List<Transcendental> companions = new ArrayList<>(Transcendental.COMPANIONS);
  private final Set<Long> radicands = new LinkedHashSet<>();

  /** How many candidates for each unit of relative width one trial may have. */
  private final double density;

  private Recogniser(Ball value, @Nullable Rational gammaAt, @Nullable Long radicand) {
    negative = value.isNegative();
    size = negative ? value.neg() : value;
    double accurate = Math.min(MAX_BITS, size.log2Abs() - size.rad().log2());
    bits = Math.max(Ball.FAST_BITS, (int) accurate + 32);
    if (gammaAt != null) {
      companions.add(Transcendental.gamma(gammaAt, -1));
    }
    if (radicand != null) {
      radicands.add(radicand);
    }
    radicands.addAll(USUAL_RADICANDS);
    int trials =
        Transcendental.PI_POWERS.size()
            * (companions.size() * ROOTS.length + radicands.size() * SURD_ROOTS.length);
    // One bit is given up to the width of the form's own ball.
    density = FALSE_MATCH / trials * StrictMath.pow(2, accurate - 1);
  }

  /**
   * The form of a real ball, if there is one.
   *
   * @param gammaAt an argument of Γ that the sequence suggests
   * @param radicand a squarefree number whose root it suggests
   */
  static Optional<ClosedForm> guess(
      Ball value, @Nullable Rational gammaAt, @Nullable Long radicand) {
    if (!value.isFinite() || value.containsZero()) {
      return Optional.empty();
    }
    Recogniser search = new Recogniser(value, gammaAt, radicand);
    return Optional.ofNullable(search.withFraction())
        .or(() -> Optional.ofNullable(search.withSurd()));
  }

  private @Nullable ClosedForm withFraction() {
    double near = size.reDouble();
    for (Transcendental other : companions) {
      for (Transcendental pi : Transcendental.PI_POWERS) {
        for (int k : ROOTS) {
          double power = StrictMath.pow(near / (pi.approximation() * other.approximation()), k);
          long[] pq = SmallRelations.fraction(power, height(density / k));
          if (pq != null && matches(Ball.of(pq[0], bits).div(pq[1]), k, pi, other)) {
            return new ClosedForm(negative, pq[0], pq[1], k, List.of(pi.factor(), other.factor()));
          }
        }
      }
    }
    return null;
  }

  private @Nullable ClosedForm withSurd() {
    double near = size.reDouble();
    for (int k : SURD_ROOTS) {
      for (Transcendental pi : Transcendental.PI_POWERS) {
        double power = StrictMath.pow(near / pi.approximation(), k);
        for (long d : radicands) {
          double root = Math.sqrt((double) d);
          long[] mab = SmallRelations.surd(power, root, height(density / (4 * k * (1 + root))));
          if (mab != null && mab[1] != 0 && mab[2] != 0) {
            Ball surd = Ball.of(d, bits).sqrt().mul(mab[2]).add(mab[1]).div(mab[0]);
            if (matches(surd, k, pi, companions.get(0))) {
              return surdForm(mab[0], mab[1], mab[2], d, k, pi);
            }
          }
        }
      }
    }
    return null;
  }

  private static double height(double allowed) {
    return Math.min(SmallRelations.MAX_HEIGHT, allowed);
  }

  private boolean matches(Ball radicand, int k, Transcendental pi, Transcendental other) {
    if (!radicand.isPositive()) {
      return false;
    }
    Ball form = radicand.log().div(k).exp().mul(pi.ball(bits)).mul(other.ball(bits));
    return form.isFinite() && form.overlaps(size);
  }

  private ClosedForm surdForm(long m, long a, long b, long d, int k, Transcendental pi) {
    long shared = BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)).longValue();
    long multiple = Math.abs(b / shared);
    String layout = a < 0 ? "(%2$s - %1$s)" : b < 0 ? "(%s - %s)" : "(%s + %s)";
    long whole = Math.abs(a / shared);
    Factor surd =
        new Factor(
            layout.formatted(whole, (multiple == 1 ? "" : multiple + "*") + "sqrt(" + d + ")"),
            layout.formatted(whole, (multiple == 1 ? "" : multiple) + "\\sqrt{" + d + "}"),
            Rational.of(1, k));
    return new ClosedForm(negative, shared, m, k, List.of(surd, pi.factor()));
  }
}
