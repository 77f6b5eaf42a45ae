package org.holobound.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.refusal.Budget;

/**
 * Finds which logarithms really occur in a class, by running the Frobenius recurrence exactly up to
 * the last exponent. Only zeros matter, so each step scales the earlier terms instead of dividing.
 */
final class LogAnalysis {
  /** The widest integer difference between exponents that the recurrence is run across. */
  static final int MAX_GAP = 10_000;

  private final FrobeniusRecurrence recurrence;
  private final Polynomial modulus;
  private final Polynomial leader;
  private final Predicate<Bivariate> isZero;

  /** The class's leader is λ + shift for a root λ of the modulus, at which isZero decides. */
  LogAnalysis(
      FrobeniusRecurrence recurrence,
      Polynomial modulus,
      BigInteger shift,
      Predicate<Bivariate> isZero) {
    this.recurrence = recurrence;
    this.modulus = modulus.monic();
    this.leader = Polynomial.ofIntegers(shift, BigInteger.ONE).remainder(modulus);
    this.isZero = isZero;
  }

  /** The counts of a class in which no solution gains a logarithm. */
  static List<NavigableMap<Integer, Integer>> withoutResonance(ExponentClass exponents) {
    List<NavigableMap<Integer, Integer>> counts = new ArrayList<>();
    for (BasisElement element : exponents.basis()) {
      counts.add(new TreeMap<>(Map.of(element.offset(), element.logPower() + 1)));
    }
    return counts;
  }

  /** For each basis element, the offsets at which its count of logarithms rises, and to what. */
  List<NavigableMap<Integer, Integer>> logCounts(ExponentClass exponents) {
    if (exponents.lastOffset() > MAX_GAP) {
      throw Ladder.tooWide(BigInteger.valueOf(exponents.lastOffset()), MAX_GAP);
    }
    List<NavigableMap<Integer, Integer>> counts = withoutResonance(exponents);
    for (int i = 0; i < counts.size(); i++) {
      follow(exponents, exponents.basis().get(i), counts.get(i));
    }
    return counts;
  }

  private void follow(
      ExponentClass exponents, BasisElement element, NavigableMap<Integer, Integer> counts) {
    // The nonzero terms that the recurrence still needs, each by power of the logarithm.
    NavigableMap<Integer, Bivariate[]> terms = new TreeMap<>();
    Bivariate[] first = zeros(element.logPower() + 1);
    first[element.logPower()] = Bivariate.ONE;
    terms.put(element.offset(), first);
    int length = recurrence.length();
    for (int n = element.offset() + 1; n <= exponents.lastOffset() && !terms.isEmpty(); n++) {
      Budget.checkpoint();
      int multiplicity = exponents.multiplicity(n);
      Bivariate[] pull = pull(terms, n);
      int logs = pull.length;
      while (logs > 0
          && (pull[logs - 1].isZero() || (multiplicity > 0 && isZero.test(pull[logs - 1])))) {
        logs--;
      }
      terms.headMap(n - length, true).clear();
      if (logs == 0) {
        continue;
      }
      if (logs + multiplicity > counts.lastEntry().getValue()) {
        counts.put(n, logs + multiplicity);
      }
      if (n < exponents.lastOffset()) {
        solve(terms, n, multiplicity, Arrays.copyOf(pull, logs));
      }
    }
  }

  /** Σ_j Q_j(λ + n - j + S) u[n - j] over j ≥ 1, where S lowers the power of the logarithm. */
  private Bivariate[] pull(NavigableMap<Integer, Bivariate[]> terms, int n) {
    Bivariate[] sum = zeros(terms.values().stream().mapToInt(u -> u.length).max().orElse(0));
    terms.forEach(
        (index, u) -> {
          Bivariate[] q = series(n - index, index, u.length);
          for (int k = 0; k < u.length; k++) {
            for (int i = 0; k + i < u.length; i++) {
              sum[k] = sum[k].add(mul(q[i], u[k + i]));
            }
          }
        });
    return sum;
  }

  /** Adds the term u[n] with Q_0(λ + n + S) u[n] = -pull, scaling all terms alike. */
  private void solve(
      NavigableMap<Integer, Bivariate[]> terms, int n, int multiplicity, Bivariate[] pull) {
    Bivariate[] u = zeros(pull.length + multiplicity);
    Bivariate[] q = series(0, n, u.length);
    Bivariate pivot = q[multiplicity];
    Bivariate scale = Bivariate.ONE;
    for (int k = pull.length - 1; k >= 0; k--) {
      Bivariate sum = mul(pull[k], scale);
      for (int i = k + multiplicity + 1; i < u.length; i++) {
        sum = sum.add(mul(q[i - k], u[i]));
        u[i] = mul(u[i], pivot);
      }
      u[k + multiplicity] = sum.map(Polynomial::neg);
      scale = mul(scale, pivot);
    }
    // Integer coefficients spare the next steps their gcds.
    BigInteger common = scale.denominator();
    for (Bivariate entry : u) {
      common = Integers.lcm(common, entry.denominator());
    }
    Gaussian clearing = Gaussian.of(Rational.of(common));
    Bivariate cleared = scale.mul(clearing);
    for (Bivariate[] earlier : terms.values()) {
      Arrays.setAll(earlier, k -> mul(earlier[k], cleared));
    }
    Arrays.setAll(u, k -> u[k].mul(clearing));
    terms.put(n, u);
  }

  private Bivariate[] series(int j, int offset, int length) {
    return recurrence.series(j, leader.add(Polynomial.of(offset)), modulus, length);
  }

  private Bivariate mul(Bivariate left, Bivariate right) {
    return left.mul(right).remainder(modulus).map(recurrence.field()::shorten);
  }

  private static Bivariate[] zeros(int length) {
    Bivariate[] zeros = new Bivariate[length];
    Arrays.fill(zeros, Bivariate.ZERO);
    return zeros;
  }
}
