package org.holobound.continuation;

import java.math.BigInteger;
import java.util.Arrays;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.continuation.StepRing.Fraction;
import org.holobound.holonomic.DiffOperator;
import org.holobound.refusal.Budget;

/**
 * The exact recurrence R_0(n+X) v[n] = Σ_{j ≥ 1} R_j(n+X) v[n−j] of the terms v[n] = u[n] t^n of a
 * local series. Up to a common factor and the sign, R_j(n) is P_j(λ+n−j) t^j. The coefficients are
 * produced in order of n, by finite differences.
 */
final class StepRecurrence {
  /** Beyond this length a gcd costs more than it saves, and only powers of two are cancelled. */
  private static final int GCD_BITS = 4000;

  private final IntegerRing ring;

  /** [j][coordinate]: the forward differences at the next index. */
  private final BigInteger[][][] differences;

  private final int degree;
  private final int height;

  StepRecurrence(ExactStep step, StepRing numbers, int logs, int first) {
    ring = numbers.withLogs(logs);
    Polynomial[][] polynomials = cancelled(polynomials(step, numbers));
    int dimension = ring.dimension();
    differences = new BigInteger[polynomials.length][logs * dimension][];
    int longest = 0;
    int highest = 0;
    for (int j = 0; j < polynomials.length; j++) {
      for (int a = 0; a < dimension; a++) {
        Polynomial p = j == 0 ? polynomials[j][a] : polynomials[j][a].neg();
        if (j == 0) {
          longest = Math.max(longest, p.degree());
          highest = Math.max(highest, p.reNumerator(Math.max(0, p.degree())).abs().bitLength());
        }
        for (int x = 0; x < logs; x++) {
          differences[j][x * dimension + a] = differences(p, first);
          p = x + 1 < logs ? p.derivative().mul(Gaussian.of(x + 1).inv()) : p;
        }
      }
    }
    degree = longest;
    height = highest;
  }

  IntegerRing ring() {
    return ring;
  }

  /** The number of earlier terms that a term depends on; at least 1. */
  int order() {
    return differences.length - 1;
  }

  /** About the bit length of R_0(n). */
  int bitsAt(long n) {
    return height + degree * (Long.SIZE - Long.numberOfLeadingZeros(n));
  }

  /** R_0, ..., R_order at the next index. */
  BigInteger[][] next() {
    BigInteger[][] values = new BigInteger[differences.length][differences[0].length];
    for (int j = 0; j < values.length; j++) {
      for (int a = 0; a < values[j].length; a++) {
        BigInteger[] table = differences[j][a];
        values[j][a] = table[0];
        for (int k = 1; k < table.length; k++) {
          table[k - 1] = table[k - 1].add(table[k]);
        }
      }
    }
    return values;
  }

  private static BigInteger[] differences(Polynomial p, int first) {
    BigInteger[] table = new BigInteger[Math.max(0, p.degree()) + 1];
    Arrays.setAll(table, k -> p.evaluate(first + k).re().numerator());
    for (int k = 1; k < table.length; k++) {
      for (int i = table.length - 1; i >= k; i--) {
        table[i] = table[i].subtract(table[i - 1]);
      }
    }
    return table;
  }

  /** [j][coordinate]: multiples of P_j(λ+n−j) t^j, as polynomials in n. */
  private static Polynomial[][] polynomials(ExactStep step, StepRing numbers) {
    IntegerRing ring = numbers.withLogs(1);
    BigInteger[][][] local = localCoefficients(step, numbers, ring);
    Fraction leader = numbers.leader(ring);
    BigInteger c = leader.denominator();
    int order = step.operator().order();
    Polynomial[][] result = new Polynomial[local.length][ring.dimension()];
    for (int j = 0; j < local.length; j++) {
      Budget.checkpoint();
      // Horner's rule in the falling factorials, each factor being c (λ + n − j − k).
      BigInteger[][] p = new BigInteger[order + 1][];
      Arrays.fill(p, ring.of(BigInteger.ZERO));
      for (int k = order; k >= 0; k--) {
        BigInteger[] constant =
            IntegerRing.add(
                leader.numerator(), ring.of(c.multiply(BigInteger.valueOf((long) -j - k))));
        for (int e = order - k; e >= 0; e--) {
          BigInteger[] lower =
              e > 0
                  ? IntegerRing.scale(p[e - 1], c)
                  : IntegerRing.scale(local[j][k], c.pow(order - k));
          p[e] = IntegerRing.add(ring.mul(p[e], constant), lower);
        }
      }
      for (int a = 0; a < ring.dimension(); a++) {
        BigInteger[] coefficients = new BigInteger[order + 1];
        for (int e = 0; e <= order; e++) {
          coefficients[e] = p[e][a];
        }
        result[j][a] = Polynomial.ofIntegers(coefficients);
      }
    }
    return result;
  }

