package org.holobound.holonomic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holobound.holonomic.Examples.operator;
import static org.holobound.holonomic.Examples.recurrence;
import static org.holobound.holonomic.Examples.terms;

import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;

class SequenceTest {
  private static final Recurrence FIBONACCI = recurrence("1", "1", "-1");

  private final Random random = new Random(4);

  private static void refuses(Refusal.Kind kind, String words, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(Refusal.class, e -> assertThat(e.kind()).isEqualTo(kind))
        .hasMessageContaining(words);
  }

  private static void invalid(String words, ThrowingCallable call) {
    refuses(Refusal.Kind.INVALID, words, call);
  }

  @Test
  void streamsSatisfyTheRecurrence() {
    for (int trial = 0; trial < 200; trial++) {
      Sequence sequence = Examples.random(random);
      List<Gaussian> terms = sequence.terms(30);
      assertThat(terms.subList(0, sequence.listed().size())).isEqualTo(sequence.listed());
      long end = sequence.offset() + terms.size() - sequence.recurrence().order();
      for (long n = sequence.recurrenceStart(); n < end; n++) {
        assertThat(sequence.recurrence().residual(n, sequence.offset(), terms))
            .isEqualTo(Gaussian.ZERO);
      }
      TermStream stream = sequence.stream();
      for (Gaussian term : terms) {
        assertThat(stream.ball(100).overlaps(term.toBall(500))).isTrue();
        assertThat(stream.signum()).isEqualTo(term.re().signum());
        assertThat(stream.isZero()).isEqualTo(term.isZero());
        stream.advance();
      }
    }
  }

  @Test
  void annihilatorsKillTheSeries() {
    for (int trial = 0; trial < 200; trial++) {
      Sequence sequence = Examples.random(random);
      Annihilator annihilator = sequence.annihilator();
      assertThat(annihilator.operator().order()).isPositive();
      assertThat(Examples.isKilled(sequence, 30)).isTrue();
      Polynomial leading = annihilator.operator().leading();
      assertThat(leading.remainder(annihilator.apparent())).isEqualTo(Polynomial.ZERO);
      assertThat(leading.quotient(annihilator.apparent()).mulX(1).gcd(annihilator.apparent()))
          .isEqualTo(Polynomial.ONE);
    }
  }

  @Test
  void dividesByPowersOfTheFactorial() {
    for (int trial = 0; trial < 100; trial++) {
      Sequence sequence = Examples.random(random);
      int kappa = random.nextBoolean() ? 1 + random.nextInt(2) : -1 - random.nextInt(2);
      Polynomial original = Examples.series(sequence, 35);
      Polynomial divided = Examples.series(sequence.dividedByFactorial(kappa), 35);
      Gaussian factorial = Gaussian.ONE;
      for (int n = 0; n < 35; n++) {
        assertThat(divided.coefficient(n).mul(factorial.pow(kappa)))
            .isEqualTo(original.coefficient(n));
        factorial = factorial.mul(Gaussian.of(n + 1));
      }
    }
  }

  @Test
  void readsFactorialPowersFromTheNewtonPolygon() {
    Sequence involutions = Sequence.of(recurrence("n+1", "1", "-1"), 0, terms("1,1"));
    assertThat(involutions.factorialPower()).contains(Rational.of(1, 2));
    Sequence factorials = Sequence.of(recurrence("n+1", "-1"), 0, terms("1"));
    assertThat(factorials.dividedByFactorial(1).recurrence()).isEqualTo(recurrence("-1", "1"));
    Recurrence decaying = recurrence("-1", "n+1");
    assertThat(Sequence.of(decaying, 0, terms("1")).factorialPower()).contains(Rational.of(-1));
    Recurrence driven = Recurrence.of(decaying.coefficients(), Polynomial.ONE);
    assertThat(Sequence.of(driven, 0, terms("1")).factorialPower()).contains(Rational.ZERO);
    assertThat(Sequence.of(recurrence("1"), 0, terms("0")).factorialPower()).isEmpty();
  }

