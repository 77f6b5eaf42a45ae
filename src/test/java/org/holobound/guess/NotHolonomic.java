package org.holobound.guess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.holobound.algebra.Gaussian;

/** Well-known sequences that are not P-recursive, of the kinds that fill a database. */
public final class NotHolonomic {
  private NotHolonomic() {}

  /** The first terms of each, by name. */
  public static Map<String, List<Gaussian>> all(int count) {
    Map<String, List<Gaussian>> all = new LinkedHashMap<>();
    int[] primes =
        IntStream.iterate(2, n -> n + 1).filter(n -> divisors(n) == 2).limit(count).toArray();
    all.put("primes", small(count, n -> primes[n - 1]));
    all.put("divisor counts", small(count, NotHolonomic::divisors));
    all.put("square roots", small(count, n -> (long) Math.sqrt(n)));
    all.put("logarithms", small(count, n -> Integer.SIZE - Integer.numberOfLeadingZeros(n)));
    all.put("Beatty", small(count, n -> (long) (n * (1 + Math.sqrt(5)) / 2)));
    all.put("Thue-Morse", small(count, n -> Integer.bitCount(n) % 2));
    all.put("squares marked", small(count, n -> divisors(n) % 2));
    all.put("powers of 2 marked", small(count, n -> Integer.bitCount(n) == 1 ? 1 : 0));
    all.put("ruler", small(count, Integer::numberOfTrailingZeros));
    all.put("n^n", large(count, n -> BigInteger.valueOf(n).pow(n)));
    all.put("graphs", large(count, n -> BigInteger.ONE.shiftLeft(n * (n - 1) / 2)));
    all.put("partitions", partitions(count));
    all.put("Bell", bell(count));
    return all;
  }

  private static long divisors(int n) {
    return IntStream.rangeClosed(1, n).filter(d -> n % d == 0).count();
  }

  private static List<Gaussian> small(int count, IntToLongFunction term) {
    return large(count, n -> BigInteger.valueOf(term.applyAsLong(n)));
  }

  private static List<Gaussian> large(int count, IntFunction<BigInteger> term) {
    return IntStream.rangeClosed(1, count).mapToObj(term).map(Gaussian::of).toList();
  }

  private static List<Gaussian> partitions(int count) {
    Gaussian[] ways = new Gaussian[count];
    Arrays.fill(ways, Gaussian.ONE);
    for (int part = 2; part < count; part++) {
      for (int n = part; n < count; n++) {
        ways[n] = ways[n].add(ways[n - part]);
      }
    }
    return List.of(ways);
  }

  private static List<Gaussian> bell(int count) {
    List<Gaussian> numbers = new ArrayList<>();
    List<Gaussian> row = List.of(Gaussian.ONE);
    while (numbers.size() < count) {
      numbers.add(row.get(0));
      List<Gaussian> next = new ArrayList<>(List.of(row.get(row.size() - 1)));
      for (Gaussian above : row) {
        next.add(next.get(next.size() - 1).add(above));
      }
      row = next;
    }
    return numbers;
  }
}
