package org.holobound.verify;

import com.fasterxml.jackson.databind.JsonNode;

/** Counts a task's walks anew, step by step, modulo a prime. */
final class WalkCounts {
  static final long PRIME = 2_147_483_587;

  /** Walks of fewer steps than this are counted. */
  private static final int LENGTHS = 120;

  /** The place of coordinate 0 in an array that no walk leaves. */
  private static final int ORIGIN = LENGTHS + 1;

  private static final int WIDTH = 2 * ORIGIN + 1;

  private final JsonNode task;
  private final int dimension;

  private WalkCounts(JsonNode task) {
    this.task = task;
    this.dimension = task.path("dimension").asInt(2);
  }

  /** The weighted number of walks of each length. */
  static long[] of(JsonNode task) {
    WalkCounts counts = new WalkCounts(task);
    return task.path("steps").isArray() ? counts.planar() : counts.simple();
  }

  private int lowest(int coordinate) {
    String region = task.path("region").asText();
    boolean walled =
        region.equals("quarter-plane")
            || (region.equals("half-plane") && coordinate == dimension - 1);
    return walled ? ORIGIN : 0;
  }

  private boolean mayEndAt(int coordinate, int place) {
    String end = task.path("end").asText();
    return place == ORIGIN
        || end.equals("anywhere")
        || (coordinate < 2 && end.equals("xy".charAt(coordinate) + "-axis"));
  }

  private long[] planar() {
    long[] counts = new long[LENGTHS];
    long[][] ways = new long[WIDTH][WIDTH];
    ways[ORIGIN][ORIGIN] = 1;
    for (int length = 0; length < LENGTHS; length++) {
      counts[length] = ended(ways);
      long[][] next = new long[WIDTH][WIDTH];
      for (int i = 0; i < task.path("steps").size(); i++) {
        long weight = Long.parseLong(task.path("weights").path(i).asText("1"));
        step(ways, next, length, task.path("steps").path(i).asText(), weight);
      }
      ways = next;
    }
    return counts;
  }

  private void step(long[][] ways, long[][] next, int length, String name, long weight) {
    int east = name.contains("E") ? 1 : name.contains("W") ? -1 : 0;
    int north = name.contains("N") ? 1 : name.contains("S") ? -1 : 0;
    long factor = Math.floorMod(weight, PRIME);
    int bottom = Math.max(ORIGIN - length, lowest(1) - north);
    for (int x = Math.max(ORIGIN - length, lowest(0) - east); x <= ORIGIN + length; x++) {
      for (int y = bottom; y <= ORIGIN + length; y++) {
        next[x + east][y + north] = (next[x + east][y + north] + factor * ways[x][y]) % PRIME;
      }
    }
  }

  private long ended(long[][] ways) {
    boolean anyY = mayEndAt(1, ORIGIN + 1);
    long sum = 0;
    for (int x = 0; x < WIDTH; x++) {
      if (mayEndAt(0, x)) {
        for (int y = anyY ? 0 : ORIGIN; y < (anyY ? WIDTH : ORIGIN + 1); y++) {
          sum += ways[x][y];
        }
      }
    }
    return sum % PRIME;
  }

  /** A simple walk is a shuffle of one walk on a line for each coordinate. */
  private long[] simple() {
    long[] counts = onLine(0);
    for (int coordinate = 1; coordinate < dimension; coordinate++) {
      long[] line = onLine(coordinate);
      long[] shuffled = new long[LENGTHS];
      long[] binomials = new long[LENGTHS];
      binomials[0] = 1;
      for (int n = 0; n < LENGTHS; n++) {
        for (int k = n; k >= 0; k--) {
          binomials[k] = (binomials[k] + (k == 0 ? 0 : binomials[k - 1])) % PRIME;
          shuffled[n] = (shuffled[n] + binomials[k] * line[k] % PRIME * counts[n - k]) % PRIME;
        }
      }
      counts = shuffled;
    }
    return counts;
  }

  private long[] onLine(int coordinate) {
    long[] counts = new long[LENGTHS];
    long[] ways = new long[WIDTH];
    ways[ORIGIN] = 1;
    for (int length = 0; length < LENGTHS; length++) {
      long[] next = new long[WIDTH];
      for (int x = Math.max(1, lowest(coordinate)); x < WIDTH - 1; x++) {
        counts[length] = (counts[length] + (mayEndAt(coordinate, x) ? ways[x] : 0)) % PRIME;
        next[x] = (ways[x - 1] + ways[x + 1]) % PRIME;
      }
      ways = next;
    }
    return counts;
  }
}
