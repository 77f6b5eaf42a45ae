package org.holobound.asymptotics;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.holobound.algebra.RationalFunction;
import org.holobound.ball.Ball;

/** The analysis of a rational generating function, whose poles give the sequence exactly. */
final class PartialFractions implements Method {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final List<List<Pole>> circles = new ArrayList<>();
  private final List<Pole> poles;
  private final Request request;
  private final long firstIndex;

  PartialFractions(RationalFunction function, Request request) {
    this.request = request;
    poles = new ArrayList<>(Pole.of(function));
    poles.sort(Comparator.comparingDouble(pole -> -rate(pole)));
    Pole previous = null;
    for (Pole pole : poles) {
      if (previous == null || rate(previous) - rate(pole) > Place.SAME_CIRCLE) {
        circles.add(new ArrayList<>());
      }
      circles.get(circles.size() - 1).add(pole);
      previous = pole;
    }
    firstIndex = Math.max(1, function.numerator().degree() - function.denominator().degree() + 1);
  }

  @Override
  public Analysis at(Precision precision) {
    return new Analysis(
        draft(precision.bits()),
        Pictures.poles(poles.stream().map(Pole::location).toList()),
        List.of());
  }

  /**
   * Poles that all share one circle, as for polynomial and periodic sequences, are listed whole.
   */
  private Draft draft(int bits) {
    List<Pole> inner = new ArrayList<>();
    List<Monomial> listed = new ArrayList<>();
    List<Monomial> omitted = new ArrayList<>();
    Shape shape = null;
    double spread = 0;
    for (int c = 0; c < circles.size(); c++) {
      int order =
          circles.size() == 1 ? Integer.MAX_VALUE : c < request.circles() ? request.order() : 0;
      Listing listing = Listing.of(terms(circles.get(c), bits), order);
      if (shape == null && listing.omitted().isEmpty()) {
        inner.addAll(circles.get(c));
        continue;
      }
      if (shape == null) {
        if (!listing.omitted().stream().allMatch(Monomial::isVisible)) {
          throw new Imprecise();
        }
        shape = Shape.covering(Estimate.exactly(listing.omitted()));
        spread = rate(poles.get(0)) - rate(circles.get(c).get(0));
      }
      listed.addAll(listing.listed());
      omitted.addAll(listing.omitted());
    }
    if (shape == null) {
      // Only the polynomial part can leave an error, at finitely many indices.
      BigDecimal slowest =
          poles.isEmpty() ? BigDecimal.ONE : poles.get(poles.size() - 1).growth().modulusUp();
      shape = new Shape(slowest.multiply(HALF), BigDecimal.ZERO, 0);
      spread = poles.isEmpty() ? 0 : rate(poles.get(0)) - shape.logGrowth().reDouble();
    }
    boolean exact = omitted.isEmpty() && request.from() >= firstIndex;
    return new Draft(
        new InnerPoles(inner, exact ? 0 : spread, bits),
        listed,
        Estimate.exactly(omitted),
        shape,
        firstIndex,
        Draft.Cause.TERMS);
  }

  private static List<Monomial> terms(List<Pole> poles, int bits) {
    List<Monomial> terms = new ArrayList<>();
    poles.forEach(pole -> terms.addAll(pole.terms(bits)));
    return terms;
  }

  private static double rate(Pole pole) {
    return pole.growth().logModulus().reDouble();
  }

  /** Poles that outgrow the error by e^(spread·n), and so are computed to that many more digits. */
  private record InnerPoles(List<Pole> poles, double spread, int bits) implements InnerPart {
    @Override
    public Terms rough() {
      return at(bits);
    }

    @Override
    public int bitsFor(long n) {
      double needed = bits - Ball.FAST_BITS / 2.0 + n * spread / StrictMath.log(2);
      return poles.isEmpty() ? bits : (int) Math.min(Integer.MAX_VALUE, Math.max(bits, needed));
    }

    @Override
    public Terms accurateUpTo(long n) {
      return at(bitsFor(n));
    }

    private Terms at(int precision) {
      List<Monomial> terms = terms(poles, precision);
      if (!terms.stream().allMatch(Monomial::isVisible)) {
        throw new Imprecise();
      }
      return new Terms(terms, Estimate.ZERO, precision);
    }
  }
}
