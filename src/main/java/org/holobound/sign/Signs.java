package org.holobound.sign;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.holobound.algebra.Gaussian;
import org.holobound.asymptotics.Asymptotics;
import org.holobound.asymptotics.Expansion;
import org.holobound.asymptotics.Request;
import org.holobound.holonomic.Sequence;
import org.holobound.holonomic.TermStream;
import org.holobound.refusal.Refusal;

/**
 * Decides the sign of every term: an expansion settles large n, and the terms before are checked.
 * See docs/methods/signs.md.
 */
public final class Signs {
  /** What is asked of one expansion, and the word operations that exact terms may then take. */
  private record Effort(int order, long from, int digits, int circles, long work) {}

  private static final List<Effort> EFFORTS =
      List.of(
          new Effort(3, 200, 15, 1, 100_000_000L),
          new Effort(8, 1000, 40, 1, 1_000_000_000L),
          new Effort(8, 1000, 40, 3, 1_000_000_000L),
          new Effort(16, 10_000, 120, 1, 2_000_000_000L));

  /** Only precision can help with a largest coefficient that cannot be told from zero. */
  private static final Effort PRECISE = new Effort(1, 200, 150, 1, 100_000_000L);

  /** Once the verdict is known, only so many efforts are spent on the eventual behaviour. */
  private static final int EFFORTS_AFTER_VERDICT = 2;

  /** So many terms are looked at before anything else. */
  private static final int FIRST_TERMS = 200;

  /** Up to this index exact terms are cheaper than evaluating the expansion. */
  private static final long CHEAP_INDEX = 2000;

  /** The work spent on looking for a negative term when nothing else has helped. */
  private static final long LAST_WORK = 100_000_000L;

  /** How often residue classes are split again. */
  private static final int MAX_DEPTH = 2;

  private final Sequence sequence;
  private final List<Gaussian> analytic;
  private final int depth;
  private final Frontier frontier;
  private final Set<String> assumptions = new LinkedHashSet<>();
  private Optional<Eventually> eventually = Optional.empty();
  private Optional<Expansion> used = Optional.empty();
  private String obstacle = "";
  private boolean split;
  private boolean hidden;

  private Signs(Sequence sequence, List<Gaussian> analytic, int depth) {
    this.sequence = sequence;
    this.analytic = analytic;
    this.depth = depth;
    this.frontier = new Frontier(sequence);
  }

  /** Proves what it can, given points where the generating function is declared analytic. */
  public static SignProof decide(Sequence sequence, List<Gaussian> analytic) {
    if (!sequence.isReal()) {
      throw notReal(sequence);
    }
    return new Signs(sequence, analytic, 0).run();
  }

  private SignProof run() {
    frontier.scan(Math.max(0, sequence.offset() + FIRST_TERMS), LAST_WORK);
    try {
      for (int i = 0; i < EFFORTS.size() && !isFinished(i); i++) {
        if (!attempt(EFFORTS.get(i))) {
          break;
        }
        induct();
        if (hidden && !isFinished(0)) {
          attempt(PRECISE);
          break;
        }
      }
      induct();
      split(Sections.stride(sequence));
    } catch (Refusal refusal) {
      if (!frontier.isDecided()) {
        throw refusal;
      }
      obstacle = refusal.reason();
    }
    frontier.scan(SignProof.ALL, LAST_WORK);
    return frontier.proof(eventually, used, obstacle, List.copyOf(assumptions));
  }

  private boolean isFinished(int efforts) {
    return frontier.isDecided() && (eventually.isPresent() || efforts >= EFFORTS_AFTER_VERDICT);
  }

