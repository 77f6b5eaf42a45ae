package org.holobound.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Brown's modular gcd. Modulo a prime that keeps both degrees the gcd can only grow, so a candidate
 * of the modular degree that divides both polynomials exactly is the gcd.
 */
final class ModularGcd {
  /** Residues this short are tried at once, without waiting for a second prime. */
  private static final int PLAUSIBLE_BITS = 24;

  private ModularGcd() {}

  static Polynomial of(Polynomial first, Polynomial second) {
    if (first.isZero() || second.isZero()) {
      return first.add(second).monic();
    }
    int shared = Math.min(first.valuation(), second.valuation());
    Polynomial a = first.mulX(-first.valuation());
    Polynomial b = second.mulX(-second.valuation());
    boolean trivial = a.degree() == 0 || b.degree() == 0;
    return (trivial ? Polynomial.ONE : lift(a.primitive(), b.primitive())).mulX(shared);
  }

  private static Polynomial lift(Polynomial a, Polynomial b) {
    BigInteger leadingA = a.reNumerator(a.degree());
    BigInteger leadingB = b.reNumerator(b.degree());
    BigInteger scale = Integers.gcd(leadingA, leadingB);
    boolean real = a.isReal() && b.isReal();
    int length = Integer.MAX_VALUE;
    ChineseRemainders lifted = new ChineseRemainders(0);
    for (int index = 0; ; index++) {
      PrimeField field = PrimeField.large(index);
      if (field.of(leadingA) == 0 || field.of(leadingB) == 0) {
        continue;
      }
      long[] image = image(field, a, b, scale);
      if (image.length == 1) {
        return Polynomial.ONE;
      }
      long[] conjugate = real ? image : image(field.conjugate(), a, b, scale);
      if (image.length > length || conjugate.length != image.length) {
        continue;
      }
      boolean fresh = image.length < length;
      if (fresh) {
        length = image.length;
        lifted = new ChineseRemainders(2 * length);
      }
      if (!lifted.add(field, ChineseRemainders.separate(field, image, conjugate)) || fresh) {
        BigInteger[] parts = lifted.values();
        Polynomial candidate =
            Polynomial.reduced(
                Arrays.copyOf(parts, length),
                Arrays.copyOfRange(parts, length, 2 * length),
                BigInteger.ONE);
        boolean plausible = !fresh || candidate.heightBits() < PLAUSIBLE_BITS;
        if (plausible && a.remainder(candidate).isZero() && b.remainder(candidate).isZero()) {
          return candidate.monic();
        }
      }
    }
  }

  private static long[] image(PrimeField field, Polynomial a, Polynomial b, BigInteger leading) {
    long[] gcd = ModularEuclid.of(field, field.numerators(a), field.numerators(b)).gcd();
    long factor = field.mul(field.of(leading), field.inv(gcd[gcd.length - 1]));
    for (int i = 0; i < gcd.length; i++) {
      gcd[i] = field.mul(gcd[i], factor);
    }
    return gcd;
  }
}
