package org.holobound.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolylogarithmsTest {
  private static final int BITS = 300;
  private static final Ball PI = Ball.pi(BITS);

  private static Ball zeta(Integer... indices) {
    return Polylogarithms.zeta(List.of(indices), 40).enclosure().toBall();
  }

  private static Ball polylog(String z, Integer... indices) {
    return Polylogarithms.evaluate(List.of(indices), Numbers.parse(z), 40).enclosure().toBall();
  }

  private static void assertEqual(Ball value, Ball expected) {
    assertThat(Math.min(value.accurateBits(), expected.accurateBits())).isGreaterThan(120);
    assertThat(value.overlaps(expected)).as("%s against %s", value, expected).isTrue();
  }

  @Test
  void matchesKnownZetaValues() {
    assertEqual(zeta(3, 1), PI.pow(4).div(360));
    assertEqual(zeta(2, 1, 1, 1), zeta(5));
    assertEqual(zeta(100).mul(Ball.of(1, BITS).shift(-99).sub(1)), polylog("-1", 100));
    Ball deep = Polylogarithms.zeta(Collections.nCopies(20, 2), 40).enclosure().toBall();
    assertEqual(deep, PI.pow(40).div(Gamma.factorial(41, BITS)));
  }

  @Test
  void productsObeyTheStuffleRule() {
    Random random = new Random(5);
    for (int trial = 0; trial < 8; trial++) {
      int a = 2 + random.nextInt(6);
      int b = 2 + random.nextInt(6);
      int c = 1 + random.nextInt(4);
      Ball sum = zeta(a, b, c).add(zeta(b, a, c)).add(zeta(b, c, a));
      assertEqual(zeta(a).mul(zeta(b, c)), sum.add(zeta(a + b, c)).add(zeta(b, a + c)));
    }
  }

  @Test
  void binarySplittingGivesThousandsOfDigits() {
    Ball value = Polylogarithms.zeta(List.of(3, 1), 2000).enclosure().toBall();
    assertThat(value.accurateBits()).isGreaterThan(IteratedSums.SPLITTING_BITS);
    assertThat(value.overlaps(Ball.pi(8000).pow(4).div(360))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/3", "-9/10", "3/5+4/5*i", "-1", "1-1/10^20", "21/20", "7", "-30+i"})
  void polylogarithmsObeyTheShuffleRuleEverywhere(String z) {
    Ball log = Numbers.parse("1-(" + z + ")").toBall(BITS).log().neg();
    assertEqual(polylog(z, 1), log);
    assertEqual(polylog(z, 1, 1), log.pow(2).shift(-1));
    assertEqual(polylog(z, 2).mul(log), polylog(z, 2, 1).shift(1).add(polylog(z, 1, 2)));
  }

  @Test
  void matchesKnownPolylogarithms() {
    assertEqual(polylog("2", 2), PI.pow(2).div(4).sub(PI.mul(Ball.ln2(BITS)).mulI()));
    assertEqual(polylog("-1", 4), PI.pow(4).mul(-7).div(720));
    Ball twoTerms = Numbers.parse("1/(8*10^120) + 5/(108*10^180)").toBall(BITS);
    assertEqual(polylog("1/10^60", 3, 2), twoTerms);
    assertThat(Polylogarithms.evaluate(List.of(-3), Numbers.parse("1/2"), 5).exact().get())
        .contains(Numbers.parse("26"));
  }

  @Test
  void refusesDivergentSums() {
    assertThatThrownBy(() -> zeta(1, 2)).hasMessageContaining("diverges");
    assertThatThrownBy(() -> polylog("1", 1)).hasMessageContaining("diverges");
    assertThatThrownBy(() -> zeta(2, 0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> zeta(2000)).hasMessageContaining("at most 1000");
  }
}
