package org.holobound.syntax;

import java.math.BigInteger;
import java.util.Map;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.refusal.Refusal;
import org.holobound.syntax.Form.Monomial;

/** Sums and products of forms, with X·x = x·X + 1 for the derivative and (x+1)·X for the shift. */
final class FormAlgebra {
  /** The cost of a gcd or a shift of polynomials, for each pair of words in them. */
  private static final double DENSE_COST = 30;

  private final Arithmetic arithmetic;
  private final boolean differential;

  FormAlgebra(Arithmetic arithmetic, boolean differential) {
    this.arithmetic = arithmetic;
    this.differential = differential;
  }

  /** The sum, which may reuse {@code left}. */
  Form add(Form left, Form right) {
    Form sum = left;
    Form other = right;
    if (!left.denominator.equals(right.denominator)) {
      chargeDense(left.denominator, right.denominator);
      Polynomial common = left.denominator.gcd(right.denominator);
      sum = expand(left, right.denominator.quotient(common));
      other = expand(right, left.denominator.quotient(common));
    }
    for (Map.Entry<Monomial, Gaussian> term : other.terms.entrySet()) {
      addTerm(sum, term.getKey(), term.getValue());
    }
    return sum;
  }

  Form negate(Form form) {
    return scale(Form.of(Gaussian.ONE.neg()), form);
  }

  Form multiply(Form left, Form right) {
    if (left.isScalar()) {
      return scale(left, right);
    } else if (!left.isApplied()) {
      return compose(left, right);
    } else if (right.isScalar()) {
      return scale(right, left);
    }
    throw Refusal.invalid("the equation must be linear: expected a polynomial as this factor");
  }

  Form divide(Form left, Form right) {
    if (!left.isScalar() && !left.isApplied() && !right.isConstant()) {
      throw Refusal.invalid("dividing an operator is ambiguous; write (1/p)*D or D*(1/p)");
    }
    return scale(inverse(right), left);
  }

  Form power(Form base, BigInteger exponent) {
    if (base.isConstant()) {
      Form signed = exponent.signum() < 0 ? inverse(base) : base;
      return Form.of(arithmetic.pow(signed.coefficient(0), exponent.abs()));
    } else if (base.isApplied() && !exponent.equals(BigInteger.ONE)) {
      throw Refusal.invalid("the equation must be linear: expected no power here");
    }
    // Any larger exponent passes the limit on degree or on order just as this one does.
    int size = exponent.abs().min(BigInteger.valueOf(Limits.DEGREE + Limits.ORDER)).intValue();
    Monomial top = base.terms.lastKey();
    boolean single = base.terms.size() == 1 && !base.hasDenominator();
    if (single && top.degree() == 0 && !differential && exponent.signum() < 0) {
      Gaussian reciprocal = arithmetic.inverse(base.terms.lastEntry().getValue());
      return power(Form.of(new Monomial(false, -top.order(), 0), reciprocal), exponent.negate());
    } else if (exponent.signum() < 0) {
      return power(inverse(base), exponent.negate());
    }
    if (Math.abs(base.terms.firstKey().order()) * size > Limits.ORDER && !base.isApplied()) {
      throw Form.orderTooLarge();
    }
    Monomial highest = new Monomial(top.applied(), top.order() * size, top.degree() * size);
    if (single && (top.order() == 0 || top.degree() == 0)) {
      return Form.of(highest, arithmetic.pow(base.terms.lastEntry().getValue(), exponent));
    }
    // The k-th power of t terms has about k·(t − 1) of them, or more.
    int bits = 0;
    for (Gaussian coefficient : base.terms.values()) {
      bits = Math.max(bits, Arithmetic.bits(coefficient));
    }
    double terms = base.terms.size();
    arithmetic.foresee(terms * (terms - 1) * size * size / 2, bits * (double) size / 2);
    Form power = Form.of(Gaussian.ONE);
    for (int i = 0; i < size; i++) {
      power = multiply(base, power);
    }
    return power;
  }

  private Form inverse(Form form) {
    if (form.terms.isEmpty()) {
      throw Refusal.invalid("division by zero");
    } else if (!form.isScalar()) {
      throw Refusal.invalid("the equation must be linear: expected a polynomial as the divisor");
    } else if (form.isConstant()) {
      return Form.of(arithmetic.inverse(form.coefficient(0)));
    }
    Form inverse = Form.of(form.denominator);
    inverse.denominator = form.numerator();
    return inverse;
  }

