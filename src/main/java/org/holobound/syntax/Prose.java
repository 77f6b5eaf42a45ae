package org.holobound.syntax;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.holobound.refusal.Refusal;

/**
 * The words around an equation. Only words known to leave its meaning alone are passed over, so
 * that "for even n" or "e.g.f." is an error and not a wrong answer.
 */
final class Prose {
  /** A signature is looked for in this many characters at the end. */
  private static final int SIGNATURE_LENGTH = 400;

  private Prose() {}

  /** Whether the text says that its equation is unproved. */
  static boolean isConjecture(String text) {
    return hasWords(text) && Patterns.DOUBT.matcher(text.toLowerCase(Locale.ROOT)).find();
  }

  /** The text without its signature, and with harmless words as separators of the same length. */
  static String strip(String text) {
    if (!hasWords(text)) {
      return text;
    }
    if (Patterns.EXPONENTIAL.matcher(text).find()) {
      throw Refusal.invalid(
          "expected an equation of the terms or of their ordinary generating function, not of an e.g.f.");
    }
    int lastRelation = Math.max(text.lastIndexOf('='), text.lastIndexOf('>'));
    Matcher signature = Patterns.SIGNATURE.matcher(text).useTransparentBounds(true);
    signature.region(Math.max(lastRelation + 1, text.length() - SIGNATURE_LENGTH), text.length());
    String signed = signature.find() ? text.substring(0, signature.start()) : text;
    char[] plain = signed.toCharArray();
    for (Matcher clause = Patterns.BRACKETED_CLAUSE.matcher(signed); clause.find(); ) {
      plain[clause.start()] = ';';
      plain[clause.end() - 1] = ';';
    }
    for (Matcher words = Patterns.HARMLESS.matcher(signed); words.find(); ) {
      for (int i = words.start(); i < words.end(); i++) {
        plain[i] = ';';
      }
    }
    return new String(plain);
  }

  /** A quick test that spares plain equations the patterns. */
  private static boolean hasWords(String text) {
    int letters = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      letters = Character.isLetter(c) ? letters + 1 : 0;
      if (letters == 3 || c == '>' || c == '<' || c == '?') {
        return true;
      }
    }
    return false;
  }

  private static final class Patterns {
    static final Pattern DOUBT =
        Pattern.compile("conj|empiric|apparent|appears|seems|guess|unproved|probabl|\\?");

    static final Pattern EXPONENTIAL = Pattern.compile("(?i)\\be\\.g\\.f\\b");

    static final Pattern HARMLESS =
        Pattern.compile(
            "(?i)\\?|(?<![\\w.])(?:o\\.)?g\\.f\\.|\\(start\\)|\\(?\\bof order \\d{1,4}\\b\\)?"
                + "|\\((?:conjectur[a-z]{1,3}|empirical|guessed|unproved)\\)"
                + "|\\b(?:\\w\\(\\w\\) )?satisfies\\b|\\bfor (?:all|every) \\w\\b(?! ?[<>=])"
                + "|\\b(?:conjectur(?:e|es|ed|al|ally)|conj|empirical(?:ly)?|apparently|guessed"
                + "|probably|it (?:appears|seems) that|[dp]-(?:finite|recursive)|holonomic"
                + "|linear|(?:in)?homogeneous|recurrence|recursion|relation|differential|equation"
                + "|formula|ode|the|also|with|where|and|for|all|if|when|given|then|thereafter"
                + "|starting|initial|values?|conditions?|terms?|this|sequence|is|to be|we have"
                + "|defined by|(?:first|second|third|fourth|\\d{1,2}[snrt][tdh])[- ]order"
                + "|(?:two|three|four|\\d)[- ]term)\\b");

    /** A range or initial values in brackets, which would else be a factor. */
    static final Pattern BRACKETED_CLAUSE =
        Pattern.compile(
            "[(\\[] ?(?:(?:for|if)(?: all)? )?\\w ?>=? ?-?\\d{1,20} ?[)\\]]"
                + "|\\((?:with|where) (?:[^()]{1,200}+|\\(-?\\d{1,9}\\)){1,50}+\\)");

    /** A dash and a name, or a remark in brackets such as "(End)" or "[corrected by ...]". */
    static final Pattern SIGNATURE =
        Pattern.compile(
            "-{1,2} ?(?:_\\p{L}|\\p{Lu}\\. ?\\p{Lu}|\\p{Lu}\\p{Ll}{2,30}[- ,]{1,2}\\p{Lu})(?!.*\\(n)"
                + "|(?<=\\.)\\s{1,3}-{1,2} ?\\p{Lu}\\p{L}"
                + "|(?<=[.\\s])[(\\[](?!(?i:for|if|only|when|except|unless|even|odd|assum\\w+|provided)\\b)"
                + "(?:_\\p{L}|\\p{Lu}\\p{Ll}{2,30}[ ,.\\])]|(?:corrected|see|from|proved)\\b)");
  }
}
