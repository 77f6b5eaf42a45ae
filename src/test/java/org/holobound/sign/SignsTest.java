package org.holobound.sign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignsTest {
  private static final int CHECKED = 1500;

  private static SignProof decide(Sequence sequence) {
    SignProof proof = Signs.decide(sequence, List.of());
    long settled = proof.eventually().map(e -> e.from().orElse(CHECKED)).orElse((long) CHECKED);
    for (TermStream terms = sequence.stream(); terms.index() < CHECKED; terms.advance()) {
      long n = terms.index();
      if (n < proof.clearBefore()) {
        boolean beforeZero = n < proof.firstZero().orElse(CHECKED);
        assertThat(terms.signum()).as("a(%d)", n).isGreaterThanOrEqualTo(beforeZero ? 1 : 0);
      }
      if (n == proof.index().orElse(-1)) {
        assertThat(terms.signum()).isEqualTo(proof.negative() ? -1 : 0);
      }
      if (n >= settled) {
        String pattern = proof.eventually().orElseThrow().pattern();
        assertThat("-0+".charAt(terms.signum() + 1))
            .isEqualTo(pattern.charAt((int) n % pattern.length()));
      }
    }
    return proof;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = ';',
      value = {
        "Motzkin; -3*n-3, -2*n-5, n+4; 0; 1, 1; positive; -1; +",
        "Fibonacci; -1, -1, 1; 0; 0, 1; nonnegative; 0; +",
        "Padovan; -1, -1, 0, 1; 0; 1, 1, 1; positive; -1; +",
        "aerated; -4*n-4, 0, n+2; 0; 1, 0; nonnegative; 1; +0",
        "a smaller term alone on the odd class; 4, -4, -1, 1; 0; 3, 1, 9; positive; -1; +",
        "irrational modulus and cube roots of unity; -2, 0, 0, 1; 0; 1, -1, 5; negative-term; 1; +-+",
        "zero on a class, by a dense recurrence; 1, -1, 1; 0; 0, 1; negative-term; 4; 0++0--",
        "eventually zero; n-4, 1; 0; 1; nonnegative; 5; 0",
        "factorial growth; -n-1, -n-1, 1; 0; 1, 0; nonnegative; 1; +",
        "double factorials; n+2, 0, 1; 0; 1, 1; negative-term; 2; ++--",
        "involutions, by induction; -n-1, -1, 1; 0; 1, 1; positive; -1; +",
        "a cosine that stays below the mean; 1, -6/5, 1; -1; 1/3, 1/3; positive; -1; +",
        "a cosine that does not; 1, -6/5, 1; -1; 0, 0; negative-term; 7; ''",
        "7 less the harmonic numbers; -n-1, n+1; 1; 7; negative-term; 616; -",
        "20 less the harmonic numbers; -n-1, n+1; 1; 20; negative-term; 272400600; -",
        "10^9 - n; -1, 1; 1; 10^9+1/2; negative-term; 1000000001; -"
      })
  void decides(
      String name,
      String coefficients,
      String free,
      String initial,
      String verdict,
      long index,
      String pattern) {
    SignProof proof = decide(Examples.of(coefficients, free, initial));
    assertThat(proof.verdict()).as(name).isEqualTo(verdict);
    assertThat(proof.index().orElse(-1)).isEqualTo(index);
    assertThat(proof.eventually().orElseThrow().pattern()).isEqualTo(pattern);
  }

  @Test
  void findsANegativeTermThatATinyLargerTermBringsLate() {
    // 2^n - 3^n / 10^100 is first negative at the first n above 100 log 10 / log(3/2) = 567.9.
    SignProof proof = decide(Examples.of("6, -5, 1", "0", "1-1/10^100, 2-3/10^100"));
    assertThat(proof.index()).hasValue(568);
  }

  @Test
  void staysUndecidedWhereACosineTouchesItsMean() {
    SignProof proof = decide(Examples.of("1, -6/5, 1", "-4/5", "2, 8/5"));
    assertThat(proof.verdict()).isEqualTo("undecided");
    assertThat(proof.obstacle()).contains("oscillate");
  }

  @Test
  void aDeclaredPointSettlesAHiddenSingularity() {
    // The function 3 / (1 + 2 sqrt(1 - 12z)) has a pole at 1/16 on its other sheet only.
    Sequence hidden = Examples.of("192*n+96, -28*n-38, n+2", "0", "1, 4");
    assertThat(decide(hidden).obstacle()).contains("analytic");
    SignProof declared = Signs.decide(hidden, List.of(Numbers.parse("1/16")));
    assertThat(declared.verdict()).isEqualTo("positive");
    assertThat(declared.expansion().orElseThrow().assumptions()).isNotEmpty();
  }

  @Test
  void agreesWithTheTermsOfRandomSequences() {
    Random random = new Random(11);
    int decided = 0;
    for (int trial = 0; trial < 40; trial++) {
      List<String> coefficients = new ArrayList<>();
      List<String> initial = new ArrayList<>();
      for (int k = random.nextInt(3); k >= 0; k--) {
        int slope = trial % 4 == 0 && !coefficients.isEmpty() ? 0 : random.nextInt(8) - 6;
        slope = slope == 0 && coefficients.isEmpty() ? -1 : slope;
        coefficients.add(slope + "*(n+" + (1 + random.nextInt(5)) + "/2)");
        initial.add(String.valueOf(random.nextInt(4)));
      }
      coefficients.add("n+" + (1 + random.nextInt(3)));
      Sequence sequence =
          Examples.of(String.join(",", coefficients), "0", String.join(",", initial));
      SignProof proof = decide(sequence);
      decided += proof.isDecided() && proof.eventually().isPresent() ? 1 : 0;
    }
    assertThat(decided).isGreaterThanOrEqualTo(38);
  }

  @Test
  void sectionsHaveTheTermsOfTheirClass() {
    Sequence sequence = Examples.of("n-7, 2*n+1, 3, n^2+1", "n-3", "1, -2, 5");
    List<Gaussian> terms = sequence.terms(150);
    List<Sequence> sections = Sections.of(sequence, 3).orElseThrow();
    for (int residue = 0; residue < 3; residue++) {
      List<Gaussian> own = sections.get(residue).terms(50);
      assertThat(sections.get(residue).listed()).hasSizeLessThan(20);
      for (int k = 0; k < 50; k++) {
        assertThat(own.get(k)).isEqualTo(terms.get(3 * k + residue));
      }
    }
  }

  @Test
  void refusesComplexTerms() {
    assertThatThrownBy(() -> decide(Examples.of("i, 1", "0", "1"))).hasMessageContaining("a(1)");
  }
}
