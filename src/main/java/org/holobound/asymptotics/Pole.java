package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.algebra.RationalFunction;
import org.holobound.algebra.Roots;
import org.holobound.ball.Ball;
import org.holobound.refusal.Budget;

/**
 * A pole ρ of a rational function. It adds ρ^−n · Σ c_i · n^(e−1−i) / (e−1−i)! to the sequence,
 * where the function is v^−e · Σ c_i · v^i at z = ρ·e^−v. Each c_i is numerators[i](ρ) /
 * divisor(ρ)^(i+1), with polynomials that all roots of a factor share.
 */
final class Pole {
  private final Algebraic point;
  private final Family family;
  private final List<Polynomial> numerators;
  private final Polynomial divisor;

  private Pole(Algebraic point, List<Polynomial> numerators, Polynomial divisor) {
    this.point = point;
    this.family = Family.ofPole(new Growth(point), numerators.size());
    this.numerators = numerators;
    this.divisor = divisor;
  }

  static List<Pole> of(RationalFunction function) {
    Polynomial denominator = function.denominator();
    boolean real = denominator.isReal() && function.numerator().isReal();
    List<Pole> poles = new ArrayList<>();
    for (var factor :
        real ? Factors.irreducible(denominator) : Factors.irreducibleOverGaussians(denominator)) {
      int order = factor.multiplicity();
      Polynomial modulus = factor.polynomial();
      List<Polynomial> above = expand(function.numerator(), order, modulus);
      List<Polynomial> below = expand(denominator, 2 * order, modulus).subList(order, 2 * order);
      List<Polynomial> numerators = divide(above, below, modulus);
      for (Algebraic root : Roots.isolate(modulus)) {
        poles.add(new Pole(root, numerators, below.get(0)));
      }
    }
    return poles;
  }

  Ball location() {
    return point.ball(Ball.FAST_BITS);
  }

  Growth growth() {
    return family.growth();
  }

  /** The terms that do not vanish; a coefficient that contains zero needs more precision. */
  List<Monomial> terms(int bits) {
    int order = numerators.size();
    Rational weight = Rational.ONE;
    for (int k = 2; k < order; k++) {
      weight = weight.div(Rational.of(k));
    }
    List<Monomial> terms = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      if (!numerators.get(i).isZero()) {
        terms.add(
            new Monomial(
                family, i, 0, quotient(numerators.get(i).mul(Gaussian.of(weight)), i + 1, bits)));
      }
      weight = weight.mul(Rational.of(order - 1L - i));
    }
    return terms;
  }

  /** The value of numerator / divisor^power at the pole, rounded only once if that is rational. */
  private Ball quotient(Polynomial numerator, int power, int bits) {
    Optional<Gaussian> exact = point.exact();
    if (exact.isPresent()) {
      return numerator
          .evaluate(exact.get())
          .div(divisor.evaluate(exact.get()).pow(power))
          .toBall(bits);
    }
    Ball rho = point.ball(bits);
    return numerator.evaluate(rho).div(divisor.evaluate(rho).pow(power));
  }

  /** The first Taylor coefficients of p(z·e^−v) in v, as polynomials in z. */
  private static List<Polynomial> expand(Polynomial p, int count, Polynomial modulus) {
    List<Polynomial> coefficients = new ArrayList<>();
    Polynomial current = p;
    for (int i = 0; i < count; i++) {
      Budget.checkpoint();
      coefficients.add(current.remainder(modulus));
      current = current.derivative().mulX(1).mul(Gaussian.of(Rational.of(-1, i + 1L)));
    }
    return coefficients;
  }

  /**
   * Divides two series without inverting anything: entry i is the quotient's times below[0]^(i+1).
   */
  private static List<Polynomial> divide(
      List<Polynomial> above, List<Polynomial> below, Polynomial modulus) {
    List<Polynomial> scaledBelow = new ArrayList<>(List.of(Polynomial.ONE));
    List<Polynomial> quotient = new ArrayList<>();
    Polynomial power = Polynomial.ONE;
    for (int i = 0; i < above.size(); i++) {
      Budget.checkpoint();
      if (i > 0) {
        scaledBelow.add(below.get(i).mul(power).remainder(modulus));
        power = power.mul(below.get(0)).remainder(modulus);
      }
      Polynomial sum = above.get(i).mul(power);
      for (int j = 1; j <= i; j++) {
        sum = sum.sub(scaledBelow.get(j).mul(quotient.get(i - j)));
      }
      quotient.add(sum.remainder(modulus));
    }
    return quotient;
  }
}
