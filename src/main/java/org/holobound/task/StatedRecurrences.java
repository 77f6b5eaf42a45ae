package org.holobound.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.holobound.algebra.Gaussian;
import org.holobound.refusal.Refusal;
import org.holobound.result.ResultRow;
import org.holobound.syntax.Equation;
import org.holobound.syntax.EquationParser;
import org.holobound.syntax.Limits;
import org.holobound.syntax.Lists;
import org.holobound.syntax.Numbers;

/** Picks, from the formula lines of an OEIS entry, the recurrence that defines its sequence. */
public final class StatedRecurrences {
  /** A formula for one case of several may fit the last term, but hardly this many. */
  private static final int TERMS_CHECKED = 8;

  private record Candidate(String text, boolean conjectured, Equation equation) {
    long order() {
      return equation.coefficients().lastKey() - equation.coefficients().firstKey();
    }
  }

  private StatedRecurrences() {}

  /**
   * The keys of the entry's task. Of the recurrences that agree with the terms, a proved one goes
   * before a conjecture, and then the lowest order. Failing that, the task is given one that the
   * last term contradicts, so that its row names that term. Otherwise it has the terms alone.
   */
  public static Map<String, String> keys(List<String> formulas, String terms, String offset) {
    List<Candidate> candidates = candidates(formulas);
    candidates.sort(Comparator.comparing(Candidate::conjectured).thenComparing(Candidate::order));
    for (Candidate candidate : candidates) {
      if (isValid(keys(candidate, terms, offset)) && fitsLastTerms(candidate, terms, offset)) {
        return keys(candidate, terms, offset);
      }
    }
    // A closed form that fails may be one case of several, and is no claim of a recurrence.
    candidates.removeIf(
        candidate -> candidate.order() == 0 || isValid(keys(candidate, terms, offset)));
    return candidates.isEmpty()
        ? Map.of("terms", terms, "offset", offset)
        : keys(candidates.get(0), terms, offset);
  }

  private static Map<String, String> keys(Candidate candidate, String terms, String offset) {
    return Map.of(
        "recurrence",
        candidate.text(),
        "initial",
        terms,
        "offset",
        offset,
        "conjectured",
        Boolean.toString(candidate.conjectured()));
  }

  private static List<Candidate> candidates(List<String> formulas) {
    List<Candidate> candidates = new ArrayList<>();
    boolean inConjectures = false;
    for (String formula : formulas) {
      boolean conjectured = inConjectures || EquationParser.isConjecture(formula);
      if (!add(formula, conjectured, candidates)) {
        for (String sentence : formula.split("(?<=[)\\d]\\.) +(?=[A-Za-z(])", -1)) {
          add(sentence, conjectured, candidates);
        }
      }
      // "Conjectures from ...: (Start)" covers the lines up to "(End)".
      boolean opens = formula.contains("(Start)") || formula.endsWith(":");
      inConjectures = (inConjectures || (conjectured && opens)) && !formula.contains("(End)");
    }
    return candidates;
  }

  /** Adds the text if it is a recurrence of a(n), and returns whether it is. */
  private static boolean add(String text, boolean conjectured, List<Candidate> candidates) {
    if (!text.contains("=") || !(text.contains("a(n") || text.contains("a[n"))) {
      return false;
    }
    try {
      Equation equation = EquationParser.parse(text, false);
      return !equation.differential() && candidates.add(new Candidate(text, conjectured, equation));
    } catch (Refusal otherKindOfFormula) {
      return false;
    }
  }

  private static boolean fitsLastTerms(Candidate candidate, String terms, String offset) {
    Equation equation = candidate.equation();
    long first = Numbers.integer(offset, -Limits.INDEX, Limits.INDEX);
    List<Gaussian> listed = Numbers.terms(Lists.split(terms), first);
    long last = first + listed.size() - 1 - equation.coefficients().lastKey();
    // Early terms may be exceptions: in a short entry, only the later half is checked.
    long checkable = listed.size() - candidate.order();
    long count = Math.min(TERMS_CHECKED, (checkable + 1) / 2);
    for (long n = Math.max(last - count + 1, equation.holdsFrom().orElse(Long.MIN_VALUE));
        n <= last;
        n++) {
      if (!equation.residual(n, first, listed).isZero()) {
        return false;
      }
    }
    return true;
  }

  private static boolean isValid(Map<String, String> keys) {
    try {
      Sequences.read(new TaskInput(keys, Map.of())).resolve(ResultRow.builder());
      return true;
    } catch (Refusal contradiction) {
      return false;
    }
  }
}
