package org.holobound.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.special.HypergeometricTest.list;

import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.special.TermSizes.Plan;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each inequality alone, where it is the whole error: it must hold, and not by a wide margin. */
class BoundsTest {
  private static final int BITS = 600;

  private static void assertSharp(Ball enclosure, Ball truth, double slack) {
    Mag error = enclosure.mid().sub(truth).absUpper();
    assertThat(error).isLessThanOrEqualTo(enclosure.rad());
    assertThat(enclosure.rad()).isLessThan(error.mul(slack));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1; ; 9/10; 5; 1.001",
        "7, 3; 1/2; 1/2; 60; 1.05",
        "; ; 10; 30; 1.05",
        "1/3; -21/2; 4; 25; 1.1",
        "2+3*i; 1-i; 3; 30; 1.1",
        "-40, 1; ; -1/1000; 30; 5"
      })
  void theGeometricTailHolds(String a, String b, String z, int last, double slack) {
    RatioSeries series = parameters(a, b).series(Numbers.parse(z));
    Plan plan = new Plan(last, 0, new TermSizes(series).geometricTail(last));
    assertSharp(series.sum(plan, BITS, false)[0], series.value(BITS), slack);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1/2, 5/2; 1; 1/3; 12", "1, 1, 3; 2, 1/2; -1/2; 20"})
  void theGeometricTailHoldsForMultiplePoles(String a, String b, String x, int last) {
    Residues residues = Residues.atInfinity(parameters(a, b));
    RatioSeries series = residues.ratios(residues.firstPoles().get(0), Numbers.parse(x));
    Plan plan = new Plan(last, 0, new TermSizes(series).geometricTail(last));
    Ball[] cut = series.sum(plan, BITS, false);
    Ball[] whole = series.sum(BITS);
    for (int k = 0; k < cut.length; k++) {
      assertThat(cut[k].contains(whole[k])).isTrue();
    }
    assertSharp(cut[cut.length - 1], whole[cut.length - 1], 10);
  }

  /** The telescoping series 2F1(1, a; b; 1) adds up to (b - 1) / (b - a - 1). */
  @ParameterizedTest
  @CsvSource({"1/2, 8, 2000, 1.01", "3, 9/2, 50, 1.05", "-7/2, 30, 1000, 1.05", "2+i, 6, 300, 1.1"})
  void thePowerTailHolds(String a, String b, int last, double slack) {
    RatioSeries series = parameters("1, " + a, b).series(Gaussian.ONE);
    Plan plan = new Plan(last, 0, new TermSizes(series).powerTail(last));
    Ball truth = Numbers.parse("(" + b + "-1)/(" + b + "-(" + a + ")-1)").toBall(BITS);
    assertSharp(series.sum(plan, BITS, false)[0], truth, slack);
  }

  /** On the cut, at the smallest term, the remainder is largest against that term. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"1/4, 1/4; ; 1/100; 100", "1, 1/2, 1/3; ; 1/3600; 60", "1, 2, i; 1/2; 1/150; 150"})
  void theBorelRemainderHolds(String a, String b, String point, int last) {
    Parameters parameters = parameters(a, b);
    Gaussian z = Numbers.parse(point);
    Mag remainder = new BorelSum(parameters, z, Ball.ONE).remainder(last);
    Ball cut = parameters.series(z).sum(new Plan(last, 0, remainder.add(Mag.ONE)), BITS, false)[0];
    assertSharp(cut, Residues.valueAtInfinity(parameters, z, BITS), 8);
  }

  /** The nearer point is so near that the formal expansion is poor there. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1/3; 5/4; 40",
        "1/3; 5/4; -40",
        "1/2, 1/2; 1, 3/2; 40*i",
        "; 1/3; -400",
        "1; 2, 1/3; -400",
        "1/2+i; 1, 1; 300-200*i",
        "; 1/2, 2/3; -3000",
        "1; 1, 1/2, 2; 3000*i"
      })
  void gronwallsBoundHolds(String a, String b, String point) {
    Parameters parameters = parameters(a, b);
    Gaussian z = Numbers.parse(point);
    Ball truth = parameters.series(z).value(BITS);
    LargeArgument method = new LargeArgument(parameters, z);
    for (int halvings : List.of(1, 2)) {
      // With 12 bits the truncation's residual matters, and with 200 the mismatch.
      assertThat(method.enclose(halvings, 0, 12, BITS).toBall().contains(truth)).isTrue();
      assertThat(method.enclose(halvings, 0, 200, BITS).toBall().contains(truth)).isTrue();
    }
    assertThat(method.enclose(1, 0, 200, BITS).mantissa().accurateBits()).isPositive();
    // With no distance to go, and h above |x|, the bound is little more than the mismatch.
    assertSharp(method.enclose(0, 6, 200, BITS).toBall(), truth, 10);
  }

  private static Parameters parameters(String a, String b) {
    return new Parameters(list(a == null ? "" : a), list(b == null ? "" : b));
  }
}
