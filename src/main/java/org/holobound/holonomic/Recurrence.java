package org.holobound.holonomic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PlainText;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Polynomials;
import org.holobound.algebra.Rational;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** The equation: sum over k = 0..order of coefficient(k)(n) a(n+k) + free(n) = 0. */
public final class Recurrence {
  private final List<Polynomial> coefficients;
  private final Polynomial free;

  private Recurrence(List<Polynomial> coefficients, Polynomial free) {
    this.coefficients = coefficients;
    this.free = free;
  }

  /** The recurrence with these coefficients of a(n), a(n+1), ..., which are not all zero. */
  public static Recurrence of(List<Polynomial> coefficients, Polynomial free) {
    List<Polynomial> trimmed = Polynomials.trimmed(coefficients);
    if (trimmed.isEmpty()) {
      throw Refusal.invalid("the equation does not involve the sequence: every coefficient is 0");
    }
    return new Recurrence(trimmed, free);
  }

  public int order() {
    return coefficients.size() - 1;
  }

  /** The highest degree of a coefficient; the free term does not count. */
  public int degree() {
    return Polynomials.degree(coefficients);
  }

  /** The coefficient of a(n+k); zero outside the range. */
  public Polynomial coefficient(int k) {
    return k >= 0 && k < coefficients.size() ? coefficients.get(k) : Polynomial.ZERO;
  }

  public List<Polynomial> coefficients() {
    return coefficients;
  }

  public Polynomial leading() {
    return coefficient(order());
  }

  public Polynomial free() {
    return free;
  }

  public boolean isReal() {
    return free.isReal() && Polynomials.areReal(coefficients);
  }

  /** Replaces n by n + by in the polynomials: the recurrence of b(n) = a(n + by). */
  public Recurrence shift(long by) {
    List<Polynomial> shifted = new ArrayList<>();
    for (Polynomial coefficient : coefficients) {
      shifted.add(coefficient.shift(by));
    }
    return new Recurrence(List.copyOf(shifted), free.shift(by));
  }

  /**
   * The same equation with a nonzero coefficient of a(n), integer coefficients and no common
   * factor. It may fail where the factor that was removed is zero.
   */
  public Recurrence normalized() {
    int unused = 0;
    while (coefficient(unused).isZero()) {
      unused++;
    }
    List<Polynomial> all = new ArrayList<>(coefficients.subList(unused, coefficients.size()));
    all.add(0, free);
    List<Polynomial> reduced = Polynomials.withoutContent(all);
    return of(reduced.subList(1, reduced.size()), reduced.get(0)).shift(-unused);
  }

  /** A recurrence without a free term that holds at n whenever this one holds at n and n + 1. */
  public Recurrence homogeneous() {
    if (free.isZero()) {
      return this;
    }
    Recurrence next = shift(1);
    List<Polynomial> combined = new ArrayList<>();
    for (int k = 0; k <= order() + 1; k++) {
      combined.add(next.coefficient(k - 1).mul(free).sub(coefficient(k).mul(next.free)));
    }
    return of(combined, Polynomial.ZERO);
  }

  /**
   * The left side at n, for the sequence that has {@code terms} from index {@code first} on and is
   * zero elsewhere.
   */
  public Gaussian residual(long n, long first, List<Gaussian> terms) {
    Gaussian sum = free.evaluate(n);
    for (int k = 0; k <= order(); k++) {
      long at = n + k - first;
      if (at >= 0 && at < terms.size() && !terms.get((int) at).isZero()) {
        sum = sum.add(coefficient(k).evaluate(n).mul(terms.get((int) at)));
      }
    }
    return sum;
  }

  /** The largest slope of the Newton polygon, where a free term adds the slope 0. */
  Optional<Rational> largestSlope() {
    Rational largest = free.isZero() ? null : Rational.ZERO;
    for (int k = 0; k < order(); k++) {
      if (!coefficient(k).isZero()) {
        Rational slope = Rational.of(coefficient(k).degree() - leading().degree(), order() - k);
        largest = largest == null || slope.compareTo(largest) > 0 ? slope : largest;
      }
    }
    return Optional.ofNullable(largest);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Recurrence that
        && coefficients.equals(that.coefficients)
        && free.equals(that.free);
  }

  @Override
  public int hashCode() {
    return 31 * coefficients.hashCode() + free.hashCode();
  }

  /** The plain syntax, such as {@code (n+2)*a(n+1) - (4*n+2)*a(n) = 0}. */
  @Override
  public String toString() {
    PlainText sum = new PlainText(" ");
    for (int k = order(); k >= 0; k--) {
      sum.add(coefficient(k), "n", k == 0 ? "a(n)" : "a(n+" + k + ")");
    }
    sum.add(free, "n", "");
    return sum + " = 0";
  }
}
