package org.holobound.term;

import java.math.BigInteger;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.HugeIntegers;
import org.holobound.refusal.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A product of many small integers, kept as a tree. Cancelling down the tree is quasi-linear, where
 * one gcd with the whole product would be quadratic.
 */
final class FactoredDenominator {
  /** Products below this many bits are leaves. */
  private static final int LEAF_BITS = 20_000;

  private record Node(BigInteger product, @Nullable Node left, @Nullable Node right) {}

  /** A node's product is {@code common} times {@code rest}. */
  private record Cancelled(BigInteger common, BigInteger rest) {}

  private final Node root;

  /** The product of {@code extra} and the nonzero integers p(n), from ≤ n < to. */
  FactoredDenominator(Polynomial polynomial, long from, long to, BigInteger extra) {
    root = join(new Node(extra, null, null), tree(polynomial, from, to));
  }

  /** The numerator over this product, in lowest terms. */
  Rational divide(BigInteger numerator) {
    BigInteger[] division = HugeIntegers.divideAndRemainder(numerator, root.product);
    if (division[1].signum() == 0) {
      return Rational.of(division[0]);
    }
    Cancelled cancelled = cancel(division[1], root);
    BigInteger top = HugeIntegers.divideAndRemainder(numerator, cancelled.common)[0];
    return Rational.ofCoprime(
        cancelled.rest.signum() < 0 ? top.negate() : top, cancelled.rest.abs());
  }

  /** Uses gcd(x, ab) = g gcd(x / g, b), for g = gcd(x, a). */
  private static Cancelled cancel(BigInteger number, Node node) {
    Budget.checkpoint();
    BigInteger rest = HugeIntegers.divideAndRemainder(number, node.product)[1];
    if (rest.signum() == 0) {
      return new Cancelled(node.product.abs(), BigInteger.valueOf(node.product.signum()));
    }
    if (node.left == null || node.right == null) {
      BigInteger common = Integers.gcd(rest, node.product);
      return new Cancelled(common, node.product.divide(common));
    }
    Cancelled left = cancel(rest, node.left);
    Cancelled right = cancel(HugeIntegers.divideAndRemainder(rest, left.common)[0], node.right);
    return new Cancelled(
        HugeIntegers.multiply(left.common, right.common),
        HugeIntegers.multiply(left.rest, right.rest));
  }

  private static Node tree(Polynomial polynomial, long from, long to) {
    if (to - from == 1) {
      return new Node(polynomial.evaluate(from).re().numerator(), null, null);
    }
    long middle = from + (to - from) / 2;
    return join(tree(polynomial, from, middle), tree(polynomial, middle, to));
  }

  private static Node join(Node left, Node right) {
    Budget.checkpoint();
    BigInteger product = HugeIntegers.multiply(left.product, right.product);
    return product.bitLength() < LEAF_BITS
        ? new Node(product, null, null)
        : new Node(product, left, right);
  }
}
