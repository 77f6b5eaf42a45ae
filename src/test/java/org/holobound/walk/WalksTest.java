package org.holobound.walk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.holobound.holonomic.Examples.terms;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.holobound.algebra.Gaussian;
import org.holobound.guess.Guess;
import org.junit.jupiter.api.Test;

class WalksTest {
  /** Moves every walker forwards, without any of the product's short cuts. */
  private static List<Gaussian> naive(
      Map<List<Integer>, Long> steps, int dimension, Region region, End end, int count) {
    List<Gaussian> counts = new ArrayList<>();
    Map<List<Integer>, Gaussian> walkers = Map.of(Collections.nCopies(dimension, 0), Gaussian.ONE);
    while (counts.size() < count) {
      Gaussian total = Gaussian.ZERO;
      Map<List<Integer>, Gaussian> next = new HashMap<>();
      for (Map.Entry<List<Integer>, Gaussian> walker : walkers.entrySet()) {
        List<Integer> at = walker.getKey();
        if (IntStream.range(0, dimension).allMatch(i -> at.get(i) == 0 || !end.needsZero(i))) {
          total = total.add(walker.getValue());
        }
        steps.forEach(
            (step, weight) -> {
              List<Integer> to =
                  IntStream.range(0, dimension).mapToObj(i -> at.get(i) + step.get(i)).toList();
              if (IntStream.range(0, dimension)
                  .allMatch(i -> to.get(i) >= 0 || !region.bounds(i, dimension))) {
                next.merge(to, walker.getValue().mul(Gaussian.of(weight)), Gaussian::add);
              }
            });
      }
      counts.add(total);
      walkers = next;
    }
    return counts;
  }

  private static PlanarWalks model(String steps, Region region, End end) {
    Map<Step, Long> weights = new EnumMap<>(Step.class);
    for (String step : steps.split("-", -1)) {
      weights.put(Step.valueOf(step), 1L);
    }
    return new PlanarWalks(weights, region, end);
  }

  @Test
  void planarCountsAgreeWithPlainEnumeration() {
    Random random = new Random(7);
    for (int trial = 0; trial < 240; trial++) {
      Map<Step, Long> weights = new EnumMap<>(Step.class);
      Map<List<Integer>, Long> steps = new HashMap<>();
      for (Step step : Step.values()) {
        long weight = trial % 5 == 0 ? -1 - random.nextInt(1000) : random.nextInt(3);
        weights.put(step, weight);
        steps.put(List.of(step.dx(), step.dy()), weight);
      }
      Region region = Region.values()[trial % 3];
      End end = End.values()[trial % 4];
      int count = 1 + random.nextInt(11);
      assertThat(new PlanarWalks(weights, region, end).counts(count))
          .isEqualTo(naive(steps, 2, region, end, count));
    }
  }

  @Test
  void simpleCountsAgreeWithPlainEnumeration() {
    for (int dimension = 1; dimension <= 3; dimension++) {
      Map<List<Integer>, Long> steps = new HashMap<>();
      for (int i = 0; i < 2 * dimension; i++) {
        List<Integer> step = new ArrayList<>(Collections.nCopies(dimension, 0));
        step.set(i / 2, i % 2 == 0 ? 1 : -1);
        steps.put(step, 1L);
      }
      for (Region region : Region.values()) {
        for (End end : End.values()) {
          assertThat(new SimpleWalks(dimension, region, end).counts(8))
              .isEqualTo(naive(steps, dimension, region, end, 8));
        }
      }
    }
  }

  @Test
  void knownCountsFixTheMeaningOfRegionsAndEnds() {
    assertThat(model("NE-S-W", Region.QUARTER_PLANE, End.ORIGIN).counts(10))
        .isEqualTo(terms("1,0,0,2,0,0,16,0,0,192"));
    assertThat(model("NE-E-SW-W", Region.QUARTER_PLANE, End.ORIGIN).counts(7))
        .isEqualTo(terms("1,0,2,0,11,0,85"));
    assertThat(model("N-E-S-W", Region.HALF_PLANE, End.ANYWHERE).counts(4))
        .isEqualTo(terms("1,3,10,35"));
    assertThat(model("N-S-W", Region.HALF_PLANE, End.X_AXIS).counts(6))
        .isEqualTo(terms("1,1,2,4,9,21"));
    assertThat(model("N-S-W", Region.HALF_PLANE, End.Y_AXIS).counts(5))
        .isEqualTo(terms("1,1,2,3,6"));
  }

  @Test
  void guessesHoldBeyondTheTermsThatWereEnumerated() {
    List<WalkModel> models =
        List.of(
            model("NE-S-W", Region.QUARTER_PLANE, End.ANYWHERE),
            model("NE-E-SW-W", Region.QUARTER_PLANE, End.X_AXIS),
            model("N-NE-S-SW-W", Region.HALF_PLANE, End.Y_AXIS),
            model("SW", Region.QUARTER_PLANE, End.ANYWHERE),
            new PlanarWalks(
                Map.of(Step.N, 1L, Step.E, -2L, Step.S, 3L, Step.W, 5L),
                Region.QUARTER_PLANE,
                End.X_AXIS),
            new SimpleWalks(7, Region.PLANE, End.ORIGIN));
    for (WalkModel model : models) {
      Guess guess = Walks.guess(model);
      int count = guess.used() + guess.confirming() + 20;
      assertThat(guess.sequence().terms(count)).isEqualTo(model.counts(count));
    }
  }
}
