package org.holobound.sign;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Rational;
import org.holobound.asymptotics.Expansion;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.sign.ExactExpansion.Part;

/** What one expansion, with at least one term, says about signs. See docs/methods/signs.md. */
final class Outlook {
  /** The most ranges of n on which the expansion is evaluated in one walk. */
  private static final int MAX_RANGES = 4000;

  /** Below cos(π / 360): how near to ±1 a cosine comes whose period is above that order. */
  private static final double COSINE_REACH = 0.9999;

  private static final int SHOWN_DIGITS = 10;

  /** The first index that is not proved positive, and whether it is proved negative. */
  record Stop(long index, boolean negative) {}

  private final ExactExpansion expansion;
  private final Rational factorialPower;
  private final long from;
  private final Part top;
  private final List<ResidueClass> classes = new ArrayList<>();
  private final List<OptionalLong> thresholds = new ArrayList<>();

  Outlook(Expansion given, ExactExpansion expansion) {
    this.expansion = expansion;
    factorialPower = given.factorialPower();
    from = Math.max(2, given.validFrom());
    top = expansion.parts().stream().filter(p -> !p.error()).max(expansion.bySize()).orElseThrow();
    int period = expansion.period();
    for (int residue = 0; residue < period; residue++) {
      classes.add(new ResidueClass(expansion, top, residue, period));
      thresholds.add(classes.get(residue).threshold(from));
    }
  }

  int period() {
    return classes.size();
  }

  /** The first index that the expansion speaks about. */
  long from() {
    return from;
  }

  /** The signs at large n, if they are settled. */
  Optional<Eventually> eventually() {
    if (classes.stream().anyMatch(residueClass -> residueClass.eventualSign() == 0)) {
      String bound = "the largest terms of the expansion oscillate by more than their mean";
      return oscillates()
          ? Optional.of(new Eventually("", OptionalLong.empty(), bound))
          : Optional.empty();
    }
    StringBuilder pattern = new StringBuilder();
    classes.forEach(residueClass -> pattern.append(residueClass.eventualSign() > 0 ? '+' : '-'));
    if (thresholds.stream().anyMatch(OptionalLong::isEmpty)) {
      String bound = "the largest term of the expansion wins, but only beyond n = 2^62";
      return Optional.of(new Eventually(pattern.toString(), OptionalLong.empty(), bound));
    }
    long threshold = thresholds.stream().mapToLong(OptionalLong::getAsLong).max().orElseThrow();
    return Optional.of(
        new Eventually(pattern.toString(), OptionalLong.of(threshold), bound(pattern, threshold)));
  }

  /** Whether none of the largest terms can be told from zero. */
  boolean isHidden() {
    return largest().stream().allMatch(part -> part.error() || part.coefficient().containsZero());
  }

  /** Why the signs at large n, or the terms before them, are open. */
  String obstacle() {
    if (eventually().isPresent()) {
      return "the terms before the index from which the sign is settled are too many to check";
    }
    if (isHidden()) {
      return "the largest terms of the expansion, of growth "
          + shown(top.growth(), true)
          + ", cannot be told from zero; if the generating function is analytic at their singular"
          + " points, declare them with the key analytic";
    }
    List<Part> largest = largest();
    if (largest.stream().anyMatch(Part::error)) {
      return "the error bound is as large as the largest term of the expansion";
    }
    return largest.stream().anyMatch(this::isWave)
        ? "the largest terms of the expansion oscillate by about as much as their mean"
        : "the largest terms of the expansion seem to cancel on a residue class modulo " + period();
  }

  /** Evaluates the expansion on growing ranges, from {@code start} ≥ {@link #from} on. */
  Stop walk(long start) {
    Stop first = new Stop(SignProof.ALL, false);
    for (int residue = 0; residue < period(); residue++) {
      ResidueClass terms = classes.get(residue);
      long settled =
          terms.eventualSign() > 0 ? thresholds.get(residue).orElse(SignProof.ALL) : SignProof.ALL;
      long n = start + Math.floorMod(residue - start, (long) period());
      long count = 1;
      for (int range = 0; n < Math.min(settled, first.index); range++) {
        boolean open = range < MAX_RANGES / period() + Long.SIZE && n < ResidueClass.HORIZON;
        count = Math.min(count, n / period() / 2 + 1);
        int sign = open ? terms.signOn(n, n + (count - 1) * period()) : 0;
        if (sign > 0) {
          n += count * period();
          count *= 2;
        } else if (sign == 0 && count > 1 && open) {
          count /= 2;
        } else {
          first = new Stop(n, sign < 0);
        }
      }
    }
    return first;
  }

  /**
   * A function that keeps one sign has no Fourier coefficient above its mean. A single cosine of
   * long or no period also comes close to twice its coefficient.
   */
  private boolean oscillates() {
    List<Part> largest = largest();
    if (largest.stream().anyMatch(Part::error) || largest.stream().noneMatch(this::isWave)) {
      return false;
    }
    Ball mean = Ball.ZERO;
    List<Part> others = new ArrayList<>();
    for (Part part : largest) {
      if (!isWave(part) && expansion.turn(part).equals(Optional.of(Rational.ZERO))) {
        mean = mean.add(part.coefficient());
      } else {
        others.add(part);
      }
    }
    boolean single = others.size() == 2 && others.stream().allMatch(this::isWave);
    Mag weight = Mag.of(single ? 2 * COSINE_REACH : 1);
    Mag level = mean.absUpper();
    return others.stream()
        .anyMatch(part -> part.coefficient().absLower().mulLower(weight).compareTo(level) > 0);
  }

  private boolean isWave(Part part) {
    return !part.error() && (!part.exponent().isReal() || expansion.turn(part).isEmpty());
  }

  private List<Part> largest() {
    return expansion.parts().stream().filter(p -> expansion.bySize().compare(p, top) >= 0).toList();
  }

  private String bound(CharSequence pattern, long threshold) {
    boolean positive = pattern.chars().allMatch(sign -> sign == '+');
    String scale =
        (factorialPower.isZero() ? "" : " * n!^(" + factorialPower + ")")
            + exponential(shown(top.growth(), true))
            + (top.exponent().ball(Ball.FAST_BITS).isZero()
                ? ""
                : " * n^(" + shown(top.exponent(), false) + ")")
            + (top.logPower() == 0
                ? ""
                : " * log(n)" + (top.logPower() > 1 ? "^" + top.logPower() : ""));
    return (positive ? "a(n) >= " : "|a(n)| >= ")
        + classes.stream()
            .map(terms -> terms.margin(threshold))
            .min(BigDecimal::compareTo)
            .orElseThrow()
            .toString()
            .replace('E', 'e')
        + scale
        + " for n >= "
        + threshold;
  }

  private static String exponential(String base) {
    return base.equals("1") ? "" : " * " + (base.matches("\\d+") ? base : "(" + base + ")") + "^n";
  }

  /** The modulus or the real part; exact where the number is rational. */
  private static String shown(Algebraic number, boolean modulus) {
    if (number.polynomial().degree() == 1) {
      Rational value = number.exact().orElseThrow().re();
      return (modulus ? value.abs() : value).toString();
    }
    Ball ball = modulus ? number.ball(Ball.FAST_BITS).abs() : number.ball(Ball.FAST_BITS).re();
    return "~" + ball.toDecimal(SHOWN_DIGITS).re().toString().replace('E', 'e');
  }
}
