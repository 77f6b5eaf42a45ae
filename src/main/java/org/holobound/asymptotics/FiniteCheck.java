package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.holonomic.TermStream;

/** Holds exact terms against the listed ones, index by index, and keeps the worst ratio. */
final class FiniteCheck {
  private final Values values;
  private final TermStream stream;
  private final TermSum inner;
  private final TermSum outer;
  private final Shape shape;
  private final int innerBits;
  private final int bits;
  private long index;
  private double logUpper = Double.NEGATIVE_INFINITY;
  private double logLower = Double.NEGATIVE_INFINITY;
  private double logErrorAtOne = Double.NEGATIVE_INFINITY;

  /** Starts at {@code first}, which is at least 1 and at least the sequence's offset. */
  FiniteCheck(Values values, InnerPart.Terms innerTerms, Draft draft, long first, int bits) {
    List<Monomial> precise = innerTerms.listed().stream().filter(Monomial::isVisible).toList();
    List<Monomial> others = new ArrayList<>(draft.listed());
    innerTerms.listed().stream().filter(term -> !term.isVisible()).forEach(others::add);
    this.values = values;
    this.stream = values.sequence().stream();
    this.innerBits = precise.isEmpty() ? bits : Math.max(bits, innerTerms.bits());
    this.inner = new TermSum(precise, first, innerBits);
    this.outer = new TermSum(others, first, bits);
    this.shape = draft.shape();
    this.bits = bits;
    this.index = first;
  }

  /** Checks the indices below {@code end}. */
  void extendTo(long end) {
    for (; index < end; index++) {
      stream.advanceTo(index);

      Ball error = values.at(stream, innerBits).sub(inner.next()).withBits(bits).sub(outer.next());
      double logError = Decimals.logUp(error.absUpper());
      if (index == 1 && shape.logPower() > 0) {
        logErrorAtOne = logError;
      } else {
        double logShape = shape.logLower(index);
        if (!(logError - logShape <= logLower)) {
          logUpper = Math.max(logUpper, logError - logShape);
          logLower = Math.max(logLower, Decimals.logUp(error.absLower()) - logShape);
        }
      }
    }
  }

  /** The word operations spent on exact terms. */
  long work() {
    return stream.work();
  }

  /** The first index not yet checked. */
  long index() {
    return index;
  }

  /** Bounds the logarithm of |error| / shape over the checked indices where the shape is not 0. */
  double logUpper() {
    return logUpper;
  }

  /** About the logarithm of a ratio that is certainly reached. */
  double logLower() {
    return logLower;
  }

  /** Bounds the logarithm of the error at n = 1 if the shape vanishes there; −∞ otherwise. */
  double logErrorAtOne() {
    return logErrorAtOne;
  }
}
