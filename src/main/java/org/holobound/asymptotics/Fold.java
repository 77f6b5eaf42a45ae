package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.holobound.algebra.Algebraic;
import org.holobound.ball.Ball;
import org.holobound.ball.Mag;

/** Bounds an estimate by a multiple of one shape, for all n from a start of at least 3. */
final class Fold {
  /** Pieces that fall off more slowly than this power of n are as good as permanent. */
  private static final double LASTING_POWER = -0.45;

  /** Exceeds the relative amount by which a growth is rounded up. */
  private static final double GROWTH_ROUNDING = 1e-18;

  /** A growth this close below the shape's is given no credit for being smaller. */
  private static final double SAME_GROWTH = 1e-15;

  private final Shape shape;
  private final Map<Growth, Double> decays = new LinkedHashMap<>();
  private final Map<Family, Offset> offsets = new HashMap<>();
  private final List<List<Monomial>> lasting = new ArrayList<>();
  private final List<Ratio> fading = new ArrayList<>();
  private final List<Monomial> fadingTerms = new ArrayList<>();
  private final List<Remainder> fadingRemainders = new ArrayList<>();
  private final Estimate excess;

  /** A family's exponent is at most the shape's plus whole + fraction, with fraction in [0, 1]. */
  private record Offset(double whole, double fraction) {}

  Fold(Shape shape, Estimate estimate) {
    this.shape = shape;
    List<Monomial> excessTerms = new ArrayList<>();
    List<Remainder> excessRemainders = new ArrayList<>();
    List<Monomial> smaller = new ArrayList<>();
    for (Monomial term : estimate.terms()) {
      Ratio ratio = ratio(term);
      boolean slow = ratio.decay() < 8 * Place.SAME_CIRCLE;
      if (!ratio.isBounded() || (slow && ratio.power() > Shape.NEAR_EXPONENT)) {
        excessTerms.add(term);
      } else if (slow && ratio.power() > LASTING_POWER) {
        group(term, 0).orElseGet(this::newGroup).add(term);
      } else {
        smaller.add(term);
      }
    }
    for (Monomial term : smaller) {
      Optional<List<Monomial>> above =
          group(term, 1).filter(g -> term.logPower() <= shape.logPower());
      if (above.isPresent()) {
        above.get().add(term);
      } else {
        fading.add(ratio(term));
        fadingTerms.add(term);
      }
    }
    for (Remainder remainder : estimate.remainders()) {
      double power = remainder.exponent() - shape.approximateExponent();
      double decay = decay(remainder.growth());
      Ratio ratio =
          new Ratio(
              Decimals.logUp(remainder.constant()),
              remainder.decay() == 0 ? decay : Math.nextDown(decay + remainder.decay()),
              power + Decimals.slack(Math.abs(power) + Math.abs(shape.approximateExponent())),
              -shape.logPower());
      if (ratio.isBounded()) {
        fading.add(ratio);
        fadingRemainders.add(remainder);
      } else {
        excessRemainders.add(remainder);
      }
    }
    excess = new Estimate(excessTerms, excessRemainders);
  }

  /** Error terms that together bound a whole estimate for n ≥ start, in shapes of its own. */
  static List<ErrorTerm> envelope(Estimate estimate, long start) {
    List<ErrorTerm> errors = new ArrayList<>();
    for (Estimate rest = estimate; !rest.isEmpty(); ) {
      Fold fold = new Fold(Shape.covering(rest), rest);
      if (fold.excess.terms().size() == rest.terms().size()
          && fold.excess.remainders().size() == rest.remainders().size()) {
        throw new IllegalStateException("a shape covers none of the pieces it was made for");
      }
      fold.addError(fold.logTotal(start), errors);
      rest = fold.excess;
    }
    return errors;
  }

  /** Appends the shape with the given constant, unless that is zero. */
  void addError(double logConstant, List<ErrorTerm> errors) {
    if (!(logConstant < Double.POSITIVE_INFINITY)) {
      throw new Imprecise();
    }
    if (logConstant > Double.NEGATIVE_INFINITY) {
      errors.add(
          new ErrorTerm(
              Decimals.constant(logConstant),
              shape.growth(),
              shape.exponent(),
              shape.logPower(),
              pointsOnCircle()));
    }
  }

  /** The pieces that the shape does not dominate, and that no bound here includes. */
  Estimate excess() {
    return excess;
  }

