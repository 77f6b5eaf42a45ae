package org.holobound.term;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.holobound.algebra.Gaussian;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.ScaledBall;
import org.holobound.holonomic.Sequence;
import org.holobound.sign.Examples;
import org.holobound.term.FarTerm.Method;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FarTermTest {
  private static final long FAR = 1_000_000_000_000_000_000L;
  private static final int BITS = 400;
  private static final Sequence CATALAN = Examples.of("-4*n-2, n+2", "0", "1");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "-3*n-3, -2*n-5, n+4; 0; 1, 1; 3000",
        "-n-1, n+1; -1; 0; 6001",
        "n+1/3, -2*n-1; n; 5/7; 2502",
        "i*n+1, 2*n+i; 0; 1-i; 2300",
        "-n-1, -n-1, 1; 0; 1, 0; 2500",
        "n+2, 0, 1; 0; 1, 1; 2503",
        "4, -4, -1, 1; 0; 3, 1, 9; 5001"
      })
  void bothMethodsAgreeWithTheRecurrence(String coefficients, String free, String initial, long n) {
    Sequence sequence = Examples.of(coefficients, free, initial);
    Gaussian expected = sequence.terms(n, 1).get(0);
    assertThat(FarTerm.of(sequence, n, Method.EXACT, 15).exact()).contains(expected);
    Ball ball = FarTerm.of(sequence, n, Method.ASYMPTOTIC, 30).enclosure().toBall();
    assertThat(ball.overlaps(expected.toBall(BITS))).isTrue();
    assertThat(ball.accurateBits()).isGreaterThanOrEqualTo(100);
  }

  @Test
  void reachesTheIndexTenToTheEighteen() {
    Ball n = Ball.of(FAR, BITS);
    Ball log =
        Gamma.logGamma(n.shift(1).add(1))
            .sub(Gamma.logGamma(n.add(1)))
            .sub(Gamma.logGamma(n.add(2)));
    FarTerm term = FarTerm.of(CATALAN, FAR, Method.AUTO, 50);
    Ball ratio = term.enclosure().mul(ScaledBall.exp(log.neg())).toBall();
    assertThat(term.exact()).isEmpty();
    assertThat(ratio.contains(Ball.ONE)).isTrue();
    assertThat(ratio.accurateBits()).isGreaterThan(166);
  }

  @Test
  void provesThatAFarTermIsZero() {
    Sequence aerated = Examples.of("-4*n-4, 0, n+2", "0", "1, 0");
    assertThat(FarTerm.of(aerated, FAR + 1, Method.AUTO, 15).exact()).contains(Gaussian.ZERO);
  }

  @Test
  void aHighOrderDoesNotPutAnEarlyTermOutOfReach() {
    Sequence sequence =
        Examples.of("-1, " + "0, ".repeat(198) + "-n, 1", "0", "1, ".repeat(199) + "1");
    assertThat(FarTerm.of(sequence, 5000, Method.EXACT, 15).exact())
        .contains(sequence.terms(5000, 1).get(0));
  }

  @Test
  void refusesWhatIsOutOfReach() {
    assertThatThrownBy(() -> FarTerm.of(CATALAN, FAR, Method.EXACT, 15))
        .hasMessageContaining("2^30");
    assertThatThrownBy(() -> FarTerm.of(CATALAN, -1, Method.AUTO, 15))
        .hasMessageContaining("starts");
  }
}