  /** The same value, with numerator and denominator multiplied by a polynomial. */
  private Form expand(Form form, Polynomial factor) {
    Form unit = Form.of(factor);
    unit.denominator = factor;
    return scale(unit, form);
  }

  private Form scale(Form scalar, Form form) {
    Form product = new Form();
    for (Map.Entry<Monomial, Gaussian> left : scalar.terms.entrySet()) {
      for (Map.Entry<Monomial, Gaussian> right : form.terms.entrySet()) {
        Monomial m = right.getKey();
        addTerm(
            product,
            new Monomial(m.applied(), m.order(), m.degree() + left.getKey().degree()),
            arithmetic.mul(left.getValue(), right.getValue()));
      }
    }
    if (!scalar.denominator.equals(Polynomial.ONE) || !form.denominator.equals(Polynomial.ONE)) {
      product.denominator =
          scale(Form.of(scalar.denominator), Form.of(form.denominator)).numerator();
    }
    return product;
  }

  private Form compose(Form operator, Form form) {
    Form sum = new Form();
    Form image = form;
    long reached = 0;
    for (Map.Entry<Long, Polynomial> part : operator.byOrder(false).entrySet()) {
      image =
          differential
              ? derivative(image, part.getKey() - reached)
              : shift(image, part.getKey() - reached);
      reached = part.getKey();
      sum = add(sum, scale(Form.of(part.getValue()), image));
    }
    Form divisor = Form.of(Gaussian.ONE);
    divisor.denominator = operator.denominator;
    return scale(divisor, sum);
  }

  /** X^count times the form. */
  Form derivative(Form form, long count) {
    Form image = form;
    for (long i = 0; i < count; i++) {
      image = derivative(image);
    }
    return image;
  }

  /** X·(B/q) = (X·B)/q − (q'/q)·(B/q). */
  private Form derivative(Form form) {
    Form image = new Form();
    image.denominator = form.denominator;
    for (Map.Entry<Monomial, Gaussian> term : form.terms.entrySet()) {
      Monomial m = term.getKey();
      if (m.order() >= Limits.ORDER) {
        throw Form.orderTooLarge();
      }
      addTerm(image, new Monomial(m.applied(), m.order() + 1, m.degree()), term.getValue());
      if (m.degree() > 0) {
        Gaussian lowered = arithmetic.mul(term.getValue(), Gaussian.of(m.degree()));
        addTerm(image, new Monomial(m.applied(), m.order(), m.degree() - 1), lowered);
      }
    }
    if (!form.hasDenominator()) {
      return image;
    }
    Form logarithmic = Form.of(form.denominator.derivative().neg());
    logarithmic.denominator = form.denominator;
    return add(image, scale(logarithmic, form));
  }

  private Form shift(Form form, long count) {
    Form image = new Form();
    chargeDense(form.denominator, form.denominator);
    image.denominator = form.denominator.shift(count);
    for (boolean applied : new boolean[] {false, true}) {
      for (Map.Entry<Long, Polynomial> part : form.byOrder(applied).entrySet()) {
        chargeDense(part.getValue(), part.getValue());
        Form unit = Form.of(applied, part.getKey() + count, 0);
        image.terms.putAll(scale(Form.of(part.getValue().shift(count)), unit).terms);
      }
    }
    return image;
  }

  private void addTerm(Form sum, Monomial monomial, Gaussian coefficient) {
    arithmetic.charge(DENSE_COST);
    Gaussian earlier = sum.terms.get(monomial);
    Gaussian total = earlier == null ? coefficient : arithmetic.add(earlier, coefficient);
    if (total.isZero()) {
      sum.terms.remove(monomial);
    } else {
      sum.terms.put(monomial, total);
    }
  }

  private void chargeDense(Polynomial p, Polynomial q) {
    double words = 1 + (p.heightBits() + q.heightBits() + p.degree()) / (double) Long.SIZE;
    arithmetic.charge(DENSE_COST * (p.degree() + 1.0) * (q.degree() + 1.0) * words);
  }
}
