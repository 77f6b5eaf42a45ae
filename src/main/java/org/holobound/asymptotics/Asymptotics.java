package org.holobound.asymptotics;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Rational;
import org.holobound.algebra.RationalFunction;
import org.holobound.guess.Minimal;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;

/** The entry point: picks the scale and the method for a sequence, and returns its expansion. */
public final class Asymptotics {
  private final Request request;
  private final Reductions reductions;

  private Asymptotics(Request request, Reductions reductions) {
    this.request = request;
    this.reductions = reductions;
  }

  /** Returns the proved expansion, or throws a {@link Refusal}. */
  public static Expansion expand(Sequence sequence, Request request) {
    return new Asymptotics(request, new Reductions()).expand(sequence);
  }

  private Expansion expand(Sequence sequence) {
    Optional<RationalFunction> rational = Minimal.rationalFunction(sequence);
    if (rational.isPresent()) {
      return publish(sequence, new PartialFractions(rational.get(), request), Rational.ZERO);
    }
    Rational power = sequence.factorialPower().orElse(Rational.ZERO);
    if (power.isZero()) {
      return analyse(sequence);
    }
    boolean declaredConvergent = power.signum() > 0 && request.analytic().contains(Gaussian.ZERO);
    Expansion expansion;
    try {
      expansion =
          power.isInteger()
              ? rescaled(sequence, power).expansion(false)
              : fractional(sequence, power);
    } catch (Refusal refusal) {
      if (declaredConvergent && refusal.kind() == Refusal.Kind.UNSUPPORTED) {
        return analyse(sequence);
      }
      throw refusal;
    }
    return seesNothing(expansion)
        ? assumingSlowerGrowth(sequence, power).orElse(expansion)
        : expansion;
  }

  private Expansion analyse(Sequence sequence) {
    try {
      return publish(
          sequence, new SingularityAnalysis(sequence, request, reductions), Rational.ZERO);
    } catch (NoSingularity found) {
      return new Asymptotics(request, reductions.again()).expand(found.smaller());
    }
  }

  private Expansion fractional(Sequence sequence, Rational power) {
    NewtonPolygon polygon = new NewtonPolygon(sequence.recurrence());
    if (polygon.keepsResidues(power.denominator().intValueExact())) {
      Method method = new FractionalPower(sequence, power, request.order(), this::sectionMethod);
      return publish(sequence, method, power);
    }
    return reductions
        .recurrence(sequence)
        .map(smaller -> new Asymptotics(request, reductions.again()).expand(smaller))
        .orElseThrow(
            () -> Irregularity.ofFractionalPower(power, polygon.subexponentialPower(power)));
  }

  private Method sectionMethod(Sequence section) {
    Request plain = request.withAnalytic(List.of());
    return Minimal.rationalFunction(section)
        .<Method>map(function -> new PartialFractions(function, plain))
        .orElseGet(() -> new SingularityAnalysis(section, plain, Reductions.ofOperatorOnly()));
  }

  /** Whether thousands of exact terms show nothing at the scale that the equation allows. */
  private static boolean seesNothing(Expansion expansion) {
    return expansion.sharp()
        && expansion.exactFrom().isEmpty()
        && expansion.terms().stream().allMatch(term -> term.coefficient().containsZero());
  }

  /** The expansion at the equation's next lower power of n!, which cannot be proved to apply. */
  private Optional<Expansion> assumingSlowerGrowth(Sequence sequence, Rational power) {
    Optional<Rational> lower =
        new NewtonPolygon(sequence.recurrence().homogeneous()).powerBelow(power);
    try {
      return lower
          .filter(Rational::isInteger)
          .map(kappa -> rescaled(sequence, kappa).expansion(true));
    } catch (Refusal refusal) {
      // The lower scale is out of reach, or exact terms refute it.
      if (refusal.kind() != Refusal.Kind.LIMIT) {
        return Optional.empty();
      }
      throw refusal;
    }
  }

  private Rescaled rescaled(Sequence sequence, Rational power) {
    // Declared points belong to the generating function of the sequence as it was given.
    Request scaledRequest = power.isZero() ? request : request.withAnalytic(List.of());
    Sequence scaled = sequence.dividedByFactorial(power.numerator().intValueExact());
    return new Rescaled(new Asymptotics(scaledRequest, reductions.again()), scaled, power);
  }

  private record Rescaled(Asymptotics engine, Sequence scaled, Rational power) {
    Expansion expansion(boolean assumeConvergence) {
      return Rescaling.timesFactorial(
          assumeConvergence ? engine.analyse(scaled) : engine.expand(scaled), power);
    }
  }

  /** Raises the precision until the method's analysis of a(n) / n!^power can be published. */
  private Expansion publish(Sequence sequence, Method method, Rational power) {
    for (Precision precision = Precision.initial(request); ; ) {
      try {
        Analysis analysis = method.at(precision);
        int reciprocal =
            power.isZero() && analysis.assumptions().isEmpty()
                ? analysis.draft().finalReciprocalPower()
                : 0;
        if (reciprocal > 0) {
          // Multiplied by n^reciprocal, the terms are those of a pole, and the next circle shows.
          Expansion ofPole = expand(Rescaling.timesPower(sequence, reciprocal), request);
          return Rescaling.dividedByPower(ofPole, reciprocal);
        }
        return new Publication(new Values(sequence, power), request, precision).of(analysis);
      } catch (Imprecise e) {
        precision = precision.raised(e.missingBits());
      }
    }
  }
}
