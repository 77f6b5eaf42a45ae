package org.holobound.sign;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.refusal.Budget;
import org.holobound.sign.ExactExpansion.Part;

/**
 * An expansion on one residue class of n, divided by the size of its largest term. See
 * docs/methods/signs.md.
 */
final class ResidueClass {
  /** The largest index that is reasoned about. */
  static final long HORIZON = 1L << 62;

  /** The share of the leading term's margin that the vanishing parts may take at the threshold. */
  private static final double SHARE = 0.9;

  private static final int SHOWN_DIGITS = 3;

  /**
   * A part over the largest term: coefficient · e^((decay + i spin) n) · n^(fall + i twist) ·
   * log(n)^logPower.
   *
   * @param order negative, zero or positive as it vanishes, keeps its size or grows
   * @param steady whether it is real and keeps its sign on the class
   */
  private record Ratio(
      Ball coefficient,
      Ball decay,
      Ball spin,
      Ball fall,
      Ball twist,
      int logPower,
      int order,
      boolean steady,
      boolean error) {
    Ratio plus(Ratio twin) {
      return new Ratio(
          coefficient.add(twin.coefficient),
          decay,
          spin,
          fall,
          twist,
          logPower,
          order,
          steady,
          error);
    }
  }

  private final List<Ratio> ratios = new ArrayList<>();

  /** The sum of the steady coefficients of the largest size. */
  private final Ball leading;

  ResidueClass(ExactExpansion expansion, Part top, int residue, int period) {
    NavigableMap<Part, Ratio> steady = new TreeMap<>(expansion.bySize());
    for (Part part : expansion.parts()) {
      Budget.checkpoint();
      Ratio ratio = ratio(expansion, part, top, residue, period);
      if (ratio.steady) {
        steady.merge(part, ratio, Ratio::plus);
      } else {
        ratios.add(ratio);
      }
    }
    Ratio largest = steady.remove(top);
    leading = largest == null ? Ball.of(0, top.coefficient().bits()) : largest.coefficient;
    ratios.addAll(steady.values());
  }

  private static Ratio ratio(
      ExactExpansion expansion, Part part, Part top, int residue, int period) {
    int bits = top.coefficient().bits();
    Ball growth = part.growth().ball(bits);
    Ball decay =
        expansion.compareGrowths(part, top) == 0
            ? Ball.ZERO
            : growth.abs().div(top.growth().ball(bits).abs()).log();
    Ball exponent = part.exponent().ball(bits);
    Ball fall =
        expansion.compareExponents(part, top) == 0
            ? Ball.ZERO
            : exponent.re().sub(top.exponent().ball(bits).re());
    Optional<Rational> turn =
        part.error()
            ? Optional.of(Rational.ZERO)
            : expansion.turn(part).filter(t -> t.mul(Rational.of(period)).isInteger());
    Ball coefficient = part.coefficient();
    Ball spin = Ball.ZERO;
    if (turn.isPresent()) {
      coefficient =
          coefficient.mul(turn.get().mul(Rational.of(2L * residue)).toBall(bits).expPiI());
    } else {
      // Any argument will do, so it is taken away from the logarithm's cut.
      spin = growth.isNegative() ? growth.neg().arg().add(Ball.pi(bits)) : growth.arg();
    }
    boolean steady = turn.isPresent() && part.exponent().isReal() && !part.error();
    return new Ratio(
        // The sequence is real, so real parts suffice.
        steady ? coefficient.re() : coefficient,
        decay,
        spin,
        fall,
        exponent.im(),
        part.logPower() - top.logPower(),
        expansion.bySize().compare(part, top),
        steady,
        part.error());
  }

  /** The sign at all large n of the class; 0 if the expansion does not settle it. */
  int eventualSign() {
    return lasting().compareTo(leading.absLower()) < 0 ? (leading.isPositive() ? 1 : -1) : 0;
  }

  /** An index, at least {@code from} ≥ 2, from which the eventual sign holds. */
  OptionalLong threshold(long from) {
    Mag lasting = lasting();
    Mag allowed = lasting.add(leading.absLower().subLower(lasting).mul(SHARE));
    if (eventualSign() == 0 || !settles(HORIZON, allowed)) {
      return OptionalLong.empty();
    }
    long failing = from - 1;
    long working = from;
    while (!settles(working, allowed)) {
      failing = working;
      working = Math.min(HORIZON, 2 * working);
    }
    while (working - failing > 1) {
      long middle = failing + (working - failing) / 2;
      if (settles(middle, allowed)) {
        working = middle;
      } else {
        failing = middle;
      }
    }
    return OptionalLong.of(working);
  }

  /** A positive lower bound on the quotient's modulus from a threshold on. */
  BigDecimal margin(long threshold) {
    Ball margin = Ball.of(leading.absLower().subLower(opposition(threshold)));
    return margin.neg().reUpperDecimal(SHOWN_DIGITS).negate();
  }

  /** The sign of all terms of the class from {@code low} ≥ 2 to {@code high}; 0 if not proved. */
  int signOn(long low, long high) {
    int bits = leading.bits();
    Budget.checkpoint();
    Ball n = Ball.of(low, bits).union(Ball.of(high, bits));
    Ball log = Ball.of(low, bits).log().union(Ball.of(high, bits).log());
    Ball sum = leading;
    for (Ratio ratio : ratios) {
      Ball size = ratio.decay.mul(n).add(ratio.fall.mul(log)).exp().mul(log.pow(ratio.logPower));
      Ball phase = ratio.spin.mul(n).add(ratio.twist.mul(log));
      Ball whole = Ball.ZERO.widen(ratio.coefficient.absUpper());
      Ball turned = ratio.error ? whole : ratio.coefficient.mul(phase.mulI().exp()).re();
      sum = sum.add(size.mul(turned.rad().compareTo(whole.rad()) < 0 ? turned : whole));
    }
    return sum.isPositive() ? 1 : sum.isNegative() ? -1 : 0;
  }

  private boolean settles(long from, Mag allowed) {
    Mag opposition = opposition(from);
    return opposition.compareTo(allowed) <= 0 && opposition.compareTo(leading.absLower()) < 0;
  }

  /** The limit of {@link #opposition}. */
  private Mag lasting() {
    Mag sum = Mag.ZERO;
    for (Ratio ratio : ratios) {
      if (ratio.order >= 0) {
        sum = sum.add(ratio.order == 0 ? ratio.coefficient.absUpper() : Mag.INFINITY);
      }
    }
    return sum;
  }

  /** Bounds what the other parts can take from the leading one, at any n from an index on. */
  private Mag opposition(long from) {
    Budget.checkpoint();
    Ball n = Ball.of(from);
    Ball log = n.log();
    Mag sum = Mag.ZERO;
    for (Ratio ratio : ratios) {
      if (ratio.steady && ratio.coefficient.mul(leading).isPositive()) {
        continue;
      }
      Ball rate = ratio.decay.withBits(Ball.FAST_BITS).mul(n);
      Ball power = ratio.fall.withBits(Ball.FAST_BITS);
      // n times the logarithmic derivative only falls as n grows.
      Ball slope = rate.add(power).add(Ball.of(Math.max(0, ratio.logPower)).div(log));
      if (ratio.order > 0 || !(slope.isZero() || slope.isNegative())) {
        return Mag.INFINITY;
      }
      Ball size = rate.add(power.mul(log)).exp().mul(log.pow(ratio.logPower));
      sum = sum.add(size.absUpper().mul(ratio.coefficient.absUpper()));
    }
    return sum;
  }
}
