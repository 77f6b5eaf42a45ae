package org.holobound.continuation;

import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/** The first terms u[n][k] · t^n of several series, each divided by a power of 2 to be about 1. */
final class ScaledHeads {
  private final Ball[][][] terms;
  private final long[] scales;
  private int logs = 1;
  private boolean real = true;

  ScaledHeads(List<Ball[][]> heads, int count, Ball t) {
    Ball[] powers = new Ball[count];
    powers[0] = Ball.ONE;
    for (int n = 1; n < count; n++) {
      powers[n] = powers[n - 1].mul(t);
    }
    terms = new Ball[count][heads.size()][];
    scales = new long[heads.size()];
    for (int solution = 0; solution < scales.length; solution++) {
      Mag largest = Mag.ZERO;
      for (int n = 0; n < count; n++) {
        Ball[] term = heads.get(solution)[n].clone();
        logs = Math.max(logs, term.length);
        for (int k = 0; k < term.length; k++) {
          if (!term[k].isZero()) {
            term[k] = term[k].mul(powers[n]);
            largest = largest.max(term[k].absUpper());
            real &= term[k].isReal();
          }
        }
        terms[n][solution] = term;
      }
      scales[solution] =
          largest.isZero() || !largest.isFinite() ? 0 : (long) Math.floor(largest.log2());
      for (int n = 0; n < count; n++) {
        Ball[] term = terms[n][solution];
        for (int k = 0; k < term.length; k++) {
          term[k] = term[k].isZero() ? term[k] : term[k].shift(-scales[solution]);
        }
      }
    }
  }

  /** The terms of index n, as [solution][k]. */
  Ball[][] term(int n) {
    return terms[n];
  }

  /** The power of 2 that a solution was divided by. */
  long scale(int solution) {
    return scales[solution];
  }

  int logs() {
    return logs;
  }

  boolean isReal() {
    return real;
  }
}
