package org.holobound;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.holobound.format.ByteSource;
import org.holobound.format.JsonRows;
import org.holobound.format.TaskReader;
import org.holobound.refusal.Refusal;
import org.holobound.result.Columns;
import org.holobound.result.ResultRow;
import org.holobound.syntax.Texts;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;

/**
 * Proves asymptotics, signs and values. Instances are immutable, and may be shared by threads.
 *
 * <pre>{@code
 * Sequence catalan = Sequence.ofRecurrence("(n+1)*a(n) = (4*n-2)*a(n-1)", "1, 1, 2");
 * Expansion expansion = Holobound.withDefaults().withOrder(5).asymptotics(catalan).value();
 * }</pre>
 *
 * <p>Points and parameters are exact numbers as text, such as "-1/8" or "3/5+4/5*i". Each method
 * that returns an {@link Answer} throws a {@link NoAnswerException} if there is none.
 */
public final class Holobound {
  private final Settings settings;

  private Holobound(Settings settings) {
    this.settings = settings;
  }

  /** Order 3, bounds from n = 50, 15 digits, and 60 s of CPU time for each task. */
  public static Holobound withDefaults() {
    return new Holobound(Settings.DEFAULT);
  }

  /** Expansions list every power of n within {@code order} of the largest. */
  public Holobound withOrder(int order) {
    return with("order", order);
  }

  /** Error bounds should hold from this index on. */
  public Holobound withFrom(long from) {
    return with("from", from);
  }

  /** The relative accuracy of coefficients and values. */
  public Holobound withDigits(int digits) {
    return with("digits", digits);
  }

  /** The CPU time that one task may take. */
  public Holobound withTimeLimit(Duration limit) {
    double seconds = limit.toSeconds() + limit.toNanosPart() / 1e9;
    return new Holobound(new Settings(settings.defaults(), seconds));
  }

  /** The asymptotic expansion, with its error bound. */
  public Answer<Expansion> asymptotics(Sequence sequence) {
    return solve(
        "asymptotics", sequence.keys(), Map.of(), row -> new Expansion(row, settings.digits()));
  }

  /** Whether all terms are positive. */
  public Answer<Sign> sign(Sequence sequence) {
    return solve("sign", sequence.keys(), Map.of(), row -> new Sign(row.require(Columns.SIGN)));
  }

  /** The term a(n), even for an n that is too large to reach by the recurrence. */
  public Answer<Enclosure> term(Sequence sequence, long n) {
    return solve("term", sequence.keys(), Map.of("n", Long.toString(n)), Holobound::value);
  }

  /** The term a(n) exactly. This takes far longer than {@link #term} for a large n. */
  public Answer<ExactNumber> exactTerm(Sequence sequence, long n) {
    return solve(
        "term",
        sequence.keys(),
        Map.of("n", Long.toString(n), "method", "exact"),
        row -> new ExactNumber(row.require(Columns.EXACT)));
  }

  /** The generating function at the end of a broken line, whose first point is "0". */
  public Answer<Enclosure> evaluate(Sequence sequence, String... path) {
    return solve(
        "evaluate", sequence.keys(), Map.of("path", Texts.json(List.of(path))), Holobound::value);
  }

  /** That value and its derivatives up to {@code order}: item k is the k-th derivative. */
  public Answer<List<Enclosure>> derivatives(Sequence sequence, int order, String... path) {
    return solve(
        "evaluate",
        sequence.keys(),
        Map.of("path", Texts.json(List.of(path)), "derivatives", Integer.toString(order)),
        row -> order == 0 ? List.of(value(row)) : Enclosure.all(row.require(Columns.VALUES)));
  }

  /**
   * The constant term of the generating function in powers and logarithms of the distance to the
   * path's end, along the last segment. It is the limit where that exists.
   */
  public Answer<Enclosure> renormalized(Sequence sequence, String... path) {
    return solve(
        "evaluate",
        sequence.keys(),
        Map.of("path", Texts.json(List.of(path)), "output", "renormalized"),
        Holobound::value);
  }

  /** Bounds the modulus of what is left of Σ a(n)·at^n from the index {@code truncation} on. */
  public Answer<BigDecimal> tail(Sequence sequence, String at, long truncation) {
    return solve(
        "tail",
        sequence.keys(),
        Map.of("at", at, "truncation", Long.toString(truncation)),
        row -> new BigDecimal(row.require(Columns.BOUND)));
  }

  /** The canonical basis of solutions at a point, with so many terms of each series. */
  public Answer<Basis> basis(String ode, String at, int terms) {
    return solve(
        "basis",
        Map.of("ode", ode),
        Map.of("at", at, "order", Integer.toString(terms)),
        row -> new Basis(row, settings.digits()));
  }

