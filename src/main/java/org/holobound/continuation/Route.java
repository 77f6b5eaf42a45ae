package org.holobound.continuation;

import java.util.List;
import org.holobound.ball.Mag;

/** Consecutive steps between ordinary points, along which any solution can be continued. */
public record Route(List<OrdinaryDisc.Step> steps) {
  /** The route that goes nowhere. */
  public static final Route EMPTY = new Route(List.of());

  public Route {
    steps = List.copyOf(steps);
  }

  /** The solution at the end, given it at the start. */
  public Jet apply(Jet start) {
    Jet jet = start;
    for (OrdinaryDisc.Step step : steps) {
      jet = step.apply(jet);
    }
    return jet;
  }

  /** Bounds the modulus of a solution, given at the start, on the discs of all steps. */
  public Mag supremum(Jet start) {
    Mag bound = Mag.ZERO;
    Jet jet = start;
    for (OrdinaryDisc.Step step : steps) {
      bound = bound.max(step.supremum(jet));
      jet = step.apply(jet);
    }
    return bound;
  }
}
