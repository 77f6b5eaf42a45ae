package org.holobound.ball;

import java.math.BigInteger;

/**
 * Accumulates exact sums of products, one sum after another. An operand object that enters several
 * products, as in a matrix product, is prepared only once.
 */
public interface ProductSum {
  /** Adds left times right to the current sum. */
  void add(BigInteger left, BigInteger right);

  /** Subtracts left times right from the current sum. */
  void subtract(BigInteger left, BigInteger right);

  /** Frees what was prepared for the left factors so far, as at the end of a row. */
  default void forgetLeft() {}

  /** Returns the current sum and starts a new one. */
  BigInteger take();
}
