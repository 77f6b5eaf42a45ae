package org.holobound.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import org.holobound.algebra.Factors.Factor;
import org.junit.jupiter.api.Test;

class PolynomialTest {
  private final Random random = new Random(2);

  private Rational rational(int bits) {
    BigInteger top = new BigInteger(bits, random).subtract(new BigInteger(bits, random));
    return Rational.of(top, BigInteger.valueOf(1 + random.nextInt(6)));
  }

  private Gaussian number(boolean real, int bits) {
    return Gaussian.of(rational(bits), real ? Rational.ZERO : rational(bits));
  }

  private Polynomial polynomial(int degree, boolean real, int bits) {
    List<Gaussian> coefficients = new ArrayList<>();
    for (int i = 0; i <= degree; i++) {
      coefficients.add(number(real, bits));
    }
    return Polynomial.of(coefficients);
  }

  private Polynomial any() {
    return polynomial(random.nextInt(7) - 1, random.nextBoolean(), 1 + random.nextInt(70));
  }

  @Test
  void operationsCommuteWithEvaluation() {
    for (int trial = 0; trial < 300; trial++) {
      Polynomial p = any();
      Polynomial q = any();
      Gaussian x = number(random.nextBoolean(), 8);
      Gaussian c = number(random.nextBoolean(), 3);
      assertThat(p.mul(q).evaluate(x)).isEqualTo(p.evaluate(x).mul(q.evaluate(x)));
      assertThat(p.sub(q).evaluate(x)).isEqualTo(p.evaluate(x).sub(q.evaluate(x)));
      assertThat(p.shift(c).evaluate(x)).isEqualTo(p.evaluate(x.add(c)));
      assertThat(p.scale(c).evaluate(x)).isEqualTo(p.evaluate(x.mul(c)));
      assertThat(p.mul(q).reverse()).isEqualTo(p.reverse().mul(q.reverse()));
      assertThat(p.mul(q).derivative()).isEqualTo(p.derivative().mul(q).add(p.mul(q.derivative())));
      assertThat(p.truncate(2).add(p.mulX(-2).mulX(2))).isEqualTo(p);
      assertThat(p.evaluate(x.toBall(80)).overlaps(p.evaluate(x).toBall(400))).isTrue();
      assertThat(Polynomials.fromFallingFactorials(Polynomials.toFallingFactorials(p, -7), -7))
          .isEqualTo(p);
    }
  }

  @Test
  void dividesWithRemainder() {
    for (int trial = 0; trial < 300; trial++) {
      Polynomial p = any().mul(any());
      Polynomial q = any().mulX(1).add(Polynomial.ONE);
      Division division = Division.of(p, q);
      assertThat(division.quotient().mul(q).add(division.remainder())).isEqualTo(p);
      assertThat(division.remainder().degree()).isLessThan(q.degree());
    }
  }

  @Test
  void gcdAgreesWithEuclid() {
    for (int trial = 0; trial < 150; trial++) {
      Polynomial common = any();
      Polynomial p = any().mul(common);
      Polynomial q = any().mul(common);
      Polynomial a = p;
      Polynomial b = q;
      while (!b.isZero()) {
        Polynomial rest = a.remainder(b).monic();
        a = b;
        b = rest;
      }
      assertThat(p.gcd(q)).isEqualTo(a.monic());
    }
  }

  @Test
  void gcdSurvivesUnluckyPrimes() {
    long unlucky = PrimeField.large(0).prime() * PrimeField.large(1).prime();
    Polynomial common = Polynomial.of(3, 1);
    assertThat(Polynomial.of(1, 1).mul(common).gcd(Polynomial.of(1 + unlucky, 1).mul(common)))
        .isEqualTo(common);
    Polynomial hidden = Polynomial.of(1, unlucky);
    assertThat(hidden.mul(common).gcd(hidden.mul(hidden))).isEqualTo(hidden.monic());
  }

  @Test
  void removesTheContentOfAList() {
    Polynomial common = Polynomial.of(1, 2);
    Polynomial partial = Polynomial.of(-3, 1);
    List<Polynomial> bare = List.of(Polynomial.ZERO, partial, partial.mulX(1), Polynomial.of(5, 1));
    List<Polynomial> swollen =
        bare.stream().map(p -> p.mul(common).mul(Gaussian.of(Rational.of(-6, 7)))).toList();
    assertThat(Polynomials.withoutContent(swollen)).isEqualTo(bare);
  }

  @Test
  void findsExactlyThePlantedRationalRoots() {
    for (int trial = 0; trial < 200; trial++) {
      TreeSet<Rational> roots = new TreeSet<>();
      Polynomial p =
          trial % 2 == 0 ? Polynomial.of(-2, 0, 1) : Polynomial.of(Gaussian.I, Gaussian.ONE);
      for (int i = random.nextInt(7); i > 0; i--) {
        Rational root = rational(1 + random.nextInt(90));
        roots.add(root);
        p = p.mul(Polynomial.of(Gaussian.of(root.neg()), Gaussian.ONE).pow(1 + random.nextInt(2)));
      }
      assertThat(p.rationalRoots()).containsExactlyElementsOf(roots);
    }
    assertThat(Polynomial.of(0, -3, 5, 2).integerRoots())
        .containsExactly(BigInteger.valueOf(-3), BigInteger.ZERO);
  }

  @Test
  void factorsOverTheRationals() {
    Polynomial first = Polynomial.of(1, 0, 1);
    Polynomial second = Polynomial.of(1, 1, 1);
    Polynomial quartic = Polynomial.of(1, 0, -10, 0, 1);
    Polynomial linear = Polynomial.of(-1, 4);
    Polynomial product = first.mul(second).mul(quartic).mul(linear.pow(3)).mulX(2).neg();
    assertThat(Factors.irreducible(product))
        .containsExactly(
            new Factor(Polynomial.X, 2),
            new Factor(linear, 3),
            new Factor(first, 1),
            new Factor(second, 1),
            new Factor(quartic, 1));
    assertThat(Factors.squarefree(product))
        .extracting(Factor::multiplicity)
        .containsExactly(1, 2, 3);
    assertThat(Factors.irreducible(Polynomial.of(7))).isEmpty();
  }

  @Test
  void factorsOverTheGaussians() {
    Polynomial square = Polynomial.X.pow(2);
    assertThat(
            Factors.irreducibleOverGaussians(
                Polynomial.of(1, 0, 0, 0, 1).mul(Polynomial.of(-2, 0, 1))))
        .extracting(Factor::polynomial)
        .containsExactly(
            Polynomial.of(-2, 0, 1),
            square.sub(Polynomial.of(Gaussian.I)),
            square.add(Polynomial.of(Gaussian.I)));
    Polynomial linear = Polynomial.of(Gaussian.I, Gaussian.ONE);
    assertThat(Factors.irreducible(linear.mul(Polynomial.of(1, 0, 1))))
        .containsExactly(new Factor(linear.conj(), 1), new Factor(linear, 2));
  }

  @Test
  void printsThePlainSyntax() {
    assertThat(
            Polynomial.of(Gaussian.of(Rational.of(1, 2)), Gaussian.of(-1), Gaussian.I)
                .toString("z"))
        .isEqualTo("(i)*z^2-z+1/2");
    assertThat(Polynomial.ZERO).hasToString("0");
  }
}
