package org.holobound.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.algebra.Roots;
import org.holobound.ball.Ball;
import org.holobound.holonomic.DiffOperator;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;

class LocalStructureTest {
  private static final Polynomial Z = Polynomial.X;
  private static final Algebraic ORIGIN = Algebraic.of(Gaussian.ZERO);

  private static DiffOperator operator(Polynomial... coefficients) {
    return DiffOperator.of(List.of(coefficients));
  }

  private static DiffOperator bessel(Rational order) {
    return operator(
        Polynomial.of(Gaussian.of(order.pow(2).neg()), Gaussian.ZERO, Gaussian.ONE), Z, Z.pow(2));
  }

  /** The operator p(θ) for a first-order θ. */
  private static DiffOperator polynomialIn(DiffOperator theta, Polynomial p) {
    DiffOperator result = operator(Polynomial.of(p.leading()));
    for (int i = p.degree() - 1; i >= 0; i--) {
      result = result.mul(theta).add(operator(Polynomial.of(p.coefficient(i))));
    }
    return result;
  }

  /** The second-order operator with the solutions f and g. */
  private static DiffOperator killing(Polynomial f, Polynomial g) {
    Polynomial wronskian = f.mul(g.derivative()).sub(g.mul(f.derivative()));
    Polynomial low =
        f.derivative()
            .mul(g.derivative().derivative())
            .sub(g.derivative().mul(f.derivative().derivative()));
    return operator(low, wronskian.derivative().neg(), wronskian);
  }

  @Test
  void besselFunctionsHaveLogarithmsExactlyAtIntegerOrders() {
    for (int twice = 0; twice <= 9; twice++) {
      List<ExponentClass> classes =
          LocalStructure.at(bessel(Rational.of(twice, 2)), Z).classesAt(ORIGIN);
      ExponentClass only = classes.get(0);
      assertThat(classes).hasSize(1);
      assertThat(only.leader().rational()).contains(Rational.of(-twice, 2));
      assertThat(only.lastOffset()).isEqualTo(twice);
      assertThat(only.hasLogarithms()).isEqualTo(twice % 2 == 0);
      if (twice > 0) {
        assertThat(only.logCount(0, twice - 1)).isEqualTo(1);
        assertThat(only.logCount(0, twice + 7)).isEqualTo(twice % 2 == 0 ? 2 : 1);
        assertThat(only.logCount(1, twice - 1)).isZero();
      }
    }
    assertThat(LocalStructure.at(bessel(Rational.of(1, 3)), Z).classesAt(ORIGIN)).hasSize(2);
  }

  @Test
  void zerosOfAWronskianAreApparentUntilTheOperatorIsPerturbed() {
    Random random = new Random(3);
    for (int degree : new int[] {2, 3, 6, 16}) {
      DiffOperator exact =
          killing(
              Polynomial.of(random.longs(degree, 1, 999).toArray()),
              Polynomial.of(random.longs(degree + 1, 1, 999).toArray()));
      Polynomial factor = exact.leading();
      LocalStructure apparent = LocalStructure.at(exact, factor);
      assertThat(apparent.multiplicity()).isEqualTo(1);
      assertThat(apparent.isApparent()).isTrue();
      LocalStructure perturbed = LocalStructure.at(exact.add(operator(Polynomial.ONE)), factor);
      assertThat(perturbed.isMeromorphic()).isFalse();
      ExponentClass only = perturbed.classesAt(Roots.isolate(factor).get(0)).get(0);
      assertThat(only.basis()).containsExactly(new BasisElement(0, 0), new BasisElement(2, 0));
      assertThat(only.logCount(0, 2)).isEqualTo(2);
    }
  }

  @Test
  void polesAreMeromorphicButNotApparent() {
    Polynomial f = Polynomial.of(-2, 0, 0, 0, 0, 3);
    DiffOperator poles = killing(Polynomial.ONE, Polynomial.of(1, 1)).mul(operator(f.pow(2)));
    LocalStructure structure = LocalStructure.at(poles, f);
    assertThat(structure.isMeromorphic()).isTrue();
    assertThat(structure.isApparent()).isFalse();
    assertThat(structure.valuation(1)).isEqualTo(1);
    assertThat(LocalStructure.at(poles, Z).isApparent()).isTrue();
    assertThat(LocalStructure.at(poles, Z).classesAt(ORIGIN).get(0).size()).isEqualTo(2);
  }

  @Test
  void measuresIrregularity() {
    LocalStructure structure =
        LocalStructure.at(operator(Polynomial.ONE, Polynomial.ZERO, Z.pow(3)), Z);
    assertThat(structure.irregularity()).isEqualTo(Rational.of(1, 2));
    assertThat(structure.valuation(1)).isEqualTo(Integer.MAX_VALUE);
    assertThat(structure.isMeromorphic()).isFalse();
    assertThatThrownBy(() -> structure.classesAt(ORIGIN)).isInstanceOf(Refusal.class);
  }

