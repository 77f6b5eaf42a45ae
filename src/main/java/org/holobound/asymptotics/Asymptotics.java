package org.holobound.asymptotics;

import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Rational;
import org.holobound.algebra.RationalFunction;
import org.holobound.guess.Minimal;
import org.holobound.holonomic.Sequence;
import org.holobound.refusal.Refusal;

/** The entry point: picks the method for a sequence and returns its expansion. */
public final class Asymptotics {
  private Asymptotics() {}

  /** Returns the proved expansion, or throws a {@link Refusal}. */
  public static Expansion expand(Sequence sequence, Request request) {
    return expand(sequence, request, new Reductions());
  }

  private static Expansion expand(Sequence sequence, Request request, Reductions reductions) {
    Optional<RationalFunction> rational = Minimal.rationalFunction(sequence);
    if (rational.isPresent()) {
      return SingularityAnalysis.ofRational(sequence, rational.get(), request);
    }
    Rational power = sequence.factorialPower().orElse(Rational.ZERO);
    if (power.isZero()) {
      SingularityAnalysis.Outcome outcome =
          new SingularityAnalysis(sequence, request, reductions).run();
      return outcome instanceof SingularityAnalysis.Reduced reduced
          ? expand(reduced.sequence(), request, reductions.again())
          : ((SingularityAnalysis.Expanded) outcome).expansion();
    }
    if (!power.isInteger()) {
      Optional<Sequence> smaller = reductions.slowerRecurrence(sequence);
      if (smaller.isPresent()) {
        return expand(smaller.get(), request, reductions.again());
      }
      throw Refusal.unsupported("fractional " + power);
    }
    // Declared points belong to the generating function of the sequence as it was given.
    Request undeclared =
        new Request(
            request.order(),
            request.from(),
            request.digits(),
            List.of(),
            request.circles(),
            request.sharpen());
    Sequence scaled = sequence.dividedByFactorial(power.numerator().intValueExact());
    Expansion expansion = expand(scaled, undeclared, reductions);
    return new Expansion(
        expansion.terms(),
        expansion.errors(),
        expansion.validFrom(),
        expansion.factorialPower().add(power),
        expansion.exactFrom(),
        expansion.sharp(),
        expansion.assumptions(),
        expansion.contour());
  }
}
