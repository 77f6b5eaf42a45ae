package org.holobound.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Operations on the coefficient lists of operators, and the falling factorial basis. */
public final class Polynomials {
  private Polynomials() {}

  /** An immutable copy without the zeros at the end. */
  public static List<Polynomial> trimmed(List<Polynomial> list) {
    int size = list.size();
    while (size > 0 && list.get(size - 1).isZero()) {
      size--;
    }
    return List.copyOf(list.subList(0, size));
  }

  /** The highest degree; -1 if all are zero. */
  public static int degree(List<Polynomial> list) {
    int degree = -1;
    for (Polynomial polynomial : list) {
      degree = Math.max(degree, polynomial.degree());
    }
    return degree;
  }

  public static boolean areReal(List<Polynomial> list) {
    for (Polynomial polynomial : list) {
      if (!polynomial.isReal()) {
        return false;
      }
    }
    return true;
  }

  /** Divides out the common polynomial factor, then {@linkplain #primitive the numeric one}. */
  public static List<Polynomial> withoutContent(List<Polynomial> list) {
    Polynomial common = Polynomial.ZERO;
    List<Polynomial> quotients = new ArrayList<>();
    // The gcd of the first few is nearly always that of all, and the division shows when it is not.
    for (int i = 0; i < list.size() && common.degree() != 0; i++) {
      Polynomial next = list.get(i);
      Optional<Polynomial> quotient = Division.exact(next, common);
      if (quotient.isPresent()) {
        quotients.add(quotient.get());
        continue;
      }
      Polynomial smaller = common.gcd(next).primitive();
      Polynomial released = common.quotient(smaller);
      quotients.replaceAll(released::mul);
      quotients.add(next.quotient(smaller));
      common = smaller;
    }
    if (common.degree() < 1) {
      return primitive(list);
    }
    return primitive(quotients);
  }

  /**
   * The smallest constant multiple with Gaussian integer coefficients in which the last nonzero
   * polynomial has a positive leading coefficient.
   */
  public static List<Polynomial> primitive(List<Polynomial> list) {
    List<Polynomial> nonzero = trimmed(list);
    if (nonzero.isEmpty()) {
      return list;
    }
    Gaussian leading = nonzero.get(nonzero.size() - 1).leading();
    if (!leading.isReal()) {
      return primitive(times(list, leading.conj()));
    }
    BigInteger top = BigInteger.ZERO;
    BigInteger bottom = BigInteger.ONE;
    for (Polynomial polynomial : nonzero) {
      bottom = Integers.lcm(bottom, polynomial.denominator());
      for (int i = polynomial.degree(); i >= 0 && !top.equals(BigInteger.ONE); i--) {
        top = Integers.gcd(Integers.gcd(top, polynomial.reNumerator(i)), polynomial.imNumerator(i));
      }
    }
    return times(
        list, Gaussian.of(Rational.of(leading.re().signum() < 0 ? bottom.negate() : bottom, top)));
  }

  private static List<Polynomial> times(List<Polynomial> list, Gaussian factor) {
    if (factor.equals(Gaussian.ONE)) {
      return list;
    }
    List<Polynomial> products = new ArrayList<>();
    for (Polynomial polynomial : list) {
      products.add(polynomial.mul(factor));
    }
    return products;
  }

  /**
   * The coefficients c(k), packed as a polynomial, with p(x + start) = sum of c(k) x (x - 1) ... (x
   * - k + 1).
   */
  public static Polynomial toFallingFactorials(Polynomial polynomial, long start) {
    return changeBasis(polynomial, start, true);
  }

  /** The inverse of {@link #toFallingFactorials}. */
  public static Polynomial fromFallingFactorials(Polynomial packed, long start) {
    return changeBasis(packed, start, false);
  }

  private static Polynomial changeBasis(Polynomial polynomial, long start, boolean toFalling) {
    BigInteger[] re = new BigInteger[polynomial.degree() + 1];
    BigInteger[] im = new BigInteger[polynomial.isReal() ? 0 : re.length];
    for (int i = 0; i < re.length; i++) {
      re[i] = polynomial.reNumerator(i);
    }
    for (int i = 0; i < im.length; i++) {
      im[i] = polynomial.imNumerator(i);
    }
    for (BigInteger[] part : List.of(re, im)) {
      if (toFalling) {
        divideByNodes(part, start);
      } else {
        multiplyByNodes(part, start);
      }
    }
    return Polynomial.reduced(re, im, polynomial.denominator());
  }

  private static void divideByNodes(BigInteger[] a, long start) {
    for (int k = 0; k < a.length - 1; k++) {
      BigInteger node = BigInteger.valueOf(start + k);
      for (int j = a.length - 2; j >= k; j--) {
        a[j] = a[j].add(a[j + 1].multiply(node));
      }
    }
  }

  private static void multiplyByNodes(BigInteger[] a, long start) {
    for (int k = a.length - 2; k >= 0; k--) {
      BigInteger node = BigInteger.valueOf(start + k);
      for (int j = k; j <= a.length - 2; j++) {
        a[j] = a[j].subtract(a[j + 1].multiply(node));
      }
    }
  }
}
