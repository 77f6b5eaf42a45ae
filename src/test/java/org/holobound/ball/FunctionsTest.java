package org.holobound.ball;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigComplexMath;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class FunctionsTest {
  private static final MathContext SECOND_OPINION = new MathContext(70);
  private static final int ROUNDS = Integer.getInteger("rounds", 1000);

  private record Function(String name, UnaryOperator<Ball> ours) {}

  private static final List<Function> FUNCTIONS =
      List.of(
          new Function("exp", Ball::exp),
          new Function("expm1", Ball::expm1),
          new Function("log", Ball::log),
          new Function("sqrt", Ball::sqrt),
          new Function("sin", Ball::sin),
          new Function("cos", Ball::cos),
          new Function("sinPi", Ball::sinPi),
          new Function("expPiI", Ball::expPiI),
          new Function("atan", Ball::atan),
          new Function("abs", Ball::abs),
          new Function("arg", Ball::arg),
          new Function("pow", z -> z.pow(Ball.of(0.75, -0.5))),
          new Function("rgamma", Gamma::rgamma),
          new Function("logGamma", Gamma::logGamma),
          new Function("polygamma", z -> Gamma.polygamma(2, z)));

  @Test
  void agreesWithBigMath() {
    compare(Ball::exp, BigComplexMath::exp);
    compare(Ball::log, BigComplexMath::log);
    compare(Ball::sqrt, BigComplexMath::sqrt);
    compare(Ball::sin, BigComplexMath::sin);
    compare(Ball::cos, BigComplexMath::cos);
    compare(z -> z.re().atan(), (z, c) -> BigComplex.valueOf(BigDecimalMath.atan(z.re, c)));
    compare(
        z -> Gamma.gamma(z.re().abs()),
        (z, c) -> BigComplex.valueOf(BigDecimalMath.gamma(z.re.abs(), c)));
  }

  private static void compare(
      UnaryOperator<Ball> ours, BiFunction<BigComplex, MathContext, BigComplex> theirs) {
    Random random = new Random(1);
    for (int round = 0; round < 8; round++) {
      int bits = round % 2 == 0 ? Ball.FAST_BITS : 160;
      Ball z = Samples.plain(random, bits, random.nextInt(7) - 2, false);
      Ball value = ours.apply(z);
      BigComplex expected = theirs.apply(Samples.centre(z), SECOND_OPINION);
      BigDecimal slack = Samples.value(value.absUpper().shift(-190));
      Samples.assertHolds(value, expected, BigComplex.ONE, slack);
      assertThat(value.accurateBits()).isGreaterThan(bits - 14);
    }
  }

  @Test
  void ballsOfAnyWidthContainTheValuesAtTheirEdge() {
    Random random = new Random(2);
    for (int round = 0; round < 3 * ROUNDS; round++) {
      Function f = FUNCTIONS.get(round % FUNCTIONS.size());
      int bits = random.nextInt(4) == 0 ? 140 : Ball.FAST_BITS;
      boolean real = random.nextBoolean();
      Ball centre =
          Samples.plain(random, bits, random.nextInt(20) - 8, random.nextBoolean() || real);
      centre =
          random.nextInt(4) == 0
              ? centre.shift(-random.nextInt(150)).add(random.nextInt(5) - 2).mid()
              : centre;
      Mag radius = Mag.twoTo(2 - random.nextInt(random.nextBoolean() ? 12 : 140));
      Ball direction = real ? Ball.ONE : Ball.of(random.nextDouble()).withBits(400).expPiI();
      Ball step =
          direction.mul(Ball.of(random.nextBoolean() ? 0.999 : -0.999)).mul(Ball.of(radius));
      Ball point = centre.withBits(400).add(step).mid();
      Ball wide = f.ours.apply(real ? centre.widen(radius) : centre.widenComplex(radius));
      Ball sharp = f.ours.apply(point);
      assertThat(wide.overlaps(sharp)).as("%s at %s: %s, %s", f.name, point, wide, sharp).isTrue();
      assertThat(sharp.isZero() || sharp.accurateBits() > 200)
          .as("%s at %s", f.name, point)
          .isTrue();
      assertThat(!wide.isReal() || sharp.im().containsZero())
          .as("%s at %s", f.name, point)
          .isTrue();
    }
  }

  @Test
  void smallResultsKeepTheirRelativeAccuracy() {
    for (int bits : new int[] {Ball.FAST_BITS, 300}) {
      for (int size : new int[] {-20, -45, -90, -3000}) {
        Ball x = Ball.of(3, bits).shift(size);
        for (Ball value : List.of(x.expm1(), x.sin(), x.sinPi(), x.atan(), x.sqrt(), x.log())) {
          assertThat(value.accurateBits()).isGreaterThan(bits - 8);
        }
      }
      assertThat(Ball.of(3, bits).shift(-70).add(1).log().accurateBits()).isGreaterThan(bits - 8);
      assertThat(Ball.of(1e15).withBits(bits).exp().accurateBits()).isGreaterThan(bits - 8);
      assertThat(Ball.of(1e30).withBits(bits).sin().accurateBits()).isGreaterThan(bits - 8);
      assertThat(Ball.of(-7, bits).sinPi().isZero()).isTrue();
    }
  }

  @Test
  void constantsAndHighPrecisionAgreeWithIdentities() {
    assertThat(Ball.pi(Ball.FAST_BITS).contains(Ball.pi(300))).isTrue();
    assertThat(Ball.ln2(Ball.FAST_BITS).contains(Ball.ln2(300))).isTrue();
    for (int bits : new int[] {500, 20_000}) {
      Ball one = Ball.of(1, bits);
      Ball z = Ball.complex(one.div(3), one.div(-7));
      for (Ball difference :
          List.of(
              one.div(5).atan().mul(16).sub(one.div(239).atan().mul(4)).sub(Ball.pi(bits)),
              Ball.ln2(bits).shift(-2).exp().pow(4).sub(2),
              z.log().exp().sub(z),
              z.sqrt().pow(2).sub(z))) {
        assertThat(difference.containsZero()).isTrue();
        assertThat(difference.rad()).isLessThan(Mag.twoTo(12 - bits));
      }
    }
  }

  @Test
  void gammaMeetsItsIdentities() {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      int bits = round % 3 == 0 ? 300 : Ball.FAST_BITS;
      Ball z = Samples.plain(random, bits, random.nextInt(9), round % 2 == 0);
      Ball reflected = Gamma.rgamma(z).mul(Gamma.rgamma(z.neg().add(1))).mul(Ball.pi(bits));
      assertThat(reflected.overlaps(z.sinPi())).isTrue();
      assertThat(reflected.accurateBits()).isGreaterThan(bits - 22);
      assertThat(Gamma.logGamma(z.add(1)).sub(Gamma.logGamma(z)).overlaps(z.log())).isTrue();
      Ball[] log = BallSeries.log(Gamma.rgammaSeries(z, 5), 5);
      assertThat(log[4].mul(-24).overlaps(Gamma.polygamma(3, z))).isTrue();
    }
    Ball zeta2 = Ball.pi(2000).pow(2).div(6);
    assertThat(Gamma.polygamma(1, Ball.of(1, 2000)).sub(zeta2).absUpper())
        .isLessThan(Mag.twoTo(-1990));
    for (int n : new int[] {0, 3, 40}) {
      Ball[] series = Gamma.rgammaSeries(Ball.of(-n), 2);
      assertThat(series[0].isZero()).isTrue();
      assertThat(series[1].abs().overlaps(Gamma.factorial(n, 300))).isTrue();
    }
  }

  @Test
  void gammaAtRationalPointsAgreesWithStirlingsSeries() {
    for (int sixths : new int[] {-18, -7, 3, 50}) {
      Ball[] split = Gamma.rgammaSeries(BigInteger.valueOf(sixths), BigInteger.valueOf(6), 2, 8000);
      Ball[] stirling = Gamma.rgammaSeries(Ball.of(sixths, 1000).div(6), 2);
      for (int j = 0; j < 2; j++) {
        assertThat(split[j].overlaps(stirling[j])).isTrue();
        assertThat(split[j].accurateBits()).isGreaterThan(7990);
      }
    }
    assertThat(Gamma.gamma(Ball.of(1, 8000).shift(-1)).pow(2).overlaps(Ball.pi(9000))).isTrue();
    for (int bits = 110; bits < 400; bits += 17) {
      Ball[] series =
          RationalGamma.series(BigInteger.valueOf(299), BigInteger.valueOf(100), 4, bits);
      Ball[] exact = BallSeries.inv(Gamma.rgammaSeries(Ball.of(299, 800).div(100), 4), 4);
      for (int j = 0; j < 4; j++) {
        assertThat(series[j].contains(exact[j])).isTrue();
      }
    }
  }

  @Test
  void stirlingsRemainderHoldsWhereItIsTheWholeRadius() {
    for (Ball w : List.of(Ball.of(7), Ball.of(3.0, 9.0), Ball.of(0.5, -12.0))) {
      Ball[] series = Stirling.logGammaSeries(w, 4);
      for (int j = 1; j < 4; j++) {
        Ball exact = Gamma.polygamma(j - 1, w.withBits(300)).div(Gamma.factorial(j, 300));
        assertThat(series[j].contains(exact)).isTrue();
        if (w.isReal()) {
          assertThat(series[j].mid().sub(exact).absLower().mul(8)).isGreaterThan(series[j].rad());
        }
      }
    }
  }

  @Test
  void reciprocalGammaAtAPoleAgreesWithItsLongerSeries() {
    for (long pole = 0; pole > -6; pole--) {
      Ball[] series = Gamma.rgammaSeries(BigInteger.valueOf(pole), BigInteger.ONE, 2, 200);
      assertThat(series[0].isZero()).isTrue();
      assertThat(series[1].overlaps(Gamma.rgammaSeries(Ball.of(pole, 200), 3)[1])).isTrue();
    }
  }
}
