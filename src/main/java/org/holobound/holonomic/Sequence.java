package org.holobound.holonomic;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One exactly defined sequence: zero below its offset, then listed terms, then what its recurrence
 * gives. The recurrence holds, with a nonzero leading coefficient, from {@link #recurrenceStart}
 * on.
 */
public final class Sequence {
  /** The largest offset, of either sign. */
  public static final long MAX_OFFSET = 1_000_000_000;

  /** The most terms that are computed in order to define a sequence in another way. */
  public static final int MAX_UNROLLED = 20_000;

  private final Recurrence recurrence;
  private final long offset;
  private final List<Gaussian> listed;
  private volatile @Nullable Annihilator annihilator;

  private Sequence(
      Recurrence recurrence,
      long offset,
      List<Gaussian> listed,
      @Nullable Annihilator annihilator) {
    this.recurrence = recurrence;
    this.offset = offset;
    this.listed = List.copyOf(listed);
    this.annihilator = annihilator;
  }

  /**
   * The listed terms, from index {@code offset}, continued by the recurrence. Early terms may be
   * exceptions. Refuses if the last term that can be checked is one, or if a needed term is
   * missing.
   */
  public static Sequence of(Recurrence recurrence, long offset, List<Gaussian> listed) {
    return of(recurrence, offset, listed, Long.MIN_VALUE);
  }

  /**
   * The same for a recurrence that is stated only for n >= {@code from}, with n as in {@link
   * Recurrence}: the first term that it gives is a(from + order).
   */
  public static Sequence of(Recurrence recurrence, long offset, List<Gaussian> listed, long from) {
    if (offset < -MAX_OFFSET || offset > MAX_OFFSET) {
      throw Refusal.limit(
          "the offset " + offset + " is past the limit of " + MAX_OFFSET + "; shift the index");
    }
    Definitions.checkRecurrence(recurrence, offset, listed, from);
    return new Sequence(recurrence.normalized(), offset, listed, null);
  }

  /**
   * The Taylor coefficients of the solution of operator(f) = 0 that starts with the listed ones.
   */
  public static Sequence of(DiffOperator operator, List<Gaussian> listed) {
    return of(operator, Polynomial.ZERO, listed);
  }

  /** The same for operator(f) = right. */
  public static Sequence of(DiffOperator operator, Polynomial right, List<Gaussian> listed) {
    Recurrence recurrence = operator.toRecurrence();
    List<Gaussian> terms = Definitions.taylorCoefficients(operator, recurrence, right, listed);
    return new Sequence(recurrence.normalized(), 0, terms, Annihilators.of(operator, 0, right));
  }

  public long offset() {
    return offset;
  }

  /** The {@linkplain Recurrence#normalized normalized} recurrence. */
  public Recurrence recurrence() {
    return recurrence;
  }

  /** The terms, from the offset, that the recurrence is not used for. */
  public List<Gaussian> listed() {
    return listed;
  }

  /** The n at which the recurrence gives the first term that is not listed, a(n + order). */
  public long recurrenceStart() {
    return offset + listed.size() - recurrence.order();
  }

  /** Whether the recurrence and the listed terms are real, and so all terms. */
  public boolean isReal() {
    for (Gaussian term : listed) {
      if (!term.isReal()) {
        return false;
      }
    }
    return recurrence.isReal();
  }

  /** The first terms, from the offset. */
  public List<Gaussian> terms(int count) {
    return terms(offset, count);
  }

  /** The terms from index {@code first}, which is at least the offset. */
  public List<Gaussian> terms(long first, int count) {
    if (first < offset) {
      throw new IllegalArgumentException("index " + first + " is below the offset " + offset);
    }
    List<Gaussian> terms = new ArrayList<>(count);
    TermStream stream = stream();
    for (long index = first; index < first + count; index++) {
      stream.advanceTo(index);
      terms.add(stream.exact());
    }
    return terms;
  }

  /** A new stream that stands at the offset. */
  public TermStream stream() {
    return new TermStream(this);
  }

  public Annihilator annihilator() {
    Annihilator known = annihilator;
    if (known == null) {
      known = Annihilators.of(this);
      annihilator = known;
    }
    return known;
  }

  /** This sequence with another annihilator, which the caller has proved. */
  public Sequence withAnnihilator(Annihilator proved) {
    return new Sequence(recurrence, offset, listed, proved);
  }

  /** This sequence with another recurrence, which the caller has proved for n >= from. */
  public Sequence withRecurrence(Recurrence proved, long from) {
    long end = Math.max(offset, pastRoots(proved.leading(), from) + proved.order());
    return new Sequence(proved.normalized(), offset, terms(unrolled(end - offset)), null);
  }

  /**
   * The kappa for which generic solutions of the recurrence grow like n!^kappa; empty if the
   * recurrence says that all later terms are zero.
   */
  public Optional<Rational> factorialPower() {
    return recurrence.largestSlope();
  }

  /** The sequence a(n) / n!^kappa, without the terms at negative indices unless kappa is 0. */
  public Sequence dividedByFactorial(int kappa) {
    if (kappa == 0) {
      return this;
    }
    Sequence whole = fromIndexZero();
    Recurrence homogeneous = recurrence.homogeneous();
    int order = homogeneous.order();
    Polynomial[] scaled = new Polynomial[order + 1];
    Polynomial ratio = Polynomial.ONE;
    for (int step = 0; step <= order; step++) {
      int k = kappa > 0 ? step : order - step;
      scaled[k] = homogeneous.coefficient(k).mul(ratio);
      ratio = ratio.mul(Polynomial.of(kappa > 0 ? k + 1 : k, 1).pow(Math.abs(kappa)));
    }
    Recurrence divided = Recurrence.of(List.of(scaled), Polynomial.ZERO);
    long from = Math.max(0, whole.recurrenceStart());
    int end = unrolled(Math.max(whole.offset, pastRoots(divided.leading(), from) + order));
    List<Gaussian> terms = whole.terms((int) (end - whole.offset));
    BigInteger factorial = BigInteger.ONE;
    for (int n = 0; n < end; n++) {
      factorial = factorial.multiply(BigInteger.valueOf(Math.max(1, n)));
      if (n >= whole.offset) {
        int at = (int) (n - whole.offset);
        terms.set(at, terms.get(at).mul(Gaussian.of(factorial).pow(-kappa)));
      }
    }
    return new Sequence(divided.normalized(), whole.offset, terms, null);
  }

  /** This sequence without its terms at negative indices. */
  public Sequence fromIndexZero() {
    if (offset >= 0) {
      return this;
    }
    int count = (int) (offset + Math.max(listed.size(), unrolled(recurrence.order() - offset)));
    return new Sequence(recurrence, 0, terms(0, count), annihilator);
  }

  /**
   * The least n >= from that lies past all integer roots of a nonzero polynomial; for a root too
   * large for a long, a number far past every limit.
   */
  public static long pastRoots(Polynomial polynomial, long from) {
    BigInteger past = BigInteger.valueOf(from);
    for (BigInteger root : polynomial.integerRoots()) {
      past = past.max(root.add(BigInteger.ONE));
    }
    return past.min(BigInteger.valueOf(Long.MAX_VALUE / 2)).longValue();
  }

  private static int unrolled(long count) {
    if (count > MAX_UNROLLED) {
      throw Refusal.limit(
          "restating the sequence would take more than "
              + MAX_UNROLLED
              + " of its terms; shift the index so that the sequence starts near 0");
    }
    return (int) count;
  }
}
