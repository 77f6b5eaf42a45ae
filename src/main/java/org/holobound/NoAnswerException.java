package org.holobound;

/** A task has no answer. The message names the cause, and what can be done. */
public final class NoAnswerException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The status that the task's row would have. */
  public enum Kind {
    /** The task is outside the method. */
    UNSUPPORTED,
    /** The input is wrong. */
    INVALID,
    /** A limit of time or size was reached. */
    LIMIT,
    /** A defect of holobound. */
    FAILED
  }

  private final Kind kind;

  NoAnswerException(Kind kind, String reason) {
    super(reason);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
