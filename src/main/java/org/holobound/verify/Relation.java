package org.holobound.verify;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.holobound.verify.NormalForm.Monomial;

/**
 * An equation as a relation between terms: for each m, free(m) and the sum over the shifts s of
 * c_s(m)·a(m+s) add up to 0. All values are Gaussian integers.
 */
final class Relation {
  private static final String UNKNOWN = "*y(z) = ";

  /**
   * The part coefficient · m^degree, or coefficient · (m+shift)(m+shift-1)… with degree factors.
   */
  private record Part(Exact coefficient, int degree) {}

  private final boolean differential;
  private final int lowest;
  private final List<List<Part>> byShift = new ArrayList<>();
  private final Map<Long, Exact> free = new HashMap<>();

  private Relation(boolean differential, Map<Monomial, Exact> left, Map<Monomial, Exact> free) {
    this.differential = differential;
    List<Exact> all = new ArrayList<>(left.values());
    all.addAll(free.values());
    BigInteger common = Exact.commonDenominator(all);
    lowest = left.keySet().stream().mapToInt(this::shift).min().orElseThrow(Relation::empty);
    left.forEach(
        (monomial, value) -> {
          int place = shift(monomial) - lowest;
          while (byShift.size() <= place) {
            byShift.add(new ArrayList<>());
          }
          int degree = differential ? Math.max(0, monomial.order()) : monomial.power();
          byShift.get(place).add(new Part(value.cleared(common), degree));
        });
    free.forEach(
        (monomial, value) -> this.free.put((long) monomial.power(), value.cleared(common)));
  }

  /** Reads "… = 0". */
  static Relation ofRecurrence(String text) {
    Map<Monomial, Exact> left = new HashMap<>();
    Map<Monomial, Exact> free = new HashMap<>();
    NormalForm.read(text.replaceFirst(" = 0$", ""))
        .forEach((key, value) -> (key.order() == NormalForm.FREE ? free : left).put(key, value));
    return new Relation(false, left, free);
  }

  /** Reads an operator, or "(operator)*y(z) = polynomial". */
  static Relation ofOde(String text) {
    int split = text.indexOf(UNKNOWN);
    if (split < 0) {
      return new Relation(true, NormalForm.read(text), Map.of());
    }
    return new Relation(
        true,
        NormalForm.read(text.substring(0, split)),
        NormalForm.read("-(" + text.substring(split + UNKNOWN.length()) + ")"));
  }

  private static IllegalArgumentException empty() {
    return new IllegalArgumentException("the equation has no term of the sequence");
  }

  /** In z^j·Dz^k applied to the series, z^m has the coefficient (m+s)…(m+s-k+1)·a(m+s), s = k-j. */
  private int shift(Monomial monomial) {
    return differential ? Math.max(0, monomial.order()) - monomial.power() : monomial.order();
  }

  /** How many earlier terms a term depends on. */
  int span() {
    return byShift.size() - 1;
  }

  /** The factors of a(index-span), …, a(index) in the relation that gives a(index), then free. */
  Exact[] giving(long index) {
    long m = index - span() - lowest;
    Exact[] values = new Exact[span() + 2];
    Arrays.fill(values, Exact.ZERO);
    List<BigInteger> basis = new ArrayList<>(List.of(BigInteger.ONE));
    for (int place = 0; place <= span(); place++) {
      if (differential) {
        basis.subList(1, basis.size()).clear();
      }
      for (Part part : byShift.get(place)) {
        while (basis.size() <= part.degree()) {
          int last = basis.size() - 1;
          long factor = differential ? m + lowest + place - last : m;
          basis.add(basis.get(last).multiply(BigInteger.valueOf(factor)));
        }
        values[place] = values[place].plus(part.coefficient().times(basis.get(part.degree())));
      }
    }
    values[span() + 1] = freeAt(m);
    return values;
  }

  private Exact freeAt(long m) {
    if (differential) {
      return free.getOrDefault(m, Exact.ZERO);
    }
    Exact sum = Exact.ZERO;
    for (Map.Entry<Long, Exact> part : free.entrySet()) {
      sum = sum.plus(part.getValue().times(BigInteger.valueOf(m).pow(part.getKey().intValue())));
    }
    return sum;
  }
}
