package org.holobound.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LimitsTest {
  private static void assertLimit(String text, String reason) {
    assertThatThrownBy(() -> EquationParser.parse(text, false))
        .isInstanceOfSatisfying(
            Refusal.class, e -> assertThat(e.kind()).isEqualTo(Refusal.Kind.LIMIT))
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a(n) = 10^10^10*a(n-1) | digits",
        "a(n) = 1e999999999999*a(n-1) | digits",
        "a(n) = (1+i)^(10^20)*a(n-1) | digits",
        "a(n) = (10^900000)^2*a(n-1) | digits",
        "a(n) = n^999999999*a(n-1) | degree",
        "a(n) = (n+1)^(10^40)*a(n-1) | degree",
        "a(n) = a(n-1)/n^4000/n^4000 | degree",
        "a(n) = (1/n)^999999999*a(n-1) | degree",
        "a(n) = a(n-999999999) | order",
        "a(n) = a(n-10^30) | shift",
        "Dz^999999999 - 1 | order",
        "(Sn^-1 + 1)^999999999 | order",
        "diff(y(x),x,999999999) | order",
        "a(n) = (n+10^9999)^4000*a(n-1) | work",
        "(z*Dz+z+1)^1000 | work"
      })
  void shortTextsCannotAskForLongWork(String text, String reason) {
    assertLimit(text, reason);
  }

  @Test
  void nestingIsLimited() {
    assertLimit("(".repeat(100_000), "nest");
    assertLimit("a(n) = " + "2^".repeat(100_000) + "2", "nest");
    assertLimit("a(".repeat(100_000) + "n", "nest");
    int depth = Limits.NESTING - 10;
    String horner = "(1+z*".repeat(depth) + "1" + ")".repeat(depth);
    assertThat(EquationParser.parse(horner + "*Dz - 1", true).coefficients().get(1L).degree())
        .isEqualTo(depth);
  }

  @Test
  void numbersAreLimited() {
    assertLimit("a(n) = " + "7".repeat(Limits.NUMBER_DIGITS + 1), "digits");
  }

  @Test
  void theLargestPublishedSizeIsRead() {
    Random random = new Random(27);
    StringBuilder text = new StringBuilder("0");
    BigInteger last = BigInteger.ZERO;
    for (int k = 0; k <= 27; k++) {
      text.append(" + (0");
      for (int d = 0; d <= 409; d++) {
        last = new BigInteger(2400, random);
        text.append(" + ").append(last).append("*z^").append(d);
      }
      text.append(")*Dz^").append(k);
    }
    assertThat(text.length()).isGreaterThan(8_000_000);
    Equation equation = EquationParser.parse(text.toString(), true);
    assertThat(equation.coefficients().get(27L).coefficient(409)).isEqualTo(Gaussian.of(last));
  }
}
