package org.holobound.special;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.ball.ScaledBall;
import org.holobound.refusal.Refusal;

/**
 * Sums of c e^z with huge z and cancellation, after Algorithm F of van der Hoeven, "Fast evaluation
 * of holonomic functions near and in regular singularities". See docs/methods/polylogarithms.md.
 */
public final class ExponentialSums {
  public static final int MAX_TERMS = 1000;

  /** A sum is assumed to vanish no sooner than so many bits below its terms. */
  private static final int ZERO_BITS = 4096;

  /** And so many more for each bit of the input and of the result. */
  private static final int ZERO_FACTOR = 4;

  /** The largest exponent has so many bits before the point. */
  private static final int MAX_EXPONENT_BITS = 1 << 16;

  /** A term, with the positions in the input that were merged into it. */
  private record Summand(Constant coefficient, Constant exponent, List<Integer> positions) {
    Summand merge(Summand other) {
      List<Integer> all = new ArrayList<>(positions);
      all.addAll(other.positions);
      return new Summand(coefficient.add(other.coefficient), exponent, all);
    }

    boolean isZero() {
      return coefficient.exact().equals(Optional.of(Gaussian.ZERO));
    }

    boolean isExact() {
      return coefficient.exact().isPresent() && exponent.exact().isPresent();
    }
  }

  private record Enclosed(Summand summand, Ball coefficient, Ball exponent) {}

  private ExponentialSums() {}

  /** The sum of coefficients[j] exp(exponents[j]); it lists the parts that it took for zero. */
  public static SpecialValue evaluate(
      List<Constant> coefficients, List<Constant> exponents, int digits) {
    List<Summand> left = merged(coefficients, exponents);
    left.stream().filter(Summand::isZero).forEach(ExponentialSums::checkExponentIsDefined);
    left.removeIf(Summand::isZero);
    List<String> assumptions = new ArrayList<>();
    long size = left.stream().mapToLong(s -> s.coefficient.size() + s.exponent.size()).sum();
    double zeroBits = ZERO_BITS + ZERO_FACTOR * ((double) size + Accuracy.goal(digits));
    int bits = Math.max(Ball.FAST_BITS, Accuracy.firstBits(digits));
    while (!left.isEmpty()) {
      List<Enclosed> terms = enclose(left, bits, bits > zeroBits);
      ScaledBall sum = terms.isEmpty() ? ScaledBall.of(Ball.UNDEFINED) : ScaledBall.ZERO;
      for (Enclosed term : terms) {
        sum = sum.add(ScaledBall.exp(term.exponent).mul(term.coefficient));
      }
      if (sum.mantissa().isZero()) {
        break;
      }
      if (sum.mantissa().isFinite() && sum.mantissa().accurateBits() >= Accuracy.goal(digits)) {
        return new SpecialValue(sum, Optional::empty, List.copyOf(assumptions));
      }
      List<Summand> vanishing = terms.isEmpty() ? List.of() : vanishingHead(terms, zeroBits);
      if (vanishing.isEmpty()) {
        bits = Accuracy.checked(2.0 * bits);
      } else {
        left.removeAll(vanishing);
        assumptions.add(assumption(vanishing, zeroBits));
      }
    }
    return new SpecialValue(
        ScaledBall.ZERO, () -> Optional.of(Gaussian.ZERO), List.copyOf(assumptions));
  }

  /** Terms with one exponent are added up. */
  private static List<Summand> merged(List<Constant> coefficients, List<Constant> exponents) {
    if (coefficients.size() != exponents.size()) {
      throw Refusal.invalid(
          "there are "
              + coefficients.size()
              + " coefficients and "
              + exponents.size()
              + " exponents; give one of each for every term");
    }
    if (exponents.size() > MAX_TERMS) {
      throw Refusal.limit("a sum of exponentials may have at most " + MAX_TERMS + " terms");
    }
    Map<String, Summand> byExponent = new LinkedHashMap<>();
    for (int j = 0; j < exponents.size(); j++) {
      Summand summand = new Summand(coefficients.get(j), exponents.get(j), List.of(j + 1));
      byExponent.merge(summand.exponent.toString(), summand, Summand::merge);
    }
    return new ArrayList<>(byExponent.values());
  }