  @Test
  void irrationalExponentsResonateOnlyWhenCoupled() {
    Polynomial root2 = Polynomial.of(-2, 0, 1);
    DiffOperator euler = polynomialIn(operator(Polynomial.ZERO, Z), root2.mul(root2.shift(-3)));
    for (int power = 1; power <= 4; power++) {
      List<ExponentClass> classes =
          LocalStructure.at(euler.add(operator(Z.pow(power))), Z).classesAt(ORIGIN);
      assertThat(classes).hasSize(2);
      for (ExponentClass exponents : classes) {
        assertThat(exponents.leader().minimalPolynomial()).isEqualTo(root2);
        assertThat(exponents.lastOffset()).isEqualTo(3);
        assertThat(exponents.hasLogarithms()).isEqualTo(3 % power == 0);
      }
    }
  }

  @Test
  void repeatedExponentsStackTheirLogarithms() {
    Polynomial indicial = Z.pow(2).mul(Polynomial.of(-2, 1).pow(3));
    DiffOperator euler = polynomialIn(operator(Polynomial.ZERO, Z), indicial);
    ExponentClass only = LocalStructure.at(euler.add(operator(Z)), Z).classesAt(ORIGIN).get(0);
    assertThat(new int[] {only.logCount(0, 2), only.logCount(1, 1), only.logCount(1, 2)})
        .containsExactly(4, 2, 5);
    assertThat(only.logCount(4, 2)).isEqualTo(3);
  }

  @Test
  void exponentsMayDependOnTheRoot() {
    // exp(arctan z) has the exponent -i/2 at i, and i/2 at -i.
    Polynomial f = Polynomial.of(1, 0, 1);
    LocalStructure structure = LocalStructure.at(operator(Polynomial.of(-1), f), f);
    for (Algebraic root : Roots.isolate(f)) {
      Exponent exponent = structure.classesAt(root).get(0).leader();
      assertThat(exponent.ball(300).overlaps(root.ball(300).div(-2))).isTrue();
      assertThat(exponent.ball(300).accurateBits()).isGreaterThan(280);
      assertThat(exponent.rational()).isEmpty();
      assertThat(exponent.minimalPolynomial()).isEqualTo(Polynomial.of(1, 0, 4));
    }
  }

  @Test
  void aMovingExponentCanResonateWithAFixedOne() {
    // At a root x of f the exponents are x, from the right factor, and 2 + x and 2 - x.
    Polynomial f = Polynomial.of(-2, 0, 1);
    DiffOperator right = operator(Polynomial.of(-4), f);
    DiffOperator theta = operator(Polynomial.ZERO, f.mul(Z).mul(Gaussian.of(Rational.of(1, 4))));
    DiffOperator left = polynomialIn(theta, f.shift(-2));
    LocalStructure structure = LocalStructure.at(left.mul(right), f);
    for (Algebraic root : Roots.isolate(f)) {
      List<ExponentClass> classes = structure.classesAt(root);
      assertThat(classes).extracting(ExponentClass::size).containsExactlyInAnyOrder(1, 2);
      ExponentClass pair = classes.get(classes.get(0).size() == 2 ? 0 : 1);
      assertThat(pair.leader().ball(104).overlaps(root.ball(104))).isTrue();
      assertThat(pair.lastOffset()).isEqualTo(2);
      assertThat(structure.exponentsAt(root, 104)).hasSize(3);
    }
  }

  @Test
  void decidesLogarithmsOfRepeatedAndShiftedMovingExponents() {
    // With h = ((z - √2)/(z + √2))^√2, the solutions of `clean` are h and z h.
    Polynomial f = Polynomial.of(-2, 0, 1);
    DiffOperator first = operator(Polynomial.of(-4), f);
    DiffOperator clean = operator(Polynomial.of(-4, -2), f).mul(first);
    for (Algebraic root : Roots.isolate(f)) {
      ExponentClass plain = LocalStructure.at(clean, f).classesAt(root).get(0);
      assertThat(plain.lastOffset()).isEqualTo(1);
      assertThat(plain.hasLogarithms()).isFalse();
      DiffOperator coupled = clean.add(operator(f));
      assertThat(LocalStructure.at(coupled, f).classesAt(root).get(0).logCount(0, 1)).isEqualTo(2);
      // Those of the square of `first` are h and h log h.
      ExponentClass doubled = LocalStructure.at(first.mul(first), f).classesAt(root).get(0);
      assertThat(doubled.multiplicity(0)).isEqualTo(2);
    }
  }

  @Test
  void handlesComplexOperators() {
    Polynomial indicial = Polynomial.of(Gaussian.I.neg(), Gaussian.ONE);
    DiffOperator euler =
        polynomialIn(operator(Polynomial.ZERO, Z), indicial.mul(indicial.shift(-2)));
    ExponentClass only = LocalStructure.at(euler.add(operator(Z)), Z).classesAt(ORIGIN).get(0);
    assertThat(only.leader().ball(104).overlaps(Ball.I)).isTrue();
    assertThat(only.leader().minimalPolynomial()).isEqualTo(Polynomial.of(1, 0, 1));
    assertThat(only.logCount(0, 2)).isEqualTo(2);
  }

  @Test
  void crossesWideGapsAndRefusesHugeOnes() {
    assertThat(LocalStructure.at(bessel(Rational.of(1000)), Z).isMeromorphic()).isFalse();
    LocalStructure huge = LocalStructure.at(bessel(Rational.of(1_000_000)), Z);
    assertThat(huge.exponentsAt(ORIGIN, 104)).hasSize(2);
    assertThatThrownBy(huge::isMeromorphic)
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("10000");
  }
}
