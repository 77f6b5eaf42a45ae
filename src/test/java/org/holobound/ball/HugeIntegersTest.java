package org.holobound.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class HugeIntegersTest {
  private static BigInteger signed(Random random, int bits) {
    BigInteger n =
        random.nextInt(4) == 0
            ? BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.valueOf(random.nextInt(2)))
            : new BigInteger(bits, random).setBit(bits - 1);
    return random.nextBoolean() ? n : n.negate();
  }

  @Test
  void productsAndQuotientsEqualTheJdks() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      BigInteger a = signed(random, 1 + random.nextInt(200_000));
      BigInteger b = signed(random, 2 + random.nextInt(80_000));
      BigInteger product = a.multiply(b);
      assertThat(HugeIntegers.multiply(a, b).equals(product)).isTrue();
      BigInteger dividend = round % 2 == 0 ? a : product.add(BigInteger.valueOf(round % 3 - 1));
      assertThat(HugeIntegers.divideAndRemainder(dividend, b))
          .isEqualTo(dividend.divideAndRemainder(b));
    }
  }

  @Test
  void sumsAreExactWhenEveryDigitIsAsLargeAsItCanBe() {
    for (int terms : new int[] {1, 30}) {
      for (int digitBits = 12; digitBits <= 22; digitBits++) {
        for (int digits : new int[] {15, 255, 2047}) {
          BigInteger ones = BigInteger.ONE.shiftLeft(digitBits * digits).subtract(BigInteger.ONE);
          BigInteger base = BigInteger.ONE.shiftLeft(digitBits).subtract(BigInteger.ONE);
          BigInteger n = ones.divide(base).multiply(base.shiftRight(1));
          ProductSum sum = new FourierProducts(n.bitLength(), n.bitLength(), terms);
          for (int k = 0; k < terms; k++) {
            sum.add(n, n);
          }
          assertThat(sum.take().equals(n.multiply(n).multiply(BigInteger.valueOf(terms)))).isTrue();
          sum.add(n, n.negate());
          assertThat(sum.take().equals(n.multiply(n).negate())).isTrue();
        }
      }
    }
  }
}