  /** False if there is no expansion to be had. */
  private boolean attempt(Effort effort) {
    Expansion expansion;
    try {
      expansion =
          Asymptotics.expand(
              sequence,
              new Request(
                  effort.order, effort.from, effort.digits, analytic, effort.circles, false));
    } catch (Refusal refusal) {
      if (used.isEmpty()) {
        obstacle = "there is no expansion: " + refusal.reason();
      }
      return used.isPresent() && refusal.kind() == Refusal.Kind.UNSUPPORTED;
    }
    used = Optional.of(expansion);
    assumptions.addAll(expansion.assumptions());
    if (expansion.terms().isEmpty()) {
      obstacle = "the expansion has no term";
      expansion.exactFrom().ifPresent(from -> vanishFrom(from, effort.work));
      return true;
    }
    ExactExpansion exact = ExactExpansion.of(expansion).orElse(null);
    if (exact == null) {
      obstacle = "the expansion's growths or exponents are too close to tell apart";
      return true;
    }
    Outlook outlook = new Outlook(expansion, exact);
    eventually = outlook.eventually().or(() -> eventually);
    obstacle = outlook.obstacle();
    hidden = outlook.isHidden();
    if (eventually.isEmpty()) {
      split(outlook.period());
    }
    long settled = eventually.map(e -> e.from().orElse(0)).orElse(0L);
    long end = Math.max(outlook.from(), Math.min(settled, CHEAP_INDEX));
    // Without the signs at large n, exact terms can only find a negative one by luck.
    long work = eventually.isPresent() ? effort.work : LAST_WORK;
    while (!frontier.isDecided() && frontier.scan(end, work)) {
      Outlook.Stop stop = outlook.walk(frontier.clearBefore());
      frontier.advance(stop.index(), stop.negative());
      end = stop.index() < ResidueClass.HORIZON ? stop.index() + stop.index() / 2 : SignProof.ALL;
    }
    return true;
  }

  private void vanishFrom(long index, long work) {
    long from = Math.max(index, sequence.offset());
    eventually =
        Optional.of(new Eventually("0", OptionalLong.of(from), "a(n) = 0 for n >= " + from));
    if (frontier.scan(from + 1, work)) {
      frontier.advance(SignProof.ALL, false);
    }
  }

  private void induct() {
    if (frontier.isDecided() || split) {
      return;
    }
    OptionalLong start = Induction.start(sequence);
    if (start.isPresent() && frontier.scan(start.getAsLong(), LAST_WORK)) {
      // The induction starts from the first full window of positive terms.
      long from =
          Math.max(start.getAsLong(), frontier.lastZero() + 1 + sequence.recurrence().order());
      if (from <= frontier.clearBefore() && eventually.isEmpty()) {
        String bound =
            "for n >= "
                + from
                + " the recurrence gives a(n) from positive terms, with positive weights";
        eventually = Optional.of(new Eventually("+", OptionalLong.of(from), bound));
      }
      frontier.advance(SignProof.ALL, false);
    }
  }

  /** Decides each residue class as a sequence of its own. */
  private void split(int modulus) {
    if (split || modulus == 1 || depth == MAX_DEPTH || isFinished(0)) {
      return;
    }
    split = true;
    List<SignProof> proofs = new ArrayList<>();
    for (Sequence section : Sections.of(sequence, modulus).orElse(List.of())) {
      proofs.add(new Signs(section, List.of(), depth + 1).run());
    }
    if (proofs.isEmpty()) {
      return;
    }
    SignProof whole = Interleaving.of(proofs);
    eventually = eventually.or(whole::eventually);
    obstacle = whole.obstacle();
    assumptions.addAll(whole.assumptions());
    if (frontier.clearBefore() >= 0) {
      frontier.zeroAt(whole.firstZero());
      frontier.advance(whole.clearBefore(), whole.negative());
    }
  }

  private static Refusal notReal(Sequence sequence) {
    TermStream stream = sequence.stream();
    for (int i = 0; i < FIRST_TERMS + sequence.listed().size(); i++, stream.advance()) {
      if (!stream.exact().isReal()) {
        return Refusal.invalid("a(" + stream.index() + ") is not real, so it has no sign");
      }
    }
    return Refusal.unsupported("signs need an equation with real coefficients");
  }
}
