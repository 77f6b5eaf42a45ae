package org.holobound.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.holobound.evaluation.Operators.local;
import static org.holobound.evaluation.Operators.path;
import static org.holobound.evaluation.Operators.point;
import static org.holobound.evaluation.Operators.series;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;
import org.holobound.refusal.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValuesTest {
  private static final String ARCTAN = "(1+z^2)*Dz^2 + 2*z*Dz";
  private static final String LOG = "(1-z)*Dz^2 - Dz";

  private static void assertIs(Ball value, String formula, int digits) {
    Ball expected = point(formula).centre(4 * digits + 2000);
    assertThat(value.overlaps(expected)).as("%s against %s", value, expected).isTrue();
    assertThat(Precision.isAccurate(value, digits)).as("%s", value).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Dz - 1 | 1 | 0,-300 | exp(-300)",
        "Dz - 1 | 1 | 0,cos(pi/3) | exp(1/2)",
        "Dz - 1 | 1 | 0,exp(0) | exp(1)",
        "Dz - 1 | 1 | 0,1/10^50 | exp(1/10^50)",
        "Dz^2 + 1 | 0,1 | 0,pi/7+i*sqrt(3) | sin(pi/7+i*sqrt(3))",
        ARCTAN + " | 0,1 | 0,1+i,2*i,-1+i,0,1 | 5*pi/4",
        ARCTAN + " | 0,1 | 0,i-i/10^30 | i*log(2*10^30-1)/2",
        LOG + " | 0,1 | 0,2+i/10^200,3 | pi*i-log(2)",
        LOG + " | 0,1 | 0,2-i/10^200,3 | -pi*i-log(2)",
        LOG + " | 0,1 | 0,1-1/10^9,1+i/10^9,1+1/10^9,1-i/10^9,1-1/10^9,1/2 | log(2)+2*pi*i",
        "z*(1-z)*Dz^3 + (2-3*z)*Dz^2 - Dz | 0,1 | 0,1 | pi^2/6",
        "(z^2-2)*Dz^2 + z*Dz | 0,1 | 0,-2/sqrt(2) | -pi/sqrt(2)",
        "(z^3-2)*Dz - z^2 | 1 | 0,root(z^3+14,-2.4) | 2",
        "z*(1-z)*Dz^2 + (3/2-2*z)*Dz - 1/4 | 1 | 0,1 | pi/2",
        "(z-1)*Dz^2 - z*Dz + 1 | 1,1 | 0,3 | exp(3)",
        "(z-1)*Dz^2 - z*Dz + 1 | 1,1 | 0,1,1+i | exp(1+i)",
        "(z^2-2)*Dz - z^2-2*z+2 | -2 | 0,3 | 7*exp(3)",
        "(1-z)^2*Dz + 1 | 1 | 0,1-1/50 | exp(-49)"
      })
  void valuesEqualTheirClosedForms(String ode, String initial, String path, String formula) {
    for (int digits : new int[] {15, 50, 400}) {
      Values values = Values.of(series(ode, initial), path(path), 0, digits);
      assertIs(values.values().get(0), formula, digits);
      assertThat(values.assumptions()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "z*Dz^2 + (1+1/10^30)*Dz | 1,0 | 2^(-1/10^30)",
        "z*Dz^2 + (1-1/10^30)*Dz | 0,1 | 2^(1/10^30)",
        "z^2*Dz^2 + z*Dz - 2/10^60 | 1,0 | 2^(-sqrt(2)/10^30)",
        "z^2*Dz^3 + (3+1/10^30)*z*Dz^2 + (1+1/10^30)*Dz | 0,1,0 | log(2)",
        "z^2*Dz^2 + z*Dz + 2 | 1,0 | 2^(-i*sqrt(2))"
      })
  void closeExponentsKeepTheirOrder(String ode, String coordinates, String formula) {
    Values values = Values.of(local(ode, "0", coordinates), path("0,2"), 0, 50);
    assertIs(values.values().get(0), formula, 50);
  }

  @Test
  void aFormulaForASingularPointIsNotTakenForAnOrdinaryOne() {
    for (String formula : List.of("exp(0)", "pi/pi")) {
      assertThatThrownBy(() -> local("(1-z)*Dz - 1", formula, "1"))
          .isInstanceOf(Refusal.class)
          .hasMessageContaining("cannot be told apart");
    }
  }

  @Test
  void thousandsOfDigitsComeRightThroughSplittingAndBitBurst() {
    Values values = Values.of(series(ARCTAN, "0,1"), path("0,sqrt(3)"), 2, 6000);
    assertIs(values.values().get(0), "pi/3", 6000);
    assertIs(values.values().get(1), "1/4", 6000);
    assertIs(values.values().get(2), "-sqrt(3)/8", 6000);
  }

  /** The dilogarithm, around 1 and back: one series a leg must agree with the whole matrix. */
  @Test
  void aSingleSolutionIsRelayedWithItsErrors() {
    Equation equation = Operators.equation("z*(1-z)*Dz^3 + (2-3*z)*Dz^2 - Dz");
    Course course = equation.route(path("1/2,1-i,3,1+i,1/3,1"));
    Ball[] start = {Ball.of(1, 300).div(3), Ball.of(2, 300).sqrt(), Ball.ONE};
    Ball[] moved = {
      start[0].mid().withBits(900).add(Ball.of(start[0].rad())), start[1].mid(), Ball.ONE
    };
    Ball[] relayed = course.apply(start, 3, 300);
    Ball[] exact = course.matrix(900).apply(moved);
    for (int j = 0; j < 3; j++) {
      assertThat(relayed[j].contains(exact[j])).isTrue();
      assertThat(relayed[j].accurateBits()).isGreaterThan(270);
    }
  }

  @Test
  void aPointNextToASingularOneTakesFewLegs() {
    Course course = Operators.equation(ARCTAN).route(path("0,i-i/10^30"));
    assertThat(Planner.plan(course.start(), course.end(), course.line(), 200)).hasSizeLessThan(5);
  }

  @Test
  void logarithmsArePrincipalOnTheFirstSegmentAndContinueFromThere() {
    Solution log = local("z*Dz^2 + Dz", "0", "1,0");
    assertIs(Values.of(log, path("0,-2"), 0, 20).values().get(0), "log(2)+pi*i", 20);
    assertIs(Values.of(log, path("0,-i,-2"), 0, 20).values().get(0), "log(2)-pi*i", 20);
    assertIs(Values.of(log, path("0,-2-i/10^80"), 0, 20).values().get(0), "log(-2-i/10^80)", 20);
    assertIs(Values.coordinates(log, path("0,i,-1,-i,0"), 20).values().get(1), "2*pi*i", 20);
    Solution power = local("z^2*Dz^2 + z*Dz - 2", "0", "0,1");
    assertIs(
        Values.of(power, path("0,i,-3"), 0, 40).values().get(0), "exp(sqrt(2)*(log(3)+pi*i))", 40);
  }

  @Test
  void limitsAreProvedAssumedOrRefused() {
    assertThatThrownBy(() -> Values.of(series(LOG, "0,1"), path("0,1"), 0, 15))
        .hasMessageContaining("no limit")
        .hasMessageContaining("log(t)");
    assertThatThrownBy(
            () -> Values.of(local("z^2*Dz^2 + z*Dz + 2", "1", "1,0"), path("1,0"), 0, 15))
        .hasMessageContaining("no limit");
    Solution root = series("2*(1-z)*Dz + 1", "1");
    assertThat(Values.of(root, path("0,1"), 0, 15).values().get(0).isZero()).isTrue();
    assertThatThrownBy(() -> Values.of(root, path("0,1"), 1, 15)).hasMessageContaining("t^(1/2)");
    String legendre = "(1-z^2)*Dz^2 - 2*z*Dz + 6";
    Values assumed = Values.of(local(legendre, "1/2", "-1/8,3/2"), path("1/2,1"), 1, 15);
    assertThat(assumed.assumptions()).singleElement().asString().contains("log(t)");
    assertIs(assumed.values().get(1), "3", 15);
    Values proved = Values.of(series(legendre, "-1/2,0"), path("0,1"), 0, 15);
    assertThat(proved.assumptions()).isEmpty();
    assertIs(proved.values().get(0), "1", 15);
  }

  @Test
  void renormalisedValuesAreConstantTermsInTheDistance() {
    Solution artanh = series("(1-z^2)*Dz^2 - 2*z*Dz", "0,1");
    Values values = Values.renormalized(artanh, path("0,1"), 1, 30);
    assertIs(values.values().get(0), "log(2)/2", 30);
    assertIs(values.values().get(1), "1/4", 30);
    assertIs(
        Values.renormalized(artanh, path("0,1+i,1"), 0, 30).values().get(0), "log(2)/2+pi*i/4", 30);
  }

  @Test
  void pathsThroughSingularPointsAreRefusedByName() {
    assertThatThrownBy(() -> Values.of(series(ARCTAN, "0,1"), path("0,-1+i,1/3+i"), 0, 15))
        .isInstanceOfSatisfying(
            Refusal.class, r -> assertThat(r.kind()).isEqualTo(Refusal.Kind.INVALID))
        .hasMessageContaining("singular point i");
    assertThatThrownBy(() -> Values.of(series(LOG, "0,1"), path("0,1,i"), 0, 15))
        .hasMessageContaining("singular point 1");
    assertThatThrownBy(() -> Values.of(series("(z^2-2)*Dz - z", "1"), path("0,2"), 0, 15))
        .hasMessageContaining("root(z^2-2, 1.414");
    assertThatThrownBy(() -> Values.of(series(LOG, "0,1"), path("0,2+i/10 +/- 0.3"), 0, 15))
        .hasMessageContaining("may pass through");
    assertThatThrownBy(() -> Values.of(series(LOG, "0,1"), path("0,0.9 +/- 0.2"), 0, 15))
        .hasMessageContaining("contains the singular point 1");
  }

  @Test
  void ballsOfInputGiveBallsThatHoldEveryChoiceAndLittleMore() {
    Random random = new Random(1);
    for (int round = 0; round < 12; round++) {
      int size = 4 + random.nextInt(60);
      Mag radius = Mag.twoTo(-size);
      Gaussian step = Gaussian.of(Rational.of(1, 2)).pow(size);
      Point start = point("1/3").within(round % 2 == 0 ? radius : Mag.ZERO);
      Point slope = point("2").within(round % 3 == 0 ? radius : Mag.ZERO);
      Equation equation = Operators.equation(ARCTAN);
      Solution solution = Solution.of(equation.basisAt(start), List.of(point("0"), slope));
      Ball value =
          Values.of(solution, List.of(start, point("2").within(radius)), 0, 30).values().get(0);
      for (int turn = 0; turn < 4; turn++) {
        Ball move = step.mul(Gaussian.I.pow(turn)).toBall(300);
        Ball a = start.centre(300).add(move.mul(round % 2 == 0 ? 1 : 0));
        Ball c = slope.centre(300).add(move.mul(round % 3 == 0 ? 1 : 0));
        Ball exact = move.add(2).atan().sub(a.atan()).mul(a.mul(a).add(1)).mul(c);
        assertThat(value.contains(exact)).isTrue();
      }
      assertThat(value.rad()).isLessThan(radius.mul(8));
    }
  }

  /** Van der Hoeven's section 3.4, with the coefficients of his first solution corrected. */
  @Test
  void aQuasiRegularPointHasABasisAndValues() {
    String theta = "z^3*Dz^3 + 3*z^2*Dz^2 + z*Dz";
    String ode =
        "z^3*(" + theta + ") + (3*z^2-2*z^3)*(z^2*Dz^2+z*Dz) + (3*z-7*z^2)*z*Dz + 1-5*z+3*z^2-z^4";
    CanonicalBasis basis = Operators.equation(ode).basisAt(point("0"));
    assertThat(basis).hasToString("exp((1/t)) times log(t), 1, t^2");
    Ball[][] first = basis.series(0, 3, 20);
    assertIs(first[1][0], "1", 20);
    assertIs(first[2][1], "1/2", 20);
    assertIs(first[2][2], "-1/4", 20);
    assertIs(basis.series(2, 4, 20)[3][0], "1/21600", 20);
    Ball term = Ball.of(4, 400);
    Ball sum = term;
    for (long n = 3; n < 60; n++) {
      term = term.mul(2).div(n * n * (n - 2));
      sum = sum.add(term);
    }
    Ball value = Values.of(local(ode, "0", "0,0,1"), path("0,i,2"), 0, 40).values().get(0);
    assertThat(value.overlaps(sum.mul(Ball.of(0.5).withBits(400).exp()))).isTrue();
    assertThat(Values.of(local(ode, "-1", "1,2,3"), path("-1,0"), 0, 15).values().get(0).isZero())
        .isTrue();
    assertThatThrownBy(() -> Operators.equation("z^4*Dz^2 - 1").basisAt(point("0")))
        .hasMessageContaining("different exponential parts");
  }

  @Test
  void boundaryProblemsHaveOneSolutionOrAreRefused() {
    Equation sine = Operators.equation("Dz^2 + 1");
    List<Optional<Point>> zero = List.of(Optional.of(point("0")));
    List<Optional<Point>> one = List.of(Optional.of(point("1")));
    BallMatrix solved = BoundaryProblem.solve(sine, path("0,1"), zero, one, 30);
    assertIs(solved.get(0, 1), "1/sin(1)", 30);
    assertIs(solved.get(1, 1), "cos(1)/sin(1)", 30);
    assertThatThrownBy(() -> BoundaryProblem.solve(sine, path("0,pi"), zero, one, 15))
        .hasMessageContaining("dependent");
    assertThatThrownBy(() -> BoundaryProblem.solve(sine, path("0,1"), zero, List.of(), 15))
        .hasMessageContaining("2 coordinates");
    Equation arcsine = Operators.equation("(1-z^2)*Dz^2 - z*Dz");
    assertIs(
        BoundaryProblem.solve(arcsine, path("-1,1"), zero, one, 30).get(0, 1), "sqrt(2)/pi", 30);
  }
}
