package org.holobound.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Integers;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;

/** A polynomial in an exponent λ whose coefficients are polynomials in a singular point x. */
final class Bivariate {
  static final Bivariate ZERO = new Bivariate(List.of());
  static final Bivariate ONE = of(Polynomial.ONE);

  private final List<Polynomial> coefficients;

  Bivariate(List<Polynomial> coefficients) {
    int length = coefficients.size();
    while (length > 0 && coefficients.get(length - 1).isZero()) {
      length--;
    }
    this.coefficients = coefficients.subList(0, length);
  }

  /** A polynomial in x alone. */
  static Bivariate of(Polynomial inPoint) {
    return new Bivariate(List.of(inPoint));
  }

  /** The product of a polynomial in x and one in λ. */
  static Bivariate product(Polynomial inPoint, Polynomial inExponent) {
    List<Polynomial> result = new ArrayList<>();
    for (int i = 0; i <= inExponent.degree(); i++) {
      result.add(inPoint.mul(inExponent.coefficient(i)));
    }
    return new Bivariate(result);
  }

  /** The degree in λ. */
  int degree() {
    return coefficients.size() - 1;
  }

  boolean isZero() {
    return coefficients.isEmpty();
  }

  /** The coefficients of the powers of λ. */
  List<Polynomial> coefficients() {
    return coefficients;
  }

  Polynomial coefficient(int i) {
    return i < coefficients.size() ? coefficients.get(i) : Polynomial.ZERO;
  }

  Bivariate map(UnaryOperator<Polynomial> change) {
    List<Polynomial> result = new ArrayList<>();
    for (Polynomial coefficient : coefficients) {
      result.add(change.apply(coefficient));
    }
    return new Bivariate(result);
  }

  Bivariate add(Bivariate other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    List<Polynomial> result = new ArrayList<>();
    for (int i = 0; i <= Math.max(degree(), other.degree()); i++) {
      result.add(coefficient(i).add(other.coefficient(i)));
    }
    return new Bivariate(result);
  }

  Bivariate mul(Gaussian scalar) {
    return scalar.isZero() ? ZERO : map(p -> p.mul(scalar));
  }

  Bivariate mul(Bivariate other) {
    List<Polynomial> result = new ArrayList<>();
    for (int i = 0; i <= degree(); i++) {
      for (int j = 0; j <= other.degree(); j++) {
        Polynomial product = coefficient(i).mul(other.coefficient(j));
        if (i + j == result.size()) {
          result.add(product);
        } else {
          result.set(i + j, result.get(i + j).add(product));
        }
      }
    }
    return new Bivariate(result);
  }

  /** The remainder by a monic polynomial in λ. */
  Bivariate remainder(Polynomial monic) {
    int length = monic.degree();
    if (degree() < length) {
      return this;
    }
    List<Polynomial> result = new ArrayList<>(coefficients);
    for (int top = degree(); top >= length; top--) {
      for (int i = 0; i < length; i++) {
        int index = top - length + i;
        result.set(index, result.get(index).sub(result.get(top).mul(monic.coefficient(i))));
      }
    }
    return new Bivariate(result.subList(0, length));
  }

  /** The same polynomial with the two variables exchanged. */
  Bivariate transpose() {
    int top = -1;
    for (Polynomial coefficient : coefficients) {
      top = Math.max(top, coefficient.degree());
    }
    List<Polynomial> result = new ArrayList<>();
    for (int j = 0; j <= top; j++) {
      List<Gaussian> column = new ArrayList<>();
      for (Polynomial coefficient : coefficients) {
        column.add(coefficient.coefficient(j));
      }
      result.add(Polynomial.of(column));
    }
    return new Bivariate(result);
  }

  /** The least positive integer whose multiple of this has Gaussian integer coefficients. */
  BigInteger denominator() {
    BigInteger common = BigInteger.ONE;
    for (Polynomial coefficient : coefficients) {
      common = Integers.lcm(common, coefficient.denominator());
    }
    return common;
  }

  /** The coefficients of the powers of λ at a point. */
  Ball[] at(Ball point) {
    Ball[] values = new Ball[coefficients.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = coefficient(i).evaluate(point);
    }
    return values;
  }
}
