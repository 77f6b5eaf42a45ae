package org.holobound.special;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.holobound.algebra.Gaussian;
import org.holobound.ball.ScaledBall;

/**
 * An enclosed value.
 *
 * @param exact computes the value itself, where it is known to be a Gaussian rational of moderate
 *     size
 * @param assumptions what the enclosure rests on; none if it is proved
 */
public record SpecialValue(
    ScaledBall enclosure, Supplier<Optional<Gaussian>> exact, List<String> assumptions) {
  static SpecialValue of(ScaledBall enclosure) {
    Optional<Gaussian> exact =
        enclosure.mantissa().isZero() ? Optional.of(Gaussian.ZERO) : Optional.empty();
    return new SpecialValue(enclosure, () -> exact, List.of());
  }

  static SpecialValue of(Gaussian exact, int digits) {
    ScaledBall enclosure = ScaledBall.of(exact.toBall(Accuracy.firstBits(digits)));
    return new SpecialValue(enclosure, () -> Optional.of(exact), List.of());
  }
}