  /** The pieces that {@link #logFading} bounds. */
  Estimate fadingPart() {
    return new Estimate(fadingTerms, fadingRemainders);
  }

  double logTotal(long start) {
    return logSum(logLasting(start), logFading(start));
  }

  /** Bounds the pieces that vanish against the shape as n grows. */
  double logFading(long start) {
    double[] logs = new double[fading.size()];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = fading.get(i).logSupremum((double) start);
    }
    return logSum(logs);
  }

  /** Bounds the pieces that are about as large as the shape, with their first corrections. */
  double logLasting(long start) {
    double[] logs = new double[lasting.size()];
    for (int i = 0; i < logs.length; i++) {
      logs[i] = logGroup(lasting.get(i), start);
    }
    return logSum(logs);
  }

  private double logGroup(List<Monomial> terms, long start) {
    double[] separately = new double[terms.size()];
    boolean polynomial = terms.size() > 1;
    for (int i = 0; i < separately.length; i++) {
      separately[i] = ratio(terms.get(i)).logSupremum((double) start);
      polynomial &= terms.get(i).logPower() <= shape.logPower();
    }
    if (!polynomial) {
      return logSum(separately);
    }
    Mag largest = LeadingTerms.supremum(terms, terms.get(0).shift(), shape.logPower(), start);
    Ratio common = ratio(terms.get(0));
    Ratio together = new Ratio(Decimals.logUp(largest), common.decay(), common.power(), 0);
    return Math.min(logSum(separately), together.logSupremum((double) start));
  }

  /** The group of a term's family whose power of n is {@code steps} above the term's. */
  private Optional<List<Monomial>> group(Monomial term, int steps) {
    for (List<Monomial> group : lasting) {
      if (group.get(0).family().equals(term.family())
          && group.get(0).shift() + steps == term.shift()) {
        return Optional.of(group);
      }
    }
    return Optional.empty();
  }

  private List<Monomial> newGroup() {
    lasting.add(new ArrayList<>());
    return lasting.get(lasting.size() - 1);
  }

  private Ratio ratio(Monomial term) {
    Offset offset = offsets.computeIfAbsent(term.family(), this::offset);
    return new Ratio(
        Decimals.logUp(term.coefficient().absUpper()),
        decay(term.family().growth()),
        (offset.whole() - term.shift()) + offset.fraction(),
        term.logPower() - shape.logPower());
  }

  /** Exact decimal arithmetic keeps the sign right where a term has the shape's own exponent. */
  private Offset offset(Family family) {
    BigDecimal difference = family.exponentUp().subtract(shape.exponent());
    BigDecimal whole = difference.setScale(0, RoundingMode.FLOOR);
    BigDecimal fraction = difference.subtract(whole);
    double fractionUp =
        fraction.signum() == 0 ? 0 : Math.min(1, Ball.of(fraction, Ball.FAST_BITS).reUpper());
    return new Offset((double) whole.longValueExact(), fractionUp);
  }

  /**
   * A lower bound on log(shape's growth / |growth|), even with the shape's growth as it was before
   * rounding. It is zero for a growth that the decimals put on the shape's circle.
   */
  private double decay(Growth growth) {
    return decays.computeIfAbsent(
        growth,
        g -> {
          double lower =
              shape.logGrowth().sub(g.logModulus()).sub(Ball.of(GROWTH_ROUNDING)).reLower();
          return lower < SAME_GROWTH && g.modulusUp().compareTo(shape.growth()) <= 0 ? 0 : lower;
        });
  }

  /** The points of decay zero, provided that the shape's growth is that of one of them. */
  private List<Algebraic> pointsOnCircle() {
    List<Growth> growths = decays.keySet().stream().filter(g -> decay(g) == 0).toList();
    boolean own = growths.stream().anyMatch(g -> g.modulusUp().compareTo(shape.growth()) == 0);
    return own ? growths.stream().map(Growth::point).toList() : List.of();
  }

  /** An upper bound on the logarithm of the sum of the exponentials. */
  static double logSum(double... logs) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double log : logs) {
      largest = Math.max(largest, log);
    }
    if (!Double.isFinite(largest)) {
      return largest;
    }
    double sum = 0;
    for (double log : logs) {
      sum += StrictMath.exp(log - largest);
    }
    return largest + StrictMath.log(sum) + Decimals.slack(largest);
  }
}
