package org.holobound.continuation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.holobound.ball.Ball;
import org.holobound.ball.BallMatrix;
import org.holobound.ball.Mag;

/**
 * Consecutive steps between ordinary points, along which any solution can be continued. Radii that
 * passed through the steps one by one would grow by the matrices' absolute values; so here they
 * meet products of those matrices, in which signs cancel.
 */
public final class Route {
  /** The route that goes nowhere. */
  public static final Route EMPTY = new Route(List.of());

  private final List<OrdinaryDisc.Step> steps;
  private final List<BallMatrix> matrices = new ArrayList<>();

  /** The product of {@code length} consecutive matrices, and the vector that it acts on. */
  private record Block(BallMatrix product, int length, Ball[] input) {}

  public Route(List<OrdinaryDisc.Step> steps) {
    this.steps = List.copyOf(steps);
    steps.forEach(step -> matrices.add(step.matrix()));
  }

  public List<OrdinaryDisc.Step> steps() {
    return steps;
  }

  /** The solution at the end, given it at the start. */
  public Jet apply(Jet start) {
    if (steps.isEmpty()) {
      return start;
    }
    Ball end = steps.get(steps.size() - 1).target();
    return new Jet(end, applyThen(BallMatrix.identity(start.coefficients().length), start));
  }

  /**
   * A linear map of the Taylor coefficients at the end. Midpoints go forward; what each step drops
   * is then sent through the product of all that follows it.
   */
  public Ball[] applyThen(BallMatrix map, Jet start) {
    List<Ball[]> dropped = new ArrayList<>();
    Ball[] vector = start.coefficients();
    for (BallMatrix matrix : matrices) {
      Ball[] midpoints = new Ball[vector.length];
      Ball[] radii = new Ball[vector.length];
      for (int d = 0; d < vector.length; d++) {
        midpoints[d] = vector[d].mid();
        radii[d] =
            vector[d].isReal() ? Ball.ZERO.widen(vector[d].rad()) : Ball.disc(vector[d].rad());
      }
      dropped.add(radii);
      vector = matrix.apply(midpoints);
    }
    Ball[] result = map.apply(vector);
    BallMatrix following = rough(map);
    for (int i = matrices.size() - 1; i >= 0; i--) {
      following = following.mul(rough(matrices.get(i)));
      Ball[] errors = following.apply(dropped.get(i));
      Arrays.setAll(result, d -> result[d].add(errors[d]));
    }
    return result;
  }

  /**
   * Bounds the modulus of a solution, given at the start, on the discs of all steps. Blocks of
   * steps are merged like the digits of a binary counter, so that few products lie behind any one
   * disc.
   */
  public Mag supremum(Jet start) {
    Mag bound = Mag.ZERO;
    Ball[] vector = start.coefficients();
    Deque<Block> blocks = new ArrayDeque<>();
    for (int i = 0; i < steps.size(); i++) {
      bound = bound.max(steps.get(i).supremum(new Jet(steps.get(i).center(), vector)));
      Block block = new Block(matrices.get(i), 1, vector);
      Ball[] next = block.product().apply(vector);
      while (!blocks.isEmpty() && blocks.getLast().length() == block.length()) {
        Block earlier = blocks.removeLast();
        block =
            new Block(block.product().mul(earlier.product()), 2 * block.length(), earlier.input());
      }
      blocks.addLast(block);
      Ball[] merged = block.length() == 1 ? next : block.product().apply(block.input());
      Arrays.setAll(next, d -> merged[d].rad().compareTo(next[d].rad()) < 0 ? merged[d] : next[d]);
      vector = next;
    }
    return bound;
  }

  private static BallMatrix rough(BallMatrix matrix) {
    return matrix.map(entry -> entry.withBits(Ball.FAST_BITS));
  }
}
