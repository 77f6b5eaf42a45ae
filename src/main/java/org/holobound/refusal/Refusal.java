package org.holobound.refusal;

/** An honest "no". The message names the cause and what the user can do; it becomes the reason. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why a task has no answer. */
  public enum Kind {
    /** The task is outside the method. */
    UNSUPPORTED,
    /** The input is wrong. */
    INVALID,
    /** A stated limit of time or size was reached. */
    LIMIT
  }

  private final Kind kind;
  private final String reason;

  private Refusal(Kind kind, String reason) {
    super(reason);
    this.kind = kind;
    this.reason = reason;
  }

  public static Refusal unsupported(String reason) {
    return new Refusal(Kind.UNSUPPORTED, reason);
  }

  public static Refusal invalid(String reason) {
    return new Refusal(Kind.INVALID, reason);
  }

  public static Refusal limit(String reason) {
    return new Refusal(Kind.LIMIT, reason);
  }

  public Kind kind() {
    return kind;
  }

  public String reason() {
    return reason;
  }
}
