package org.holobound.sign;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.asymptotics.Contour;
import org.holobound.asymptotics.ErrorTerm;
import org.holobound.asymptotics.Expansion;
import org.holobound.asymptotics.Term;
import org.holobound.ball.Ball;
import org.junit.jupiter.api.Test;

class ResidueClassTest {
  /** The expansion 1, with one error term. */
  private static ResidueClass oneWithin(String constant, String growth, String exponent, int logs) {
    Term one = new Term(Ball.ONE, Ball.ONE, Ball.ZERO, 0, Polynomial.of(-1, 1), Polynomial.X);
    ErrorTerm error =
        new ErrorTerm(
            new BigDecimal(constant), new BigDecimal(growth), new BigDecimal(exponent), logs);
    ExactExpansion exact =
        ExactExpansion.of(
                new Expansion(
                    List.of(one),
                    List.of(error),
                    2,
                    Rational.ZERO,
                    OptionalLong.empty(),
                    false,
                    List.of(),
                    Contour.NONE))
            .orElseThrow();
    return new ResidueClass(exact, exact.parts().get(0), 0, 1);
  }

  @Test
  void theThresholdLiesPastAHumpThatStartsSmall() {
    // 10^-20 n^10 0.99^n is tiny at first, and falls to 0.9 again only past its peak near 1000.
    long threshold = oneWithin("1e-20", "0.99", "10", 0).threshold(2).orElseThrow();
    assertThat(1e-20 * Math.pow(threshold, 10) * Math.pow(0.99, threshold)).isBetween(0.89, 0.9);
    assertThat(threshold).isGreaterThan(1000);
  }

  @Test
  void logarithmsDelayTheThreshold() {
    ResidueClass terms = oneWithin("0.01", "1", "-0.5", 5);
    long threshold = terms.threshold(2).orElseThrow();
    assertThat(0.01 * Math.pow(Math.log(threshold), 5) / Math.sqrt(threshold)).isBetween(0.89, 0.9);
    assertThat(threshold).isGreaterThan(22_026);
    assertThat(terms.signOn(2, 3)).isOne();
    assertThat(terms.signOn(22_026, 22_026)).isZero();
  }

  @Test
  void wavesThatCancelProveNoOscillation() {
    List<Term> terms = new ArrayList<>();
    terms.add(new Term(Ball.ONE, Ball.ONE, Ball.ZERO, 0, Polynomial.of(-1, 1), Polynomial.X));
    for (Ball exponent : List.of(Ball.I, Ball.I.neg())) {
      for (Ball c : List.of(Ball.of(5), Ball.of(-5))) {
        terms.add(new Term(c, Ball.ONE, exponent, 0, Polynomial.of(-1, 1), Polynomial.of(1, 0, 1)));
      }
    }
    Expansion one =
        new Expansion(
            terms,
            List.of(),
            2,
            Rational.ZERO,
            OptionalLong.empty(),
            false,
            List.of(),
            Contour.NONE);
    Outlook outlook = new Outlook(one, ExactExpansion.of(one).orElseThrow());
    assertThat(outlook.eventually().orElseThrow().behaviour()).isEqualTo("positive");
  }

  @Test
  void aSectionClearsNoIndexBeyondItsOwn() {
    long k = ResidueClass.HORIZON / 3;
    SignProof section =
        new SignProof(
            k, false, OptionalLong.empty(), Optional.empty(), Optional.empty(), "", List.of());
    assertThat(Interleaving.of(List.of(section, section, section)).clearBefore()).isEqualTo(3 * k);
  }

  @Test
  void anErrorThatGrowsSettlesNothing() {
    assertThat(oneWithin("1e-90", "1.00000000000000000000001", "-9", 0).eventualSign()).isZero();
    assertThat(oneWithin("1e-90", "1", "0", 1).eventualSign()).isZero();
  }
}
