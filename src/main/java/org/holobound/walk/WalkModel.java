package org.holobound.walk;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.ChineseRemainders;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PrimeField;

/** Walks from the origin, counted by length, each with the product of its steps' weights. */
public interface WalkModel {
  /** The counts for the lengths below {@code count}, modulo a prime. */
  long[] counts(PrimeField field, int count);

  /** The sum of the sizes of the steps' weights, whose n-th power bounds the n-th count. */
  BigInteger totalWeight();

  /** Whether the theory of such walks leads one to expect a differential equation. */
  boolean expectsEquation();

  /** The counts for the lengths below {@code count}, exactly. */
  default List<Gaussian> counts(int count) {
    BigInteger range = totalWeight().max(BigInteger.ONE).pow(count).shiftLeft(1);
    ChineseRemainders lifted = new ChineseRemainders(count);
    for (int index = 0; lifted.modulus().compareTo(range) <= 0; index++) {
      PrimeField field = PrimeField.large(index);
      lifted.add(field, counts(field, count));
    }
    List<Gaussian> counts = new ArrayList<>();
    for (BigInteger value : lifted.values()) {
      counts.add(Gaussian.of(value));
    }
    return counts;
  }
}
