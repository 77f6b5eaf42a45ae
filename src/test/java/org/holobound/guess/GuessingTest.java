package org.holobound.guess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holobound.holonomic.Examples.recurrence;
import static org.holobound.holonomic.Examples.terms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.PrimeField;
import org.holobound.algebra.Rational;
import org.holobound.holonomic.Examples;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;

class GuessingTest {
  /** Guesses from the first {@code given} terms, and compares the guess with all. */
  private static Guess predicts(List<Gaussian> terms, long offset, int given) {
    Guess guess = Guessing.fromTerms(terms.subList(0, given), offset);
    assertThat(guess.sequence().offset()).isEqualTo(offset);
    assertThat(guess.sequence().terms(terms.size())).isEqualTo(terms);
    assertThat(guess.used() + guess.confirming()).isEqualTo(given);
    return guess;
  }

  private static void refuses(List<Gaussian> terms, String name) {
    assertThatThrownBy(() -> Guessing.fromTerms(terms, 0), "%s, %d terms", name, terms.size())
        .isInstanceOfSatisfying(
            Refusal.class, e -> assertThat(e.kind()).isEqualTo(Refusal.Kind.UNSUPPORTED));
  }

  @Test
  void needsSixTermsToSpare() {
    List<Gaussian> catalan = Examples.catalan().terms(40);
    Guess guess = predicts(catalan, 0, 10);
    assertThat(guess.sequence().recurrence()).isEqualTo(recurrence("-4*n-2", "n+2"));
    assertThat(guess.confirming()).isEqualTo(6);
    for (int count = 0; count < 10; count++) {
      refuses(catalan.subList(0, count), "Catalan");
    }
  }

  @Test
  void recoversRandomSequences() {
    Random random = new Random(6);
    for (int trial = 0; trial < 40; trial++) {
      Sequence sequence = Examples.random(random);
      List<Gaussian> terms = sequence.terms(75);
      if (!terms.get(73).isZero() || !terms.get(74).isZero()) {
        predicts(terms, sequence.offset(), 60);
      }
    }
  }

  @Test
  void handlesLeadingZerosExceptionsAndInterlacedZeros() {
    List<Gaussian> catalan = Examples.catalan().terms(60);
    List<Gaussian> late = new ArrayList<>(Collections.nCopies(200, Gaussian.ZERO));
    late.addAll(catalan);
    predicts(late, 0, 212);
    List<Gaussian> exceptional = new ArrayList<>(terms("7,-1,3,3,0,12,5"));
    exceptional.addAll(catalan);
    predicts(exceptional, 1, 30);
    predicts(Sequence.of(recurrence("-3", "0", "1"), 1, terms("5,8,14,24")).terms(40), 1, 14);
    List<Gaussian> aerated = new ArrayList<>();
    for (Gaussian term : catalan) {
      aerated.addAll(List.of(Gaussian.ZERO, term, Gaussian.ZERO, Gaussian.ZERO, Gaussian.ZERO));
    }
    predicts(aerated, 0, 60);
  }

  @Test
  void longListsAreSearchedInStagesAndCheckedToTheEnd() {
    Sequence wide = Sequence.of(recurrence("-(2*n+1)^80", "(n+1)^80"), 0, terms("1"));
    assertThat(Guessing.fromTerms(wide.terms(180), 0).sequence().recurrence())
        .isEqualTo(wide.recurrence());
    List<Gaussian> terms = new ArrayList<>(Examples.catalan().terms(1500));
    assertThat(predicts(terms, 0, 1500).used()).isEqualTo(4);
    terms.set(1499, terms.get(1499).add(Gaussian.ONE));
    refuses(terms, "a wrong last term");
  }

  @Test
  void aChangeNearTheEndIsNotExplainedAway() {
    for (int changed = 1; changed <= 6; changed++) {
      List<Gaussian> terms = new ArrayList<>(Examples.catalan().terms(40));
      terms.set(40 - changed, Gaussian.ONE);
      refuses(terms, "a wrong term");
    }
  }

  @Test
  void survivesPrimesThatDivideADenominator() {
    Gaussian scale =
        Gaussian.of(Rational.of(BigInteger.ONE, BigInteger.valueOf(PrimeField.large(0).prime())));
    predicts(Examples.catalan().terms(30).stream().map(scale::mul).toList(), 0, 15);
  }

  @Test
  void makesNothingUpForSequencesThatAreNotHolonomic() {
    for (int count : new int[] {25, 40, 70, 100, 200}) {
      NotHolonomic.all(count).forEach((name, terms) -> refuses(terms, name));
    }
  }
}
