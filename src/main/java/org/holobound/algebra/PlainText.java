package org.holobound.algebra;

/** Builds a sum of terms in the plain syntax that the task readers accept. */
public final class PlainText {
  private final StringBuilder text = new StringBuilder();
  private final String gap;

  /** An empty sum, whose signs will have {@code gap} on both sides. */
  public PlainText(String gap) {
    this.gap = gap;
  }

  static String polynomial(Polynomial polynomial, String variable) {
    PlainText sum = new PlainText("");
    for (int i = polynomial.degree(); i >= 0; i--) {
      sum.add(polynomial.coefficient(i), power(variable, i));
    }
    return sum.toString();
  }

  /** The text of base^exponent; empty for exponent 0. */
  public static String power(String base, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? base : base + "^" + exponent;
  }

  /** Adds coefficient(variable) times {@code symbol}, which may be empty. */
  public void add(Polynomial coefficient, String variable, String symbol) {
    if (coefficient.isZero()) {
      return;
    }
    if (coefficient.valuation() == coefficient.degree()) {
      add(coefficient.leading(), product(power(variable, coefficient.degree()), symbol));
    } else {
      boolean negative = coefficient.leading().re().signum() < 0;
      Polynomial shown = negative ? coefficient.neg() : coefficient;
      append(negative, product("(" + shown.toString(variable) + ")", symbol));
    }
  }

  private void add(Gaussian coefficient, String symbol) {
    if (coefficient.isZero()) {
      return;
    }
    if (!coefficient.isReal()) {
      append(false, product("(" + coefficient + ")", symbol));
      return;
    }
    Rational size = coefficient.re().abs();
    boolean silent = size.equals(Rational.ONE) && !symbol.isEmpty();
    append(coefficient.re().signum() < 0, silent ? symbol : product(size.toString(), symbol));
  }

  private void append(boolean negative, String term) {
    if (text.length() > 0) {
      text.append(gap).append(negative ? '-' : '+').append(gap);
    } else if (negative) {
      text.append('-');
    }
    text.append(term);
  }

  private static String product(String left, String right) {
    return left.isEmpty() || right.isEmpty() ? left + right : left + "*" + right;
  }

  @Override
  public String toString() {
    return text.length() == 0 ? "0" : text.toString();
  }
}
