package org.holobound.continuation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holobound.holonomic.Examples.operator;

import org.holobound.ball.Ball;
import org.holobound.continuation.Spiral.Position;
import org.holobound.holonomic.DiffOperator;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;

class SpiralTest {
  private static final DiffOperator ROOT = operator("-1", "2*(z-1)");

  private static Route route(DiffOperator operator, int bits, Position from, Position to) {
    Spiral spiral = new Spiral(SummationTest.at(operator, bits), Ball.ONE);
    return spiral.route(spiral.point(from, 1), from, spiral.point(to, 1), to);
  }

  @Test
  void theSideOnWhichASpiralPassesDecidesTheSheet() {
    for (int side : new int[] {1, -1}) {
      Position from = new Position(-1, 0);
      Route route = route(ROOT, 104, from, new Position(1, 0.001 * side));
      Ball start = route.steps().get(0).center();
      Jet end = route.apply(new Jet(start, new Ball[] {start.neg().add(1).sqrt()}));
      assertThat(end.coefficient(0).overlaps(end.point().neg().add(1).sqrt())).isTrue();
      assertThat(end.coefficient(0).imDouble() * side).isNegative();
      assertThat(end.coefficient(0).accurateBits()).isGreaterThan(80);
    }
  }

  @Test
  void refusesToPassThroughASingularPoint() {
    assertThatThrownBy(() -> route(ROOT, 104, new Position(-1, 0), new Position(1, 0)))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void discsCoverTheArcAndBoundTheFunction() {
    double height = 0.01;
    Route route =
        route(operator("2", "z-1"), 36, new Position(height, -3), new Position(height, 3));
    for (int i = 0; i <= 3000; i++) {
      Ball z = Ball.of(height, -3 + i * 0.002).exp();
      assertThat(
              route.steps().stream()
                  .anyMatch(step -> z.sub(step.center()).absUpper().compareTo(step.radius()) <= 0))
          .isTrue();
    }
    Ball start = route.steps().get(0).center();
    double supremum = route.supremum(new Jet(start, new Ball[] {start.sub(1).pow(-2)})).toDouble();
    assertThat(supremum * Math.pow(Math.expm1(height), 2)).isBetween(1.0, 10.0);
  }

  /** Step by step, the radii of this rotation would grow by about a bit for every two radians. */
  @Test
  void radiiDoNotFeedOnThemselves() {
    Position from = new Position(0, 0);
    Route route = route(operator("1", "0", "1"), 104, from, new Position(6.5, 0));
    Ball start = route.steps().get(0).center();
    Jet jet = new Jet(start, new Ball[] {start.sin(), start.cos()});
    Jet end = route.apply(jet);
    assertThat(end.coefficient(0).overlaps(end.point().withBits(300).sin())).isTrue();
    assertThat(end.coefficient(0).rad().log2()).isLessThan(-64);
    for (OrdinaryDisc.Step step : route.steps()) {
      jet = step.apply(jet);
    }
    assertThat(jet.coefficient(0).rad().log2()).isGreaterThan(end.coefficient(0).rad().log2() + 10);
  }
}
