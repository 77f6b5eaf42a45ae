package org.holobound.spark.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.holobound.result.Columns;

/**
 * The layout of a sweep's folder. Results are the Parquet files at its top; all else is in folders
 * whose names begin with an underscore, which Parquet readers skip.
 */
public final class Output {
  private static final String STATE = "_holobound";

  private final Configuration hadoop;
  private final Storage storage;
  private final Path root;

  /** Touches no file. */
  public Output(String location, Configuration hadoop) throws IOException {
    this.hadoop = hadoop;
    this.root = Storage.resolve(location, hadoop);
    this.storage = new Storage(root.getFileSystem(hadoop));
  }

  public Configuration hadoop() {
    return hadoop;
  }

  Storage storage() {
    return storage;
  }

  public Path root() {
    return root;
  }

  /** The result file of this name. */
  public Path file(String name) {
    return new Path(root, name);
  }

  /** Where a run's executors write. No name there ends in .parquet, so no glob finds one. */
  public Path work(String run) {
    return new Path(work(), run);
  }

  Path work() {
    return state("work");
  }

  Path locks() {
    return state("locks");
  }

  /** Committed rows that have yet to take the places of old ones. */
  Path updates() {
    return state("updates");
  }

  /** Whole files on their way to replacing results, where that takes two steps. */
  Path replacements() {
    return state("replacements");
  }

  Path format() {
    return state("format.json");
  }

  Path manifest(String run) {
    return new Path(root, "_manifests/" + run + ".json");
  }

  private Path state(String name) {
    return new Path(new Path(root, STATE), name);
  }

  /** The result files, by name, as they are or will be once interrupted replacements end. */
  public List<Path> resultFiles() throws IOException {
    Map<String, Path> found = new TreeMap<>();
    for (FileStatus entry : storage.list(root)) {
      String name = entry.getPath().getName();
      if (entry.isFile() && name.endsWith(".parquet") && !Storage.isHidden(name)) {
        found.put(name, entry.getPath());
      }
    }
    for (FileStatus entry : storage.list(replacements())) {
      found.put(entry.getPath().getName() + ".parquet", entry.getPath());
    }
    return List.copyOf(found.values());
  }

  /** Refuses a place that holds anything but one of our outputs, or a newer one. */
  void checkWritable() throws IOException {
    if (!isOurs() && !storage.list(root).isEmpty()) {
      throw new IOException(
          this + " exists and is not the output of a sweep; name a new or empty folder");
    }
    checkFormat();
  }

  /** Refuses a place that holds no results, or newer ones than we know. */
  public void checkReadable() throws IOException {
    if (!storage.files().exists(root)) {
      throw new IOException("there is no folder " + this);
    } else if (!isOurs() && resultFiles().isEmpty()) {
      throw new IOException(this + " is not the output of a sweep: it holds no Parquet files");
    }
    checkFormat();
  }

  private boolean isOurs() throws IOException {
    return storage.files().exists(new Path(root, STATE));
  }

  private void checkFormat() throws IOException {
    if (storage.files().exists(format())) {
      try {
        String text = storage.read(format());
        checkVersion(new ObjectMapper().readTree(text).path("format_version").asInt(), root);
      } catch (JsonProcessingException e) {
        throw new IOException(Storage.show(format()) + " is damaged: it is not JSON", e);
      }
    }
  }

  static void checkVersion(int version, Path place) throws IOException {
    if (version > Columns.CURRENT_FORMAT) {
      throw new IOException(
          Storage.show(place)
              + " has format_version "
              + version
              + ", and this holobound knows only up to "
              + Columns.CURRENT_FORMAT
              + "; use a newer holobound");
    }
  }

  @Override
  public String toString() {
    return Storage.show(root);
  }
}
