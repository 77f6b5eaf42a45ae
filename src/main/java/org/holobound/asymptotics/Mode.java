package org.holobound.asymptotics;

import org.holobound.ball.Ball;

/** An estimate that enters the sequence multiplied by a weight, which may be known only roughly. */
record Mode(Ball weight, Estimate unit) {
  Estimate weighted() {
    return unit.scaled(weight);
  }
}
