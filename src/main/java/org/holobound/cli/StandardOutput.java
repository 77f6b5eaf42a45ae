package org.holobound.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/** Prints data so that a full disk or a closed pipe ends the command; a PrintWriter hides both. */
final class StandardOutput {
  private StandardOutput() {}

  static void print(String line, PrintWriter out) {
    if (out.append(line).append('\n').checkError()) {
      String message = "cannot write to standard output";
      throw new UncheckedIOException(message, new IOException(message));
    }
  }
}
