package org.holobound.local;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;

/**
 * The exponents λ + n, n ≥ 0, at one point. Their solutions are the sums over n and k of u[n][k]
 * t^(λ+n) log(t)^k / k!.
 */
public final class ExponentClass {
  private final Exponent leader;
  private final NavigableMap<Integer, Integer> multiplicities;
  private final List<BasisElement> basis;

  /** For each basis element, its count of logarithms from each offset on. */
  private final Lazy<List<NavigableMap<Integer, Integer>>> logCounts;

  ExponentClass(
      Exponent leader,
      NavigableMap<Integer, Integer> multiplicities,
      Function<ExponentClass, List<NavigableMap<Integer, Integer>>> logAnalysis) {
    this.leader = leader;
    this.multiplicities = multiplicities;
    List<BasisElement> elements = new ArrayList<>();
    multiplicities.forEach(
        (offset, multiplicity) -> {
          for (int k = 0; k < multiplicity; k++) {
            elements.add(new BasisElement(offset, k));
          }
        });
    this.basis = List.copyOf(elements);
    this.logCounts = new Lazy<>(() -> logAnalysis.apply(this));
  }

  /** The smallest exponent λ of the class. */
  public Exponent leader() {
    return leader;
  }

  /** The multiplicity of λ + n as a root of the indicial polynomial. */
  public int multiplicity(int n) {
    return multiplicities.getOrDefault(n, 0);
  }

  /** The largest n for which λ + n is an exponent. */
  public int lastOffset() {
    return multiplicities.lastKey();
  }

  /** The dimension of the class's space of solutions. */
  public int size() {
    return basis.size();
  }

  /** The canonical basis, by offset and then by power of the logarithm. */
  public List<BasisElement> basis() {
    return basis;
  }

  /**
   * Exactly 1 + the highest k with u[m][k] ≠ 0 for some m ≤ n, in the solution {@code
   * basis().get(element)}; 0 before its offset, and constant from {@link #lastOffset} on.
   */
  public int logCount(int element, int n) {
    BasisElement start = basis.get(element);
    if (n < start.offset()) {
      return 0;
    }
    Integer next = multiplicities.higherKey(start.offset());
    if (next == null || n < next) {
      return start.logPower() + 1;
    }
    return logCounts.get().get(element).floorEntry(n).getValue();
  }

  /** Whether any solution of the class has a logarithm. */
  public boolean hasLogarithms() {
    if (size() > multiplicities.size()) {
      return true;
    }
    for (int element = 0; element < size(); element++) {
      if (logCount(element, lastOffset()) > 1) {
        return true;
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return leader + " + " + multiplicities;
  }
}
