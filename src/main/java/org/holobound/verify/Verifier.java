package org.holobound.verify;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.holobound.result.Columns;
import org.holobound.result.EquationRow;
import org.holobound.result.ResultRow;
import org.holobound.result.SignRow;
import org.holobound.verify.Finding.Outcome;

/** Computes a row's terms from its own input, and holds each of its claims against them. */
public final class Verifier {
  /** The index up to which terms are computed, unless a row needs more. */
  public static final long DEFAULT_THROUGH = 1000;

  /** The start of the remark on a damaged row. */
  public static final String UNREADABLE = "the row cannot be read: ";

  private static final Set<String> KINDS = Set.of("asymptotics", "sign", "term", "guess");

  private static final ObjectMapper JSON =
      new ObjectMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
              .build());

  private final ResultRow row;
  private final Effort effort;
  private final List<Claim> claims = new ArrayList<>();
  private List<Comparison> comparisons = List.of();
  private long reached;

  private Verifier(ResultRow row, Effort effort) {
    this.row = row;
    this.effort = effort;
  }

  /** Checks a row with the terms up to index {@code through}. A damaged row fails. */
  public static Finding check(ResultRow row, long through) {
    return check(row, Effort.full(through));
  }

  /** The same at the default index, giving up on a costly sequence sooner. */
  public static Finding checkQuickly(ResultRow row) {
    return check(row, Effort.QUICK);
  }

  private static Finding check(ResultRow row, Effort effort) {
    Verifier verifier = new Verifier(row, effort);
    try {
      return verifier.check();
    } catch (Violation e) {
      return verifier.found(Outcome.FAILED, String.valueOf(e.getMessage()));
    } catch (ArithmeticException e) {
      return verifier.found(Outcome.NOT_CHECKED, "a number is beyond the check's range");
    } catch (JsonProcessingException | IllegalArgumentException | IllegalStateException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      return verifier.found(Outcome.FAILED, UNREADABLE + cause);
    }
  }

  private Finding found(Outcome outcome, String remark) {
    return new Finding(outcome, remark, reached, List.copyOf(comparisons));
  }

  private Finding check() throws JsonProcessingException {
    if (!row.status().isAnswer()) {
      return found(Outcome.NO_ANSWER, "");
    }
    String kind = row.require(Columns.TASK);
    if (!KINDS.contains(kind)) {
      return found(Outcome.NOT_CHECKED, "exact terms cannot settle a task of the kind " + kind);
    }
    JsonNode task = JSON.readTree(row.require(Columns.INPUT));
    Terms terms = sequence(task);
    addClaims(kind, task, terms.index());
    long last = claims.stream().mapToLong(Claim::last).max().orElse(Long.MIN_VALUE);
    while (terms.index() <= last && terms.work() < effort.work()) {
      reached = terms.index();
      Exact term = terms.next();
      claims.forEach(claim -> claim.hold(reached, term));
    }
    ExactForms.check(row.list(Columns.TERMS));
    List<String> gaps =
        claims.stream().map(claim -> claim.gap(reached)).flatMap(Optional::stream).toList();
    if (claims.stream().noneMatch(Claim::wasTested)) {
      return found(Outcome.NOT_CHECKED, String.join("; ", gaps));
    }
    return found(gaps.isEmpty() ? Outcome.PASSED : Outcome.PARTLY_CHECKED, String.join("; ", gaps));
  }

  /** The task's own equation; or else the guessed one, which must then fit the task. */
  private Terms sequence(JsonNode task) {
    long offset = task.path("offset").asLong(0);
    if (task.has("ode") || task.has("recurrence")) {
      Relation relation =
          task.has("ode")
              ? Relation.ofOde(task.path("ode").asText())
              : Relation.ofRecurrence(task.path("recurrence").asText());
      return new Terms(relation, offset, numbers(task.path("initial")));
    } else if (row.list(Columns.ASSUMPTIONS).isEmpty()) {
      throw new Violation("the equation is guessed, but the row lists no assumption");
    }
    claims.add(
        task.has("steps")
            ? EvidenceClaim.ofWalks(WalkCounts.of(task))
            : EvidenceClaim.ofTerms(offset, numbers(task.path("terms"))));
    EquationRow guess = row.require(Columns.EQUATION);
    if (guess.offset() != offset) {
      throw new Violation("the guessed sequence has another offset than the task");
    }
    Relation relation =
        guess.ode() != null
            ? Relation.ofOde(guess.ode())
            : Relation.ofRecurrence(String.valueOf(guess.recurrence()));
    return new Terms(relation, offset, guess.initial().stream().map(NormalForm::number).toList());
  }

  private void addClaims(String kind, JsonNode task, long offset) {
    if (kind.equals("asymptotics") || row.get(Columns.VALID_FROM) != null) {
      BoundClaim bound = new BoundClaim(row, offset, effort);
      comparisons = bound.comparisons();
      claims.add(bound);
    }
    SignRow sign = kind.equals("sign") ? row.require(Columns.SIGN) : row.get(Columns.SIGN);
    if (sign != null) {
      claims.add(new SignClaim(sign, offset, effort.through()));
    }
    if (kind.equals("term")) {
      BigInteger index = new BigInteger(task.path("n").asText());
      claims.add(
          new TermClaim(row, offset, index.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue()));
    }
  }

  private static List<Exact> numbers(JsonNode list) {
    List<Exact> numbers = new ArrayList<>();
    list.forEach(item -> numbers.add(NormalForm.number(item.asText())));
    return numbers;
  }
}
