package org.holobound.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.Mag;
import org.holobound.result.Style;
import org.junit.jupiter.api.Test;

class RecogniserTest {
  private static final int BITS = 200;
  private static final Ball PI = Ball.pi(BITS);

  private static Ball whole(long value) {
    return Ball.of(value, BITS);
  }

  private static Optional<ClosedForm> guess(Ball value, double relativeRadius) {
    Mag radius = value.absUpper().mul(relativeRadius);
    return Recogniser.guess(value.widen(radius), Rational.of(2, 7), 13L);
  }

  private static String form(Ball value) {
    return guess(value, 1e-20).map(form -> form.text(Style.PLAIN)).orElse("none");
  }

  @Test
  void findsTheUsualConstants() {
    Ball third = Gamma.gamma(whole(1).div(3));
    assertThat(form(whole(4).div(PI))).isEqualTo("4/Pi");
    assertThat(form(whole(3).sqrt().div(PI.sqrt().mul(-2)))).isEqualTo("-sqrt(3)/(2*sqrt(Pi))");
    assertThat(form(PI.mul(2).sqrt().inv())).isEqualTo("1/sqrt(2*Pi)");
    assertThat(form(third.pow(3).mul(5).div(PI.pow(2)))).isEqualTo("5*Gamma(1/3)^3/Pi^2");
    assertThat(form(whole(32).pow(whole(1).div(3)).div(third))).isEqualTo("2*2^(2/3)/Gamma(1/3)");
    assertThat(form(Gamma.gamma(whole(2).div(7)).mul(7).inv())).isEqualTo("1/(7*Gamma(2/7))");
    assertThat(form(whole(-3).div(4).exp().mul(10007))).isEqualTo("10007/exp(3/4)");
    Ball delannoy = whole(2).sqrt().mul(3).add(4).div(PI.mul(8)).sqrt();
    assertThat(form(delannoy)).isEqualTo("sqrt(4 + 3*sqrt(2))/(2*sqrt(2*Pi))");
    assertThat(form(whole(13).sqrt().mul(6).sub(2).div(7))).isEqualTo("2*(3*sqrt(13) - 1)/7");
    assertThat(guess(delannoy, 1e-20).orElseThrow().text(Style.LATEX))
        .isEqualTo("\\frac{\\sqrt{4 + 3\\sqrt{2}}}{2 \\cdot \\sqrt{2 \\, \\pi}}");
  }

  @Test
  void aFormOutsideTheBallIsNotOffered() {
    Ball near = whole(4).div(PI).add(Ball.of(new BigDecimal("1e-40"), BITS));
    assertThat(guess(near, 1e-30)).isPresent();
    assertThat(guess(near, 1e-45)).isEmpty();
  }

  @Test
  void fewerDigitsAllowOnlySimplerForms() {
    assertThat(guess(whole(4).div(PI), 1e-11)).isPresent();
    assertThat(guess(whole(4).div(PI), 1e-9)).isEmpty();
    assertThat(guess(whole(401).div(PI.mul(97)), 1e-11)).isEmpty();
    assertThat(guess(whole(401).div(PI.mul(97)), 1e-16)).isPresent();
  }

  @Test
  void randomNumbersGetNoForm() {
    Random random = new Random(3);
    for (int trial = 0; trial < 2000; trial++) {
      Ball value = Ball.of(3 * random.nextGaussian()).exp();
      assertThat(guess(value, Math.pow(10, -4 - trial % 18))).isEmpty();
    }
  }
}
