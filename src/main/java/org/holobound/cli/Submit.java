package org.holobound.cli;

/** The entry point under spark-submit. YARN takes any call of exit for a failure, even with 0. */
public final class Submit {
  private Submit() {}

  public static void main(String[] args) {
    int status = Main.run(args);
    if (status != Main.DONE) {
      System.exit(status);
    }
  }
}
