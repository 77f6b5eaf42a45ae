package org.holobound.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.holobound.refusal.Budget;

/**
 * Factorizations of a nonzero polynomial. Factors are {@linkplain Polynomial#primitive primitive}
 * and not constant, so their product is the polynomial up to a constant.
 */
public final class Factors {
  /** Up to this degree a polynomial without a rational root is irreducible over Q. */
  private static final int DECIDED_BY_ROOTS = 3;

  /** A factor and its exponent. */
  public record Factor(Polynomial polynomial, int multiplicity) {}

  private Factors() {}

  /** Coprime squarefree factors by ascending multiplicity, by Yun's algorithm. */
  public static List<Factor> squarefree(Polynomial polynomial) {
    if (polynomial.isZero()) {
      throw new ArithmeticException("the zero polynomial has no factorization");
    }
    List<Factor> factors = new ArrayList<>();
    Polynomial derivative = polynomial.derivative();
    Polynomial repeated = polynomial.gcd(derivative);
    Polynomial rest = polynomial.quotient(repeated);
    Polynomial weighted = derivative.quotient(repeated);
    for (int multiplicity = 1; rest.degree() > 0; multiplicity++) {
      Budget.checkpoint();
      weighted = weighted.sub(rest.derivative());
      Polynomial factor = rest.gcd(weighted);
      if (factor.degree() > 0) {
        factors.add(new Factor(factor.primitive(), multiplicity));
        rest = rest.quotient(factor);
        weighted = weighted.quotient(factor);
      }
    }
    return List.copyOf(factors);
  }

  /** The product of the distinct irreducible factors. */
  public static Polynomial squarefreePart(Polynomial polynomial) {
    return polynomial.quotient(polynomial.gcd(polynomial.derivative())).primitive();
  }

  /** Irreducible factors, by degree: over Q for a real polynomial, else over Q(i). */
  public static List<Factor> irreducible(Polynomial polynomial) {
    return irreducible(polynomial, !polynomial.isReal());
  }

  /** Irreducible factors over Q(i), by degree. */
  public static List<Factor> irreducibleOverGaussians(Polynomial polynomial) {
    return irreducible(polynomial, true);
  }

  private static List<Factor> irreducible(Polynomial polynomial, boolean overGaussians) {
    List<Factor> factors = new ArrayList<>();
    for (Factor part : squarefree(polynomial)) {
      Polynomial product = part.polynomial();
      for (Polynomial factor : overGaussians ? splitOverGaussians(product) : split(product)) {
        factors.add(new Factor(factor.primitive(), part.multiplicity()));
      }
    }
    factors.sort(Comparator.comparing(Factor::polynomial, Factors::compare));
    return List.copyOf(factors);
  }

  private static List<Polynomial> split(Polynomial squarefree) {
    List<Polynomial> factors = new ArrayList<>();
    Polynomial rest = squarefree;
    for (Rational root : squarefree.rationalRoots()) {
      Polynomial linear = Polynomial.ofIntegers(root.numerator().negate(), root.denominator());
      factors.add(linear);
      rest = rest.quotient(linear);
    }
    if (rest.degree() > DECIDED_BY_ROOTS) {
      factors.addAll(RingsFactoring.split(rest.primitive()));
    } else if (rest.degree() > 0) {
      factors.add(rest);
    }
    return factors;
  }

  /** Trager's method: once a shift makes the norm squarefree, its factors over Q decide. */
  private static List<Polynomial> splitOverGaussians(Polynomial squarefree) {
    if (squarefree.degree() == 1) {
      return List.of(squarefree);
    }
    for (long step = 0; ; step++) {
      Gaussian offset = Gaussian.I.mul(Gaussian.of(step));
      Polynomial shifted = squarefree.shift(offset);
      Polynomial norm = shifted.mul(shifted.conj());
      if (norm.gcd(norm.derivative()).degree() == 0) {
        List<Polynomial> factors = new ArrayList<>();
        for (Polynomial factor : split(norm)) {
          factors.add(shifted.gcd(factor).shift(offset.neg()));
        }
        return factors;
      }
    }
  }

  private static int compare(Polynomial first, Polynomial second) {
    int order = Integer.compare(first.degree(), second.degree());
    for (int i = first.degree(); i >= 0 && order == 0; i--) {
      order = first.reNumerator(i).compareTo(second.reNumerator(i));
      if (order == 0) {
        order = first.imNumerator(i).compareTo(second.imNumerator(i));
      }
    }
    return order;
  }
}
