package org.holobound.asymptotics;

import org.holobound.ball.Mag;

/** The bound constant · (|growth| · e^−decay)^n · n^exponent, for all n ≥ 1. */
record Remainder(Mag constant, Growth growth, double decay, double exponent) {
  Remainder scaled(Mag factor) {
    return new Remainder(constant.mul(factor), growth, decay, exponent);
  }
}
