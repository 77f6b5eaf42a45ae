package org.holobound.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.holobound.algebra.Gaussian;
import org.holobound.holonomic.Sequence;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Sums of algebraic-logarithmic functions with weights from 10^−12 to 10^12, so that each part of
 * the error in turn is the largest. The bound is checked before and after sharpening, and far
 * beyond any index that sharpening looks at.
 */
class ClosedFormPropertyTest {
  private static final List<String> POINTS =
      List.of(
          "1", "-1", "i", "3/5+4/5*i", "11/10", "-21/20", "3/2", "-2", "1+i", "1/2", "9/10+i/5");

  private static final List<String> EXPONENTS =
      List.of(
          "1/2",
          "-1/2",
          "-3/2",
          "7/3",
          "-1",
          "-2",
          "13/2",
          "-9/4",
          "1/2+i",
          "-1/3-2*i",
          "0",
          "2",
          "1+1/1000");

  private static final long[] FAR = {2000, 2001, 30_011, 1_000_003, 1_000_000_007};

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("closedForms", 48));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void boundsHoldNearAndFar(int seed) {
    Random random = new Random(seed * 7919L);
    ClosedForm form = random(random);
    Sequence sequence = form.sequence();
    int order = 1 + random.nextInt(4);
    long from = new long[] {1, 2, 10, 50, 300}[random.nextInt(5)];
    int circles = random.nextInt(4) == 0 ? 2 : 1;
    for (boolean sharpen : new boolean[] {false, true}) {
      Expansion expansion =
          Asymptotics.expand(sequence, new Request(order, from, 20, List.of(), circles, sharpen));
      assertThat(expansion.assumptions()).isEmpty();
      double share = Claims.check(expansion, sequence, 700);
      for (long n : FAR) {
        share = Math.max(share, Claims.check(expansion, n, form.at(n)));
      }
      if (sharpen) {
        assertThat(expansion.sharp()).as("%s", form).isTrue();
        assertThat(expansion.validFrom()).isEqualTo(from);
        // An error far below the listed terms' radii cannot be seen at all.
        assertThat(share == 0 || share > 0.5).as("%s uses %s of its bound", form, share).isTrue();
      }
    }
  }

  private static ClosedForm random(Random random) {
    List<String> points = new ArrayList<>(POINTS);
    Collections.shuffle(points, random);
    List<ClosedForm.Part> parts = new ArrayList<>();
    int room = 4;
    for (int count = 1 + random.nextInt(3); count > 0 && room > 0; count--) {
      Gaussian alpha = Numbers.parse(EXPONENTS.get(random.nextInt(EXPONENTS.size())));
      int logs = Math.min(room - 1, random.nextInt(5) / 2);
      if (logs == 0 && alpha.isInteger() && alpha.re().signum() >= 0) {
        alpha = Numbers.parse("-1/3");
      }
      Gaussian weight =
          Gaussian.of(10)
              .pow(random.nextInt(25) - 12)
              .mul(Gaussian.of(random.nextBoolean() ? 1 : -3));
      parts.add(new ClosedForm.Part(weight, Numbers.parse(points.get(count)), alpha, logs));
      room -= logs + 1;
    }
    return new ClosedForm(parts);
  }
}
