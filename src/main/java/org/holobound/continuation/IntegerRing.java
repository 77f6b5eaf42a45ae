package org.holobound.continuation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.HugeIntegers;
import org.holobound.ball.Mag;
import org.holobound.ball.ProductSum;

/**
 * Z[g1, g2, ...][X] / X^logs, where each generator is a root of a monic polynomial. It need not be
 * a domain: nothing is divided before it is mapped to the complex numbers. An element is an array
 * that is never changed, with the coordinates of X^0, then those of X^1, and so on.
 */
final class IntegerRing {
  /** An algebraic integer, with a monic integer polynomial that vanishes at it. */
  record Generator(Polynomial monic, IntFunction<Ball> value) {}

  private final List<Generator> generators;
  private final int logs;
  private final int dimension;

  /** For each monomial that a product can hold, the pairs of basis monomials that give it. */
  private final List<List<int[]>> pairs = new ArrayList<>();

  /** The coordinates of those monomials. */
  private final BigInteger[][] reduction;

  private final ProductSum plain = HugeIntegers.productSum(0, 0, 1, 1);

  IntegerRing(List<Generator> generators, int logs) {
    this.generators = generators;
    this.logs = logs;
    int[] position = {0};
    BigInteger[][] table = {{BigInteger.ONE}};
    for (Generator generator : generators) {
      int degree = generator.monic().degree();
      int size = position.length;
      int[] positions = new int[size * degree];
      for (int a = 0; a < positions.length; a++) {
        positions[a] = position[a % size] + table.length * (a / size);
      }
      BigInteger[][] wider = new BigInteger[table.length * (2 * degree - 1)][size * degree];
      for (int u = 0; u < wider.length; u++) {
        Polynomial power = Polynomial.ONE.mulX(u / table.length).remainder(generator.monic());
        for (int a = 0; a < positions.length; a++) {
          wider[u][a] = table[u % table.length][a % size].multiply(power.reNumerator(a / size));
        }
      }
      position = positions;
      table = wider;
    }
    dimension = position.length;
    reduction = table;
    for (int u = 0; u < table.length; u++) {
      pairs.add(new ArrayList<>());
    }
    for (int a = 0; a < dimension; a++) {
      for (int b = 0; b < dimension; b++) {
        pairs.get(position[a] + position[b]).add(new int[] {a, b});
      }
    }
  }

  int logs() {
    return logs;
  }

  /** The number of coordinates of each power of X. */
  int dimension() {
    return dimension;
  }

  BigInteger[] of(BigInteger n) {
    BigInteger[] element = new BigInteger[dimension * logs];
    Arrays.fill(element, BigInteger.ZERO);
    element[0] = n;
    return element;
  }

  /** n times the generator of that index. */
  BigInteger[] generator(int index, BigInteger n) {
    int place = 1;
    for (int earlier = 0; earlier < index; earlier++) {
      place *= generators.get(earlier).monic().degree();
    }
    BigInteger[] element = of(BigInteger.ZERO);
    element[place] = n;
    return element;
  }

  static BigInteger[] add(BigInteger[] a, BigInteger[] b) {
    BigInteger[] sum = new BigInteger[a.length];
    for (int i = 0; i < sum.length; i++) {
      sum[i] = a[i].add(b[i]);
    }
    return sum;
  }

  static BigInteger[] scale(BigInteger[] a, BigInteger factor) {
    BigInteger[] scaled = new BigInteger[a.length];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = HugeIntegers.multiply(a[i], factor);
    }
    return scaled;
  }

  static int bitLength(BigInteger[] a) {
    int length = 0;
    for (BigInteger coordinate : a) {
      length = Math.max(length, coordinate.bitLength());
    }
    return length;
  }

  BigInteger[] mul(BigInteger[] a, BigInteger[] b) {
    return a.length == 1
        ? new BigInteger[] {HugeIntegers.multiply(a[0], b[0])}
        : dot(new BigInteger[][] {a}, new BigInteger[][] {b}, 1, plain);
  }

  BigInteger[] dot(BigInteger[][] left, BigInteger[][] right, int count) {
    return dot(left, right, count, plain);
  }

  /** The sum of left[k] right[k] over k < count. */
  BigInteger[] dot(BigInteger[][] left, BigInteger[][] right, int count, ProductSum sum) {
    BigInteger[] result = of(BigInteger.ZERO);
    for (int x = 0; x < logs * dimension; x += dimension) {
      for (int u = 0; u < reduction.length; u++) {
        for (int[] pair : pairs.get(u)) {
          for (int y = 0; y <= x; y += dimension) {
            for (int k = 0; k < count; k++) {
              sum.add(left[k][y + pair[0]], right[k][x - y + pair[1]]);
            }
          }
        }
        BigInteger total = sum.take();
        for (int a = 0; a < dimension; a++) {
          BigInteger factor = reduction[u][a];
          if (factor.signum() != 0) {
            BigInteger term = factor.equals(BigInteger.ONE) ? total : total.multiply(factor);
            result[x + a] = result[x + a].add(term);
          }
        }
      }
    }
    return result;
  }

  /** The values of the basis monomials. */
  Ball[] basis(int bits) {
    Ball[] basis = new Ball[dimension];
    basis[0] = Ball.of(1, bits);
    int size = 1;
    for (Generator generator : generators) {
      Ball value = generator.value().apply(bits);
      for (int a = size; a < size * generator.monic().degree(); a++) {
        basis[a] = basis[a - size].mul(value);
      }
      size *= generator.monic().degree();
    }
    return basis;
  }

  /** The complex coefficients of the powers of X. */
  Ball[] embed(BigInteger[] element, Ball[] basis) {
    int bits = basis[0].bits();
    Ball[] values = new Ball[logs];
    for (int x = 0; x < logs; x++) {
      values[x] = Ball.ofFixed(element[x * dimension], BigInteger.ZERO, 0, Mag.ZERO, true, bits);
      for (int a = 1; a < dimension; a++) {
        if (element[x * dimension + a].signum() != 0) {
          values[x] = values[x].add(basis[a].mul(Ball.of(element[x * dimension + a], bits)));
        }
      }
    }
    return values;
  }
}
