package org.holobound.special;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.ScaledBall;
import org.holobound.refusal.Budget;
import org.holobound.refusal.Refusal;

/**
 * The generalised hypergeometric function pFq(a; b; z), for all p and q. On a cut, which is z > 1
 * for p = q + 1 and z > 0 for p > q + 1, the value is the limit from below. This class picks the
 * method; see docs/methods/hypergeometric.md.
 */
public final class Hypergeometric {
  /** The most parameters above, and below. */
  public static final int MAX_PARAMETERS = 100;

  /** The largest real or imaginary part of a parameter. */
  public static final long MAX_PARAMETER = 1_000_000_000_000L;

  /** Series at 0 and at infinity are used when |log2 |z|| is at least this. */
  private static final double ANNULUS = 1.0 / 32;

  /** Expansions at infinity are tried when κ|z|^(1/κ) is this many times the precision. */
  private static final double LARGE = 2;

  /** The highest degree at which e^z times a polynomial is recognised. */
  private static final int MAX_EXPONENTIAL_DEGREE = 1000;

  /** The same where the series would do, and only an exact zero is to be gained. */
  private static final int CHEAP_EXPONENTIAL_DEGREE = 16;

  /** A value is taken for zero no sooner than at so many bits for each bit of the problem. */
  private static final int ZERO_FACTOR = 8;

  private Hypergeometric() {}

  /** The value to so many digits. Refuses a pole, and divergence at 1, as invalid. */
  public static SpecialValue evaluate(List<Gaussian> a, List<Gaussian> b, Gaussian z, int digits) {
    check("a", a);
    check("b", b);
    long degree = Parameters.firstZero(a);
    long pole = Parameters.firstZero(b);
    if (pole < degree) {
      throw Refusal.invalid(
          "b: the lower parameter "
              + -pole
              + " is a pole: term "
              + (pole + 1)
              + " divides by zero, and no upper parameter ends the series before it");
    }
    if (z.isZero()) {
      return SpecialValue.of(Gaussian.ONE, digits);
    }
    if (degree != Parameters.ENDLESS) {
      RatioSeries series = new Parameters(a, b).series(z);
      ScaledBall value =
          Accuracy.refine(
              digits, Double.POSITIVE_INFINITY, bits -> ScaledBall.of(series.value(bits)));
      return new SpecialValue(value, series::exact, List.of());
    }
    Parameters parameters = new Parameters(a, b).cancelled();
    int kappa = parameters.kappa();
    if (kappa == 0 && z.equals(Gaussian.ONE) && parameters.sigma().re().signum() <= 0) {
      throw Refusal.invalid(
          "the series diverges at z = 1: the sum of b less the sum of a is "
              + parameters.sigma()
              + ", and its real part must be positive");
    }
    Rational branchPoint = kappa == 0 ? Rational.ONE : Rational.ZERO;
    boolean real =
        parameters.isReal() && z.isReal() && (kappa > 0 || z.re().compareTo(branchPoint) <= 0);
    double zeroBits = ZERO_FACTOR * (Accuracy.goal(digits) + parameters.size() + height(a, b, z));
    return SpecialValue.of(
        Accuracy.refine(
            digits,
            zeroBits,
            bits -> real ? value(parameters, z, bits).re() : value(parameters, z, bits)));
  }

  private static ScaledBall value(Parameters parameters, Gaussian z, int bits) {
    if (parameters.kappa() > 0) {
      return entire(parameters, z, bits);
    }
    if (parameters.kappa() == 0) {
      return ScaledBall.of(branched(parameters, z, bits));
    }
    return ScaledBall.of(
        new BorelSum(parameters, z, Ball.ONE)
            .value(bits)
            .orElseGet(
                () -> Residues.valueAtInfinity(parameters, z, bits + lostBits(parameters, z))));
  }

  /** The series at infinity of a divergent pFq may reach exp(|κ| |z|^(1/κ)) and then cancel. */
  private static int lostBits(Parameters parameters, Gaussian z) {
    int excess = -parameters.kappa();
    double size = StrictMath.pow(2, -z.toBall(Ball.FAST_BITS).log2Abs() / excess);
    return Accuracy.checked(excess * size / StrictMath.log(2));
  }

