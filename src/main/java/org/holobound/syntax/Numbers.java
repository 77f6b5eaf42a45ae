package org.holobound.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.holobound.algebra.Gaussian;
import org.holobound.algebra.Polynomial;
import org.holobound.refusal.Refusal;

/** Exact numbers from text, such as -1/8, 0.95, 1-1/10^40 and 3/5+4/5*i. */
public final class Numbers {
  /** Spreadsheets turn to scientific notation from 10^11 on, and hold nothing past 10^308. */
  private static final int FIRST_ROUNDED_EXPONENT = 11;

  private static final int LAST_ROUNDED_EXPONENT = 308;

  private Numbers() {}

  public static Gaussian parse(String text) {
    return parse(text, new Arithmetic(text.length()));
  }

  /** An integer within these bounds. */
  public static long integer(String text, long min, long max) {
    Gaussian value = parse(text);
    // In much of the world, 1.000 is a thousand.
    if (!value.isInteger() || (text.endsWith(".000") && !value.isZero())) {
      throw Refusal.invalid("expected a whole number, not " + Texts.excerpt(text));
    }
    BigInteger whole = value.re().numerator();
    if (whole.compareTo(BigInteger.valueOf(min)) < 0) {
      throw Refusal.invalid("expected at least " + min + ", not " + Texts.excerpt(text));
    } else if (whole.compareTo(BigInteger.valueOf(max)) > 0) {
      throw Refusal.limit("the limit is " + max + ", and " + Texts.excerpt(text) + " is past it");
    }
    return whole.longValue();
  }

  /** A list's items; an error names the item. */
  public static List<Gaussian> list(List<String> items) {
    return read(items, false, 0);
  }

  /** The terms from an index on; an error names the term, and one that was rounded is refused. */
  public static List<Gaussian> terms(List<String> items, long offset) {
    return read(items, true, offset);
  }

  /** A polynomial in any one letter. */
  public static Polynomial polynomial(String text) {
    String variable = Symbols.of(new Notation(text).respell(), false).variable();
    Symbols symbols = new Symbols(variable.equals("i") ? "x" : variable, "", false);
    Form form = whole(text, symbols, new Arithmetic(text.length()));
    if (!form.isScalar() || form.hasDenominator()) {
      throw Refusal.invalid("expected a polynomial, not " + Texts.excerpt(text));
    }
    return form.numerator();
  }

  private static List<Gaussian> read(List<String> items, boolean terms, long offset) {
    long length = 0;
    for (String item : items) {
      length += item.length();
    }
    Arithmetic arithmetic = new Arithmetic(length);
    List<Gaussian> values = new ArrayList<>(items.size());
    for (String item : items) {
      try {
        if (terms && looksRounded(item)) {
          throw Refusal.invalid(
              Texts.excerpt(item)
                  + " looks rounded, as by a spreadsheet; give all its digits, in a cell of text");
        }
        values.add(parse(item, arithmetic));
      } catch (Refusal refusal) {
        int index = values.size();
        throw Texts.at(terms ? "a(" + (offset + index) + ")" : "item " + (index + 1), refusal);
      }
    }
    return List.copyOf(values);
  }

  /** As 1.23457E+15, 1E+15 and 1.2345678901234568e+16 do, and 1e15 does not. */
  private static boolean looksRounded(String item) {
    int mark = Math.max(item.indexOf('E'), item.indexOf('e'));
    if (mark < 0 || !item.matches("[-+]?(\\d+[.,]\\d+[eE]\\+?|\\d+E\\+)\\d{2,3}")) {
      return false;
    }
    int exponent = Integer.parseInt(item.substring(mark + 1));
    return exponent >= FIRST_ROUNDED_EXPONENT && exponent <= LAST_ROUNDED_EXPONENT;
  }

  private static boolean looksLikeDate(String text) {
    boolean twoSigns =
        text.indexOf('/') != text.lastIndexOf('/') || text.indexOf('-', 1) < text.lastIndexOf('-');
    return twoSigns && text.matches("\\d{4}-\\d\\d-\\d\\d|\\d\\d?([-/])\\d\\d?\\1(19|20)\\d\\d");
  }

  private static Gaussian parse(String text, Arithmetic arithmetic) {
    int start = text.startsWith("-") ? 1 : 0;
    if (text.length() > start && Scanner.digitsEnd(text, start) == text.length()) {
      BigInteger size = Arithmetic.integer(text.substring(start));
      return Gaussian.of(start == 1 ? size.negate() : size);
    }
    if (looksLikeDate(text)) {
      throw Refusal.invalid(
          Texts.excerpt(text)
              + " looks like a date, as a spreadsheet makes of a fraction; use a cell of text");
    }
    return whole(text, Symbols.NONE, arithmetic).coefficient(0);
  }

  private static Form whole(String text, Symbols symbols, Arithmetic arithmetic) {
    Notation notation = new Notation(text);
    Scanner in = new Scanner(notation, notation.respell());
    Form form = new ExpressionParser(in, symbols, arithmetic).expression();
    in.accept('.');
    if (!in.atEnd()) {
      throw in.expected(
          in.peek() == ',' ? "a decimal point, and no separators" : "an operator or the end");
    }
    return form;
  }
}
