package org.holobound.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.NumberField;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.ball.Ball;
import org.holobound.holonomic.DiffOperator;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * The exact shape of an operator's solutions at the roots of one irreducible factor, in the local
 * variable t = z - root. See docs/methods/local-structure.md.
 */
public final class LocalStructure {
  private final DiffOperator operator;
  private final NumberField field;
  private final int[] valuations;
  private final Lazy<FrobeniusRecurrence> recurrence;
  private final Lazy<IndicialRoots> indicialRoots;

  /** The classes of Gaussian rational exponents, which are the same at every root. */
  private final Map<List<Object>, ExponentClass> sharedClasses = new ConcurrentHashMap<>();

  private LocalStructure(DiffOperator operator, Polynomial factor) {
    this.operator = operator;
    this.field = new NumberField(factor);
    this.valuations = new int[operator.order() + 1];
    Arrays.fill(valuations, -1);
    this.recurrence = new Lazy<>(this::regularRecurrence);
    this.indicialRoots = new Lazy<>(() -> new IndicialRoots(recurrence.get()));
  }

  /**
   * The structure at the roots of {@code factor}, which is irreducible over Q, and over Q(i) unless
   * both it and the operator are real. It need not divide the leading coefficient.
   */
  public static LocalStructure at(DiffOperator operator, Polynomial factor) {
    return new LocalStructure(operator, factor);
  }

  /** The factor, with coprime integer coefficients. */
  public Polynomial factor() {
    return field.modulus();
  }

  /** The multiplicity of the factor in the leading coefficient. */
  public int multiplicity() {
    return valuation(operator.order());
  }

  /** The order of vanishing of coefficient k; {@link Integer#MAX_VALUE} if it is zero. */
  public int valuation(int k) {
    // Threads that race here store the same number.
    if (valuations[k] < 0) {
      valuations[k] = field.valuation(operator.coefficient(k));
    }
    return valuations[k];
  }

  /** Whether the point is ordinary or regular singular. */
  public boolean isRegular() {
    return irregularity().isZero();
  }

  /** The largest s for which a solution behaves like exp(c t^-s); 0 at a regular point. */
  public Rational irregularity() {
    Rational largest = Rational.ZERO;
    for (int drop = 1; drop < multiplicity() && drop <= operator.order(); drop++) {
      long excess = (long) multiplicity() - drop - valuation(operator.order() - drop);
      if (excess > 0 && Rational.of(excess, drop).compareTo(largest) > 0) {
        largest = Rational.of(excess, drop);
      }
    }
    return largest;
  }

  /** Whether every solution is analytic here. */
  public boolean isApparent() {
    return multiplicity() == 0 || isSingleValued(true);
  }

  /** Whether every solution is analytic or has a pole here. */
  public boolean isMeromorphic() {
    return multiplicity() == 0 || isSingleValued(false);
  }

  /** The exponents at one root of the factor, each as often as its multiplicity. */
  public List<Ball> exponentsAt(Algebraic root, int bits) {
    List<Ball> exponents = new ArrayList<>();
    for (Ladder ladder : indicialRoots.get().at(root)) {
      for (Map.Entry<BigInteger, Integer> rung : ladder.rungs().entrySet()) {
        Ball exponent = ladder.base().plus(Rational.of(rung.getKey())).ball(bits);
        for (int i = 0; i < rung.getValue(); i++) {
          exponents.add(exponent);
        }
      }
    }
    return exponents;
  }

  /** The exponents at one root of the factor, grouped by integer differences. */
  public List<ExponentClass> classesAt(Algebraic root) {
    List<ExponentClass> classes = new ArrayList<>();
    for (Ladder ladder : indicialRoots.get().at(root)) {
      classes.add(classOf(ladder, root));
    }
    return classes;
  }

  private boolean isSingleValued(boolean bounded) {
    if (!isRegular()) {
      return false;
    }
    Ladder integers = indicialRoots.get().integerLadder().orElse(null);
    return integers != null
        && !(bounded && integers.leader().rational().orElseThrow().signum() < 0)
        && !classOf(integers, null).hasLogarithms();
  }

  private ExponentClass classOf(Ladder ladder, @Nullable Algebraic root) {
    NavigableMap<Integer, Integer> multiplicities = ladder.multiplicities();
    Algebraic base = ladder.exactBase();
    if (base == null) {
      return new ExponentClass(ladder.leader(), multiplicities, LogAnalysis::withoutResonance);
    }
    if (root == null || base.polynomial().degree() == 1) {
      return sharedClasses.computeIfAbsent(
          List.of(base.polynomial(), ladder.rungs()),
          key -> analysed(ladder, base, value -> field.isZero(value.coefficient(0))));
    }
    return analysed(ladder, base, value -> Conjugates.vanishes(value, field, root, base));
  }

  private ExponentClass analysed(Ladder ladder, Algebraic base, Predicate<Bivariate> isZero) {
    return new ExponentClass(
        ladder.leader(),
        ladder.multiplicities(),
        multiplicity() == 0
            ? LogAnalysis::withoutResonance
            : new LogAnalysis(
                    recurrence.get(), base.polynomial(), ladder.rungs().firstKey(), isZero)
                ::logCounts);
  }

  private FrobeniusRecurrence regularRecurrence() {
    if (!isRegular()) {
      throw Refusal.unsupported(
          "the roots of "
              + factor().toString("z")
              + " are irregular singular points, which have no basis of logarithmic series");
    }
    return new FrobeniusRecurrence(operator, field, multiplicity());
  }
}