  private static ScaledBall entire(Parameters parameters, Gaussian z, int bits) {
    int kappa = parameters.kappa();
    boolean large =
        kappa * StrictMath.pow(2, z.toBall(Ball.FAST_BITS).log2Abs() / kappa) >= LARGE * bits;
    Optional<Polynomial> factor =
        exponentialFactor(parameters, large ? MAX_EXPONENTIAL_DEGREE : CHEAP_EXPONENTIAL_DEGREE);
    if (factor.isPresent()) {
      return ScaledBall.exp(z.toBall(bits + Confluent.magnitude(z)))
          .mul(factor.get().evaluate(z).toBall(bits));
    }
    Optional<ScaledBall> value = large ? asymptotic(parameters, z, bits) : Optional.empty();
    return value.orElseGet(() -> ScaledBall.of(parameters.series(z).value(bits)));
  }

  private static Optional<ScaledBall> asymptotic(Parameters parameters, Gaussian z, int bits) {
    List<Gaussian> a = parameters.upper();
    List<Gaussian> b = parameters.lower();
    if (b.size() != 1) {
      return new LargeArgument(parameters, z).value(bits);
    }
    return a.isEmpty()
        ? Confluent.bessel(b.get(0), z, bits)
        : Confluent.kummer(a.get(0), b.get(0), z, bits);
  }

  /** The polynomial pFp / e^z, if each upper parameter exceeds a lower one by an integer. */
  private static Optional<Polynomial> exponentialFactor(Parameters parameters, int maxDegree) {
    Comparator<Gaussian> ascending = Comparator.comparing(Gaussian::re);
    List<Gaussian> upper = new ArrayList<>(parameters.upper());
    upper.sort(ascending);
    List<Gaussian> shifts = new ArrayList<>();
    for (Gaussian b : parameters.lower().stream().sorted(ascending).toList()) {
      Gaussian a = upper.stream().filter(x -> Parameters.isPole(b.sub(x))).findFirst().orElse(null);
      if (a == null || a.sub(b).re().doubleValue() + shifts.size() > maxDegree) {
        return Optional.empty();
      }
      upper.remove(a);
      for (Gaussian shift = b; !shift.equals(a); shift = shift.add(Gaussian.ONE)) {
        shifts.add(shift);
      }
    }
    Polynomial factor = Polynomial.ONE;
    for (Gaussian shift : shifts) {
      Budget.checkpoint();
      factor = factor.add(factor.add(factor.derivative()).mulX(1).mul(shift.inv()));
    }
    return Optional.of(factor);
  }

  private static Ball branched(Parameters parameters, Gaussian z, int bits) {
    List<Gaussian> a = parameters.upper();
    if (a.size() == 1) {
      Gaussian base = Gaussian.ONE.sub(z);
      return base.isZero() ? Ball.ZERO : base.toBall(bits).pow(a.get(0).neg().toBall(bits));
    }
    if (a.size() == 2) {
      return new GaussFunction(a.get(0), a.get(1), parameters.lower().get(0))
          .value(z, bits)
          .orElseGet(() -> nearCircle(parameters, z, bits));
    }
    double modulus = z.toBall(Ball.FAST_BITS).log2Abs();
    if (modulus <= -ANNULUS) {
      return parameters.series(z).value(bits);
    }
    return modulus >= 2 * ANNULUS
        ? Residues.valueAtInfinity(parameters, z, bits)
        : nearCircle(parameters, z, bits);
  }

  private static Ball nearCircle(Parameters parameters, Gaussian z, int bits) {
    return parameters
        .series(z)
        .valueByPowerDecay(bits)
        .orElseGet(() -> Continuation.hypergeometric(parameters, z, bits));
  }

  private static int height(List<Gaussian> a, List<Gaussian> b, Gaussian z) {
    return Polynomial.of(a).heightBits()
        + Polynomial.of(b).heightBits()
        + Polynomial.of(z).heightBits();
  }

  private static void check(String key, List<Gaussian> parameters) {
    if (parameters.size() > MAX_PARAMETERS) {
      throw Refusal.limit(key + ": more than " + MAX_PARAMETERS + " parameters");
    }
    for (Gaussian parameter : parameters) {
      if (Math.abs(parameter.re().doubleValue()) > MAX_PARAMETER
          || Math.abs(parameter.im().doubleValue()) > MAX_PARAMETER) {
        throw Refusal.limit(key + ": a parameter is larger than the limit of 10^12");
      }
    }
  }
}
