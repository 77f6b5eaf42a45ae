package org.holobound.cli;

/**
 * An option of a {@link TaskCommand}, which sets the task's key of the same name.
 *
 * @param label stands for the value in the help; empty for a switch, which sets "true"
 */
record Flag(String key, String label, String help) {
  static final Flag INITIAL = new Flag("initial", "TERMS", "The first terms, such as 1,1,2.");
  static final Flag OFFSET = new Flag("offset", "N", "The index of the first term (default 0).");
  static final Flag END =
      new Flag("end", "WHERE", "For steps: anywhere, origin, x-axis or y-axis.");
  static final Flag REGION =
      new Flag("region", "REGION", "For steps: quarter-plane, half-plane or plane.");
  static final Flag WEIGHTS = new Flag("weights", "LIST", "For steps: an integer for each.");
  static final Flag DIMENSION =
      new Flag("dimension", "D", "For the steps 'simple': the dimension.");
  static final Flag DIGITS = new Flag("digits", "D", "The significant digits (default 15).");
  static final Flag TIME_LIMIT =
      new Flag("time_limit", "SECONDS", "Give up after this (default 60).");
  static final Flag JSON = new Flag("json", "", "Print the result row as JSON.");
  static final Flag LATEX = new Flag("latex", "", "Print the formula as LaTeX.");

  /** The option as it is typed. */
  String option() {
    return "--" + key.replace('_', '-');
  }

  boolean isSwitch() {
    return label.isEmpty();
  }
}
