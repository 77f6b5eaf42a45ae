package org.holobound.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.holonomic.DiffOperator;
import org.junit.jupiter.api.Test;

class MonodromyTest {
  private static final int ROUNDS = Integer.getInteger("rounds", 16);

  /**
   * Singular points of modulus below 3: rational, Gaussian or quadratic, and at times irregular.
   */
  private static Equation random(Random random) {
    int order = 1 + random.nextInt(3);
    Polynomial leading = Polynomial.of(random.nextInt(5) - 2, 1).pow(1 + random.nextInt(2));
    leading =
        leading.mul(
            Polynomial.of(
                1 + random.nextInt(3), random.nextInt(3) - 1, random.nextBoolean() ? 1 : -2));
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      Gaussian scale = Gaussian.of(Rational.of(1, 3), Rational.of(random.nextInt(4) / 3, 5));
      coefficients.add(
          Polynomial.of(1 + random.nextInt(3), random.nextInt(5) - 2, random.nextInt(3) - 1)
              .mul(scale));
    }
    coefficients.add(leading);
    return Equation.of(DiffOperator.of(coefficients));
  }

  private static Point at(double re, double im) {
    return Point.of(
        Gaussian.of(
            Rational.of(Math.round(re * 1009), 1009), Rational.of(Math.round(im * 1013), 1013)));
  }

  private static void assertAgree(BallMatrix a, BallMatrix b, int bits) {
    Mag largest = Mag.ZERO;
    Mag widest = Mag.ZERO;
    for (int i = 0; i < a.rows(); i++) {
      for (int j = 0; j < a.columns(); j++) {
        assertThat(a.get(i, j).overlaps(b.get(i, j))).as("%s against %s", a, b).isTrue();
        largest = largest.max(a.get(i, j).absLower());
        widest = widest.max(a.get(i, j).rad()).max(b.get(i, j).rad());
      }
    }
    assertThat(widest).isLessThan(largest.shift(-bits));
  }

  /** Both paths stay above all singular points after one common first segment. */
  @Test
  void homotopicPathsAgree() {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      Equation equation = random(random);
      List<Point> ends =
          equation.obstacles().stream()
              .filter(o -> o.singular().structure().isRegular())
              .map(o -> o.point())
              .toList();
      Point start =
          round % 2 == 0 && !ends.isEmpty()
              ? ends.get(random.nextInt(ends.size()))
              : at(random.nextGaussian(), random.nextGaussian());
      Point top = at(random.nextGaussian(), 4);
      Point end = at(3 * random.nextGaussian(), 3.5);
      Point onTheWay =
          Point.between(start, top, Gaussian.of(Rational.of(1, 1 + random.nextInt(1000))));
      int digits = round % 3 == 0 ? 45 : 15;
      BallMatrix direct = Matrices.transition(equation, List.of(start, top, end), digits);
      List<Point> winding =
          List.of(start, onTheWay, top, at(-5, 3 + random.nextDouble()), at(4, 6), end);
      assertAgree(direct, Matrices.transition(equation, winding, digits), 45);
      BallMatrix back = Matrices.transition(equation, List.of(end, top, start), 45);
      assertAgree(back.mul(direct), BallMatrix.identity(equation.order()), 10);
    }
  }

  /** A path that grazes a singular point uses its basis; one that keeps its distance does not. */
  @Test
  void grazingPathsAgreeWithDistantOnes() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      Equation equation = random(random);
      var obstacle = equation.obstacles().get(random.nextInt(equation.obstacles().size()));
      if (!obstacle.singular().structure().isRegular()) {
        continue;
      }
      double radius = Math.min(1, equation.isolation(obstacle).toDouble()) / 2;
      List<Point> wide = new ArrayList<>();
      List<Point> grazing = new ArrayList<>();
      double angle = 7 * random.nextDouble();
      for (int corner = 0; corner < 7; corner++) {
        Ball centre = obstacle.point().centre(0);
        Point point =
            at(
                centre.reDouble() + radius * Math.cos(angle),
                centre.imDouble() + radius * Math.sin(angle));
        wide.add(point);
        Gaussian share =
            Gaussian.of(Rational.of(1, 10)).pow(corner % 6 == 0 ? 0 : random.nextInt(30));
        grazing.add(Point.between(obstacle.point(), point, share));
        angle += (round % 2 == 0 ? 2 : -2) * random.nextDouble();
      }
      assertAgree(
          Matrices.transition(equation, wide, 15), Matrices.transition(equation, grazing, 25), 45);
    }
  }

  /** Real base points put singular points behind each other, and behind the way to infinity. */
  @Test
  void theProductOfAllLocalMonodromiesIsTheIdentity() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS; round++) {
      Equation equation = random(random);
      Point base = at(2 * random.nextGaussian(), round % 2 == 0 ? 0 : random.nextGaussian());
      List<Point> points = new ArrayList<>(equation.singularPoints());
      points.sort(
          Comparator.<Point>comparingDouble(p -> angle(p.minus(base, 0)))
              .thenComparingDouble(p -> -p.minus(base, 0).log2Abs()));
      BallMatrix product =
          Matrices.transition(equation, Matrices.loopAroundInfinity(equation, base), 30);
      for (Point point : points) {
        product =
            Matrices.transition(equation, Matrices.loop(equation, base, point), 30).mul(product);
      }
      assertAgree(product, BallMatrix.identity(equation.order()), 10);
    }
  }

  /** In [−π, π). */
  private static double angle(Ball direction) {
    return direction.isReal() && direction.isNegative() ? -Math.PI : direction.argDouble();
  }

  @Test
  void aSingularBaseGivesTheFormalMonodromy() {
    Equation equation = Operators.equation("z*(1-z)*Dz^2 + (1-2*z)*Dz - 1/4");
    Point origin = Operators.point("0");
    Ball turn = Ball.pi(300).shift(1).mulI();
    BallMatrix formal = BallMatrix.of(new Ball[][] {{Ball.ONE, Ball.ZERO}, {turn, Ball.ONE}});
    assertAgree(
        Matrices.transition(equation, Matrices.loop(equation, origin, origin), 50), formal, 160);
  }
}
