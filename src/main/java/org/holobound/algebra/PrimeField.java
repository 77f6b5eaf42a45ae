package org.holobound.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Arithmetic modulo a prime below 2^30, on longs in [0, p). Eight products can be added before a
 * reduction is due. Gaussian numbers map into the field through a square root of -1.
 */
public final class PrimeField {
  private static final long LIMIT = 1L << 30;
  private static final List<PrimeField> LARGE = new ArrayList<>();

  private final long prime;
  private final long reciprocal;
  private final long imaginaryUnit;

  private PrimeField(long prime, long imaginaryUnit) {
    this.prime = prime;
    this.reciprocal = Long.divideUnsigned(-1L, prime);
    this.imaginaryUnit = imaginaryUnit;
  }

  /** The field of an odd prime, for real numbers only. */
  static PrimeField small(long prime) {
    return new PrimeField(prime, 0);
  }

  /** The fields of the primes that are 1 modulo 4, counted from 0 and downwards from 2^30. */
  public static PrimeField large(int index) {
    synchronized (LARGE) {
      while (LARGE.size() <= index) {
        long candidate = (LARGE.isEmpty() ? LIMIT + 1 : LARGE.get(LARGE.size() - 1).prime) - 4;
        while (!isOddPrime(candidate)) {
          candidate -= 4;
        }
        LARGE.add(new PrimeField(candidate, small(candidate).rootOfMinusOne()));
      }
      return LARGE.get(index);
    }
  }

  /** Miller and Rabin's test with the bases 2, 3, 5 and 7, which is exact below 3 * 10^9. */
  static boolean isOddPrime(long odd) {
    PrimeField ring = small(odd);
    int twos = Long.numberOfTrailingZeros(odd - 1);
    for (long base : new long[] {2, 3, 5, 7}) {
      long power = ring.pow(base % odd, (odd - 1) >> twos);
      boolean passes = base == odd || power == 1;
      for (int i = 0; i < twos && !passes; i++) {
        passes = power == odd - 1;
        power = ring.mul(power, power);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  private long rootOfMinusOne() {
    for (long base = 2; ; base++) {
      long root = pow(base, (prime - 1) / 4);
      if (mul(root, root) == prime - 1) {
        return root;
      }
    }
  }

  public long prime() {
    return prime;
  }

  /** The image of i. */
  public long imaginaryUnit() {
    return imaginaryUnit;
  }

  /** The same field with the other image of i. */
  public PrimeField conjugate() {
    return new PrimeField(prime, neg(imaginaryUnit));
  }

  /** Barrett's reduction of a non-negative number. */
  public long reduce(long value) {
    long rest = value - Math.multiplyHigh(value, reciprocal) * prime - prime;
    return rest + ((rest >> 63) & prime);
  }

  public long of(long value) {
    return value >= 0 ? reduce(value) : Math.floorMod(value, prime);
  }

  public long of(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return of(value.longValue());
    }
    byte[] bytes = value.toByteArray();
    long residue = of(bytes[0]);
    for (int i = 1; i < bytes.length; i++) {
      residue = (residue << Byte.SIZE) | Byte.toUnsignedLong(bytes[i]);
      if (i % Integer.BYTES == 0) {
        residue = reduce(residue);
      }
    }
    return reduce(residue);
  }

  /** The image of re + im i. */
  public long of(BigInteger re, BigInteger im) {
    return im.signum() == 0 ? of(re) : reduce(of(re) + of(im) * imaginaryUnit);
  }

  /** The image of a number, or -1 if the prime divides its denominator. */
  public long of(Gaussian value) {
    if (value.isInteger()) {
      return of(value.re().numerator());
    }
    long reBottom = of(value.re().denominator());
    long imBottom = of(value.im().denominator());
    if (reBottom == 0 || imBottom == 0) {
      return -1;
    }
    long imTop = mul(of(value.im().numerator()), imaginaryUnit);
    long top = reduce(of(value.re().numerator()) * imBottom + imTop * reBottom);
    return mul(top, inv(mul(reBottom, imBottom)));
  }

  /** The image of a polynomial times its denominator, constant first; the top may be zero. */
  public long[] numerators(Polynomial polynomial) {
    long[] image = new long[polynomial.degree() + 1];
    for (int i = 0; i < image.length; i++) {
      image[i] = of(polynomial.reNumerator(i), polynomial.imNumerator(i));
    }
    return image;
  }

  public long add(long a, long b) {
    long sum = a + b - prime;
    return sum + ((sum >> 63) & prime);
  }

  public long sub(long a, long b) {
    long difference = a - b;
    return difference + ((difference >> 63) & prime);
  }

  public long neg(long a) {
    return a == 0 ? 0 : prime - a;
  }

  public long mul(long a, long b) {
    return reduce(a * b);
  }

  public long pow(long base, long exponent) {
    long power = 1;
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = mul(power, power);
      if ((exponent & bit) != 0) {
        power = mul(power, base);
      }
    }
    return power;
  }

  /** The inverse; throws {@link ArithmeticException} for zero. */
  public long inv(long a) {
    if (a == 0) {
      throw new ArithmeticException("division by zero modulo " + prime);
    }
    int previous = (int) prime;
    int current = (int) a;
    int previousCofactor = 0;
    int cofactor = 1;
    while (current != 1) {
      int quotient = previous / current;
      int next = previous - quotient * current;
      int nextCofactor = previousCofactor - quotient * cofactor;
      previous = current;
      current = next;
      previousCofactor = cofactor;
      cofactor = nextCofactor;
    }
    return cofactor < 0 ? cofactor + prime : cofactor;
  }

  /** The value at x of a polynomial given constant first. */
  public long evaluate(long[] polynomial, long x) {
    long value = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      value = reduce(value * x + polynomial[i]);
    }
    return value;
  }
}
