package org.holobound.algebra;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.holobound.algebra.RootDiscs.Disc;
import org.holobound.ball.Ball;
import org.holobound.refusal.Refusal;

/** Certified isolation of all complex roots of a polynomial. */
public final class Roots {
  /** Roots that this precision cannot separate are refused. */
  static final int MAX_BITS = 1 << 16;

  /** Clearance over radius, for each unit of degree, that makes Newton's iteration converge. */
  private static final int NEWTON_MARGIN = 8;

  private Roots() {}

  /**
   * All roots of a squarefree polynomial, by roughly increasing modulus. For a real polynomial each
   * root of the upper half-plane is directly followed by its conjugate.
   */
  public static List<Algebraic> isolate(Polynomial squarefree) {
    if (squarefree.isZero() || squarefree.valuation() > 1) {
      throw notSquarefree();
    }
    List<Algebraic> roots = new ArrayList<>();
    if (squarefree.valuation() == 1) {
      roots.add(Algebraic.of(Gaussian.ZERO));
    }
    Polynomial rest = squarefree.mulX(-squarefree.valuation());
    if (!rest.isReal()) {
      // Real roots are roots of the conjugate polynomial too.
      rest = rest.monic();
      Polynomial real = rest.gcd(rest.conj()).monic();
      if (real.degree() > 0) {
        addRoots(real, roots);
        rest = rest.quotient(real);
      }
    }
    addRoots(rest, roots);
    roots.sort(Comparator.comparingDouble(Algebraic::log2Modulus));
    return List.copyOf(roots);
  }

  /** Adds the roots of a polynomial that is real or has no real root, and is not zero at 0. */
  private static void addRoots(Polynomial polynomial, List<Algebraic> roots) {
    if (polynomial.degree() == 1) {
      roots.add(Algebraic.of(polynomial.coefficient(0).div(polynomial.leading()).neg()));
    }
    if (polynomial.degree() <= 1) {
      return;
    }
    Ball[] coefficients = polynomial.toBalls(Ball.FAST_BITS);
    for (Disc disc : separate(polynomial, coefficients)) {
      Ball height = disc.centre().im();
      if (!polynomial.isReal()) {
        roots.add(new Algebraic(new RootRefiner(polynomial, coefficients, disc), false));
      } else if (height.absLower().compareTo(disc.radius()) <= 0) {
        // The root's conjugate is within three radii of the centre, so it is the root itself.
        Disc onAxis =
            new Disc(disc.centre().re(), disc.radius(), disc.clearance().subLower(disc.radius()));
        roots.add(new Algebraic(new RootRefiner(polynomial, coefficients, onAxis), false));
      } else if (height.isPositive()) {
        RootRefiner upper = new RootRefiner(polynomial, coefficients, disc);
        roots.add(new Algebraic(upper, false));
        roots.add(new Algebraic(upper, true));
      }
    }
  }

  private static List<Disc> separate(Polynomial polynomial, Ball[] fastCoefficients) {
    int margin = NEWTON_MARGIN * polynomial.degree();
    Ball[] guesses = RootGuesses.first(fastCoefficients);
    Optional<List<Disc>> discs = RootDiscs.certify(fastCoefficients, guesses, margin);
    if (discs.isEmpty() && polynomial.gcd(polynomial.derivative()).degree() > 0) {
      throw notSquarefree();
    }
    for (int bits = Ball.FAST_BITS; discs.isEmpty(); bits *= 2) {
      if (bits > MAX_BITS) {
        throw Refusal.limit(
            "the roots of a polynomial of degree "
                + polynomial.degree()
                + " are too close to separate with "
                + MAX_BITS
                + " bits");
      }
      Ball[] coefficients = polynomial.toBalls(bits);
      guesses = RootGuesses.improve(coefficients, guesses, bits);
      discs = RootDiscs.certify(coefficients, guesses, margin);
    }
    return discs.get();
  }

  private static IllegalArgumentException notSquarefree() {
    return new IllegalArgumentException("the polynomial has a repeated root");
  }
}
