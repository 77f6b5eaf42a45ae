package org.holobound.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.ScaledBall;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HypergeometricTest {
  private static final int DIGITS = 30;
  private static final int BITS = 300;
  private static final Ball PI = Ball.pi(BITS);

  static List<Gaussian> list(String text) {
    return Numbers.list(Lists.split(text));
  }

  private static Ball ball(String text) {
    return Numbers.parse(text).toBall(BITS);
  }

  private static SpecialValue evaluate(String a, String b, String z) {
    return Hypergeometric.evaluate(list(a), list(b), Numbers.parse(z), DIGITS);
  }

  private static void assertValue(String a, String b, String z, Ball expected) {
    Ball value = evaluate(a, b, z).enclosure().toBall();
    assertThat(expected.accurateBits()).isGreaterThan(150);
    assertThat(value.accurateBits()).isGreaterThanOrEqualTo(100);
    assertThat(value.overlaps(expected)).as("%s against %s", value, expected).isTrue();
  }

  /** Often an integer or a half-integer, so that differences are integers; never a pole. */
  private static Gaussian parameter(Random random) {
    Rational re = Rational.of(random.nextInt(12) - 3, 1 + random.nextInt(3));
    Gaussian number = Gaussian.of(re, Rational.of(random.nextInt(5) == 0 ? 1 : 0));
    return Parameters.isPole(number) ? parameter(random) : number;
  }

  private static List<Gaussian> raised(List<Gaussian> numbers, int place) {
    List<Gaussian> raised = new ArrayList<>(numbers);
    raised.set(place, raised.get(place).add(Gaussian.ONE));
    return raised;
  }

  /** F(a1 + 1) - F = z ∏ a' / ∏ b · F(a + 1; b + 1), and its sister for a lower parameter. */
  @ParameterizedTest
  @CsvSource({
    "1, 1, 7",
    "1, 1, -900",
    "1, 1, 300+500*i",
    "1, 2, -10^9",
    "2, 2, -10^7",
    "2, 2, 10^6*i",
    "1, 3, 10^15",
    "2, 3, 10^9-10^9*i",
    "2, 1, 1/2+13/15*i",
    "2, 1, 19/20",
    "2, 1, 21/20",
    "2, 1, -1",
    "2, 1, -40",
    "2, 1, 1+i/10^9",
    "3, 2, 2/3*i",
    "3, 2, -3/5+4/5*i",
    "3, 2, 1",
    "3, 2, 1-1/10^20",
    "3, 2, 101/100",
    "3, 2, 5",
    "4, 3, -2+i",
    "2, 0, -1/5",
    "2, 0, 1/200",
    "3, 0, i/10^6",
    "3, 1, 2",
    "4, 1, -1/300"
  })
  void contiguousRelationsHold(int p, int q, String point) {
    Random random = new Random(point.hashCode());
    Gaussian z = Numbers.parse(point);
    for (int trial = 0; trial < 3; trial++) {
      List<Gaussian> a = new ArrayList<>();
      List<Gaussian> b = new ArrayList<>();
      Gaussian weight = z;
      for (int j = 0; j < p + q; j++) {
        // At 1 the lower parameters must be large enough for convergence.
        Gaussian lift = Gaussian.of(j >= p && point.equals("1") ? 17 : 0);
        (j < p ? a : b).add(parameter(random).add(lift));
        weight = j < p ? weight.mul(a.get(j)) : weight.div(b.get(j - p));
      }
      ScaledBall plain = Hypergeometric.evaluate(a, b, z, DIGITS).enclosure();
      List<Gaussian> nextA = Parameters.shifted(a, Gaussian.ONE);
      List<Gaussian> nextB = Parameters.shifted(b, Gaussian.ONE);
      ScaledBall next = Hypergeometric.evaluate(nextA, nextB, z, DIGITS).enclosure();
      ScaledBall upper = Hypergeometric.evaluate(raised(a, 0), b, z, DIGITS).enclosure();
      assertDifference(upper, plain, next.mul(weight.div(a.get(0)).toBall(BITS)));
      if (q > 0) {
        Gaussian above = b.get(0).add(Gaussian.ONE);
        ScaledBall lower = Hypergeometric.evaluate(a, raised(b, 0), z, DIGITS).enclosure();
        ScaledBall far = Hypergeometric.evaluate(nextA, raised(nextB, 0), z, DIGITS).enclosure();
        assertDifference(plain, lower, far.mul(weight.div(above).toBall(BITS)));
      }
    }
  }

  private static void assertDifference(ScaledBall first, ScaledBall second, ScaledBall expected) {
    assertThat(first.mantissa().accurateBits()).isGreaterThanOrEqualTo(100);
    Ball rest = first.add(second.add(expected).mul(Ball.of(-1))).mantissa();
    assertThat(rest.containsZero()).as("%s", rest).isTrue();
  }

  @Test
  void matchesElementaryFunctions() {
    assertValue("", "", "-700", ball("-700").exp());
    assertValue("1/3", "", "9", ball("-8").pow(ball("-1/3")));
    assertValue("", "1/2", "-10^8", ball("20000").cos());
    assertValue("", "3/2", "10^6*i", ball("-4*10^6*i").sqrt().sin().div(ball("-4*10^6*i").sqrt()));
    assertValue("1", "2", "-10^4+i", ball("-10^4+i").expm1().div(ball("-10^4+i")));
    assertValue("2, 3", "1, 2", "-10^5", ball("-10^5").exp().mul(ball("1-2*10^5+10^10/2")));
    assertThat(evaluate("2", "1", "-1").exact().get()).contains(Gaussian.ZERO);
    assertValue("1/2, 1", "3/2", "-10^6", ball("1000").atan().div(1000));
    assertValue("1, 1", "2", "1-1/10^50", ball("10^50").log().div(ball("1-1/10^50")));
  }

  @Test
  void takesTheLimitFromBelowOnACut() {
    for (String z : List.of("3", "11/10")) {
      assertValue("1, 1", "2", z, ball("1").sub(ball(z)).log().neg().div(ball(z)));
    }
    for (String[] c : new String[][] {{"1/3,1/2,1", "2,3/4", "101/100"}, {"1/3,1/2", "", "1/3"}}) {
      Ball onCut = evaluate(c[0], c[1], c[2]).enclosure().toBall();
      Ball below = evaluate(c[0], c[1], c[2] + "-i/10^20").enclosure().toBall();
      assertThat(onCut.im().containsZero()).isFalse();
      assertThat(onCut.sub(below).log2Abs()).isLessThan(-50);
    }
  }

  @Test
  void matchesClassicalSumsAtOne() {
    assertValue("1, 1, 1", "2, 2", "1", PI.mul(PI).div(6));
    assertValue("1, 1, 1", "2, 2", "-1", PI.mul(PI).div(12));
    assertValue("1/2, 1/2", "3/2", "1", PI.shift(-1));
    assertValue("1/2, 1/2, 1/2", "1, 1", "1", PI.div(Gamma.gamma(ball("3/4")).pow(4)));
    assertThat(evaluate("3, -7/2", "1", "1").enclosure().mantissa().isZero()).isTrue();
  }

  @Test
  void reachesValuesBeyondTheRangeOfBalls() {
    ScaledBall value = evaluate("1", "2", "10^25").enclosure().normalized();
    ScaledBall inverse = ScaledBall.exp(ball("-10^25")).mul(ball("10^25"));
    assertThat(value.exponent()).isGreaterThan(BigInteger.TEN.pow(24));
    assertThat(value.mul(inverse).toBall().sub(1).absUpper().log2()).isLessThan(-95);
  }

  @Test
  void terminatingSeriesAreExactAndStopAtTheFirstZero() {
    assertThat(evaluate("-3, 1", "-5", "2").exact().get()).contains(Numbers.parse("21/5"));
    assertThat(evaluate("-2, -9", "-2", "1").exact().get()).contains(Gaussian.of(28));
    assertThat(evaluate("-2, i", "1+i", "1").exact().get())
        .contains(Numbers.parse("2/((1+i)*(2+i))"));
    assertThat(evaluate("0, 5, 5", "", "7").exact().get()).contains(Gaussian.ONE);
    // A Legendre polynomial of odd degree vanishes in the middle.
    assertThat(evaluate("-301, 302", "1", "1/2").enclosure().mantissa().isZero()).isTrue();
    assertValue("-10^9, 1", "1", "1/10^12", ball("1-1/10^12").pow(1_000_000_000));
  }

  @Test
  void refusesPolesAndDivergence() {
    assertThatThrownBy(() -> evaluate("-3, 1", "-2", "1/2")).hasMessageContaining("pole");
    assertThatThrownBy(() -> evaluate("1, 1", "2+i", "1")).hasMessageContaining("diverges");
    assertThatThrownBy(() -> evaluate("10^13", "2", "1"))
        .isInstanceOfSatisfying(
            Refusal.class, refusal -> assertThat(refusal.kind()).isEqualTo(Refusal.Kind.LIMIT));
  }
}
