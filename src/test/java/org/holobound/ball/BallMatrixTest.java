package org.holobound.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class BallMatrixTest {
  @Test
  void solutionsContainThoseOfEveryMatrixInsideAndStayNarrow() {
    Random random = new Random(1);
    for (int round = 0; round < 60; round++) {
      int n = 1 + random.nextInt(round < 5 ? 30 : 7);
      boolean real = random.nextBoolean();
      int accuracy = round % 2 == 0 ? 90 : 25;
      BallMatrix a =
          BallMatrix.of(n, n, (i, j) -> Samples.plain(random, 104, 300 * i - 70 * j, real));
      BallMatrix x = BallMatrix.of(n, 2, (i, j) -> Samples.plain(random, 104, 70 * i, real));
      BallMatrix b = a.map(z -> z.withBits(400)).mul(x).map(z -> z.withBits(Ball.FAST_BITS));
      BallMatrix around =
          a.map(
              z -> {
                Ball step = z.shift(-accuracy).mul(random.nextBoolean() ? 1 : -1);
                return z.add(step).widen(step.absUpper());
              });
      BallMatrix solved = around.solve(b).orElseThrow();
      for (int i = 0; i < n; i++) {
        assertThat(solved.get(i, 1).contains(x.get(i, 1))).isTrue();
        assertThat(solved.get(i, 1).rad()).isLessThan(Mag.twoTo(70L * i + 18 - accuracy));
        assertThat(solved.get(i, 1).isReal()).isEqualTo(real);
      }
    }
  }

  @Test
  void singularMatricesHaveNoInverse() {
    assertThat(BallMatrix.of(3, 3, (i, j) -> Ball.of(3 * i + j).div(7)).inverse()).isEmpty();
    assertThat(BallMatrix.of(1, 1, (i, j) -> Ball.UNDEFINED).inverse()).isEmpty();
  }

  @Test
  void seriesOperationsInvertEachOther() {
    Random random = new Random(2);
    Ball[] a = BallMatrix.of(1, 6, (i, j) -> Samples.plain(random, 200, 0, false)).row(0);
    Ball x = Samples.plain(random, 200, 0, false);
    Ball[] again = BallSeries.exp(BallSeries.log(a, 6), 6);
    Ball[] back = BallSeries.taylorShift(BallSeries.taylorShift(a, x), x.neg());
    Ball[] one = BallSeries.mul(a, BallSeries.inv(a, 6), 6);
    for (int n = 0; n < 6; n++) {
      assertThat(again[n].contains(a[n]) && again[n].accurateBits() > 170).isTrue();
      assertThat(back[n].contains(a[n])).isTrue();
      assertThat(one[n].contains(n == 0 ? Ball.ONE : Ball.ZERO)).isTrue();
    }
    assertThat(BallSeries.taylorShift(a, x)[0].overlaps(BallSeries.evaluate(a, x))).isTrue();
  }
}
