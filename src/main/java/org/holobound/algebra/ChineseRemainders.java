package org.holobound.algebra;

import java.math.BigInteger;

/** A vector of integers, built up from its images modulo distinct primes. Mutable. */
public final class ChineseRemainders {
  private final BigInteger[] values;
  private BigInteger modulus = BigInteger.ONE;

  public ChineseRemainders(int length) {
    values = IntegerVectors.zeros(length);
  }

  /** Takes in one more image and tells whether any value changed. */
  public boolean add(PrimeField field, long[] image) {
    long prime = field.prime();
    long inverse = field.inv(field.of(modulus));
    boolean changed = false;
    for (int i = 0; i < values.length; i++) {
      long digit = field.mul(field.sub(image[i], field.of(values[i])), inverse);
      if (digit != 0) {
        long balanced = digit > prime / 2 ? digit - prime : digit;
        values[i] = values[i].add(modulus.multiply(BigInteger.valueOf(balanced)));
        changed = true;
      }
    }
    modulus = modulus.multiply(BigInteger.valueOf(prime));
    return changed;
  }

  /** The real parts and then the imaginary parts, from images in a field and its conjugate. */
  public static long[] separate(PrimeField field, long[] image, long[] conjugateImage) {
    long half = field.inv(2);
    long halfOverI = field.mul(half, field.neg(field.imaginaryUnit()));
    long[] parts = new long[2 * image.length];
    for (int i = 0; i < image.length; i++) {
      parts[i] = field.mul(field.add(image[i], conjugateImage[i]), half);
      parts[image.length + i] = field.mul(field.sub(image[i], conjugateImage[i]), halfOverI);
    }
    return parts;
  }

  /** The representatives of least absolute value. */
  public BigInteger[] values() {
    return values.clone();
  }

  public BigInteger modulus() {
    return modulus;
  }
}
