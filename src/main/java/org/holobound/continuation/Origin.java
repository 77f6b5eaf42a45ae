package org.holobound.continuation;

import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/** A generating function near the origin, where continuation starts. */
public interface Origin {
  /** How far from the origin {@link #jetAt} works well. */
  Mag reach();

  /** The function at a nonzero point within reach. */
  Jet jetAt(Ball point);
}
