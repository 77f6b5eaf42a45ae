package org.holobound.benchmark;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.ball.HugeIntegers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The ball kernels beside the JVM's own arithmetic at the same precision, which gives no
 * enclosures: BigDecimal, big-math and BigInteger. Run it with bench/kernels.
 */
@State(Scope.Thread)
public class BallBenchmark {
  /** An operation and its bits. */
  @Param({
    "add 104", "mul 104", "complex-mul 104", "div 104", "exp 104", "log 104", "gamma 104",
    "add 256", "mul 256", "complex-mul 256", "div 256", "exp 256", "log 256", "exp 3400",
    "integer-mul 100000", "integer-mul 1000000", "integer-div 1000000"
  })
  public String kernel = "";

  private Pair pair = new Pair(() -> "", () -> "");

  private record Pair(Supplier<Object> ours, Supplier<Object> baseline) {}

  @Setup
  public void prepare() {
    String[] words = kernel.split(" ", -1);
    int bits = Integer.parseInt(words[1]);
    pair = words[0].startsWith("integer") ? integers(words[0], bits) : balls(words[0], bits);
  }

  private static Pair integers(String operation, int bits) {
    Random random = new Random(1);
    BigInteger a = new BigInteger(bits, random);
    BigInteger b = new BigInteger(bits, random);
    BigInteger product = a.multiply(b).add(BigInteger.ONE);
    return operation.equals("integer-mul")
        ? new Pair(() -> HugeIntegers.multiply(a, b), () -> a.multiply(b))
        : new Pair(
            () -> HugeIntegers.divideAndRemainder(product, b), () -> product.divideAndRemainder(b));
  }

  private static Pair balls(String operation, int bits) {
    MathContext context = new MathContext((int) (bits * Math.log10(2)));
    Ball a = Ball.of(10, bits).div(7);
    Ball b = Ball.of(5, bits).div(13);
    Ball z = Ball.complex(a, b);
    Ball w = Ball.complex(b, a.neg());
    BigDecimal x = BigDecimal.TEN.divide(BigDecimal.valueOf(7), context);
    BigDecimal y = BigDecimal.valueOf(5).divide(BigDecimal.valueOf(13), context);
    BigComplex u = BigComplex.valueOf(x, y);
    BigComplex v = BigComplex.valueOf(y, x.negate());
    return switch (operation) {
      case "add" -> new Pair(() -> a.add(b), () -> x.add(y, context));
      case "mul" -> new Pair(() -> a.mul(b), () -> x.multiply(y, context));
      case "complex-mul" -> new Pair(() -> z.mul(w), () -> u.multiply(v, context));
      case "div" -> new Pair(() -> a.div(b), () -> x.divide(y, context));
      case "exp" -> new Pair(a::exp, () -> BigDecimalMath.exp(x, context));
      case "log" -> new Pair(a::log, () -> BigDecimalMath.log(x, context));
      default -> new Pair(() -> Gamma.gamma(a), () -> BigDecimalMath.gamma(x, context));
    };
  }

  @Benchmark
  public Object ours() {
    return pair.ours().get();
  }

  @Benchmark
  public Object baseline() {
    return pair.baseline().get();
  }

  /** Prints one line for each kernel, or for those named in the arguments. */
  public static void main(String[] kernels) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(BallBenchmark.class.getSimpleName())
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.NANOSECONDS)
            .forks(1)
            .warmupIterations(3)
            .warmupTime(TimeValue.milliseconds(500))
            .measurementIterations(3)
            .measurementTime(TimeValue.milliseconds(300))
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    if (kernels.length > 0) {
      options.param("kernel", kernels);
    }
    Map<String, double[]> times = new TreeMap<>();
    for (RunResult result : new Runner(options.build()).run()) {
      int side = result.getParams().getBenchmark().endsWith("ours") ? 0 : 1;
      times.computeIfAbsent(result.getParams().getParam("kernel"), key -> new double[2])[side] =
          result.getPrimaryResult().getScore();
    }
    System.out.println(
        "| kernel and bits | holobound, ns | baseline, ns | times faster |\n|---|---|---|---|");
    times.forEach(
        (name, t) ->
            System.out.printf("| %s | %,.0f | %,.0f | %.1f |%n", name, t[0], t[1], t[1] / t[0]));
  }
}
