package org.holobound.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.algebra.Roots;

/**
 * Irreducible polynomials, grouped with their integer shifts. Two of their roots differ by an
 * integer exactly when they are the same root of one family's base, shifted.
 */
final class ShiftFamilies {
  /**
   * For each monic base, whose roots have a mean real part in [0, 1), its shifts' multiplicities.
   */
  private final Map<Polynomial, NavigableMap<BigInteger, Integer>> families = new LinkedHashMap<>();

  private final Lazy<List<Ladder>> ladders = new Lazy<>(this::isolate);

  /** Adds a polynomial; not allowed once the ladders have been read. */
  void add(Polynomial irreducible, int multiplicity) {
    Polynomial monic = irreducible.monic();
    int degree = monic.degree();
    BigInteger shift = monic.coefficient(degree - 1).re().div(Rational.of(-degree)).floor();
    families
        .computeIfAbsent(monic.shift(Gaussian.of(Rational.of(shift))), base -> new TreeMap<>())
        .merge(shift, multiplicity, Integer::sum);
  }

  ShiftFamilies copy() {
    ShiftFamilies copy = new ShiftFamilies();
    families.forEach((base, rungs) -> copy.families.put(base, new TreeMap<>(rungs)));
    return copy;
  }

  boolean isRational() {
    return families.keySet().stream().allMatch(base -> base.degree() == 1 && base.isReal());
  }

  /** One ladder for each root of each base. */
  List<Ladder> ladders() {
    return ladders.get();
  }

  private List<Ladder> isolate() {
    List<Ladder> all = new ArrayList<>();
    families.forEach(
        (base, rungs) -> {
          for (Algebraic root : Roots.isolate(base)) {
            all.add(new Ladder(Exponent.of(root), root, rungs));
          }
        });
    return List.copyOf(all);
  }
}