  @Test
  void listedTermsWinButTheLastMustFit() {
    assertThat(Sequence.of(FIBONACCI, 1, terms("9,1,1,2")).terms(6))
        .isEqualTo(terms("9,1,1,2,3,5"));
    invalid(
        "a(4) = 4 contradicts the recurrence, which gives 3",
        () -> Sequence.of(FIBONACCI, 0, terms("0,1,1,2,4")));
    assertThat(Sequence.of(FIBONACCI, 0, terms("0,1,1,2,4"), 3).terms(6)).endsWith(Gaussian.of(6));
  }

  @Test
  void neededTermsMustBeListed() {
    invalid("a(1) is needed", () -> Sequence.of(FIBONACCI, 0, terms("1")));
    invalid("a(2) is needed", () -> Sequence.of(FIBONACCI, 0, terms("0,1"), 5));
    invalid("a(8) is needed", () -> Sequence.of(recurrence("1", "n-7"), 0, terms("1")));
    invalid("a(8) is needed", () -> Sequence.of(recurrence("7-n", "n-7"), 0, terms("1")));
    invalid("is needed", () -> Sequence.of(recurrence("1", "n-10^30"), 0, terms("1")));
    // The term before the offset has the coefficient 0 here.
    Sequence motzkin = Sequence.of(recurrence("-3*n-3", "-2*n-5", "n+4"), 0, terms("1"));
    assertThat(motzkin.terms(6)).isEqualTo(terms("1,1,2,4,9,21"));
  }

  @Test
  void differentialEquationsCheckEveryTermAndFillInTheRest() {
    DiffOperator catalan = operator("2", "10*z-2", "4*z^2-z");
    assertThat(Sequence.of(catalan, terms("1")).terms(20)).isEqualTo(Examples.catalan().terms(20));
    invalid("a(1) = 2 contradicts", () -> Sequence.of(catalan, terms("1,2,4,10")));
    invalid("a(1) is needed", () -> Sequence.of(operator("1", "0", "1"), terms("0")));
    invalid("no value of a(2)", () -> Sequence.of(operator("1", "-1", "z"), terms("1,1,0")));
    assertThat(catalan).hasToString("(4*z^2-z)*Dz^2 + (10*z-2)*Dz + 2");
  }

  @Test
  void differentialEquationsMayHaveARightSide() {
    Sequence sequence = Sequence.of(operator("-1", "1"), Polynomial.of(1, 0, 0, -2), terms("0"));
    assertThat(sequence.terms(6)).isEqualTo(terms("0,1,1/2,1/6,-11/24,-11/120"));
    assertThat(Examples.isKilled(sequence, 20)).isTrue();
    assertThat(sequence.annihilator().apparent()).isEqualTo(Polynomial.of(-1, 0, 0, 2));
    invalid("no power series", () -> Sequence.of(operator("z", "z^2"), Polynomial.ONE, terms("1")));
  }

  @Test
  void farOffsetsCostNothingOrAreRefused() {
    Sequence far = Sequence.of(recurrence("-2", "1"), Sequence.MAX_OFFSET, terms("1"));
    assertThat(far.annihilator().operator()).isEqualTo(operator("10^9-(2*10^9-2)*z", "2*z^2-z"));
    refuses(Refusal.Kind.LIMIT, "shift the index", () -> far.dividedByFactorial(1));
    Sequence early = Sequence.of(recurrence("-2", "1"), -Sequence.MAX_OFFSET, terms("1"));
    refuses(Refusal.Kind.LIMIT, "shift the index", early::annihilator);
  }

  @Test
  void operatorsCompose() {
    DiffOperator first = operator("z", "z^2-1", "3");
    DiffOperator second = operator("i", "z^3");
    Polynomial p = Polynomial.of(1, 2, 3, 4, 5);
    assertThat(first.mul(second).apply(p)).isEqualTo(first.apply(second.apply(p)));
  }
}
