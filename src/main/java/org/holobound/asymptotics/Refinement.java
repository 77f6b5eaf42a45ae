package org.holobound.asymptotics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;
import org.holobound.refusal.Budget;

/**
 * Narrows the inner coefficients with the help of exact terms. At a large index N, all else is
 * exponentially smaller than what those coefficients multiply; so a few terms from there give a
 * linear system that fixes them to about N times that many bits, with no further continuation.
 */
final class Refinement implements InnerPart {
  /** What cannot be told from zero is narrowed until it stays below the error up to this index. */
  static final int HORIZON = 2000;

  /**
   * The uncertainty falls by e to this power between the system's index and the last one needed.
   */
  private static final double MARGIN = 16;

  private static final int BITS_PER_UNKNOWN = 12;

  private final Sequence sequence;
  private final List<Monomial> poles;
  private final List<Mode> cuts;
  private final Estimate outer;
  private final Heights heights;
  private final int bits;

  /** The heights of the lowest and highest inner point, and the one that the rest grows like. */
  record Heights(double lowest, double highest, double outer) {}

  /** For a sequence that is the sum of the pole terms, the cuts' modes and the outer estimate. */
  Refinement(
      Sequence sequence,
      List<Monomial> poles,
      List<Mode> cuts,
      Estimate outer,
      Heights heights,
      int bits) {
    this.sequence = sequence;
    this.poles = poles;
    this.cuts = cuts;
    this.outer = outer;
    this.heights = heights;
    this.bits = bits;
  }

  @Override
  public Terms rough() {
    return terms(poles, cuts, bits);
  }

  @Override
  public int bitsFor(long n) {
    if (poles.isEmpty()) {
      return bits;
    }
    double gained = index(n) * (heights.outer() - heights.lowest()) / StrictMath.log(2);
    return (int) Math.min(Integer.MAX_VALUE, systemBits() + gained);
  }

  @Override
  public Terms accurateUpTo(long n) {
    if (poles.isEmpty() && cuts.isEmpty()) {
      return rough();
    }
    long first = index(n);
    int precise = bitsFor(n);
    int size = poles.size() + cuts.size();
    Ball[] rest = new Ball[size];
    Ball[][] columns = new Ball[size][size];
    TermStream stream = sequence.stream();
    for (int row = 0; row < size; row++) {
      Budget.checkpoint();
      stream.advanceTo(first + row);
      rest[row] = stream.ball(precise).sub(outer.at(first + row, bits));
      for (int j = 0; j < cuts.size(); j++) {
        columns[poles.size() + j][row] = cuts.get(j).unit().at(first + row, bits);
      }
    }
    for (int j = 0; j < poles.size(); j++) {
      columns[j] = poleColumn(poles.get(j), first, size, precise);
    }
    // The poles' bulk is removed first, so that the cuts' rough columns meet only what is left.
    Optional<Ball[]> bulk = solve(columns, rest, poles.size(), precise);
    if (bulk.isEmpty()) {
      return rough();
    }
    Ball[] guess = bulk.get();
    for (int j = 0; j < guess.length; j++) {
      guess[j] = guess[j].mid();
      for (int row = 0; row < size; row++) {
        rest[row] = rest[row].sub(columns[j][row].mul(guess[j]));
      }
    }
    return solve(columns, rest, size, systemBits())
        .map(correction -> narrowed(guess, correction, precise))
        .orElseGet(this::rough);
  }

  private Terms narrowed(Ball[] guess, Ball[] correction, int precise) {
    List<Monomial> narrowPoles = new ArrayList<>();
    for (int j = 0; j < poles.size(); j++) {
      Monomial pole = poles.get(j);
      narrowPoles.add(pole.with(narrower(pole.coefficient(), guess[j].add(correction[j]))));
    }
    List<Mode> narrowCuts = new ArrayList<>();
    for (int j = 0; j < cuts.size(); j++) {
      Mode cut = cuts.get(j);
      narrowCuts.add(new Mode(narrower(cut.weight(), correction[poles.size() + j]), cut.unit()));
    }
    return terms(narrowPoles, narrowCuts, precise);
  }

  private static Ball narrower(Ball old, Ball refined) {
    if (!old.overlaps(refined)) {
      throw new Contradiction();
    }
    if (old.containsZero() && !refined.containsZero()) {
      // A singularity after all, too faint for the working precision.
      throw new Imprecise();
    }
    return refined.rad().compareTo(old.rad()) < 0 ? refined : old;
  }

  /** Of each hidden cut's terms only the largest is listed. */
  private static Terms terms(List<Monomial> poles, List<Mode> cuts, int bits) {
    Estimate all = Estimate.sum(cuts.stream().map(Mode::weighted).toList());
    Map<Family, Monomial> largest = new HashMap<>();
    for (Monomial term : all.terms()) {
      largest.merge(term.family(), term, (a, b) -> isLarger(b, a) ? b : a);
    }
    List<Monomial> listed = new ArrayList<>(poles);
    List<Monomial> others = new ArrayList<>();
    for (Monomial term : all.terms()) {
      Monomial top = largest.getOrDefault(term.family(), term);
      (isLarger(top, term) ? others : listed).add(term);
    }
    return new Terms(listed, new Estimate(others, all.remainders()), bits);
  }

  private static boolean isLarger(Monomial a, Monomial b) {
    return a.shift() < b.shift() || (a.shift() == b.shift() && a.logPower() > b.logPower());
  }

  private static Ball[] poleColumn(Monomial pole, long first, int size, int precision) {
    Ball growth = pole.family().growth().ball(precision);
    Ball power = growth.pow(first);
    Ball[] column = new Ball[size];
    for (int row = 0; row < size; row++) {
      column[row] = power.mul(Ball.of(first + row, precision).pow(Math.round(pole.exponent())));
      power = power.mul(growth);
    }
    return column;
  }

  /** Solves the system made of the first rows and columns. */
  private static Optional<Ball[]> solve(Ball[][] columns, Ball[] right, int size, int precision) {
    if (size == 0) {
      return Optional.of(new Ball[0]);
    }
    Ball[] rounded = new Ball[size];
    Ball[][] rows = new Ball[size][size];
    for (int row = 0; row < size; row++) {
      rounded[row] = right[row].withBits(precision);
      for (int j = 0; j < size; j++) {
        rows[row][j] = columns[j][row].withBits(precision).div(scale(columns[j]));
      }
    }
    Optional<Ball[]> solution = BallMatrix.of(rows).solve(rounded);
    solution.ifPresent(
        x -> {
          for (int j = 0; j < size; j++) {
            x[j] = x[j].div(scale(columns[j]));
          }
        });
    return solution;
  }

  private static Ball scale(Ball[] column) {
    return Ball.ONE.shift(column[0].isFinite() ? (long) column[0].absUpper().log2() : 0);
  }

  private int systemBits() {
    int unknowns = poles.size() + cuts.size();
    return unknowns <= 3 ? bits : bits + BITS_PER_UNKNOWN * unknowns;
  }

  private long index(long n) {
    long beyond =
        n + (long) Math.min(HORIZON, Math.ceil(MARGIN / (heights.outer() - heights.highest())));
    boolean hidden = !cuts.isEmpty() || !poles.stream().allMatch(Monomial::isVisible);
    return hidden ? Math.max(beyond, HORIZON + sequence.offset()) : beyond;
  }
}
