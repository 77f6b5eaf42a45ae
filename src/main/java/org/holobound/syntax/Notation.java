package org.holobound.syntax;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Typeset notation (Unicode, LaTeX, dy/dx) respelt in ASCII, with a way back to its columns. */
final class Notation {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿ";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙₖₘᵢⱼₚₜₓ";

  private final String original;
  private int position;

  Notation(String original) {
    this.original = original;
  }

  /** The text in ASCII, as far as its characters have a meaning. */
  String respell() {
    if (isPlain()) {
      return original;
    }
    StringBuilder spelt = new StringBuilder(original.length());
    for (Matcher leibniz = restart(); position < original.length(); ) {
      spelt.append(next(leibniz));
    }
    return spelt.toString();
  }

  /** The column, counted from 1, that gave this index of the respelt text. */
  int column(int index) {
    Matcher leibniz = restart();
    int start = 0;
    for (int length = 0; length <= index; ) {
      start = position;
      length += position < original.length() ? next(leibniz).length() : 1;
    }
    return original.codePointCount(0, start) + 1;
  }

  private boolean isPlain() {
    for (int i = 0; i < original.length(); i++) {
      if (original.charAt(i) >= 128 || original.charAt(i) == '\\') {
        return false;
      }
    }
    return !original.contains("/d");
  }

  private Matcher restart() {
    position = 0;
    return Tables.LEIBNIZ.matcher(original).useTransparentBounds(true);
  }

  private String next(Matcher leibniz) {
    int c = original.codePointAt(position);
    if (c == 'd' && leibniz.region(position, original.length()).lookingAt()) {
      position = leibniz.end();
      String order = leibniz.group(1).isEmpty() ? "1" : ascii(leibniz.group(1)).replace("^", "");
      return leibniz.group(2) == null
          ? " D" + leibniz.group(3) + "^" + order + " "
          : " diff(" + leibniz.group(2) + "," + leibniz.group(3) + "," + order + ")";
    } else if (SUPERSCRIPTS.indexOf(c) >= 0) {
      return "^{" + run(SUPERSCRIPTS) + "}";
    } else if (SUBSCRIPTS.indexOf(c) >= 0) {
      return "_{" + run(SUBSCRIPTS) + "}";
    } else if (c == '\\') {
      return command();
    }
    position += Character.charCount(c);
    String character = Character.toString(c);
    if (c < 128) {
      return character;
    } else if (Texts.isSpace(character.charAt(0)) || c == '\u2061' || c == '\u2062') {
      return " ";
    }
    // Fractions such as ½ would join the digits before them, so they stay, and are refused.
    boolean keep = Character.getType(c) == Character.OTHER_NUMBER;
    return keep ? character : Tables.CHARACTERS.getOrDefault(character, ascii(character));
  }

  private String run(String characters) {
    int start = position;
    while (position < original.length() && characters.indexOf(original.charAt(position)) >= 0) {
      position++;
    }
    return ascii(original.substring(start, position));
  }

  /** A LaTeX command, or a backslash that continues a line. */
  private String command() {
    int start = ++position;
    while (position < original.length() && Character.isLetter(original.charAt(position))) {
      position++;
    }
    if (position == start && position < original.length()) {
      char sign = original.charAt(position++);
      return sign == '\n' ? "" : ",;! ()[]".indexOf(sign) >= 0 ? " " : String.valueOf(sign);
    }
    String name = original.substring(start, position);
    return Tables.COMMANDS.getOrDefault(name, "\\" + name);
  }

  private static String ascii(String text) {
    return Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
  }

  /** Apart, so that plain text does not wait for them. */
  private static final class Tables {
    static final Pattern LEIBNIZ =
        Pattern.compile(
            "(?<![A-Za-z])d(\\^\\d{1,4}|[²³⁴-⁹]|) ?([A-Za-z])?/d([a-z])\\1(?![\\w^²³⁴-⁹])");

    static final Map<String, String> CHARACTERS =
        table(
            "–=- —=- ‐=- ‑=- ‒=- ×=* ·=* ⋅=* ∙=* ∗=* ÷=/ ⁄=/ ∕=/"
                + " ≥=>= ⩾=>= ≤=<= ⩽=<= ′=' ’=' ″='' ‴=''' ”='' θ=~theta~ ϑ=~theta~ Θ=~theta~ ∂=~D ≔==");

    static final Map<String, String> COMMANDS =
        table(
            "cdot=* times=* left=~ right=~ big=~ Big=~ bigl=~ bigr=~ quad=~ qquad=~"
                + " displaystyle=~ ge=>= geq=>= le=<= leq=<= theta=~theta~ vartheta=~theta~"
                + " partial=~D frac=~frac dfrac=~frac tfrac=~frac ldots=... dots=...");

    /** From "name=spelling" pairs, in which ~ is a space. */
    private static Map<String, String> table(String pairs) {
      Map<String, String> table = new HashMap<>();
      for (String pair : pairs.split(" ", -1)) {
        int sign = pair.indexOf('=');
        table.put(pair.substring(0, sign), pair.substring(sign + 1).replace('~', ' '));
      }
      return Map.copyOf(table);
    }
  }
}
