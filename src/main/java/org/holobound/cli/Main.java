package org.holobound.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.holobound.task.Supervisor;

/** The program's entry point. */
public final class Main {
  /** Every task has a row. */
  static final int DONE = 0;

  /** The job failed, or an answer that was demanded is missing. */
  static final int FAILED = 1;

  static final int WRONG_CALL = 2;

  private Main() {}

  public static void main(String[] args) {
    System.exit(run(args));
  }

  /** Runs a command as this process's only business. */
  static int run(String[] args) {
    Supervisor.takeOver(Runtime.getRuntime().availableProcessors());
    return run(writer(FileDescriptor.out), writer(FileDescriptor.err), args);
  }

  /** Runs a command with these standard output and error, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      // picocli takes longer to start than an easy task to solve: a plain call does without it.
      TaskCommand command = args.length == 0 ? null : TaskCommands.find(args[0]);
      var values = command == null ? null : command.scan(List.of(args).subList(1, args.length));
      return command != null && values != null
          ? TaskCall.run(command, values, out, err)
          : Commands.execute(out, err, args);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    var text = new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8);
    return new PrintWriter(new BufferedWriter(text), stream == FileDescriptor.err);
  }
}
