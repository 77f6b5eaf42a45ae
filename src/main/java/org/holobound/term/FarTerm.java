package org.holobound.term;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.asymptotics.Asymptotics;
import org.holobound.asymptotics.Expansion;
import org.holobound.asymptotics.Request;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.Mag;
import org.holobound.ball.ScaledBall;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;
import org.holobound.sign.ExactExpansion;
import org.holobound.sign.ExactExpansion.Part;
import org.holobound.sign.Sections;

/**
 * One term of a sequence.
 *
 * @param enclosure contains the term, with the relative accuracy that was asked for
 * @param exact the term itself, if it was computed
 * @param assumptions what the expansion rests on beyond the equation
 */
public record FarTerm(ScaledBall enclosure, Optional<Gaussian> exact, List<String> assumptions) {
  /** The largest index. */
  public static final long MAX_INDEX = 4_000_000_000_000_000_000L;

  /**
   * Left to choose, a term is exact up to so many bits of an entry, times the matrix's size cubed.
   */
  private static final double CHEAP_WORK = 1 << 25;

  private static final int GUARD_DIGITS = 3;

  /** Covers n log n, which the exponentials lose. */
  private static final int GUARD_BITS = 100;

  private static final int ATTEMPTS = 3;
  private static final int MAX_ORDER = 200;

  /** How a term is computed. */
  public enum Method {
    /** Exactly if that is cheap or there is no other way, else from the expansion. */
    AUTO,
    /** By binary splitting. */
    EXACT,
    /** From the asymptotic expansion and its error bound. */
    ASYMPTOTIC
  }

  /** The term a(n), to so many digits. */
  public static FarTerm of(Sequence sequence, long n, Method method, int digits) {
    if (n < sequence.offset()) {
      throw Refusal.invalid(
          "n: the sequence starts at index " + sequence.offset() + ", after " + n);
    }
    ExactTerm exact = new ExactTerm(sequence);
    double size = exact.size();
    double bits = exact.entryBits(n);
    if (method == Method.EXACT
        || (method == Method.AUTO && bits * size * size * size <= CHEAP_WORK)) {
      return exactly(exact.at(n), digits);
    }
    try {
      return expanded(sequence, n, digits, true);
    } catch (Refusal refusal) {
      if (method == Method.AUTO && exact.fits(n)) {
        Budget.checkpoint();
        return exactly(exact.at(n), digits);
      }
      throw refusal;
    }
  }

  private static FarTerm exactly(Gaussian term, int digits) {
    return new FarTerm(
        ScaledBall.of(term.toBall(bits(digits + GUARD_DIGITS))), Optional.of(term), List.of());
  }

  private static FarTerm expanded(Sequence sequence, long n, int digits, boolean maySplit) {
    if (n < 2) {
      throw Refusal.unsupported(
          "an expansion says nothing about a(" + n + "); use the method exact");
    }
    int wanted = digits + GUARD_DIGITS;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++, wanted *= 2) {
      // Each order gains a factor of about n.
      int order =
          (int)
              Math.min(
                  MAX_ORDER, Math.ceil(bits(wanted) / Mag.of((double) n).log2()) + attempt + 1);
      Request request =
          new Request(
              order, Math.min(n, Sequence.MAX_OFFSET), wanted, List.of(), 1 + attempt / 2, false);
      Expansion expansion;
      try {
        expansion = Asymptotics.expand(sequence, request);
      } catch (Refusal refusal) {
        return section(sequence, maySplit ? Sections.stride(sequence) : 1, n, digits)
            .orElseThrow(() -> refusal);
      }
      ExactExpansion exact = ExactExpansion.of(expansion).orElse(null);
      if (exact == null || expansion.validFrom() > n) {
        continue;
      }
      ScaledBall value = evaluate(expansion, exact, n, bits(wanted) + GUARD_BITS);
      value = sequence.isReal() ? value.re() : value;
      if (value.mantissa().isZero()) {
        return new FarTerm(value, Optional.of(Gaussian.ZERO), expansion.assumptions());
      } else if (value.mantissa().accurateBits() > bits(digits) + 1) {
        return new FarTerm(value, Optional.empty(), expansion.assumptions());
      } else if (attempt == 0 && maySplit) {
        // The largest terms may cancel on the residue class of n.
        Optional<FarTerm> term = section(sequence, exact.period(), n, digits);
        if (term.isPresent()) {
          return term.get();
        }
      }
    }
    throw Refusal.limit(
        "the expansion does not give a("
            + n
            + ") to "
            + digits
            + " digits; ask for fewer, or use the method exact");
  }

  private static Optional<FarTerm> section(Sequence sequence, int modulus, long n, int digits) {
    return modulus == 1 || n < 2L * modulus
        ? Optional.empty()
        : Sections.of(sequence, modulus)
            .map(all -> expanded(all.get((int) (n % modulus)), n / modulus, digits, false));
  }

  /**
   * Growths and exponents are refined as algebraic numbers, so the coefficients need no more
   * digits.
   */
  private static ScaledBall evaluate(Expansion expansion, ExactExpansion exact, long n, int bits) {
    Ball index = Ball.of(n, bits);
    Ball log = index.log();
    ScaledBall sum = ScaledBall.ZERO;
    for (Part part : exact.parts()) {
      Budget.checkpoint();
      Ball growth = part.growth().ball(bits);
      // A sign is taken out, since the logarithm has its cut on the negative axis.
      boolean flipped = growth.isNegative();
      Ball power = (flipped ? growth.neg() : growth).log().mul(index);
      ScaledBall value =
          ScaledBall.exp(power.add(part.exponent().ball(bits).mul(log)))
              .mul(
                  part.coefficient()
                      .mul(log.pow(part.logPower()))
                      .mul(flipped && n % 2 == 1 ? -1 : 1));
      sum = sum.add(part.error() ? value.asError() : value);
    }
    Ball factorial = Gamma.logGamma(index.add(1)).mul(expansion.factorialPower().toBall(bits));
    return sum.mul(ScaledBall.exp(factorial));
  }

  private static int bits(int digits) {
    return (int) Math.ceil(digits * Ball.BITS_PER_DIGIT);
  }
}
