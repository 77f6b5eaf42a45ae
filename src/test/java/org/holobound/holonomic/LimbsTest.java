package org.holobound.holonomic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.holobound.ball.Ball;
import org.junit.jupiter.api.Test;

class LimbsTest {
  private static final int BITS = 60;
  private static final int TRIALS = 20_000;

  private final Random random = new Random(3);

  /** Half of these lie next to a power of the base, where carries run far. */
  private BigInteger number() {
    BigInteger size =
        random.nextBoolean()
            ? new BigInteger(random.nextInt(400), random)
            : BigInteger.ONE
                .shiftLeft(BITS * random.nextInt(5))
                .add(BigInteger.valueOf(random.nextInt(5) - 2));
    return random.nextBoolean() ? size : size.negate();
  }

  private static void check(Limbs actual, BigInteger expected) {
    assertThat(actual.toBigInteger()).isEqualTo(expected);
    assertThat(actual.signum()).isEqualTo(expected.signum());
    assertThat(actual.size()).isEqualTo(Math.max(1, (expected.bitLength() + BITS - 1) / BITS));
  }

  @Test
  void addsMultipliesAndShifts() {
    for (int trial = 0; trial < TRIALS; trial++) {
      BigInteger value = number();
      BigInteger a = number();
      BigInteger b = number();
      Limbs limbs = Limbs.of(value);
      limbs.addProduct(Limbs.of(a), Limbs.of(b));
      value = value.add(a.multiply(b));
      check(limbs, value);
      int at = random.nextInt(3) * random.nextInt(4);
      limbs.add(Limbs.of(a), at);
      value = value.add(a.shiftLeft(BITS * at));
      check(limbs, value);
      int count = random.nextInt(200);
      limbs.shiftRight(count);
      check(limbs, value.shiftRight(count));
    }
  }

  @Test
  void dividesFromBelow() {
    for (int trial = 0; trial < TRIALS; trial++) {
      BigInteger divisor = number().setBit(0);
      BigInteger value = random.nextBoolean() ? number() : number().multiply(divisor);
      Limbs quotient = Limbs.of(value);
      Limbs rest = new Limbs();
      int digits = quotient.divideFromBelow(Limbs.of(divisor), rest);
      check(
          rest,
          value.subtract(quotient.toBigInteger().multiply(divisor)).shiftRight(BITS * digits));
      assertThat(
              quotient
                  .toBigInteger()
                  .multiply(divisor)
                  .add(rest.toBigInteger().shiftLeft(BITS * digits)))
          .isEqualTo(value);
    }
  }

  @Test
  void ballsContainTheNumberAndAreTight() {
    for (int trial = 0; trial < TRIALS / 4; trial++) {
      BigInteger value = number();
      int bits = 30 + random.nextInt(200);
      Ball ball = Limbs.of(value).toBall(bits);
      assertThat(ball.overlaps(Ball.of(value, 1000))).isTrue();
      if (value.signum() != 0) {
        assertThat((double) ball.accurateBits()).isGreaterThan(bits - 8);
      }
    }
  }
}
