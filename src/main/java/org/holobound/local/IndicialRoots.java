package org.holobound.local;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.holobound.algebra.Algebraic;
import org.holobound.algebra.Factors;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.NumberField;
import org.holobound.algebra.Polynomial;
import org.holobound.ball.Ball;
import org.holobound.ball.BallSeries;

/**
 * The roots of the indicial polynomial, sorted into ladders. The polynomial is split into a fixed
 * part over Q(i), which is the same at every root of the factor, and a moving part.
 */
final class IndicialRoots {
  private static final int ACCURACY_LOSS = 16;

  private final NumberField field;
  private final boolean real;
  private final Bivariate moving;
  private final ShiftFamilies fixed = new ShiftFamilies();

  /** The fixed families, with a rung of multiplicity 0 for each conjugate of a moving root. */
  private final Lazy<ShiftFamilies> candidates = new Lazy<>(this::findCandidates);

  private final Lazy<Polynomial> movingNorm = new Lazy<>(this::findNorm);

  IndicialRoots(FrobeniusRecurrence recurrence) {
    field = recurrence.field();
    real = recurrence.isReal();
    int order = recurrence.order();
    int forced = Math.max(0, order - recurrence.multiplicity());
    for (int n = 0; n < forced; n++) {
      fixed.add(Polynomial.of(-n, 1), 1);
    }
    // What is left of Q_0 is the sum of weights[i] (θ - forced)...(θ - forced - i + 1).
    List<Polynomial> weights = new ArrayList<>();
    List<Polynomial> falling = new ArrayList<>(List.of(Polynomial.ONE));
    for (int k = forced; k <= order; k++) {
      weights.add(recurrence.coefficient(k, 0));
      falling.add(falling.get(k - forced).mul(Polynomial.of(-k, 1)));
    }
    Polynomial common = proportional(weights, falling).orElse(Polynomial.ZERO);
    Bivariate rest = Bivariate.ONE;
    if (common.isZero()) {
      rest = Bivariate.ZERO;
      for (int i = 0; i < weights.size(); i++) {
        rest = rest.add(Bivariate.product(field.reduce(weights.get(i)), falling.get(i)));
      }
      Bivariate components = rest.transpose();
      Polynomial divisor = components.coefficients().stream().reduce(common, Polynomial::gcd);
      rest = components.map(component -> component.quotient(divisor)).transpose();
      common = divisor;
    }
    moving = rest;
    for (Factors.Factor factor : factor(common)) {
      fixed.add(factor.polynomial(), factor.multiplicity());
    }
  }

  /** The only ladder, if all exponents are integers. */
  Optional<Ladder> integerLadder() {
    List<Ladder> ladders = moving.degree() == 0 && fixed.isRational() ? fixed.ladders() : List.of();
    return ladders.size() == 1 && ladders.get(0).base().isInteger()
        ? Optional.of(ladders.get(0))
        : Optional.empty();
  }

  List<Ladder> at(Algebraic root) {
    if (moving.degree() == 0) {
      return fixed.ladders();
    }
    if (moving.degree() == 1 && fixed.isRational()) {
      // A moving root is irrational, so it is alone in its class.
      List<Ladder> ladders = new ArrayList<>(fixed.ladders());
      Exponent exponent = Exponent.irrational(bits -> linearRoot(root, bits), movingNorm);
      ladders.add(new Ladder(exponent, null, new TreeMap<>(Map.of(BigInteger.ZERO, 1))));
      return ladders;
    }
    for (int bits = Ball.FAST_BITS; ; bits = Conjugates.doubled(bits)) {
      Optional<List<Ladder>> ladders = select(moving.at(root.ball(bits)), bits);
      if (ladders.isPresent()) {
        return ladders.get();
      }
    }
  }

  /** The polynomial divided by its leading weight, if that leaves it over Q(i). */
  private Optional<Polynomial> proportional(List<Polynomial> weights, List<Polynomial> falling) {
    int top = weights.size() - 1;
    Polynomial sum = falling.get(top);
    for (int i = 0; i < top; i++) {
      Optional<Gaussian> ratio = field.ratio(weights.get(i), weights.get(top));
      if (ratio.isEmpty()) {
        return Optional.empty();
      }
      sum = sum.add(falling.get(i).mul(ratio.get()));
    }
    return Optional.of(sum);
  }

  /** All factors are taken over one field, so that distinct ones share no root. */
  private List<Factors.Factor> factor(Polynomial polynomial) {
    if (polynomial.degree() <= 1) {
      return polynomial.degree() == 1 ? List.of(new Factors.Factor(polynomial, 1)) : List.of();
    }
    return real ? Factors.irreducible(polynomial) : Factors.irreducibleOverGaussians(polynomial);
  }

  private Ball linearRoot(Algebraic root, int bits) {
    for (int working = Math.max(bits, Ball.FAST_BITS); ; working = Conjugates.doubled(working)) {
      Ball[] line = moving.at(root.ball(working));
      Ball value = line[0].div(line[1]).neg();
      if (value.isFinite() && value.accurateBits() >= bits - ACCURACY_LOSS) {
        return value.withBits(bits);
      }
    }
  }

  /** The squarefree part of the norm; for a linear moving part it is irreducible. */
  private Polynomial findNorm() {
    Polynomial norm = Conjugates.norm(moving, field);
    return norm.quotient(norm.gcd(norm.derivative())).monic();
  }

  private ShiftFamilies findCandidates() {
    ShiftFamilies families = fixed.copy();
    for (Factors.Factor factor : factor(movingNorm.get())) {
      families.add(factor.polynomial(), 0);
    }
    return families;
  }

  /**
   * Enclosures bound each candidate's multiplicity in the moving part from above. The bounds are
   * the multiplicities once they add up to its degree.
   */
  private Optional<List<Ladder>> select(Ball[] polynomial, int bits) {
    List<Ladder> ladders = new ArrayList<>();
    int found = 0;
    for (Ladder candidate : candidates.get().ladders()) {
      NavigableMap<BigInteger, Integer> rungs = new TreeMap<>();
      for (Map.Entry<BigInteger, Integer> rung : candidate.rungs().entrySet()) {
        Ball point = candidate.base().ball(bits).add(Ball.of(rung.getKey(), bits));
        Ball[] taylor = BallSeries.taylorShift(polynomial, point);
        int bound = 0;
        while (bound < taylor.length && taylor[bound].containsZero()) {
          bound++;
        }
        found += bound;
        if (rung.getValue() + bound > 0) {
          rungs.put(rung.getKey(), rung.getValue() + bound);
        }
      }
      if (!rungs.isEmpty()) {
        ladders.add(new Ladder(candidate.base(), candidate.exactBase(), rungs));
      }
    }
    return found == moving.degree() ? Optional.of(ladders) : Optional.empty();
  }
}
