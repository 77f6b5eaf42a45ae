package org.holobound.holonomic;

import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PlainText;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Polynomials;
import org.jspecify.annotations.Nullable;

/** A linear differential operator: the sum over k of coefficient(k)(z) Dz^k. */
public final class DiffOperator {
  public static final DiffOperator DZ = of(List.of(Polynomial.ZERO, Polynomial.ONE));

  private final List<Polynomial> coefficients;

  private DiffOperator(List<Polynomial> coefficients) {
    this.coefficients = coefficients;
  }

  /** The operator with these coefficients of 1, Dz, Dz^2, ... */
  public static DiffOperator of(List<Polynomial> coefficients) {
    return new DiffOperator(Polynomials.trimmed(coefficients));
  }

  /** The order; -1 for the zero operator. */
  public int order() {
    return coefficients.size() - 1;
  }

  public int degree() {
    return Polynomials.degree(coefficients);
  }

  /** The coefficient of Dz^k; zero outside the range. */
  public Polynomial coefficient(int k) {
    return k >= 0 && k < coefficients.size() ? coefficients.get(k) : Polynomial.ZERO;
  }

  public List<Polynomial> coefficients() {
    return coefficients;
  }

  public Polynomial leading() {
    return coefficient(order());
  }

  public boolean isZero() {
    return coefficients.isEmpty();
  }

  public boolean isReal() {
    return Polynomials.areReal(coefficients);
  }

  public DiffOperator add(DiffOperator other) {
    List<Polynomial> sum = new ArrayList<>();
    for (int k = 0; k <= Math.max(order(), other.order()); k++) {
      sum.add(coefficient(k).add(other.coefficient(k)));
    }
    return of(sum);
  }

  /** The composition that applies {@code other} first. */
  public DiffOperator mul(DiffOperator other) {
    DiffOperator product = of(List.of());
    DiffOperator derived = other;
    for (int k = 0; k <= order(); k++) {
      derived = k == 0 ? derived : derived.derivative();
      product = product.add(derived.times(coefficient(k)));
    }
    return product;
  }

  /** This operator with every coefficient multiplied by {@code factor}. */
  public DiffOperator times(Polynomial factor) {
    List<Polynomial> products = new ArrayList<>();
    for (Polynomial coefficient : coefficients) {
      products.add(factor.mul(coefficient));
    }
    return of(products);
  }

  /** The composition of Dz with this operator. */
  public DiffOperator derivative() {
    List<Polynomial> derived = new ArrayList<>();
    for (int k = 0; k <= order() + 1; k++) {
      derived.add(coefficient(k).derivative().add(coefficient(k - 1)));
    }
    return of(derived);
  }

  /** The operator with the same solutions, integer coefficients and no common factor. */
  public DiffOperator normalized() {
    return of(Polynomials.withoutContent(coefficients));
  }

  public Polynomial apply(Polynomial polynomial) {
    Polynomial sum = Polynomial.ZERO;
    Polynomial derived = polynomial;
    for (Polynomial coefficient : coefficients) {
      sum = sum.add(coefficient.mul(derived));
      derived = derived.derivative();
    }
    return sum;
  }

  /** The largest k - i over the terms z^i Dz^k: by how much the operator can lower a valuation. */
  public int valuationDrop() {
    int drop = Integer.MIN_VALUE;
    for (int k = 0; k <= order(); k++) {
      drop = Math.max(drop, k - coefficient(k).valuation());
    }
    return drop;
  }

  /**
   * The recurrence of the coefficients of series solutions, for all integers n. Its left side,
   * where its last term is a(m), is the coefficient of z^(m - valuationDrop()) in the series'
   * image.
   */
  public Recurrence toRecurrence() {
    int lowest = Integer.MAX_VALUE;
    for (int k = 0; k <= order(); k++) {
      if (!coefficient(k).isZero()) {
        lowest = Math.min(lowest, k - coefficient(k).degree());
      }
    }
    List<Polynomial> recurrence = new ArrayList<>();
    int highest = valuationDrop();
    for (int drop = lowest; drop <= highest; drop++) {
      recurrence.add(Polynomials.fromFallingFactorials(diagonal(drop), lowest - drop));
    }
    return Recurrence.of(recurrence, Polynomial.ZERO);
  }

  /** The indicial polynomial at 0: the lowest coefficient in the image of z^x. */
  public Polynomial indicialAtZero() {
    return Polynomials.fromFallingFactorials(diagonal(valuationDrop()), 0);
  }

  /** The coefficients of z^(k - drop) Dz^k, packed as a polynomial. */
  private Polynomial diagonal(int drop) {
    List<Gaussian> diagonal = new ArrayList<>();
    for (int k = 0; k <= order(); k++) {
      diagonal.add(coefficient(k).coefficient(k - drop));
    }
    return Polynomial.of(diagonal);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DiffOperator that && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    return coefficients.hashCode();
  }

  /** The plain syntax, such as {@code (4*z^2-z)*Dz^2 + (10*z-2)*Dz + 2}. */
  @Override
  public String toString() {
    PlainText sum = new PlainText(" ");
    for (int k = order(); k >= 0; k--) {
      sum.add(coefficient(k), "z", PlainText.power("Dz", k));
    }
    return sum.toString();
  }
}
