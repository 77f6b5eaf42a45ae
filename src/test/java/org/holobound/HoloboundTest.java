package org.holobound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import ch.obermuhlner.math.big.BigRational;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class HoloboundTest {
  private static final MathContext FINE = new MathContext(80);
  private static final BigDecimal PI = BigDecimalMath.pi(FINE);
  private static final Holobound ENGINE = Holobound.withDefaults().withDigits(30);
  private static final Sequence CATALAN =
      Sequence.ofRecurrence("(n+1)*a(n) = (4*n-2)*a(n-1)", List.of(1, 1, 2));

  private static void assertEncloses(Enclosure enclosure, BigDecimal value) {
    assertThat(enclosure.contains(BigComplex.valueOf(value))).as("%s", enclosure).isTrue();
    assertThat(enclosure.contains(BigComplex.valueOf(value.add(value.movePointLeft(29)))))
        .isFalse();
  }

  @Test
  void asymptotics() {
    Answer<Expansion> answer = ENGINE.withOrder(2).withFrom(10).asymptotics(CATALAN);
    assertThat(answer.isCertified()).isTrue();
    Expansion expansion = answer.value();
    assertThat(expansion.terms()).hasSize(2);
    assertEncloses(
        expansion.terms().get(0).coefficient(), BigDecimal.ONE.divide(PI.sqrt(FINE), FINE));
    assertThat(expansion.errors().get(0).exponent()).isEqualByComparingTo("-3.5");
    assertThat(expansion.validFrom()).isEqualTo(10);
    assertThat(expansion.factorialPower().isZero()).isTrue();
    assertThat(expansion.toString()).contains("0.564189583547756286948079451561 - ");
    assertThat(expansion.toLatex()).contains("4^{n}");
  }

  @Test
  void aGuessIsConditional() {
    List<Long> squares = LongStream.range(3, 30).map(n -> n * n).boxed().toList();
    Answer<Enclosure> answer = ENGINE.term(Sequence.ofTerms(squares).withOffset(3), 1000);
    assertThat(answer.assumptions()).singleElement().asString().contains("guessed");
    assertEncloses(answer.value(), BigDecimal.valueOf(1_000_000));
  }

  @Test
  void signs() {
    assertThat(ENGINE.sign(CATALAN).value().verdict()).isEqualTo(Sign.Verdict.POSITIVE);
    Sign sign =
        ENGINE
            .sign(Sequence.ofRecurrence("a(n) = a(n-1) - 1", List.of(BigRational.valueOf(7, 2))))
            .value();
    assertThat(sign.verdict()).isEqualTo(Sign.Verdict.NEGATIVE_TERM);
    assertThat(sign.index()).hasValue(4);
  }

  @Test
  void values() {
    Sequence exp = Sequence.ofOde("Dz - 1", "1");
    assertEncloses(ENGINE.evaluate(exp, "0", "1").value(), BigDecimalMath.e(FINE));
    assertThat(ENGINE.tail(exp, "1", 10).value())
        .isBetween(new BigDecimal("3.02e-7"), new BigDecimal("1e-6"));
    assertEncloses(ENGINE.pfq(List.of(), List.of(), "1").value(), BigDecimalMath.e(FINE));
    assertEncloses(ENGINE.mzv(2).value(), PI.pow(2).divide(BigDecimal.valueOf(6), FINE));
  }

  @Test
  void refusals() {
    assertThatThrownBy(() -> ENGINE.asymptotics(Sequence.ofOde("Dz -", "1")))
        .isInstanceOfSatisfying(
            NoAnswerException.class,
            e -> assertThat(e.kind()).isEqualTo(NoAnswerException.Kind.INVALID));
    assertThatThrownBy(
            () -> ENGINE.withTimeLimit(Duration.ofNanos(1)).withDigits(5000).asymptotics(CATALAN))
        .hasMessageContaining("time limit");
    assertThatThrownBy(() -> ENGINE.term(CATALAN, 1_000_000_000_000L))
        .hasMessageContaining("BigDecimal cannot hold");
    assertThatThrownBy(() -> ENGINE.withOrder(0)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> Sequence.ofTerms(List.of(0.1))).hasMessageContaining("exact");
  }

  @Test
  void runGivesARowForEachTask() {
    List<String> rows = ENGINE.run("{\"task\":\"polylog\",\"indices\":[1],\"z\":\"1/2\"}\n{}");
    assertThat(rows).hasSize(2);
    assertThat(rows.get(0)).contains("0.693147180559945309417232121458");
    assertThat(rows.get(1)).contains("\"status\":\"invalid\"");
  }

  @Test
  void noInternalTypeShowsInTheFacade() {
    for (Class<?> type :
        List.of(
            Holobound.class,
            Sequence.class,
            Answer.class,
            Expansion.class,
            Expansion.Term.class,
            Expansion.ErrorTerm.class,
            Enclosure.class,
            Sign.class,
            NoAnswerException.class)) {
      assertThat(List.of(type.getDeclaredMethods()))
          .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
          .map(Method::toGenericString)
          .noneMatch(signature -> signature.matches(".*org\\.holobound\\.[a-z]+\\..*"));
    }
  }
}
