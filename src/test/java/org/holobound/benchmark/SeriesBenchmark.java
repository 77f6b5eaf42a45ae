package org.holobound.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;
import org.holobound.continuation.Neighbourhood;
import org.holobound.continuation.SeriesSum;
import org.holobound.holonomic.DiffOperator;
import org.holobound.local.BallOperator;
import org.holobound.local.Singularities;
import org.holobound.majorant.IndicialBound;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One complex step of an operator of order 5 and degree 16 in each tier, with and without the JIT's
 * vectoriser. Run it with bench/kernels series.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class SeriesBenchmark {
  private static final int ORDER = 5;
  private static final int DEGREE = 16;

  @Param({"36", "104", "156", "160"})
  public int bits;

  private final List<Ball[][]> heads = new ArrayList<>();
  private Neighbourhood disc;
  private IndicialBound indicial;
  private Ball step;

  @Setup
  public void prepare() {
    List<Polynomial> coefficients = new ArrayList<>();
    for (int k = 0; k <= ORDER; k++) {
      long[] integers = new long[DEGREE + 1];
      for (int j = 0; j <= DEGREE; j++) {
        integers[j] = 1 + (7L * j + 3L * k) % 11;
      }
      coefficients.add(Polynomial.of(integers));
    }
    DiffOperator exact = DiffOperator.of(coefficients);
    BallOperator operator = new BallOperator(exact, Singularities.of(exact), bits);
    disc = new Neighbourhood(operator.at(Ball.of(0.125, 0.25)), Mag.ONE);
    indicial = new IndicialBound(disc.operator().exponents(), Ball.ZERO, 1);
    step = Ball.of(disc.reach(indicial, 12)).mul(Ball.of(0.6, 0.8)).withBits(operator.ballBits());
    for (int element = 0; element < ORDER; element++) {
      Ball[][] head = new Ball[ORDER][];
      for (int n = 0; n < ORDER; n++) {
        head[n] = new Ball[] {n == element ? Ball.ONE : Ball.ZERO};
      }
      heads.add(head);
    }
  }

  @Benchmark
  @Fork(1)
  public List<SeriesSum> step() {
    return disc.sum(Ball.ZERO, indicial, heads, step, ORDER, bits);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "-XX:-UseSuperWord")
  public List<SeriesSum> stepWithoutVectors() {
    return step();
  }
}
