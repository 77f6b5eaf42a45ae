package org.holobound.algebra;

/** A quotient of coprime polynomials. */
public record RationalFunction(Polynomial numerator, Polynomial denominator) {
  public RationalFunction {
    if (denominator.isZero()) {
      throw new ArithmeticException("division by the zero polynomial");
    }
  }

  /** Cancels the common factor, and scales the denominator's lowest coefficient to 1. */
  public static RationalFunction reduced(Polynomial numerator, Polynomial denominator) {
    Polynomial common = numerator.gcd(denominator);
    Polynomial bottom = denominator.quotient(common);
    Gaussian scale = bottom.coefficient(bottom.valuation()).inv();
    return new RationalFunction(numerator.quotient(common).mul(scale), bottom.mul(scale));
  }
}