  /** [j][k]: one common multiple of b_kj t^j, in the notation of the local operator. */
  private static BigInteger[][][] localCoefficients(
      ExactStep step, StepRing numbers, IntegerRing ring) {
    DiffOperator operator = step.operator();
    int order = operator.order();
    Fraction centre = numbers.centre(ring);
    BigInteger a = Integers.lcm(centre.denominator(), step.target().denominator());
    BigInteger[] point = IntegerRing.scale(centre.numerator(), a.divide(centre.denominator()));
    BigInteger[] offset =
        IntegerRing.add(
            StepRing.integer(ring, step.target(), a),
            IntegerRing.scale(point, BigInteger.ONE.negate()));
    BigInteger common = BigInteger.ONE;
    int width = 2;
    for (int k = 0; k <= order; k++) {
      common = Integers.lcm(common, operator.coefficient(k).denominator());
      width =
          Math.max(width, operator.coefficient(k).degree() + order - k - step.multiplicity() + 1);
    }
    BigInteger[][] powers = new BigInteger[width][];
    BigInteger[][][] local = new BigInteger[width][order + 1][];
    for (int j = 0; j < width; j++) {
      powers[j] = j == 0 ? ring.of(BigInteger.ONE) : ring.mul(powers[j - 1], offset);
      Arrays.fill(local[j], ring.of(BigInteger.ZERO));
    }
    for (int k = 0; k <= order; k++) {
      Polynomial p = operator.coefficient(k);
      // The coefficients of a^(degree + k) p((point + x) / a).
      BigInteger[][] shifted = new BigInteger[p.degree() + 1][];
      for (int i = 0; i <= p.degree(); i++) {
        shifted[i] =
            IntegerRing.scale(
                StepRing.integer(ring, p.coefficient(i), common), a.pow(operator.degree() + k - i));
      }
      for (int i = 0; i <= p.degree(); i++) {
        Budget.checkpoint();
        for (int m = p.degree() - 1; m >= i; m--) {
          shifted[m] = IntegerRing.add(shifted[m], ring.mul(shifted[m + 1], point));
        }
        int j = i + order - k - step.multiplicity();
        if (j >= 0) {
          local[j][k] = ring.mul(shifted[i], powers[j]);
        }
      }
    }
    return local;
  }

  /** Without common factors, which vanish only at exponents, and without zeros at the end. */
  private static Polynomial[][] cancelled(Polynomial[][] polynomials) {
    int width = 2;
    int twos = Integer.MAX_VALUE;
    int height = 0;
    for (int j = 0; j < polynomials.length; j++) {
      for (Polynomial p : polynomials[j]) {
        width = p.isZero() ? width : Math.max(width, j + 1);
        height = Math.max(height, p.heightBits());
        for (int e = 0; e <= p.degree(); e++) {
          twos =
              p.reNumerator(e).signum() == 0
                  ? twos
                  : Math.min(twos, p.reNumerator(e).getLowestSetBit());
        }
      }
    }
    Polynomial factor = Polynomial.ZERO;
    BigInteger content = height > GCD_BITS ? BigInteger.ONE.shiftLeft(twos) : BigInteger.ZERO;
    for (int j = 0; j < width && height <= GCD_BITS; j++) {
      for (Polynomial p : polynomials[j]) {
        factor = factor.degree() == 0 || p.isZero() ? factor : factor.gcd(p);
        for (int e = 0; e <= p.degree(); e++) {
          content = Integers.gcd(content, p.reNumerator(e));
        }
      }
    }
    Polynomial[][] result = Arrays.copyOf(polynomials, width);
    for (Polynomial[] row : result) {
      for (int a = 0; a < row.length; a++) {
        Polynomial p = factor.degree() > 0 ? row[a].quotient(factor.primitive()) : row[a];
        BigInteger[] coefficients = new BigInteger[p.degree() + 1];
        for (int e = 0; e < coefficients.length; e++) {
          coefficients[e] =
              height > GCD_BITS
                  ? p.reNumerator(e).shiftRight(twos)
                  : p.reNumerator(e).divide(content);
        }
        row[a] = Polynomial.ofIntegers(coefficients);
      }
    }
    return result;
  }
}
