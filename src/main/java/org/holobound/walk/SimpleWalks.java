package org.holobound.walk;

import java.math.BigInteger;
import org.holobound.algebra.PrimeField;
import org.holobound.refusal.Budget;

/**
 * Walks by unit steps along the axes, in any dimension. Each step moves one coordinate, so the
 * exponential generating function is the product of those of walks on a line.
 */
public record SimpleWalks(int dimension, Region region, End end) implements WalkModel {
  @Override
  public long[] counts(PrimeField field, int count) {
    long[] factorials = new long[count + 1];
    long[] inverses = new long[count + 1];
    for (int n = 0; n <= count; n++) {
      factorials[n] = n == 0 ? 1 : field.mul(factorials[n - 1], n);
      inverses[n] = field.inv(factorials[n]);
    }
    long[] product = new long[count];
    for (int coordinate = 0; coordinate < dimension; coordinate++) {
      long[] line = new long[count];
      for (int n = 0; n < count; n++) {
        line[n] = onLine(field, inverses, coordinate, n);
      }
      product = coordinate == 0 ? line : multiply(field, product, line);
    }
    for (int n = 0; n < count; n++) {
      product[n] = field.mul(product[n], factorials[n]);
    }
    return product;
  }

  /** One coordinate's count over n!: a power of 2, a central binomial or a Catalan number. */
  private long onLine(PrimeField field, long[] inverseFactorials, int coordinate, int n) {
    boolean walled = region.bounds(coordinate, dimension);
    if (end.needsZero(coordinate)) {
      long other = inverseFactorials[walled ? n / 2 + 1 : n / 2];
      return n % 2 == 1 ? 0 : field.mul(inverseFactorials[n / 2], other);
    }
    return walled
        ? field.mul(inverseFactorials[n / 2], inverseFactorials[n - n / 2])
        : field.mul(field.pow(2, n), inverseFactorials[n]);
  }

  private static long[] multiply(PrimeField field, long[] first, long[] second) {
    long[] product = new long[first.length];
    for (int i = 0; i < first.length; i++) {
      Budget.checkpoint();
      for (int j = 0; first[i] != 0 && i + j < product.length; j++) {
        product[i + j] = field.reduce(product[i + j] + first[i] * second[j]);
      }
    }
    return product;
  }

  @Override
  public BigInteger totalWeight() {
    return BigInteger.valueOf(2L * dimension);
  }

  @Override
  public boolean expectsEquation() {
    return true;
  }
}
