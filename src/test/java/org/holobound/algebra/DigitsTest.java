package org.holobound.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Test
  void agreesWithBigIntegerAroundEveryCut() {
    Random random = new Random(1);
    for (int length :
        new int[] {0, 903, 999, 1000, 1001, 1004, 2000, 2001, 2008, 4000, 8030, 33_000}) {
      BigInteger power = BigInteger.TEN.pow(length);
      for (BigInteger value :
          List.of(
              power,
              power.subtract(BigInteger.ONE),
              power.add(BigInteger.ONE).negate(),
              power.add(new BigInteger(length, random)),
              new BigInteger(power.bitLength(), random))) {
        String text = value.toString();
        assertThat(Digits.write(value)).isEqualTo(text);
        assertThat(Digits.read(text)).isEqualTo(value);
      }
    }
  }

  @Test
  void theBudgetStopsThePrintingOfAHugeTermMidway() {
    BigInteger huge = BigInteger.ONE.shiftLeft(200_000);
    for (Gaussian term :
        List.of(
            Gaussian.of(Rational.of(huge)),
            Gaussian.of(Rational.ONE, Rational.ofCoprime(BigInteger.ONE, huge)))) {
      AtomicInteger left = new AtomicInteger(50);
      Runnable guard =
          () -> {
            if (left.decrementAndGet() == 0) {
              throw Refusal.limit("out of time");
            }
          };
      assertThatThrownBy(() -> Budget.guarded(guard, term::toString))
          .hasMessageContaining("out of time");
    }
  }
}
