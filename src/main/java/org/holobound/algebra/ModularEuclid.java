package org.holobound.algebra;

import java.util.Arrays;
import org.holobound.refusal.Budget;

/** What Euclid's algorithm tells about two polynomials modulo a prime, given constant first. */
public final class ModularEuclid {
  private final long[] gcd;
  private final long resultant;

  private ModularEuclid(long[] gcd, long resultant) {
    this.gcd = gcd;
    this.resultant = resultant;
  }

  /** Overwrites both arguments. */
  public static ModularEuclid of(PrimeField field, long[] first, long[] second) {
    long[] a = first;
    long[] b = second;
    int degreeA = degree(a, a.length - 1);
    int degreeB = degree(b, b.length - 1);
    long resultant = degreeA < 0 || degreeB < 0 ? 0 : field.pow(field.inv(a[degreeA]), degreeB);
    while (degreeB > 0) {
      Budget.checkpoint();
      long inverse = field.neg(field.inv(b[degreeB]));
      for (int top = degreeA; top >= degreeB; top--) {
        long factor = field.mul(a[top], inverse);
        for (int j = 0; j <= degreeB; j++) {
          a[top - degreeB + j] = field.reduce(a[top - degreeB + j] + factor * b[j]);
        }
      }
      long[] rest = a;
      int degreeRest = degree(rest, degreeA);
      resultant = field.mul(resultant, field.pow(b[degreeB], degreeA - degreeRest));
      resultant = (degreeA & degreeB & 1) == 0 ? resultant : field.neg(resultant);
      a = b;
      degreeA = degreeB;
      b = rest;
      degreeB = degreeRest;
    }
    return degreeB < 0
        ? new ModularEuclid(Arrays.copyOf(a, degreeA + 1), 0)
        : new ModularEuclid(new long[] {1}, field.mul(resultant, field.pow(b[0], degreeA)));
  }

  /** A greatest common divisor, without leading zeros. */
  long[] gcd() {
    return gcd.clone();
  }

  public int gcdDegree() {
    return gcd.length - 1;
  }

  /** The product of the second polynomial's values at the roots of the first. */
  public long resultant() {
    return resultant;
  }

  private static int degree(long[] polynomial, int atMost) {
    int degree = atMost;
    while (degree >= 0 && polynomial[degree] == 0) {
      degree--;
    }
    return degree;
  }
}