  /** 0 · exp(z) is 0 only if z is a number, which any finite enclosure proves. */
  private static void checkExponentIsDefined(Summand summand) {
    double lastBits = ZERO_BITS + ZERO_FACTOR * (double) summand.exponent.size();
    int bits = Ball.FAST_BITS;
    while (!summand.exponent.ball(bits).isFinite()) {
      if (bits > lastBits) {
        throw notEnclosed(summand, bits);
      }
      bits = Accuracy.checked(2.0 * bits);
    }
  }

  private static Refusal notEnclosed(Summand summand, int bits) {
    return Refusal.unsupported(
        "term "
            + summand.positions.get(0)
            + " cannot be enclosed: one of its constants is huge, or lies on a pole or a"
            + " branch cut as far as "
            + bits
            + " bits can tell");
  }

  /** By falling real part of the exponent; empty if a constant is not yet known at all. */
  private static List<Enclosed> enclose(List<Summand> summands, int bits, boolean lastChance) {
    List<Enclosed> terms = new ArrayList<>();
    for (Summand summand : summands) {
      Ball coefficient = summand.coefficient.ball(bits);
      Ball exponent = summand.exponent.ball(bits);
      double magnitude = exponent.isFinite() ? exponent.absLower().log2() : 0;
      if (magnitude > MAX_EXPONENT_BITS) {
        throw Refusal.limit("an exponent is past the limit of 2^" + MAX_EXPONENT_BITS);
      } else if (magnitude > 1) {
        exponent = summand.exponent.ball(bits + (int) magnitude);
      }
      Mag scale = coefficient.absLower().max(Mag.ONE);
      Mag tolerance = Mag.twoTo(lastChance ? -bits / 8 : 0);
      if (exponent.rad().compareTo(tolerance) > 0
          || coefficient.rad().compareTo(tolerance.mul(scale)) > 0) {
        if (lastChance) {
          throw notEnclosed(summand, bits);
        }
        return List.of();
      }
      terms.add(new Enclosed(summand, coefficient, exponent));
    }
    terms.sort(Comparator.comparing((Enclosed term) -> term.exponent.fixedRe(0)).reversed());
    return terms;
  }

  /** The terms above the first wide gap, if their sum is zero to the test's accuracy. */
  private static List<Summand> vanishingHead(List<Enclosed> terms, double zeroBits) {
    Ball sum = Ball.ZERO;
    Mag smallest = Mag.INFINITY;
    List<Summand> head = new ArrayList<>();
    Ball previous = terms.get(0).exponent;
    for (Enclosed term : terms) {
      if (previous.sub(term.exponent).reDouble() > zeroBits) {
        break;
      }
      Ball factor = term.exponent.sub(terms.get(0).exponent).exp();
      sum = sum.add(term.coefficient.mul(factor));
      smallest = smallest.min(factor.absLower().mulLower(term.coefficient.absLower().max(Mag.ONE)));
      head.add(term.summand);
      previous = term.exponent;
    }
    // By the Lindemann-Weierstrass theorem a sum with algebraic data is never zero.
    boolean vanishes =
        !head.stream().allMatch(Summand::isExact)
            && sum.containsZero()
            && sum.absUpper().compareTo(smallest.shift(-(long) zeroBits)) < 0;
    return vanishes ? head : List.of();
  }

  private static String assumption(List<Summand> vanishing, double zeroBits) {
    List<Integer> positions =
        vanishing.stream().flatMap(s -> s.positions.stream()).sorted().toList();
    return (positions.size() == 1 ? "term " : "the sum of terms ")
        + positions.stream().map(String::valueOf).collect(Collectors.joining(", "))
        + " is zero, as it is to "
        + (long) zeroBits
        + " bits";
  }
}
