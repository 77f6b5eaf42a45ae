package org.holobound.syntax;

import java.util.ArrayList;
import java.util.List;
import org.holobound.refusal.Refusal;

/** Splits a list written as JSON, or with commas, semicolons or spaces between its items. */
public final class Lists {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";
  private static final int GROUP_LENGTH = 3;

  private Lists() {}

  /** The items, without quotes; an item that is itself a list keeps its brackets. */
  public static List<String> split(String text) {
    String body = Texts.trim(text);
    boolean bracketed = isBracketed(body);
    if (bracketed) {
      body = Texts.trim(body.substring(1, body.length() - 1));
    }
    if (hasThousands(body)) {
      throw Refusal.invalid("the numbers seem to have commas between thousands; leave those out");
    }
    List<String> items = cut(body, false);
    if (items.size() == 1 && isSpaced(body)) {
      items = cut(body, true);
    }
    // As in the OEIS's ",1,1,2," and in "1, 1, 2, ...".
    if (!items.isEmpty() && List.of("", "...", "\u2026").contains(items.get(items.size() - 1))) {
      items.remove(items.size() - 1);
    }
    if (!items.isEmpty() && items.get(0).isEmpty()) {
      items.remove(0);
    }
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).isEmpty()) {
        throw Refusal.invalid("item " + (i + 1) + " of the list is empty");
      }
      items.set(i, unquoted(items.get(i)));
    }
    return items;
  }

  /** Whether one pair of brackets encloses the whole text. */
  public static boolean isBracketed(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += depthChange(text.charAt(i));
      if (depth <= 0) {
        return i > 0 && i == text.length() - 1;
      }
    }
    return false;
  }

  /** As in "1,024", or in "5, 1,430", where other signs separate the items. */
  private static boolean hasThousands(String body) {
    int groups = 0;
    int tight = 0;
    for (int i = body.indexOf(',', 1); i > 0; i = body.indexOf(',', i + 1)) {
      int length = Scanner.digitsEnd(body, i + 1) - i - 1;
      if (length > 0 && Character.isDigit(body.charAt(i - 1))) {
        if (length == GROUP_LENGTH && body.charAt(i + 1) == '0') {
          return true;
        }
        tight++;
        groups += length == GROUP_LENGTH ? 1 : 0;
      }
    }
    return groups > 0
        && groups == tight
        && (body.contains(" ") || body.contains(";"))
        && body.indexOf('[') < 0;
  }

  /** Whether spaces separate items, as in "1 -2 3", and are not part of one, as in "1 - 2". */
  private static boolean isSpaced(String body) {
    for (int i = 1; i < body.length(); i++) {
      boolean afterOperator = "+-\u2212*/^".indexOf(body.charAt(i - 1)) >= 0;
      if (afterOperator && Texts.isSpace(body.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private static List<String> cut(String body, boolean atSpaces) {
    List<String> items = new ArrayList<>();
    int depth = 0;
    int start = 0;
    boolean quoted = false;
    for (int i = 0; i <= body.length(); i++) {
      boolean atEnd = i == body.length();
      char c = atEnd ? ',' : body.charAt(i);
      quoted ^= c == '"';
      depth += quoted ? 0 : depthChange(c);
      boolean separates = atSpaces ? Texts.isSpace(c) : c == ',' || c == ';';
      if (atEnd || (separates && depth <= 0 && !quoted)) {
        if (!atSpaces || i > start) {
          items.add(Texts.trim(body.substring(start, i)));
        }
        start = i + 1;
        if (items.size() > Limits.LIST_LENGTH + 1) {
          throw Refusal.limit("a list may have at most " + Limits.LIST_LENGTH + " items");
        }
      }
    }
    return items;
  }

  private static int depthChange(char c) {
    return OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
  }

  private static String unquoted(String item) {
    int last = item.length() - 1;
    boolean quoted =
        last > 0
            && "\"'\u201c\u2018".indexOf(item.charAt(0)) >= 0
            && "\"'\u201d\u2019".indexOf(item.charAt(last)) >= 0;
    return quoted ? Texts.trim(item.substring(1, last)) : item;
  }
}
