package org.holobound.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.holonomic.Examples.operator;
import static org.holobound.holonomic.Examples.recurrence;
import static org.holobound.holonomic.Examples.terms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.PrimeField;
import org.holobound.algebra.RationalFunction;
import org.holobound.holonomic.DiffOperator;
import org.holobound.holonomic.Examples;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.junit.jupiter.api.Test;

class MinimalTest {
  private static final DiffOperator CATALAN = operator("2", "10*z-2", "4*z^2-z");

  /** The composition that applies {@code inner} first. */
  private static Recurrence compose(Recurrence outer, Recurrence inner) {
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 0; k <= outer.order() + inner.order(); k++) {
      Polynomial sum = Polynomial.ZERO;
      for (int j = 0; j <= outer.order(); j++) {
        sum = sum.add(outer.coefficient(j).mul(inner.coefficient(k - j).shift(j)));
      }
      coefficients.add(sum);
    }
    return Recurrence.of(coefficients, Polynomial.ZERO);
  }

  /** A number that is zero modulo every prime that a small relation is lifted with. */
  private static Gaussian invisible() {
    Gaussian product = Gaussian.ONE;
    for (int index = 0; index < 12; index++) {
      product = product.mul(Gaussian.of(PrimeField.large(index).prime()));
    }
    return product;
  }

  private static Optional<RationalFunction> rational(Recurrence recurrence, String listed) {
    return Minimal.rationalFunction(Sequence.of(recurrence, 0, terms(listed)));
  }

  @Test
  void recognisesRationalFunctions() {
    Polynomial pole = Polynomial.of(1, -1);
    assertThat(rational(recurrence("-4*n-2", "n+2"), "0"))
        .contains(new RationalFunction(Polynomial.ZERO, Polynomial.ONE));
    assertThat(rational(recurrence("200-n", "n+1"), "1"))
        .contains(new RationalFunction(pole.pow(200), Polynomial.ONE));
    assertThat(rational(recurrence("-n-12", "n+1"), "1"))
        .contains(new RationalFunction(Polynomial.ONE, pole.pow(12)));
    assertThat(rational(recurrence("2", "-3", "1"), "1,1"))
        .contains(new RationalFunction(Polynomial.ONE, pole));
    assertThat(rational(compose(recurrence("n^2+1", "n+3"), recurrence("-i", "1")), "1,i"))
        .contains(new RationalFunction(Polynomial.ONE, pole.scale(Gaussian.I)));
    assertThat(Minimal.rationalFunction(Examples.catalan())).isEmpty();
  }

  @Test
  void findsPolesOfHighOrder() {
    assertThat(rational(recurrence("-n-300", "n+1"), "1").orElseThrow().denominator())
        .isEqualTo(Polynomial.of(1, -1).pow(300));
    assertThat(rational(recurrence("-(n+1)^30", "n^30"), "0,1").orElseThrow().denominator())
        .isEqualTo(Polynomial.of(1, -1).pow(31));
    // Three conjugate poles, and a double root of the characteristic polynomial.
    Polynomial cubic = Polynomial.of(1, -2, 0, 5);
    DiffOperator power = DiffOperator.of(List.of(cubic.derivative().mul(Gaussian.of(40)), cubic));
    assertThat(Minimal.rationalFunction(Sequence.of(power, terms("1"))))
        .contains(new RationalFunction(Polynomial.ONE, cubic.pow(40)));
    DiffOperator euler = operator("50*70", "-121*(1-z)", "(1-z)^2");
    assertThat(
            Minimal.rationalFunction(Sequence.of(euler, terms("2,120")))
                .orElseThrow()
                .denominator()
                .degree())
        .isEqualTo(70);
  }

  @Test
  void whateverIsFoundForRandomSequencesIsRight() {
    Random random = new Random(5);
    int[] found = new int[3];
    for (int trial = 0; trial < 60; trial++) {
      Sequence plain = Examples.random(random);
      Recurrence swollen = compose(recurrence("n-3", "2*n^2+1"), plain.recurrence().homogeneous());
      Sequence sequence =
          trial % 2 == 0 ? plain : plain.withRecurrence(swollen, plain.recurrenceStart());
      Polynomial series = Examples.series(sequence, 45);
      Optional<RationalFunction> function = Minimal.rationalFunction(sequence);
      if (function.isPresent()) {
        found[0]++;
        assertThat(series.mul(function.get().denominator()).truncate(45))
            .isEqualTo(function.get().numerator());
      }
      List<Optional<Sequence>> smaller =
          List.of(Minimal.operator(sequence), Minimal.recurrence(sequence));
      for (int kind = 0; kind < smaller.size(); kind++) {
        if (smaller.get(kind).isPresent()) {
          found[kind + 1]++;
          assertThat(Examples.series(smaller.get(kind).get(), 45)).isEqualTo(series);
          assertThat(Examples.isKilled(smaller.get(kind).get(), 45)).isTrue();
        }
      }
    }
    assertThat(found).doesNotContain(0);
  }

  @Test
  void removesLeftFactorsOfOperators() {
    for (DiffOperator left :
        List.of(operator("3", "5*z-1"), operator("i", "z", "z^2+7", "1-9*z"))) {
      Sequence swollen = Sequence.of(left.mul(CATALAN), Examples.catalan().terms(10));
      assertThat(Minimal.operator(swollen).orElseThrow().annihilator().operator())
          .isEqualTo(CATALAN);
    }
    assertThat(Minimal.operator(Sequence.of(CATALAN, terms("1")))).isEmpty();
  }

  @Test
  void newSingularPointsAreApparent() {
    Sequence sequence = Sequence.of(operator("1", "-2", "1"), terms("2,3"));
    assertThat(Minimal.operator(sequence).orElseThrow().annihilator().apparent())
        .isEqualTo(Polynomial.of(2, 1));
  }

  @Test
  void removesLeftFactorsOfRecurrences() {
    Recurrence small = recurrence("-(3+i)*n-10^40", "n+2");
    List<Gaussian> terms = Sequence.of(small, 0, terms("1")).terms(30);
    Sequence swollen = Sequence.of(compose(recurrence("n^3", "n-4", "7"), small), 0, terms);
    Sequence found = Minimal.recurrence(swollen).orElseThrow();
    assertThat(found.recurrence()).isEqualTo(small);
    assertThat(found.terms(50)).isEqualTo(swollen.terms(50));
  }

  @Test
  void relationsThatHoldOnlyModuloThePrimesAreRejected() {
    // The sequence 1 + invisible * (a solution that is not constant).
    Recurrence large = compose(recurrence("-2*n-1", "n+1"), recurrence("-1", "1"));
    Sequence sequence = Sequence.of(large, 0, List.of(Gaussian.ONE, invisible().add(Gaussian.ONE)));
    assertThat(Minimal.rationalFunction(sequence)).isEmpty();
    assertThat(Minimal.recurrence(sequence)).isEmpty();
    Sequence series =
        Sequence.of(operator("-1", "0", "1"), List.of(Gaussian.ONE, invisible().add(Gaussian.ONE)));
    assertThat(Minimal.operator(series)).isEmpty();
  }

  @Test
  void eachHalfOfTheProofIsNeeded() {
    // exp(z) + O(z^40): the first 40 terms satisfy Dz - 1, which divides the operator.
    DiffOperator small = operator("-1", "1");
    DiffOperator large = operator("-39", "z").mul(small);
    List<Gaussian> listed = new ArrayList<>(Sequence.of(small, terms("1")).terms(41));
    assertThat(Minimal.annihilates(small, large, Sequence.of(large, listed))).isTrue();
    listed.set(40, Gaussian.ONE);
    assertThat(Minimal.annihilates(small, large, Sequence.of(large, listed))).isFalse();
    // cos(z) + sin(z) starts like exp(z), but Dz - 1 does not divide its operator.
    DiffOperator circle = operator("1", "0", "1");
    assertThat(Minimal.annihilates(small, circle, Sequence.of(circle, terms("1,1")))).isFalse();
    Recurrence fibonacci = recurrence("1", "1", "-1");
    Sequence ones = Sequence.of(fibonacci, 0, terms("1,1"));
    assertThat(Minimal.restate(ones, recurrence("-1", "1"), fibonacci, 0)).isEmpty();
  }
}