  /**
   * The matrix, row by row, that maps a solution's coordinates in the canonical basis at the first
   * point of a broken line to those at the last. At an ordinary point they are Taylor coefficients.
   */
  public Answer<List<List<Enclosure>>> transition(String ode, String... path) {
    return solve(
        "transition",
        Map.of("ode", ode),
        Map.of("path", Texts.json(List.of(path))),
        Holobound::matrix);
  }

  /** That matrix for the loop from {@code base} around a singular point, or around "infinity". */
  public Answer<List<List<Enclosure>>> monodromy(String ode, String base, String around) {
    return solve(
        "monodromy", Map.of("ode", ode), Map.of("base", base, "around", around), Holobound::matrix);
  }

  /**
   * Solves a two-point boundary value problem. {@code left} and {@code right} list coordinates in
   * the canonical bases at the path's ends; "?" and those left out are unknown. The result has two
   * rows: all coordinates at the start, and all at the end.
   */
  public Answer<List<List<Enclosure>>> boundary(
      String ode, List<String> left, List<String> right, String... path) {
    return solve(
        "boundary",
        Map.of("ode", ode),
        Map.of(
            "path",
            Texts.json(List.of(path)),
            "left",
            Texts.json(left),
            "right",
            Texts.json(right)),
        Holobound::matrix);
  }

  /** The hypergeometric function pFq(a; b; z); on the cut z &gt; 1, its limit from below. */
  public Answer<Enclosure> pfq(List<String> a, List<String> b, String z) {
    return solve(
        "pfq", Map.of(), Map.of("a", Texts.json(a), "b", Texts.json(b), "z", z), Holobound::value);
  }

  /** A multiple zeta value; (2, 1) is the sum of 1/(m²n) over m &gt; n ≥ 1. */
  public Answer<Enclosure> mzv(int... indices) {
    return solve("mzv", Map.of(), Map.of("indices", Arrays.toString(indices)), Holobound::value);
  }

  /** A polylogarithm; (2, 1) is the sum of z^m/(m²n) over m &gt; n ≥ 1. Its cut is that of pFq. */
  public Answer<Enclosure> polylog(String z, int... indices) {
    return solve(
        "polylog", Map.of(), Map.of("indices", Arrays.toString(indices), "z", z), Holobound::value);
  }

  /** The sum of c·exp(z) over pairs of formulas such as "sqrt(2)" and "10^6*pi". */
  public Answer<Enclosure> expsum(List<String> coefficients, List<String> exponents) {
    return solve(
        "expsum",
        Map.of(),
        Map.of("coefficients", Texts.json(coefficients), "exponents", Texts.json(exponents)),
        Holobound::value);
  }

  /**
   * Runs the text of a task file, as the command {@code run} does, and so offers every kind of task
   * and every key. Returns one line of JSON for each task, whatever its status.
   */
  public List<String> run(String tasks) {
    var bytes = new ByteArrayInputStream(tasks.getBytes(StandardCharsets.UTF_8));
    List<String> rows = new ArrayList<>();
    try (TaskReader reader = TaskReader.open(ByteSource.of("text", bytes))) {
      reader.forEachRemaining(task -> rows.add(JsonRows.write(Runner.run(task, settings))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return List.copyOf(rows);
  }

  private Holobound with(String key, long value) {
    Map<String, String> defaults = new HashMap<>(settings.defaults());
    defaults.put(key, Long.toString(value));
    try {
      return new Holobound(new Settings(defaults, settings.timeLimit()).checked());
    } catch (Refusal refusal) {
      throw new IllegalArgumentException(refusal.reason(), refusal);
    }
  }

  private <T> Answer<T> solve(
      String task,
      Map<String, String> sequence,
      Map<String, String> further,
      Function<ResultRow, T> value) {
    Map<String, String> keys = new HashMap<>(sequence);
    keys.putAll(further);
    keys.put("task", task);
    ResultRow row = Runner.run(InputRecord.of("java", 1, keys), settings);
    if (!row.status().isAnswer()) {
      throw new NoAnswerException(
          NoAnswerException.Kind.valueOf(row.status().name()), row.require(Columns.REASON));
    }
    return new Answer<>(value.apply(row), row.list(Columns.ASSUMPTIONS));
  }

  private static List<List<Enclosure>> matrix(ResultRow row) {
    return row.list(Columns.MATRIX).stream().map(Enclosure::all).toList();
  }

  private static Enclosure value(ResultRow row) {
    return Enclosure.of(row.require(Columns.VALUE));
  }
}
