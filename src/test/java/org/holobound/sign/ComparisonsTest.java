package org.holobound.sign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.algebra.Roots;
import org.holobound.ball.Ball;
import org.holobound.syntax.Numbers;
import org.junit.jupiter.api.Test;

class ComparisonsTest {
  private final Comparisons comparisons = new Comparisons();

  private Algebraic root(String text, double re, double im) {
    Polynomial polynomial = Numbers.polynomial(text);
    Algebraic nearest =
        Roots.isolate(polynomial).stream()
            .min(Comparator.comparing(root -> root.ball(104).sub(Ball.of(re, im)).absUpper()))
            .orElseThrow();
    return comparisons.identify(polynomial, nearest.ball(400)).orElseThrow();
  }

  @Test
  void tellsRootsOfUnityFromTheirNeighbours() {
    assertThat(comparisons.turn(root("x^5-3", 0.4, 1.2))).contains(Rational.of(1, 5));
    assertThat(comparisons.turn(root("x^2+2*x+2", -1, -1))).contains(Rational.of(-3, 8));
    assertThat(comparisons.turn(root("x^2+2*x+2+1/10^60", -1, 1))).isEmpty();
    assertThat(comparisons.turn(root("5*x^2-6*x+5", 0.6, 0.8))).isEmpty();
  }

  @Test
  void tellsEqualModuliFromCloseOnes() {
    Algebraic real = root("x^2-2", 1.4, 0);
    assertThat(comparisons.compareModuli(real, root("x^2-x+2", 0.5, 1.3))).isZero();
    assertThat(comparisons.compareModuli(real, root("x^2-2*x+2", 1, 1))).isZero();
    assertThat(comparisons.compareModuli(real, root("x^2-x+2+1/10^60", 0.5, 1.3))).isNegative();
    assertThat(comparisons.compareModuli(real, root("x^2+2-1/10^60", 0, 1.4))).isPositive();
  }

  @Test
  void tellsEqualRealPartsFromCloseOnes() {
    Algebraic real = root("x^2-2", 1.4, 0);
    assertThat(comparisons.compareRealParts(real, root("x^4-2*x^2+9", 1.4, 1))).isZero();
    assertThat(comparisons.compareRealParts(real, root("x^4-2*x^2+9+1/10^60", 1.4, 1)))
        .isNegative();
  }
}
