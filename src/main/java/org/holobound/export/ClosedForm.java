package org.holobound.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.holobound.algebra.Rational;
import org.holobound.result.Style;

/** A product of rational powers, such as sqrt(3)/(2*sqrt(Pi)), spelt as the OEIS does. */
public final class ClosedForm {
  /** Powers of primes up to this one are taken out of a root. */
  private static final int MAX_PRIME = 10_000;

  /** A power of a name, of a whole number, or of a sum in brackets. */
  record Factor(String plain, String latex, Rational exponent) {
    static Factor of(long whole, Rational exponent) {
      return new Factor(Long.toString(whole), Long.toString(whole), exponent);
    }

    private boolean isSquareRoot() {
      return exponent.abs().equals(Rational.of(1, 2)) && !plain.equals("e");
    }

    private String text(Style style) {
      boolean typeset = style == Style.LATEX;
      String base = typeset ? latex : plain;
      Rational power = exponent.abs();
      if (plain.equals("e") && !typeset) {
        return "exp(" + power + ")";
      } else if (power.equals(Rational.ONE)) {
        return base;
      } else if (isSquareRoot()) {
        String bare = base.startsWith("(") ? base.substring(1, base.length() - 1) : base;
        return typeset ? "\\sqrt{" + bare + "}" : "sqrt(" + bare + ")";
      }
      return base + (typeset ? "^{%s}" : power.isInteger() ? "^%s" : "^(%s)").formatted(power);
    }
  }

  private final boolean negative;
  private final List<Factor> factors = new ArrayList<>();

  /** The k-th root of p/q, which is in lowest terms, times further factors. */
  ClosedForm(boolean negative, long p, long q, int k, List<Factor> further) {
    this.negative = negative;
    addRoot(p, k, 1);
    addRoot(q, k, -1);
    factors.addAll(further);
    factors.removeIf(factor -> factor.exponent().isZero() || factor.plain().equals("1"));
  }

  /** Writes the root as a whole number times one radicand for each fractional power. */
  private void addRoot(long number, int k, int sign) {
    long whole = 1;
    Map<Integer, Long> radicands = new TreeMap<>();
    long rest = number;
    for (long prime = 2; prime <= MAX_PRIME && prime <= rest; prime++) {
      int count = 0;
      while (rest % prime == 0) {
        rest /= prime;
        count = (count + 1) % k;
        whole *= count == 0 ? prime : 1;
      }
      if (count > 0) {
        radicands.merge(count, prime, Math::multiplyExact);
      }
    }
    if (k == 1) {
      whole *= rest;
    } else {
      radicands.merge(1, rest, Math::multiplyExact);
    }
    factors.add(Factor.of(whole, Rational.of(sign)));
    radicands.forEach(
        (count, radicand) -> factors.add(Factor.of(radicand, Rational.of((long) sign * count, k))));
  }

  public String text(Style style) {
    List<String> above = side(style, 1);
    List<String> below = side(style, -1);
    String times = style == Style.LATEX ? " \\cdot " : "*";
    String top = above.isEmpty() ? "1" : String.join(times, above);
    String bottom = String.join(times, below);
    String sign = negative ? "-" : "";
    if (below.isEmpty()) {
      return sign + top;
    } else if (style == Style.LATEX) {
      return sign + "\\frac{" + top + "}{" + bottom + "}";
    }
    return sign + top + "/" + (below.size() > 1 ? "(" + bottom + ")" : bottom);
  }

  /** The factors above or below the line, with neighbouring square roots under one sign. */
  private List<String> side(Style style, int sign) {
    List<Factor> side = new ArrayList<>();
    for (Factor factor : factors) {
      if (factor.exponent().signum() != sign) {
        continue;
      }
      int last = side.size() - 1;
      if (last >= 0 && side.get(last).isSquareRoot() && factor.isSquareRoot()) {
        Factor other = side.get(last);
        side.set(
            last,
            new Factor(
                "(" + other.plain() + "*" + factor.plain() + ")",
                "(" + other.latex() + " \\, " + factor.latex() + ")",
                factor.exponent()));
      } else {
        side.add(factor);
      }
    }
    return side.stream().map(factor -> factor.text(style)).toList();
  }
}
