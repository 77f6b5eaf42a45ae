package org.holobound.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.ScaledBall;
import org.holobound.syntax.ConstantParser;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialSumsTest {
  private static List<Constant> constants(String text) {
    return Lists.split(text).stream().map(ConstantParser::parse).toList();
  }

  private static SpecialValue sum(String coefficients, String exponents) {
    return ExponentialSums.evaluate(constants(coefficients), constants(exponents), 20);
  }

  /** The value is factor · e^exponent, to 20 digits. */
  private static void assertValue(SpecialValue value, String factor, String exponent) {
    ScaledBall inverse = ScaledBall.exp(Numbers.parse(exponent).neg().toBall(400));
    Ball ratio = value.enclosure().mul(inverse).toBall().div(Numbers.parse(factor).toBall(400));
    assertThat(ratio.sub(1).absUpper().log2()).isLessThan(-66);
  }

  @Test
  void provesSumsThatCancelDeeplyButNotFully() {
    SpecialValue value = sum("1, -2, 1", "10^30+1/10^900, 10^30, 10^30-1/10^900");
    assertValue(value, "1/10^1800", "10^30");
    assertThat(value.assumptions()).isEmpty();
  }

  @Test
  void provesExactCancellation() {
    SpecialValue value = sum("1/3, 7, -1/3", "10^30*pi, -10^20+i, 10^30*pi");
    assertValue(value, "7", "-10^20+i");
    assertThat(value.assumptions()).isEmpty();
    assertThat(sum("1, -1", "5, 10/2").enclosure().mantissa().isZero()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "log(pi-pi)",
        "1/(pi-pi)",
        "0*log(pi-pi)",
        "log(pi-pi)^0",
        "1^log(pi-pi)",
        "0^(-pi)",
        "(pi-pi)^(-1)",
        "atan(1/(pi-pi))",
        "gamma(0*pi)"
      })
  void refusesWhatIsNotDefinedEvenIfItCancels(String undefined) {
    String twice = undefined + ", " + undefined;
    assertThatThrownBy(() -> sum("1, -1", twice)).hasMessageContaining("term 1 cannot be enclosed");
    assertThatThrownBy(() -> sum("1, 0", "1, " + undefined))
        .hasMessageContaining("term 2 cannot be enclosed");
    assertThatThrownBy(() -> sum(undefined + ", -(" + undefined + ")", "1, 1"))
        .hasMessageContaining("term 1 cannot be enclosed");
  }

  @Test
  void anExponentNearAPoleStillCancels() {
    String exponent = "log(pi+1/10^200-pi)";
    SpecialValue value = sum("1, -1", exponent + ", " + exponent);
    assertThat(value.enclosure().mantissa().isZero()).isTrue();
    assertThat(value.assumptions()).isEmpty();
  }

  @Test
  void saysWhichZerosItAssumes() {
    SpecialValue value = sum("3, 2, -1, sqrt(2)^2-2", "10^9, 10^30, 10^30+log(2), 10^20");
    assertValue(value, "3", "10^9");
    assertThat(value.assumptions()).hasSize(2);
    assertThat(value.assumptions().get(0)).startsWith("the sum of terms 2, 3 is zero");
    assertThat(value.assumptions().get(1)).startsWith("term 4 is zero");
  }

  @Test
  void assumesNothingWhenPrecisionReachesTheNextTerm() {
    SpecialValue value = sum("1, 1, 5", "1000+pi*i, 1000, 0");
    assertValue(value, "5", "0");
    assertThat(value.assumptions()).isEmpty();
  }

  @Test
  void constantsReadBackFromTheirText() {
    for (Constant constant : constants("-2^2*e, (1/2)^pi/zeta(3,1), 1-(i-ln(3))*gamma(-1/2)")) {
      assertThat(ConstantParser.parse(constant.toString())).hasToString(constant.toString());
    }
    assertThat(ConstantParser.parse("-2^2+2^-1").exact()).contains(Numbers.parse("-7/2"));
  }

  @Test
  void refusesBadInputWithItsPlace() {
    assertThatThrownBy(() -> sum("1, 2", "3")).hasMessageContaining("2 coefficients and 1");
    assertThatThrownBy(() -> sum("1+foo(2)", "3")).hasMessageContaining("column 3");
    assertThatThrownBy(() -> sum("1/(2-2)", "3")).hasMessageContaining("division by zero");
    assertThatThrownBy(() -> sum("1/(pi-pi)", "3")).hasMessageContaining("cannot be enclosed");
    assertThatThrownBy(() -> sum("9^9^9", "3")).hasMessageContaining("million digits");
  }
}
