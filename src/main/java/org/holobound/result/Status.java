package org.holobound.result;

import java.util.Locale;

/** How far a row can be trusted. Rows hold the lower-case name. */
public enum Status {
  CERTIFIED,
  CONDITIONAL,
  UNSUPPORTED,
  INVALID,
  LIMIT,
  FAILED;

  /** The status with this lower-case name. */
  public static Status of(String text) {
    return valueOf(text.toUpperCase(Locale.ROOT));
  }

  public String text() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the row holds a proved answer, perhaps under assumptions. */
  public boolean isAnswer() {
    return this == CERTIFIED || this == CONDITIONAL;
  }
}
