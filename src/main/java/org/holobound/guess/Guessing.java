package org.holobound.guess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.guess.RelationSearch.Relation;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;
import org.holobound.refusal.Refusal;

/** Guesses a recurrence from bare terms, by the rules in docs/guessing.md. */
public final class Guessing {
  /** The nonzero terms that a guess must predict. */
  public static final int MIN_CONFIRMING = 6;

  /** How many terms are searched, in stages; all the others still have to agree. */
  private static final int[] WINDOWS = {128, 384, 1024};

  /** Up to this window every order is tried, and beyond it orders a quarter apart. */
  private static final int THOROUGH_WINDOW = 128;

  /** Up to one term in so many may be skipped as an exception. */
  private static final int EXCEPTION_SHARE = 4;

  /** Terms are small if none has more bits than this, plus one for every eight terms. */
  private static final int SMALL_BITS = 16;

  private static final int MAX_CANDIDATES = 6;

  /** A relation modulo a prime, among the terms from position {@code start}. */
  private record Candidate(Ansatz ansatz, int start, Relation relation) {
    int end() {
      return start + ansatz.lostTerms() + relation.used();
    }
  }

  private final List<Gaussian> terms;
  private final long offset;
  private final int zeros;

  private Guessing(List<Gaussian> terms, long offset) {
    this.terms = terms;
    this.offset = offset;
    int leading = 0;
    while (leading < terms.size() && terms.get(leading).isZero()) {
      leading++;
    }
    zeros = leading;
  }

  /** The guess for terms that start at index {@code offset}; refuses if none is confirmed. */
  public static Guess fromTerms(List<Gaussian> terms, long offset) {
    Guessing guessing = new Guessing(terms, offset);
    int nonzero = guessing.nonzeroFrom(0);
    if (nonzero <= MIN_CONFIRMING) {
      throw Refusal.unsupported(
          "too few terms to guess a recurrence: "
              + nonzero
              + " are nonzero, and a guess must predict "
              + MIN_CONFIRMING
              + " more than it is made from; give more terms, or the equation");
    }
    int count = 0;
    for (int stage = 0; stage < WINDOWS.length && count < terms.size(); stage++) {
      count = Math.min(terms.size(), guessing.zeros + WINDOWS[stage]);
      Optional<Guess> guess = guessing.within(count);
      if (guess.isPresent()) {
        return guess.get();
      }
    }
    throw Refusal.unsupported(
        "no recurrence was found that "
            + (count < terms.size()
                ? "the first " + count + " terms fix and the others confirm"
                : "these " + count + " terms both fix and confirm")
            + ": the sequence is not P-recursive, or its recurrence takes more terms to guess;"
            + (count < terms.size() ? " give the equation" : " give more terms, or the equation"));
  }

  private Optional<Guess> within(int count) {
    List<Candidate> candidates =
        Probe.of(ModularTerms.of(terms), count)
            .map(probe -> candidates(probe, count))
            .orElse(List.of());
    for (Candidate candidate : candidates) {
      Ansatz ansatz = candidate.ansatz();
      List<Gaussian> window = terms.subList(candidate.start(), count);
      boolean real = window.stream().allMatch(Gaussian::isReal);
      Optional<Guess> guess =
          ansatz
              .lift(ModularTerms.of(window), real, candidate.relation().used())
              .flatMap(polynomials -> confirm(ansatz.recurrence(polynomials), candidate.end()));
      if (guess.isPresent()) {
        return guess;
      }
    }
    return Optional.empty();
  }

  /**
   * The relations that take fewest terms. A recurrence of high order and low degree is a
   * differential equation of low order, so both forms stop at the square root of the count.
   */
  private List<Candidate> candidates(Probe probe, int count) {
    int end = count;
    for (int heldBack = 0; heldBack < MIN_CONFIRMING && end > 0; end--) {
      heldBack += terms.get(end - 1).isZero() ? 0 : 1;
    }
    int late = zeros + (count - zeros) / EXCEPTION_SHARE;
    List<Candidate> candidates = new ArrayList<>();
    int order = 0;
    while (order * order <= end - zeros) {
      List<Ansatz> forms = new ArrayList<>();
      if (order > 0) {
        forms.add(new Ansatz(false, order, false, offset + zeros));
        forms.add(new Ansatz(true, order, false, offset + zeros));
        forms.add(new Ansatz(false, order, false, offset + late));
      }
      forms.add(new Ansatz(false, order, true, offset + zeros));
      forms.add(new Ansatz(true, order, true, offset + zeros));
      forms.add(new Ansatz(true, order, true, offset + late));
      for (Ansatz ansatz : forms) {
        int start = (int) (ansatz.first() - offset);
        probe
            .relation(ansatz, start, end)
            .ifPresent(relation -> candidates.add(new Candidate(ansatz, start, relation)));
      }
      order += count - zeros > THOROUGH_WINDOW ? 1 + order / 4 : 1;
    }
    candidates.sort(Comparator.comparingInt(Candidate::end));
    return candidates.subList(0, Math.min(MAX_CANDIDATES, candidates.size()));
  }

  /**
   * Accepts a recurrence, fixed by the first terms, if it gives all later ones and they suffice.
   */
  private Optional<Guess> confirm(Recurrence recurrence, int fixing) {
    int order = recurrence.order();
    long regular = Sequence.pastRoots(recurrence.leading(), offset);
    long needed = Math.max(fixing, regular + order - offset);
    if (needed >= terms.size() || !suffice((int) needed)) {
      return Optional.empty();
    }
    int used = (int) needed;
    long from = offset + used - order;
    while (from > regular && recurrence.residual(from - 1, offset, terms).isZero()) {
      from--;
    }
    List<Gaussian> listed = terms.subList(0, (int) (from + order - offset));
    Sequence sequence = Sequence.of(recurrence, offset, listed, from);
    TermStream stream = sequence.stream();
    for (int at = listed.size(); at < terms.size(); at++) {
      stream.advanceTo(offset + at);
      if (!stream.exact().equals(terms.get(at))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Guess(sequence, used, terms.size() - used));
  }

  /** Zeros confirm nothing, and small terms little: they often follow a false pattern for long. */
  private boolean suffice(int used) {
    int bits = 0;
    for (Gaussian term : terms) {
      bits = Math.max(bits, Polynomial.of(term).heightBits());
    }
    boolean small = bits <= SMALL_BITS + (terms.size() - zeros) / Byte.SIZE;
    return nonzeroFrom(used) >= MIN_CONFIRMING && (!small || terms.size() - used >= used - zeros);
  }

  private int nonzeroFrom(int position) {
    int count = 0;
    for (Gaussian term : terms.subList(position, terms.size())) {
      count += term.isZero() ? 0 : 1;
    }
    return count;
  }
}
