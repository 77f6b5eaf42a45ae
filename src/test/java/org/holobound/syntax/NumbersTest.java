package org.holobound.syntax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @CsvSource({
    "-1/8,-1/8", "0.95,19/20", "1-1/10^4,9999/10000", "3/5+4/5*i,3/5+4/5*i", "−7,-7", "+3.,3",
    ".5e-1,1/20", "1e3,1000", "2I,2*i", "(1+i)^-2,-1/2*i", "-2^2,-4", "10⁻²,1/100",
    "(-1)^(10^30+1),-1", "0^0,1",
        "0.1234567890123456789012,308641972530864197253/2500000000000000000000"
  })
  void numbersAreExact(String text, String value) {
    assertThat(Numbers.parse(text)).hasToString(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "pi",
        "1/0",
        "0^-1",
        "0,5",
        "1 2",
        "2^(1/2)",
        "NaN",
        "2-Jan",
        "2024-01-02",
        "1/2/2024"
      })
  void othersAreRefused(String text) {
    assertThatThrownBy(() -> Numbers.parse(text)).isInstanceOf(Refusal.class);
  }

  @Test
  void longIntegersKeepEveryDigit() {
    BigInteger value = new BigInteger(50_000, new Random(1));
    assertThat(Numbers.parse("-" + value)).isEqualTo(Gaussian.of(value.negate()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.23457E+15", "1E+15", "-1.2345678901234568e+16", "1.23457E+015"})
  void aRoundedTermIsRefusedByName(String term) {
    assertThatThrownBy(() -> Numbers.terms(List.of("1", "2", term), 5))
        .hasMessageStartingWith("a(7): '" + term + "' looks rounded");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,-2,3",
        "[\"1\",\"-2\",\"3\"]",
        "{1, -2, 3}",
        "(1; -2; 3)",
        "1 -2\t3",
        ",1,-2,3,",
        "1, -2, 3, ...",
        "['1', '-2', '3']"
      })
  void listsInEverySpelling(String text) {
    assertThat(Lists.split(text)).containsExactly("1", "-2", "3");
  }

  @Test
  void listsKeepItemsWhole() {
    assertThat(Lists.split("1 - 1/10")).containsExactly("1 - 1/10");
    assertThat(Lists.split("(1+i)*(2-i), 3")).containsExactly("(1+i)*(2-i)", "3");
    assertThat(Lists.split("[[0,1],[2]]")).containsExactly("[0,1]", "[2]");
    assertThat(Lists.split("1,132,429")).hasSize(3);
    assertThat(Lists.split("[]")).isEmpty();
  }

  @Test
  void doubtfulListsAreRefused() {
    assertThatThrownBy(() -> Lists.split("1,,2")).hasMessageContaining("item 2");
    assertThatThrownBy(() -> Lists.split("429, 1,430, 4,862")).hasMessageContaining("thousands");
    assertThatThrownBy(() -> Lists.split("512,1,024")).hasMessageContaining("thousands");
  }
}
