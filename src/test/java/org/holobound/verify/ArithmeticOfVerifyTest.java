package org.holobound.verify;

import static org.assertj.core.api.Assertions.assertThat;

import ch.obermuhlner.math.big.BigComplex;
import ch.obermuhlner.math.big.BigComplexMath;
import ch.obermuhlner.math.big.BigDecimalMath;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.algebra.Rational;
import org.holobound.holonomic.Recurrence;
import org.holobound.holonomic.Sequence;
import org.junit.jupiter.api.Test;

/** The check's own arithmetic, against big-math and against the engine's terms. */
class ArithmeticOfVerifyTest {
  private final Random random = new Random(8);

  @Test
  void expAndLogAgreeWithBigMath() {
    for (int trial = 0; trial < 40; trial++) {
      MathContext digits = new MathContext(40 + 60 * random.nextInt(3));
      MathContext finer = new MathContext(digits.getPrecision() + 20);
      double allowed = (2 - digits.getPrecision()) * Logs.TEN;
      BigDecimal re = BigDecimal.valueOf(random.nextLong(), 16 + random.nextInt(8));
      BigDecimal im = BigDecimal.valueOf(random.nextLong(), 17 + random.nextInt(8));
      BigComplex exp = BigComplexMath.exp(BigComplex.valueOf(re, im), finer);
      Decimal expected = new Decimal(exp.re, exp.im);
      assertThat(new Decimal(re, im).exp(digits).minus(expected, finer).logSize())
          .isLessThan(expected.logSize() + allowed);
      BigDecimal x = re.abs().scaleByPowerOfTen(random.nextInt(100_000));
      assertThat(Logs.of(Decimal.log(x, digits).subtract(BigDecimalMath.log(x, finer))))
          .isLessThan(allowed);
    }
  }

  @Test
  void termsAgreeWithTheEngines() {
    for (int trial = 0; trial < 100; trial++) {
      boolean complex = trial % 2 == 0;
      int order = random.nextInt(4);
      List<Polynomial> coefficients = new ArrayList<>();
      List<Gaussian> listed = new ArrayList<>();
      for (int k = 0; k < order; k++) {
        coefficients.add(Polynomial.of(number(complex), number(complex), number(complex)));
        listed.add(number(complex));
      }
      coefficients.add(Polynomial.of(1, 0, 2).mul(number(complex)));
      Recurrence recurrence =
          Recurrence.of(coefficients, Polynomial.of(number(complex), number(complex)));
      long offset = random.nextInt(9) - 4;
      Terms terms =
          new Terms(
              Relation.ofRecurrence(recurrence.toString()),
              offset,
              listed.stream().map(term -> NormalForm.number(term.toString())).toList());
      for (Gaussian term : Sequence.of(recurrence, offset, listed).terms(15)) {
        assertThat(terms.next().sameValue(NormalForm.number(term.toString())))
            .as("%s", recurrence)
            .isTrue();
      }
    }
  }

  private Gaussian number(boolean complex) {
    Rational re = Rational.of(2L * random.nextInt(10) - 9, 1 + random.nextInt(4));
    return Gaussian.of(re, Rational.of(complex ? random.nextInt(7) - 3 : 0, 2));
  }
}
