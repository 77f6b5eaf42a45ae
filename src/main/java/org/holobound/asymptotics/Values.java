package org.holobound.asymptotics;

import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.ball.Gamma;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;

/** The numbers a(n) / n!^power that an expansion describes. */
record Values(Sequence sequence, Rational power) {
  /** Encloses the value at a stream's current index. */
  Ball at(TermStream stream, int bits) {
    Ball term = stream.ball(bits);
    if (power.isZero()) {
      return term;
    }
    Ball logFactorial = Gamma.logGamma(Ball.of(stream.index() + 1, bits));
    return term.mul(logFactorial.mul(power.toBall(bits)).neg().exp());
  }
}
