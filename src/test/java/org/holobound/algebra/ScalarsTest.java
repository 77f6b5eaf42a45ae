package org.holobound.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScalarsTest {
  private final Random random = new Random(1);

  private BigInteger integer(int maxBits) {
    BigInteger size = new BigInteger(random.nextInt(maxBits), random);
    return random.nextBoolean() ? size : size.negate();
  }

  private Rational rational() {
    return Rational.of(integer(150), integer(150).abs().add(BigInteger.ONE));
  }

  @Test
  void gcdAgreesWithTheLibrary() {
    for (int trial = 0; trial < 3000; trial++) {
      BigInteger common = integer(200);
      BigInteger a = integer(600).multiply(common);
      BigInteger b = integer(600).multiply(common);
      assertThat(Integers.gcd(a, b)).isEqualTo(a.gcd(b));
    }
    BigInteger edge = BigInteger.valueOf(Long.MIN_VALUE);
    assertThat(Integers.gcd(edge, edge)).isEqualTo(edge.negate());
    assertThat(Integers.divide(edge, BigInteger.valueOf(-1))).isEqualTo(edge.negate());
  }

  @Test
  void rationalsStayInLowestTerms() {
    for (int trial = 0; trial < 1000; trial++) {
      Rational a = rational();
      Rational b = rational();
      BigInteger bottom = a.denominator().multiply(b.denominator());
      BigInteger cross =
          a.numerator().multiply(b.denominator()).add(b.numerator().multiply(a.denominator()));
      assertThat(a.add(b)).isEqualTo(Rational.of(cross, bottom));
      assertThat(a.mul(b)).isEqualTo(Rational.of(a.numerator().multiply(b.numerator()), bottom));
      assertThat(a.sub(a)).isEqualTo(Rational.ZERO);
      assertThat(a.toBall(300).overlaps(a.add(b).toBall(300).sub(b.toBall(300)))).isTrue();
    }
  }

  @Test
  void roundsAndConverts() {
    assertThat(Rational.of(7, -2).floor()).isEqualTo(-4);
    assertThat(Rational.of(7, -2).ceil()).isEqualTo(-3);
    assertThat(Rational.of(new BigDecimal("-0.125"))).isEqualTo(Rational.of(-1, 8));
    assertThat(Rational.of(new BigDecimal("12E+2"))).isEqualTo(Rational.of(1200));
    BigInteger huge = BigInteger.TEN.pow(400);
    assertThat(Rational.of(huge.add(BigInteger.ONE), huge.shiftLeft(2)).doubleValue())
        .isEqualTo(.25);
    assertThatThrownBy(Rational.ZERO::inv).isInstanceOf(ArithmeticException.class);
  }

  @Test
  void gaussiansFormAField() {
    Gaussian unit = Gaussian.of(Rational.of(3, 5), Rational.of(4, 5));
    assertThat(unit).hasToString("3/5+4/5*i");
    assertThat(Gaussian.I.neg()).hasToString("-i");
    assertThat(unit.pow(-3)).isEqualTo(unit.conj().mul(unit.conj()).mul(unit.conj()));
    for (int trial = 0; trial < 200; trial++) {
      Gaussian a = Gaussian.of(rational(), rational());
      assertThat(a.mul(unit).div(unit)).isEqualTo(a);
    }
  }

  @Test
  void primeFieldsAreImagesOfTheGaussianRationals() {
    for (int trial = 0; trial < 500; trial++) {
      PrimeField field = PrimeField.large(trial % 40);
      BigInteger prime = BigInteger.valueOf(field.prime());
      assertThat(prime.isProbablePrime(30)).isTrue();
      BigInteger n = integer(400);
      assertThat(field.of(n)).isEqualTo(n.mod(prime).longValue());
      long word = Long.MAX_VALUE - random.nextInt(Integer.MAX_VALUE);
      assertThat(field.reduce(word)).isEqualTo(word % field.prime());
      Gaussian a = Gaussian.of(rational(), rational());
      Gaussian b = Gaussian.of(rational(), rational());
      assertThat(field.of(a.mul(b))).isEqualTo(field.mul(field.of(a), field.of(b)));
    }
  }
}
