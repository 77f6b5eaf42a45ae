package org.holobound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import ch.obermuhlner.math.big.BigRational;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.time.Duration;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void exactTerms() {
    assertThat(ENGINE.exactTerm(CATALAN, 10).value()).hasToString("16796");
    ExactNumber far =
        ENGINE.exactTerm(Sequence.ofRecurrence("3*a(n) = -2*a(n-1)", "1"), 5001).value();
    assertThat(far.re().getNumeratorBigInteger()).isEqualTo(BigInteger.valueOf(-2).pow(5001));
    assertThat(far.re().getDenominatorBigInteger()).isEqualTo(BigInteger.valueOf(3).pow(5001));
    assertThat(far.im().isZero()).isTrue();
    assertThatThrownBy(() -> ENGINE.exactTerm(CATALAN, 1_000_000_000_000L))
        .isInstanceOfSatisfying(
            NoAnswerException.class,
            e -> assertThat(e.kind()).isEqualTo(NoAnswerException.Kind.LIMIT));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0,0",
    "i,0,1",
    "-i,0,-1",
    "-2/3*i,0,-2/3",
    "-7+i,-7,1",
    "-3/5-4/5*i,-3/5,-4/5",
    "1+11*i,1,11"
  })
  void exactTermsMayBeComplex(String term, String re, String im) {
    ExactNumber exact = ENGINE.exactTerm(Sequence.ofRecurrence("a(n) = a(n-1)", term), 5).value();
    assertThat(exact).hasToString(term).isEqualTo(new ExactNumber(term));
    assertThat(exact.re().toRationalString()).isEqualTo(re);
    assertThat(exact.im().toRationalString()).isEqualTo(im);
  }

  @Test
  void derivativesAreNotDividedByFactorials() {
    Sequence geometric = Sequence.ofOde("(1-z)*Dz - 1", "1");
    List<Enclosure> values = ENGINE.derivatives(geometric, 2, "0", "1/2").value();
    assertThat(values).hasSize(3);
    assertEncloses(values.get(0), BigDecimal.valueOf(2));
    assertEncloses(values.get(2), BigDecimal.valueOf(16));
    assertThat(ENGINE.derivatives(geometric, 0, "0", "1/2").value()).hasSize(1);
    assertThatThrownBy(() -> ENGINE.derivatives(geometric, -1, "0", "1/2"))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void aDivergentValueCanBeRenormalized() {
    Sequence threeMinusLog = Sequence.ofOde("(1-z)*Dz^2 - Dz", "3, 1");
    assertEncloses(ENGINE.renormalized(threeMinusLog, "0", "1").value(), BigDecimal.valueOf(3));
    assertThatThrownBy(() -> ENGINE.evaluate(threeMinusLog, "0", "1"))
        .isInstanceOf(NoAnswerException.class);
  }

  @Test
  void localBases() {
    List<Basis.Element> bessel = ENGINE.basis("z*Dz^2 + Dz + z", "0", 5).value().elements();
    assertThat(bessel).extracting(Basis.Element::logPower).containsExactly(1, 0);
    assertThat(bessel.get(0).coefficients()).hasSize(5);
    assertEncloses(bessel.get(0).coefficients().get(2).get(1), new BigDecimal("-0.25"));
    assertEncloses(bessel.get(1).coefficients().get(4).get(0), new BigDecimal("0.015625"));
    Basis root = ENGINE.basis("2*(z-1)*Dz - 1", "1", 1).value();
    assertEncloses(root.elements().get(0).exponent(), new BigDecimal("0.5"));
    assertThat(ENGINE.basis("z^2*Dz + 1", "0", 1).value().toString()).contains("exp(");
  }

  @Test
  void boundaryValueProblems() {
    List<List<Enclosure>> sine =
        ENGINE.boundary("Dz^2 + 1", List.of("0"), List.of("?", "1"), "0", "1").value();
    assertEncloses(
        sine.get(0).get(1), BigDecimal.ONE.divide(BigDecimalMath.cos(BigDecimal.ONE, FINE), FINE));
    assertEncloses(sine.get(1).get(0), BigDecimalMath.tan(BigDecimal.ONE, FINE));
    assertEncloses(
        ENGINE.boundary("Dz + 1", List.of(), List.of("1"), "0", "1").value().get(0).get(0),
        BigDecimalMath.e(FINE));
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
            ExactNumber.class,
            Basis.class,
            Basis.Element.class,
            Sign.class,
            NoAnswerException.class)) {
      assertThat(List.of(type.getDeclaredMethods()))
          .filteredOn(method -> Modifier.isPublic(method.getModifiers()))
          .map(Method::toGenericString)
          .noneMatch(signature -> signature.matches(".*org\\.holobound\\.[a-z]+\\..*"));
    }
  }
}
