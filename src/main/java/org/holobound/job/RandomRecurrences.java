package org.holobound.job;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.result.Shape;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;

/**
 * A seeded family of recurrences, for data sets. A member depends on the seed, its index and the
 * bounds alone, so a larger count only adds members. All of a member's coefficients have the same
 * degree, which rules out factorial growth, and the leading one has no root at a natural number.
 *
 * @param keys what every member has beside its recurrence; an id among them is the ids' prefix
 * @param terms how many first terms a row shows
 * @param testShare the probability that a recurrence belongs to the test set
 */
record RandomRecurrences(
    String source,
    Map<String, String> keys,
    long seed,
    long size,
    int maxOrder,
    int maxDegree,
    int maxCoefficient,
    int terms,
    double testShare)
    implements Generator {
  static RandomRecurrences read(Table table, String source, Map<String, String> keys) {
    RandomRecurrences family =
        new RandomRecurrences(
            source,
            keys,
            table.integer("seed", 1, 0, Long.MAX_VALUE),
            table.integer("count", 1000, 1, 1_000_000_000),
            (int) table.integer("max_order", 3, 1, 20),
            (int) table.integer("max_degree", 2, 1, 20),
            (int) table.integer("max_coefficient", 9, 1, 1_000_000),
            (int) table.integer("terms", 20, 1, 1000),
            table.number("test_share", 0.1, share -> share >= 0 && share <= 1, "from 0 to 1"));
    table.checkNoOtherKeys();
    return family;
  }

  @Override
  public Map<String, Shape.Scalar> columns() {
    return Map.of(
        "seed", Shape.Scalar.LONG,
        "index", Shape.Scalar.LONG,
        "split", Shape.Scalar.TEXT,
        "first_terms", Shape.Scalar.TEXT);
  }

  @Override
  public InputRecord get(long index) {
    // Of Java's generators, only this one's output is fixed by its specification.
    Random random = new Random(digest(seed + "/" + index));
    int order = 1 + random.nextInt(maxOrder);
    int degree = 1 + random.nextInt(maxDegree);
    // With free signs nearly every sequence has a negative term, so half lean towards positive.
    boolean leans = random.nextBoolean();
    List<Polynomial> coefficients = new ArrayList<>();
    List<Gaussian> initial = new ArrayList<>();
    for (int k = 0; k < order; k++) {
      coefficients.add(
          polynomial(random, degree, leans ? -Math.abs(nonzero(random)) : nonzero(random)));
      initial.add(Gaussian.of(leans ? Math.abs(nonzero(random)) : nonzero(random)));
    }
    coefficients.add(positive(random, degree));
    Recurrence recurrence = Recurrence.of(coefficients, Polynomial.ZERO);
    Sequence sequence = Sequence.of(recurrence, 0, initial);

    Map<String, String> task = new LinkedHashMap<>(keys);
    task.put("id", keys.getOrDefault("id", "random") + "-" + seed + "-" + index);
    task.put("recurrence", recurrence.toString());
    task.put("initial", Texts.json(initial));
    Map<String, String> parameters = new LinkedHashMap<>();
    parameters.put("seed", Long.toString(seed));
    parameters.put("index", Long.toString(index));
    parameters.put("split", split(sequence.recurrence()));
    parameters.put(
        "first_terms",
        sequence.terms(terms).stream().map(Gaussian::toString).collect(Collectors.joining(",")));
    return new InputRecord(source, index + 1, task, parameters, List.of(), null);
  }

  private Polynomial polynomial(Random random, int degree, int top) {
    long[] coefficients = new long[degree + 1];
    Arrays.setAll(
        coefficients,
        i -> i == degree ? top : random.nextInt(2 * maxCoefficient + 1) - maxCoefficient);
    return Polynomial.of(coefficients);
  }

  private Polynomial positive(Random random, int degree) {
    long[] coefficients = new long[degree + 1];
    Arrays.setAll(coefficients, i -> 1 + random.nextInt(maxCoefficient));
    return Polynomial.of(coefficients);
  }

  private int nonzero(Random random) {
    return (1 + random.nextInt(maxCoefficient)) * (random.nextBoolean() ? 1 : -1);
  }

  /**
   * By the normalised recurrence's coefficients, so that none is in both sets, whatever the seed.
   */
  private String split(Recurrence recurrence) {
    StringBuilder text = new StringBuilder();
    for (int k = 0; k <= recurrence.order(); k++) {
      for (int i = 0; i <= recurrence.degree(); i++) {
        text.append(recurrence.coefficient(k).coefficient(i)).append(',');
      }
      text.append(';');
    }
    return new Random(digest(text.toString())).nextDouble() < testShare ? "test" : "train";
  }

  private static long digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).getLeastSignificantBits();
  }
}
