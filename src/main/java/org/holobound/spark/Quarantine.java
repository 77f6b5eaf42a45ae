package org.holobound.spark;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.holobound.refusal.Refusal;
import org.holobound.result.ResultRow;
import org.holobound.result.Status;
import org.holobound.spark.store.RowBytes;
import org.holobound.task.InputRecord;
import org.holobound.task.Runner;
import org.holobound.task.Settings;
import org.holobound.task.Supervisor;
import org.jspecify.annotations.Nullable;

/**
 * Solves tasks in a process apart. A task that ends that process gets a row which says so, and the
 * next task gets a new process. The process ends with its input, and so with its parent.
 */
final class Quarantine implements Closeable {
  /** The child's heap is this part of its parent's, which stays in use beside it. */
  private static final int HEAP_DIVISOR = 2;

  private static final int READY = 0x686f6c6f;

  private static final String DEATH =
      "the task ended the process that ran it, probably for want of memory;"
          + " give executors more, or ask for less";

  private final Settings settings;
  private @Nullable Process child;

  Quarantine(Settings settings) {
    this.settings = settings;
  }

  ResultRow run(InputRecord record) throws IOException {
    if (child == null || !child.isAlive()) {
      child = start();
    }
    ResultRow epitaph = null;
    try {
      ObjectOutputStream request = new ObjectOutputStream(child.getOutputStream());
      request.writeObject(record);
      request.writeObject(settings);
      request.flush();
      DataInputStream replies = new DataInputStream(child.getInputStream());
      epitaph = receive(replies);
      return receive(replies);
    } catch (IOException e) {
      close();
      return epitaph == null ? unparsed(record) : epitaph;
    }
  }

  /** The row of a task that it is not even safe to parse. */
  private ResultRow unparsed(InputRecord task) {
    InputRecord.Problem problem = new InputRecord.Problem(Refusal.Kind.LIMIT, DEATH);
    return Runner.run(
        new InputRecord(
            task.source(), task.line(), task.keys(), task.parameters(), task.notes(), problem),
        settings);
  }

  private static ResultRow receive(DataInputStream replies) throws IOException {
    byte[] row = new byte[replies.readInt()];
    replies.readFully(row);
    return RowBytes.decode(row);
  }

  private static void send(ResultRow row, DataOutputStream replies) throws IOException {
    byte[] bytes = RowBytes.encode(row);
    replies.writeInt(bytes.length);
    replies.write(bytes);
    replies.flush();
  }

  private static Process start() throws IOException {
    List<String> classPath = new ArrayList<>(List.of(System.getProperty("java.class.path")));
    if (Quarantine.class.getClassLoader() instanceof URLClassLoader jars) {
      for (URL jar : jars.getURLs()) {
        classPath.add(Path.of(URI.create(jar.toString())).toString());
      }
    }
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + Runtime.getRuntime().maxMemory() / HEAP_DIVISOR / 1024 + "k",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "-cp",
                String.join(File.pathSeparator, classPath),
                Quarantine.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      if (new DataInputStream(process.getInputStream()).readInt() == READY) {
        return process;
      }
      throw new IOException("it wrote something else");
    } catch (IOException e) {
      process.destroyForcibly();
      throw new IOException("a process to isolate a task did not start", e);
    }
  }

  @Override
  public void close() {
    if (child != null) {
      child.destroyForcibly();
      child = null;
    }
  }

  /**
   * The child: a task and its settings in; out, the row for the case of its death, and then its
   * own.
   */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    BufferedInputStream requests = new BufferedInputStream(System.in);
    DataOutputStream replies = new DataOutputStream(new BufferedOutputStream(System.out));
    replies.writeInt(READY);
    replies.flush();
    Supervisor.takeOver(1);
    while (true) {
      ObjectInputStream request;
      try {
        request = new ObjectInputStream(requests);
      } catch (EOFException e) {
        return;
      }
      InputRecord record = (InputRecord) request.readObject();
      Settings settings = (Settings) request.readObject();
      send(Runner.refuse(record, settings, Status.LIMIT, DEATH), replies);
      send(Runner.run(record, settings), replies);
    }
  }
}
