package org.holobound.ball;

import java.math.BigInteger;

/** Exact integer arithmetic that picks its algorithm by size. */
public final class Integers {
  private Integers() {}

  public static BigInteger multiply(BigInteger a, BigInteger b) {
    return a.multiply(b);
  }

  /** As {@link BigInteger#divideAndRemainder}. */
  public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger b) {
    return a.divideAndRemainder(b);
  }
}
