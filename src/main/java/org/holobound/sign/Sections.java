package org.holobound.sign;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Polynomials;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;
import org.holobound.refusal.Budget;

/**
 * The sequences k ↦ a(mk + r), with proved recurrences. Cancellation on a residue class is exact in
 * them, where an expansion only shows a small ball.
 */
public final class Sections {
  /** The most order^2 · m · degree, which bounds the degree of the new recurrence. */
  private static final long MAX_DEGREE = 6000;

  private Sections() {}

  /** The largest m such that the recurrence links only terms whose indices agree modulo m. */
  public static int stride(Sequence sequence) {
    long stride = 0;
    for (int k = 1; k <= sequence.recurrence().order(); k++) {
      stride = sequence.recurrence().coefficient(k).isZero() ? stride : Integers.gcd(stride, k);
    }
    return (int) Math.max(1, stride);
  }

  /** Entry r is the section of residue r, at indices n ≥ 0; empty if they are too large. */
  public static Optional<List<Sequence>> of(Sequence sequence, int modulus) {
    Recurrence whole = sequence.recurrence().homogeneous();
    long steps = whole.order() / (sequence.recurrence().free().isZero() ? stride(sequence) : 1);
    if (steps == 0 || steps * steps * modulus * whole.degree() > MAX_DEGREE) {
      return Optional.empty();
    }
    long first = Math.max(0, sequence.offset());
    long start = Sequence.pastRoots(whole.leading(), Math.max(first, sequence.recurrenceStart()));
    List<Polynomial> relation = relation(whole, modulus);
    List<Sequence> sections = new ArrayList<>();
    for (int residue = 0; residue < modulus; residue++) {
      List<Polynomial> coefficients = new ArrayList<>();
      for (Polynomial coefficient : relation) {
        coefficients.add(coefficient.shift(residue).scale(Gaussian.of(modulus)));
      }
      Recurrence recurrence = Recurrence.of(coefficients, Polynomial.ZERO);
      long offset = -Math.floorDiv(residue - first, (long) modulus);
      long from = -Math.floorDiv(residue - start, (long) modulus);
      long end = Sequence.pastRoots(recurrence.leading(), from) + recurrence.order() + 1;
      if (end - offset > Sequence.MAX_UNROLLED / modulus) {
        return Optional.empty();
      }
      List<Gaussian> listed = new ArrayList<>();
      TermStream stream = sequence.stream();
      for (long k = offset; k < end; k++) {
        stream.advanceTo(k * modulus + residue);
        listed.add(stream.exact());
      }
      sections.add(Sequence.of(recurrence, offset, listed, from));
    }
    return Optional.of(sections);
  }

  /**
   * The first linear relation between a(n), a(n + m), a(n + 2m), ..., each written in terms of
   * a(n), ..., a(n + order - 1). A row holds such a combination, then the weights that it stands
   * for.
   */
  private static List<Polynomial> relation(Recurrence recurrence, int modulus) {
    int order = recurrence.order();
    List<List<Polynomial>> window = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      window.add(new ArrayList<>(Collections.nCopies(order, Polynomial.ZERO)));
      window.get(k).set(k, Polynomial.ONE);
    }
    Polynomial denominator = Polynomial.ONE;
    List<List<Polynomial>> echelon = new ArrayList<>();
    for (int j = 0; ; j++) {
      List<Polynomial> row = new ArrayList<>(window.get(0));
      row.addAll(Collections.nCopies(order + 1, Polynomial.ZERO));
      row.set(order + j, denominator);
      row = Polynomials.withoutContent(row);
      for (List<Polynomial> earlier : echelon) {
        int pivot = pivot(earlier);
        if (!row.get(pivot).isZero()) {
          row =
              Polynomials.withoutContent(
                  combine(row, earlier.get(pivot), earlier, row.get(pivot).neg()));
        }
      }
      if (pivot(row) >= order) {
        return row.subList(order, order + j + 1);
      }
      echelon.add(row);
      for (long n = (long) j * modulus; n < (j + 1L) * modulus; n++) {
        Recurrence shifted = recurrence.shift(n);
        List<Polynomial> next = Collections.nCopies(order, Polynomial.ZERO);
        for (int k = 0; k < order; k++) {
          next = combine(next, Polynomial.ONE, window.get(k), shifted.coefficient(k).neg());
        }
        window.remove(0);
        window.replaceAll(entry -> entry.stream().map(shifted.leading()::mul).toList());
        window.add(next);
        denominator = denominator.mul(shifted.leading());
      }
    }
  }

  private static int pivot(List<Polynomial> row) {
    int pivot = 0;
    while (row.get(pivot).isZero()) {
      pivot++;
    }
    return pivot;
  }

  private static List<Polynomial> combine(
      List<Polynomial> first, Polynomial x, List<Polynomial> second, Polynomial y) {
    List<Polynomial> sum = new ArrayList<>();
    for (int k = 0; k < first.size(); k++) {
      Budget.checkpoint();
      sum.add(first.get(k).mul(x).add(second.get(k).mul(y)));
    }
    return sum;
  }
}
