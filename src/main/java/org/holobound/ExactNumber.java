package org.holobound;

import ch.obermuhlner.math.big.BigRational;
import java.math.BigInteger;
import org.holobound.algebra.Digits;
import org.jspecify.annotations.Nullable;

/** A number with rational real and imaginary parts. Each call converts its part anew from text. */
public final class ExactNumber {
  private final String text;

  ExactNumber(String text) {
    this.text = text;
  }

  /** The real part, in lowest terms. */
  public BigRational re() {
    return imaginaryStart() == 0 ? BigRational.ZERO : fraction(text.substring(0, imaginaryStart()));
  }

  /** The imaginary part, in lowest terms. */
  public BigRational im() {
    String part = text.substring(imaginaryStart());
    return part.isEmpty() ? BigRational.ZERO : fraction(part.replace("*i", "").replace('i', '1'));
  }

  private int imaginaryStart() {
    return text.endsWith("i")
        ? Math.max(0, Math.max(text.lastIndexOf('+'), text.lastIndexOf('-')))
        : text.length();
  }

  private static BigRational fraction(String part) {
    int slash = part.indexOf('/');
    return slash < 0
        ? BigRational.valueOf(Digits.read(part), BigInteger.ONE)
        : BigRational.valueOf(
            Digits.read(part.substring(0, slash)), Digits.read(part.substring(slash + 1)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExactNumber that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  /** In the syntax of task files, such as "42" or "3/5-4/5*i". */
  @Override
  public String toString() {
    return text;
  }
}
