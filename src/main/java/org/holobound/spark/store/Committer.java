package org.holobound.spark.store;

import java.io.Closeable;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.holobound.result.Columns;

/**
 * The driver's right to change an output. Each change adds, replaces or removes one whole file, and
 * a task's row never moves to another file, so after any step no task has two rows.
 */
public final class Committer implements Closeable {
  /** Long enough to outlast a pause for garbage collection or a slow store. */
  public static final Duration LEASE = Duration.ofSeconds(60);

  private static final String PARQUET = ".parquet";

  private final Output output;
  private final Storage storage;
  private final String run;
  private final Lock lock;

  private Committer(Output output, String run, Lock lock) {
    this.output = output;
    this.storage = output.storage();
    this.run = run;
    this.lock = lock;
  }

  /** Creates or locks the output, and clears up after a sweep that died there. */
  public static Committer open(Output output, String run, Duration lease, Consumer<String> notices)
      throws IOException {
    output.checkWritable();
    try {
      output.storage().makeFolder(output.locks());
    } catch (IOException e) {
      throw new IOException("cannot write to " + output + ": " + e.getMessage(), e);
    }
    Committer committer = new Committer(output, run, Lock.acquire(output, run, lease, notices));
    try {
      committer.recover();
      return committer;
    } catch (IOException e) {
      committer.lock.close();
      throw e;
    }
  }

  private void recover() throws IOException {
    storage.delete(output.work());
    for (FileStatus entry : storage.list(output.replacements())) {
      storage.replace(entry.getPath(), output.file(entry.getPath().getName() + PARQUET));
    }
    if (!storage.files().exists(output.format())) {
      publish(output.format(), "{\"format_version\": " + Columns.CURRENT_FORMAT + "}\n");
    }
  }

  public String run() {
    return run;
  }

  /** Commits a file of new rows. */
  public void add(String staged, String batch) throws IOException {
    lock.check();
    storage.move(staged(staged), output.file("part-" + run + "-" + batch + PARQUET));
  }

  /** Commits a file of {@link Updates}. */
  public void addUpdates(String staged, String batch) throws IOException {
    lock.check();
    storage.move(staged(staged), new Path(output.updates(), run + "-" + batch));
  }

  /** The committed files of updates. */
  public List<String> updates() throws IOException {
    return storage.list(output.updates()).stream().map(file -> file.getPath().toString()).toList();
  }

  /** Forgets the updates, once the result files hold them. */
  public void clearUpdates() throws IOException {
    lock.check();
    storage.delete(output.updates());
  }

  /** Puts a rewritten file in the place of a result file. */
  public void replace(String staged, String name) throws IOException {
    lock.check();
    Path source = staged(staged);
    if (!storage.replacesAtomically()) {
      // From here the next sweep can finish the replacement, should this one die half way.
      source = new Path(output.replacements(), name.substring(0, name.length() - PARQUET.length()));
      storage.move(staged(staged), source);
    }
    storage.replace(source, output.file(name));
  }

  /** Removes a result file that has no row left. */
  public void remove(String name) throws IOException {
    lock.check();
    storage.delete(output.file(name));
  }

  /** Writes this run's manifest, or writes it anew. */
  public void manifest(String json) throws IOException {
    publish(output.manifest(run), json);
  }

  private void publish(Path file, String text) throws IOException {
    lock.check();
    storage.write(staged("text"), text);
    storage.replace(staged("text"), file);
  }

  private Path staged(String name) {
    return new Path(output.work(run), name);
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      storage.delete(output.work(run));
    }
  }
}
