package org.holobound.continuation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.majorant.Upward;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each tier's promise about a sum of products, against balls of far higher precision. */
class RegistersTest {
  private static final int EXACT = 2500;

  @ParameterizedTest
  @CsvSource({
    "53,true",
    "53,false",
    "104,true",
    "104,false",
    "156,true",
    "156,false",
    "200,true",
    "200,false"
  })
  void sumsOfProductsKeepTheirPromise(int bits, boolean real) {
    Random random = new Random(bits);
    double closest = 0;
    for (int trial = 0; trial < 600; trial++) {
      int count = 1 + random.nextInt(trial % 4 == 0 ? 30 : 2);
      // Ordinary sizes, sizes whose products underflow, and large ones.
      int scale = new int[] {0, 0, -530, 400}[trial % 7 % 4];
      Registers registers = Registers.create(bits, 3, real);
      Ball exact = Ball.ZERO;
      Mag sizes = Mag.ZERO;
      for (int i = 0; i < count; i++) {
        boolean cancelling = i % 2 == 1 && trial % 3 == 0;
        registers.load(1, cancelling ? value(registers, 1).neg() : number(random, real, scale));
        registers.load(
            2,
            cancelling
                ? value(registers, 2).add(number(random, real, scale - 40))
                : number(random, real, scale));
        registers.addProduct(0, 1, 1, 2);
        Ball product = value(registers, 1).mul(value(registers, 2));
        exact = exact.add(product);
        sizes = sizes.add(product.absUpper());
      }
      double magnitude = registers.magnitude(0);
      Ball computed = value(registers, 0);
      Mag promised =
          sizes
              .mul(registers.roundoff(count))
              .add(Mag.of(count * registers.truncation()))
              .shift(-registers.unitBits());
      Mag error = computed.sub(exact).absLower();
      assertThat(error).isLessThanOrEqualTo(promised);
      assertThat(computed.absLower()).isLessThanOrEqualTo(Mag.of(magnitude));
      closest = Math.max(closest, error.div(promised).toDouble());
    }
    assertThat(closest).isGreaterThan(bits == Neighbourhood.TRIPLE_BITS ? 0.0003 : 0.02);
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 104, 156, 200})
  void loadingReportsWhatItLoses(int bits) {
    Registers registers = Registers.create(bits, 1, false);
    Ball third = Ball.complex(Ball.of(1, EXACT).div(3), Ball.of(-2, EXACT).div(7));
    double units = registers.load(0, third);
    assertThat(value(registers, 0).sub(third).absLower().shift(registers.unitBits()).toDouble())
        .isLessThanOrEqualTo(units);
    assertThat(units).isLessThan(4);
    assertThat(Double.isFinite(registers.load(0, Ball.ONE.shift(5000)))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 104, 156})
  void overflowLeavesNoFiniteMagnitude(int bits) {
    Registers registers = Registers.create(bits, 2, false);
    registers.load(1, Ball.of(1e200, 1e200));
    registers.addProduct(0, 1, 1, 1);
    assertThat(Double.isFinite(Upward.up(registers.magnitude(0)))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(ints = {53, 104, 156, 200})
  void quotientsAreAccurate(int bits) {
    Registers registers = Registers.create(bits, 3, false);
    registers.load(1, Ball.of(3e9, 1e9));
    registers.load(2, Ball.of(7e9, -2e9));
    registers.prepareDivisor(2);
    registers.negatedQuotient(0, 1);
    Ball defect = value(registers, 0).add(value(registers, 1).div(value(registers, 2)));
    assertThat(defect.absUpper().log2()).isLessThan(3 - bits);
  }

  private static Ball number(Random random, boolean real, int scale) {
    Ball re = Ball.of(random.nextInt(), EXACT).div(random.nextInt(1 << 30) + (1L << 30));
    Ball im = Ball.of(real ? 0 : random.nextInt(), EXACT).div(3L << 29);
    return Ball.complex(re, im).shift(scale + random.nextInt(4));
  }

  private static Ball value(Registers registers, int index) {
    return registers.read(index, Mag.ZERO).withBits(EXACT);
  }
}
