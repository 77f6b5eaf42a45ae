package org.holobound.term;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Polynomials;
import org.holobound.algebra.Rational;
import org.holobound.ball.HugeIntegers;
import org.holobound.ball.Mag;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * One exact term, by binary splitting of the product of the recurrence's companion matrices. The
 * state holds the real parts of consecutive terms, then their imaginary parts if there are any,
 * then 1 if there is a free term.
 */
final class ExactTerm {
  /** The most bits in one matrix. */
  private static final long MAX_BITS = 1L << 30;

  /** Up to so many steps for each entry of the matrix, unrolling the recurrence is faster. */
  private static final int UNROLLED_STEPS = 500;

  private static final int LEAF_STEPS = 16;

  private final Sequence sequence;
  private final int order;
  private final int parts;
  private final int size;

  /** One step multiplies the state by this matrix of integer polynomials, over the divisor. */
  private final Polynomial[][] step;

  private final Polynomial divisor;

  ExactTerm(Sequence sequence) {
    this.sequence = sequence;
    Recurrence recurrence = sequence.recurrence();
    order = recurrence.order();
    parts = sequence.isReal() ? 1 : 2;
    size = parts * order + (recurrence.free().isZero() ? 0 : 1);
    Polynomial leading = recurrence.leading();
    Polynomial scale = leading.isReal() ? Polynomial.ONE : leading.conj();
    divisor = leading.mul(scale);
    step = new Polynomial[size][size];
    for (int i = 0; i < size; i++) {
      Arrays.fill(step[i], Polynomial.ZERO);
      if (i == parts * order) {
        step[i][i] = divisor;
      } else if (i % order < order - 1) {
        step[i][i + 1] = divisor;
      } else {
        for (int j = 0; j < size; j++) {
          Polynomial weight =
              j == parts * order ? recurrence.free() : recurrence.coefficient(j % order);
          weight =
              weight.mul(scale).mul(j / order == 1 && parts == 2 ? Gaussian.I : Gaussian.ONE).neg();
          step[i][j] = i < order ? weight.realPart() : weight.imaginaryPart();
        }
      }
    }
  }

  /** About how many bits an entry of the product has, at most. */
  double entryBits(long n) {
    List<Polynomial> all = new ArrayList<>(List.of(divisor));
    Arrays.stream(step).forEach(row -> all.addAll(Arrays.asList(row)));
    double reach =
        Math.max(Math.abs((double) n), Math.abs((double) sequence.recurrenceStart())) + 1;
    int height = all.stream().mapToInt(Polynomial::heightBits).max().orElse(0);
    return steps(n) * (height + Polynomials.degree(all) * Mag.of(reach).log2());
  }

  /** The number of rows and of columns. */
  int size() {
    return size;
  }

  /** The term at an index that is at least the offset. */
  Gaussian at(long n) {
    Recurrence recurrence = sequence.recurrence();
    if (n < sequence.offset() + sequence.listed().size()) {
      return sequence.listed().get((int) (n - sequence.offset()));
    } else if (order == 0) {
      return recurrence.free().evaluate(n).div(recurrence.leading().evaluate(n)).neg();
    } else if (!fits(n)) {
      throw Refusal.limit(
          "computing a("
              + n
              + ") exactly takes numbers of more than 2^30 bits in all; ask for a ball, with the method asymptotic");
    } else if (unrolls(n)) {
      return sequence.terms(n, 1).get(0);
    }
    long from = sequence.recurrenceStart();
    long to = from + steps(n);
    Polynomial initial = initialState();
    BigInteger[][] state = new BigInteger[size][];
    Arrays.setAll(state, i -> new BigInteger[] {initial.reNumerator(i)});
    state = apply(from, to, state);
    FactoredDenominator denominator =
        new FactoredDenominator(divisor, from, to, initial.denominator());
    Rational re = denominator.divide(state[order - 1][0]);
    return Gaussian.of(
        re, parts == 1 ? Rational.ZERO : denominator.divide(state[2 * order - 1][0]));
  }

  /** Whether the numbers stay within the limit; unrolling holds one column, and no matrix. */
  boolean fits(long n) {
    return entryBits(n) * size * (unrolls(n) ? 1 : size) <= MAX_BITS;
  }

  private boolean unrolls(long n) {
    return steps(n) <= (long) UNROLLED_STEPS * size * size;
  }

  private long steps(long n) {
    return order == 0 ? 0 : Math.max(0, n + 1 - sequence.offset() - sequence.listed().size());
  }

  /** The state, as the coefficients of a polynomial, which gives it one denominator. */
  private Polynomial initialState() {
    List<Gaussian> state = new ArrayList<>();
    for (int i = 0; i < parts * order; i++) {
      int place = sequence.listed().size() - order + i % order;
      Gaussian term = place < 0 ? Gaussian.ZERO : sequence.listed().get(place);
      state.add(Gaussian.of(i < order ? term.re() : term.im()));
    }
    state.add(Gaussian.ONE);
    return Polynomial.of(state);
  }

  /** The steps applied to a column, which spares the largest products of matrices. */
  private BigInteger[][] apply(long from, long to, BigInteger[][] column) {
    if (to - from <= LEAF_STEPS) {
      return multiply(product(from, to), column);
    }
    long middle = from + (to - from) / 2;
    return multiply(product(middle, to), apply(from, middle, column));
  }

  private BigInteger[][] product(long from, long to) {
    if (to - from > 1) {
      long middle = from + (to - from) / 2;
      return multiply(product(middle, to), product(from, middle));
    }
    BigInteger[][] matrix = new BigInteger[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        matrix[i][j] =
            step[i][j].isZero() ? BigInteger.ZERO : step[i][j].evaluate(from).re().numerator();
      }
    }
    return matrix;
  }

  private BigInteger[][] multiply(BigInteger[][] left, BigInteger[][] right) {
    BigInteger[][] product = new BigInteger[size][right[0].length];
    for (int i = 0; i < size; i++) {
      Budget.checkpoint();
      for (int j = 0; j < right[0].length; j++) {
        product[i][j] = BigInteger.ZERO;
        for (int k = 0; k < size; k++) {
          product[i][j] = product[i][j].add(HugeIntegers.multiply(left[i][k], right[k][j]));
        }
      }
    }
    return product;
  }
}
