package org.holobound.guess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.holobound.algebra.ChineseRemainders;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PrimeField;
import org.holobound.refusal.Budget;

/**
 * Recovers a vector of Gaussian integers, up to a factor, from its images modulo primes. The result
 * is a candidate: the caller proves or checks it.
 */
final class Lifting {
  /** The most primes; they allow numbers of about 2,000 digits. */
  static final int MAX_PRIMES = 500;

  /** After so many primes without a fitting image, the relation is taken for an accident. */
  private static final int MAX_MISFITS = 4;

  /** By how many bits a fraction must be shorter than the modulus to be believed. */
  private static final int SPARE_BITS = 32;

  private Lifting() {}

  static Optional<List<Gaussian>> lift(
      boolean real, Function<PrimeField, Optional<long[]>> images) {
    ChineseRemainders lifted = new ChineseRemainders(0);
    int length = 0;
    int misfits = 0;
    int nextAttempt = 1;
    for (int index = 0; index < MAX_PRIMES && misfits < MAX_MISFITS; index++) {
      PrimeField field = PrimeField.large(index);
      long[] image = monic(field, images.apply(field));
      long[] conjugate = real ? image : monic(field, images.apply(field.conjugate()));
      if (image.length == 0 || image.length < length || conjugate.length != image.length) {
        misfits++;
        continue;
      }
      if (image.length > length) {
        length = image.length;
        lifted = new ChineseRemainders(real ? length : 2 * length);
      }
      lifted.add(field, real ? image : ChineseRemainders.separate(field, image, conjugate));
      if (index >= nextAttempt) {
        nextAttempt = index + 1 + index / 4;
        Optional<BigInteger[]> integers = clearDenominators(lifted.values(), lifted.modulus());
        if (integers.isPresent()) {
          return Optional.of(gaussians(integers.get(), length));
        }
      }
    }
    return Optional.empty();
  }

  /** The vector up to its last nonzero entry, scaled to make that 1; empty if there is none. */
  private static long[] monic(PrimeField field, Optional<long[]> image) {
    long[] vector = image.orElse(new long[0]);
    int length = vector.length;
    while (length > 0 && vector[length - 1] == 0) {
      length--;
    }
    long[] scaled = new long[length];
    long inverse = length == 0 ? 0 : field.inv(vector[length - 1]);
    for (int i = 0; i < length; i++) {
      scaled[i] = field.mul(vector[i], inverse);
    }
    return scaled;
  }

  private static Optional<BigInteger[]> clearDenominators(BigInteger[] values, BigInteger modulus) {
    int allowedBits = modulus.bitLength() - SPARE_BITS;
    BigInteger common = BigInteger.ONE;
    for (int i = values.length - 1; i >= 0; i--) {
      Optional<BigInteger> more = denominator(balanced(values[i], common, modulus), modulus);
      if (more.isEmpty()) {
        return Optional.empty();
      }
      common = common.multiply(more.get());
    }
    BigInteger[] integers = new BigInteger[values.length];
    for (int i = 0; i < values.length; i++) {
      integers[i] = balanced(values[i], common, modulus);
      if (Math.max(common.bitLength(), integers[i].bitLength()) > allowedBits) {
        return Optional.empty();
      }
    }
    return Optional.of(integers);
  }

  /** The denominator of the first fraction in Euclid's algorithm that is short enough. */
  private static Optional<BigInteger> denominator(BigInteger residue, BigInteger modulus) {
    int allowedBits = modulus.bitLength() - SPARE_BITS;
    BigInteger previous = modulus;
    BigInteger top = residue.abs();
    BigInteger previousBottom = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    while (top.bitLength() + bottom.bitLength() > allowedBits) {
      Budget.checkpoint();
      if (top.signum() == 0) {
        return Optional.empty();
      }
      BigInteger[] division = previous.divideAndRemainder(top);
      BigInteger nextBottom = previousBottom.add(division[0].multiply(bottom));
      previous = top;
      top = division[1];
      previousBottom = bottom;
      bottom = nextBottom;
    }
    return Optional.of(bottom);
  }

  private static BigInteger balanced(BigInteger value, BigInteger factor, BigInteger modulus) {
    BigInteger rest = value.multiply(factor).mod(modulus);
    return rest.shiftLeft(1).compareTo(modulus) > 0 ? rest.subtract(modulus) : rest;
  }

  private static List<Gaussian> gaussians(BigInteger[] parts, int length) {
    List<Gaussian> numbers = new ArrayList<>();
    for (int i = 0; i < length; i++) {
      BigInteger im = parts.length > length ? parts[length + i] : BigInteger.ZERO;
      numbers.add(Gaussian.of(parts[i], im, BigInteger.ONE));
    }
    return numbers;
  }
}
