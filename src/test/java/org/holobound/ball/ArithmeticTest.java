package org.holobound.ball;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.ball.Samples.assertHolds;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
  private static final int[] BITS = {Ball.FAST_BITS, Ball.FAST_BITS, Ball.FAST_BITS, 130, 600};
  private static final int ROUNDS = Integer.getInteger("rounds", 1000);

  @Test
  void resultsContainTheExactValueAtTheEdgeOfTheOperands() {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      Ball a = Samples.awkward(random, BITS[random.nextInt(BITS.length)]);
      Ball b = Samples.awkward(random, BITS[random.nextInt(BITS.length)]);
      if (round % 4 == 0) {
        b = a.mid().add(b.mul(a.mid()).shift(-random.nextInt(120)));
      }
      BigComplex x = Samples.point(a, random);
      BigComplex y = Samples.point(b, random);
      assertHolds(a.add(b), x.add(y));
      assertHolds(a.sub(b), x.subtract(y));
      assertHolds(a.mul(b), x.multiply(y));
      assertHolds(a.div(b), x, y, BigDecimal.ZERO);
      assertHolds(a.mulI().conj(), x.multiply(BigComplex.I).conjugate());
      assertHolds(a.im(), BigComplex.valueOf(x.im));
      assertHolds(a.withBits(b.bits()), x);
      assertHolds(a.union(b), x);
      assertHolds(a.union(b), y);
      assertThat(a.div(b).isFinite() || b.widen(b.rad()).containsZero()).isTrue();
    }
  }

  @Test
  void boundsAndConversionsHold() {
    Random random = new Random(2);
    double[] flat = new double[4];
    for (int round = 0; round < ROUNDS; round++) {
      Ball a = Samples.awkward(random, BITS[random.nextInt(BITS.length)]);
      BigComplex x = Samples.point(a, random);
      assertThat(Samples.square(x))
          .isBetween(Samples.value(a.absLower()).pow(2), Samples.value(a.absUpper()).pow(2));
      if (Double.isFinite(a.reUpper()) && Double.isFinite(a.reLower())) {
        assertThat(x.re).isBetween(new BigDecimal(a.reLower()), new BigDecimal(a.reUpper()));
      }
      assertThat(!a.isPositive() || x.re.signum() > 0).isTrue();
      assertThat(a.reUpperDecimal(1 + round % 40)).isGreaterThanOrEqualTo(x.re);
      DecimalBall d = a.toDecimal(1 + round % 40);
      assertThat(Samples.square(x.subtract(BigComplex.valueOf(d.re(), d.im()))))
          .isLessThanOrEqualTo(d.rad().pow(2));
      double distance = a.toDoubleDouble(flat);
      assertHolds(Ball.ofDoubleDouble(flat[0], flat[1], flat[2], flat[3], distance, a.isReal()), x);
      BigDecimal fixed = new BigDecimal(a.fixedRe(70));
      assertThat(Samples.dyadic(Samples.centre(a).re, 70).subtract(fixed).abs())
          .isLessThan(BigDecimal.ONE);
    }
  }

  @Test
  void operationsOnExactPointsLoseFewBits() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS; round++) {
      int bits = round == 0 ? 40_000 : BITS[round % BITS.length];
      Ball a = Samples.plain(random, bits, random.nextInt(600) - 300, random.nextBoolean());
      Ball b = Samples.plain(random, bits, random.nextInt(600) - 300, random.nextBoolean());
      assertThat(a.add(b).accurateBits()).isGreaterThan(bits - 8);
      assertThat(a.mul(b).accurateBits()).isGreaterThan(bits - 4);
      assertThat(a.div(b).accurateBits()).isGreaterThan(bits - 6);
      assertThat(a.mul(b).div(b).contains(a)).isTrue();
    }
  }

  @Test
  void smallIntegersStayExact() {
    for (int bits : BITS) {
      Ball z = Ball.complex(Ball.of(3, bits), Ball.of(-4, bits));
      assertThat(z.pow(9).div(z).sub(z.pow(8)).isZero()).isTrue();
      assertThat(z.abs().sub(5).isZero()).isTrue();
      assertThat(Ball.of(Long.MAX_VALUE, bits).add(1).nearestInteger())
          .isEqualTo(BigInteger.TWO.pow(63));
      assertThat(Ball.ZERO.mul(Ball.pi(bits)).isZero()).isTrue();
      assertThat(Ball.of(4, bits).pow(1_000_000).shift(-2_000_000).sub(1).isZero()).isTrue();
      assertThat(Ball.of(new BigDecimal("1.25e3"), bits).toDecimal(9).re()).hasToString("1250");
    }
  }

  @Test
  void complexErrorsClearTheRealFlag() {
    for (int bits : BITS) {
      Ball one = Ball.of(1, bits);
      Ball disc = Ball.disc(Mag.twoTo(-2000));
      for (Ball z :
          List.of(
              one.add(disc),
              one.mul(disc),
              one.div(one.add(disc)),
              one.widenComplex(Mag.twoTo(-2000)),
              one.add(Ball.I.shift(-2000)),
              one.add(disc).exp(),
              one.add(disc).sqrt(),
              one.add(disc).log(),
              one.neg().sqrt(),
              one.neg().log())) {
        assertThat(z.isReal()).as("%s", z).isFalse();
      }
    }
  }

  @Test
  void undefinedResultsSpreadAndNeverThrow() {
    for (int bits : BITS) {
      Ball bad = Ball.of(1, bits).div(0);
      Ball huge = Ball.of(3, bits).pow(Long.MAX_VALUE);
      for (Ball z :
          List.of(
              bad,
              huge,
              bad.mul(0),
              bad.neg(),
              bad.re(),
              bad.im(),
              bad.shift(5),
              bad.exp(),
              bad.log(),
              bad.sqrt(),
              bad.sin(),
              bad.cosPi(),
              bad.atan(),
              bad.abs(),
              bad.arg(),
              bad.pow(0),
              bad.union(Ball.ONE),
              Ball.pi(bits).add(bad),
              Gamma.rgamma(bad),
              Gamma.logGamma(bad),
              Ball.of(Double.NaN),
              Ball.of(1e300).withBits(bits).exp())) {
        assertThat(z.isFinite()).isFalse();
        assertThat(z.containsZero()).isTrue();
      }
      Ball tiny = Ball.of(0.3).withBits(bits).pow(Long.MAX_VALUE);
      assertThat(tiny.isFinite() && !tiny.isExact()).isTrue();
    }
  }

  @Test
  void magnitudesRoundInTheStatedDirectionAndByLittle() {
    Random random = new Random(4);
    BigDecimal slack = new BigDecimal(1 + 0x1p-51);
    for (int round = 0; round < ROUNDS; round++) {
      Mag a = Mag.of(random.nextDouble()).shift(random.nextInt(200) - 100);
      Mag b = Mag.of(random.nextDouble()).shift(random.nextInt(200) - 100);
      BigDecimal x = Samples.value(a);
      BigDecimal y = Samples.value(b);
      assertThat(Samples.value(a.add(b))).isBetween(x.add(y), x.add(y).multiply(slack));
      assertThat(x.multiply(y)).isBetween(Samples.value(a.mulLower(b)), Samples.value(a.mul(b)));
      assertThat(x)
          .isBetween(Samples.value(a.divLower(b)).multiply(y), Samples.value(a.div(b)).multiply(y));
      assertThat(x.subtract(y).max(BigDecimal.ZERO))
          .isBetween(Samples.value(a.subLower(b)), Samples.value(a.sub(b)));
      assertThat(Samples.value(a.sqrt()).pow(2)).isBetween(x, x.multiply(slack.pow(2)));
      Mag small = Mag.of(random.nextDouble()).shift(random.nextInt(60) - 40);
      Ball exp = Ball.of(small).withBits(200).exp();
      assertThat(Ball.of(small.exp()).div(exp).sub(1).reLower()).isBetween(0.0, 1e-8);
      assertThat(Ball.of(small.expm1()).div(exp.sub(1)).sub(1).reLower()).isBetween(0.0, 1e-5);
    }
    assertThat(Mag.twoTo(-5000).toDouble()).isPositive();
    assertThat(Mag.ONE.div(Mag.ZERO).isFinite()).isFalse();
  }
}
