package org.holobound.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.junit.jupiter.api.Test;

class RootsTest {
  private static Polynomial withRoots(Iterable<Gaussian> roots) {
    Polynomial product = Polynomial.ONE;
    for (Gaussian root : roots) {
      product = product.mul(Polynomial.of(root.neg(), Gaussian.ONE));
    }
    return product;
  }

  private static void assertFinds(Set<Gaussian> expected) {
    List<Algebraic> roots = Roots.isolate(withRoots(expected));
    List<Gaussian> found = new ArrayList<>();
    for (Algebraic root : roots) {
      Gaussian value = root.exact().orElseThrow();
      found.add(value);
      assertThat(root.isReal()).isEqualTo(value.isReal());
      for (int bits : new int[] {53, 104, 300, 2500}) {
        Ball ball = root.ball(bits);
        assertThat(ball.overlaps(value.toBall(4 * bits))).isTrue();
        assertThat(ball.isReal()).isEqualTo(value.isReal());
        assertThat(value.isZero() || ball.accurateBits() >= bits - 12).isTrue();
      }
    }
    assertThat(found).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void findsKnownRootsOfRealAndComplexPolynomials() {
    Random random = new Random(1);
    for (int trial = 0; trial < 40; trial++) {
      Set<Gaussian> roots = new LinkedHashSet<>();
      for (int i = random.nextInt(7); i >= 0; i--) {
        Rational re = Rational.of(random.nextInt(41) - 20, 1 + random.nextInt(9));
        Rational im = Rational.of(random.nextInt(5) - 2, 1 + random.nextInt(9));
        roots.add(Gaussian.of(re, im));
        if (trial % 2 == 0) {
          roots.add(Gaussian.of(re, im.neg()));
        }
      }
      assertFinds(roots);
    }
  }

  @Test
  void separatesClustersAndSpansAnyScale() {
    Gaussian tiny = Gaussian.of(Rational.of(BigInteger.ONE, BigInteger.TEN.pow(60)));
    Gaussian third = Gaussian.of(Rational.of(1, 3));
    Gaussian height = tiny.mul(Gaussian.I);
    assertFinds(Set.of(third, third.add(tiny), third.sub(tiny), Gaussian.of(5)));
    assertFinds(Set.of(third, third.add(height), third.sub(height)));
    assertFinds(Set.of(tiny.pow(7), third, tiny.pow(-9), Gaussian.ZERO));
    assertFinds(Set.of(tiny.pow(8), tiny.pow(8).mul(third), tiny.pow(8).neg()));
  }

  @Test
  void copesWithWilkinsonsPolynomial() {
    Set<Gaussian> roots = new LinkedHashSet<>();
    for (int i = 1; i <= 30; i++) {
      roots.add(Gaussian.of(i));
    }
    assertFinds(roots);
  }

  @Test
  void irrationalRootsAddUpToTheTraceAndComeInConjugatePairs() {
    Random random = new Random(2);
    long[] coefficients = random.longs(61, 1, 1000).toArray();
    List<Algebraic> roots = Roots.isolate(Polynomial.of(coefficients));
    Ball sum = Ball.ZERO;
    for (int i = 0; i < roots.size(); i++) {
      Ball ball = roots.get(i).ball(200);
      sum = sum.add(ball);
      assertThat(roots.get(i).exact()).isEmpty();
      if (ball.im().isPositive()) {
        assertThat(roots.get(i + 1).ball(200).overlaps(ball.conj())).isTrue();
      }
    }
    assertThat(roots).hasSize(60);
    assertThat(sum.overlaps(Rational.of(-coefficients[59], coefficients[60]).toBall(400))).isTrue();
    assertThat(sum.rad().log2()).isLessThan(-180);
  }

  private static Optional<List<Ball>> enclose(Ball[] coefficients) {
    Ball[] guesses =
        RootGuesses.improve(coefficients, RootGuesses.first(coefficients), Ball.FAST_BITS);
    return RootDiscs.certify(coefficients, guesses, 2)
        .map(discs -> discs.stream().map(d -> d.centre().widenComplex(d.radius())).toList());
  }

  @Test
  void enclosuresHoldForEveryPolynomialInTheBalls() {
    Mag slack = Mag.twoTo(-20);
    Ball[] coefficients = {Ball.of(-4).widen(slack), Ball.ZERO, Ball.ONE};
    List<Ball> discs = enclose(coefficients).orElseThrow();
    for (int side : new int[] {-1, 1}) {
      Ball extreme = Ball.of(4).add(Ball.of(slack).mul(side)).sqrt();
      assertThat(discs).filteredOn(disc -> disc.contains(extreme)).hasSize(1);
      assertThat(discs).filteredOn(disc -> disc.contains(extreme.neg())).hasSize(1);
    }
    assertThat(discs).allMatch(disc -> disc.rad().log2() < -20);
    assertThat(enclose(new Ball[] {Ball.ZERO, Ball.of(-3), Ball.ONE})).isPresent();
    assertThat(enclose(new Ball[] {Ball.ONE, Ball.of(-2), Ball.ONE})).isEmpty();
  }

  @Test
  void rejectsRepeatedRoots() {
    assertThatThrownBy(() -> Roots.isolate(Polynomial.of(-2, 0, 1).pow(2)))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
