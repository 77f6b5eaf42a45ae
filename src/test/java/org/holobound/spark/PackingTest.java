package org.holobound.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import org.holobound.task.InputRecord;
import org.holobound.task.Settings;
import org.junit.jupiter.api.Test;

class PackingTest {
  @Test
  void batchesAreBoundedHeaviestFirstAndKeepTheCoresBusy() {
    Random random = new Random(5);
    for (int trial = 0; trial < 40; trial++) {
      int cores = 1 + random.nextInt(16);
      int batchSize = 1 + random.nextInt(3000);
      List<long[]> counts = new ArrayList<>();
      for (int partition = random.nextInt(4); partition >= 0; partition--) {
        long[] byClass = new long[Packing.CLASSES];
        for (int k = 0; k < 15; k++) {
          byClass[k] = random.nextBoolean() ? random.nextInt(1 + (20_000 >> k)) : k == 0 ? 1 : 0;
        }
        counts.add(byClass);
      }
      check(counts, cores, batchSize);
    }
  }

  private static void check(List<long[]> counts, int cores, int batchSize) {
    Packing packing = Packing.of(counts, cores, batchSize);
    int[] sizes = new int[packing.starts().length];
    double[] costs = new double[sizes.length];
    double heaviest = 0;
    long rank = 0;
    for (int k = Packing.CLASSES - 1; k >= 0; k--) {
      for (int partition = 0; partition < counts.size(); partition++) {
        assertThat(packing.firstRanks()[partition][k]).isEqualTo(rank);
        for (long i = counts.get(partition)[k]; i > 0; i--) {
          int batch = packing.batchOf(rank++);
          sizes[batch]++;
          costs[batch] += Math.scalb(0.001, k);
          heaviest = Math.max(heaviest, Math.scalb(0.001, k));
        }
      }
    }
    assertThat(Arrays.stream(sizes).min().orElseThrow()).isPositive();
    assertThat(Arrays.stream(sizes).max().orElseThrow()).isLessThanOrEqualTo(batchSize);

    PriorityQueue<Double> ends = new PriorityQueue<>(Collections.nCopies(cores, 0.0));
    for (double cost : costs) {
      ends.add(ends.remove() + cost);
    }
    double best = Math.max(heaviest, Arrays.stream(costs).sum() / cores);
    assertThat(Collections.max(ends)).isLessThan(4.0 / 3 * best + 0.2);
  }

  @Test
  void aMinuteLongTaskHasABatchToItselfAndLightOnesShare() {
    long[] counts = new long[Packing.CLASSES];
    counts[Packing.costClass(60)] = 2;
    counts[Packing.costClass(0.002)] = 100_000;
    assertThat(Packing.of(List.of(counts), 2, 2000).starts())
        .startsWith(0, 1, 2, 2002)
        .hasSizeLessThan(100);
  }

  @Test
  void longerEquationsAndMoreDigitsCostMore() {
    double light = cost(Map.of("ode", "(1-z)*Dz - 1"));
    assertThat(cost(Map.of("ode", "z+".repeat(2000) + "Dz"))).isGreaterThan(20 * light);
    assertThat(cost(Map.of("ode", "(1-z)*Dz - 1", "digits", "1000"))).isGreaterThan(20 * light);
    assertThat(cost(Map.of("ode", "(1-z)*Dz - 1", "digits", "many"))).isEqualTo(light);
  }

  private static double cost(Map<String, String> keys) {
    return Cost.seconds(InputRecord.of("test", 1, keys), Settings.DEFAULT);
  }
}
