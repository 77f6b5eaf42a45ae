package org.holobound.ball;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigComplex;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;

/** Random balls, and their points in exact decimal arithmetic that shares no code with them. */
final class Samples {
  private static final BigDecimal[][] DIRECTIONS = {
    {BigDecimal.ONE, BigDecimal.ZERO},
    {BigDecimal.ZERO, BigDecimal.ONE},
    {new BigDecimal("0.6"), new BigDecimal("0.8")},
    {new BigDecimal("0.96"), new BigDecimal("-0.28")}
  };

  private Samples() {}

  static BigDecimal dyadic(BigDecimal x, long exponent) {
    return x.multiply(new BigDecimal(exponent < 0 ? "0.5" : "2").pow((int) Math.abs(exponent)));
  }

  static BigDecimal value(Mag x) {
    return x.isZero() ? BigDecimal.ZERO : dyadic(new BigDecimal(x.mantissa), x.exponent);
  }

  static BigComplex centre(Ball z) {
    if (z instanceof BigBall b) {
      return BigComplex.valueOf(
          dyadic(new BigDecimal(b.re), b.exponent), dyadic(new BigDecimal(b.im), b.exponent));
    }
    FastBall f = z.fast();
    return BigComplex.valueOf(
        dyadic(new BigDecimal(f.reHi).add(new BigDecimal(f.reLo)), f.exponent),
        dyadic(new BigDecimal(f.imHi).add(new BigDecimal(f.imLo)), f.exponent));
  }

  /** A point on the edge of the ball. */
  static BigComplex point(Ball z, Random random) {
    BigDecimal[] direction = DIRECTIONS[z.isReal() ? 0 : random.nextInt(DIRECTIONS.length)];
    BigDecimal radius = random.nextBoolean() ? value(z.rad()) : value(z.rad()).negate();
    return centre(z).add(BigComplex.valueOf(direction[0], direction[1]).multiply(radius));
  }

  /** Checks that the ball contains numerator / denominator, up to {@code slack}. */
  static void assertHolds(Ball z, BigComplex numerator, BigComplex denominator, BigDecimal slack) {
    if (!z.isFinite()) {
      return;
    }
    BigDecimal distance = square(centre(z).multiply(denominator).subtract(numerator));
    BigDecimal allowed = value(z.rad()).add(slack).pow(2).multiply(square(denominator));
    assertThat(distance.compareTo(allowed)).as("distance to the centre of %s", z).isNotPositive();
    if (z.isReal() && slack.signum() == 0) {
      assertThat(numerator.multiply(denominator.conjugate()).im.signum()).isZero();
    }
  }

  static void assertHolds(Ball z, BigComplex value) {
    assertHolds(z, value, BigComplex.ONE, BigDecimal.ZERO);
  }

  static BigDecimal square(BigComplex z) {
    return z.re.pow(2).add(z.im.pow(2));
  }

  /** Parts of very different sizes, near the limits of doubles, exact or wide. */
  static Ball awkward(Random random, int bits) {
    boolean real = random.nextBoolean();
    Ball z = part(random, bits);
    z = real ? z : Ball.complex(z, part(random, bits)).mid();
    if (random.nextInt(3) > 0) {
      Mag radius = Mag.of(random.nextDouble()).shift(-gap(random));
      z = real ? z.widen(radius) : z.widenComplex(radius);
    }
    return z.shift(random.nextInt(3) == 0 ? random.nextInt(2400) - 1200 : random.nextInt(8));
  }

  private static Ball part(Random random, int bits) {
    if (random.nextInt(4) == 0) {
      return Ball.of(random.nextInt(7) - 3, bits);
    }
    Ball high = Ball.of(random.nextGaussian()).withBits(bits);
    Ball low = Ball.of(new BigInteger(bits, random), bits).shift(-bits - gap(random));
    return high.add(low).mid().shift(random.nextInt(5) == 0 ? -gap(random) : 0);
  }

  private static int gap(Random random) {
    return random.nextInt(random.nextInt(4) == 0 ? 1100 : 120);
  }

  /** An exact point with full mantissas and modulus below about 2^size. */
  static Ball plain(Random random, int bits, int size, boolean real) {
    BigInteger half = BigInteger.ONE.shiftLeft(bits - 1);
    BigInteger re = new BigInteger(bits, random).subtract(half);
    BigInteger im = new BigInteger(bits, random).subtract(half);
    return Ball.ofFixed(re, im, bits - 1 - size, Mag.ZERO, real, bits).mid();
  }
}
