package org.holobound.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.holobound.format.ByteSource;
import org.holobound.format.LocalFiles;
import org.holobound.format.TaskReader;
import org.holobound.job.Job;
import org.holobound.refusal.Refusal;
import org.holobound.spark.store.Storage;
import org.holobound.task.InputRecord;

/**
 * One file of tasks on any Hadoop file system, as the driver found it.
 *
 * @param name what its rows show as their source
 */
record InputFile(String name, String location, long bytes, long modified) implements Serializable {
  private static final byte[] PARQUET_MAGIC = "PAR1".getBytes(StandardCharsets.US_ASCII);

  /** Deeper than this, a link has led in a circle. */
  private static final int MAX_DEPTH = 32;

  /** The files that an input stands for, by name. A folder's search passes over {@code output}. */
  static List<InputFile> find(Job.Input input, Path output, Configuration hadoop)
      throws IOException {
    if (input.location().equals("-")) {
      throw Refusal.invalid("a sweep cannot read standard input; save it to a file, or use run");
    }
    Path path = Storage.resolve(input.location(), hadoop);
    FileSystem files = path.getFileSystem(hadoop);
    List<InputFile> found = new ArrayList<>();
    if (files.exists(path)) {
      collect(files, files.getFileStatus(path), input.name(), output, found, 0);
    } else {
      FileStatus[] matches = files.globStatus(path, file -> !LocalFiles.isHidden(file.getName()));
      for (FileStatus match : matches == null ? new FileStatus[0] : matches) {
        collect(files, match, matchName(input.name(), match.getPath()), output, found, 0);
      }
    }
    if (found.isEmpty()) {
      throw Refusal.invalid("no file found at " + input.location());
    }
    return found;
  }

  /** The glob with its patterns, and all after them, replaced by what they matched. */
  private static String matchName(String glob, Path match) {
    String[] parts = glob.split("/");
    int literal = 0;
    while (literal < parts.length && !parts[literal].matches(".*[*?\\[{].*")) {
      literal++;
    }
    Path part = match;
    for (int i = parts.length - 1; i >= literal && part != null; i--, part = part.getParent()) {
      parts[i] = part.getName();
    }
    return String.join("/", parts);
  }

  private static void collect(
      FileSystem files,
      FileStatus entry,
      String name,
      Path output,
      List<InputFile> found,
      int depth)
      throws IOException {
    Path path = entry.getPath();
    if (!entry.isDirectory()) {
      found.add(new InputFile(name, path.toString(), entry.getLen(), entry.getModificationTime()));
    } else if (depth > MAX_DEPTH) {
      throw Refusal.invalid(name + " is too deep; does a link lead back to its own folder?");
    } else if (!path.equals(output)) {
      FileStatus[] children = files.listStatus(path, file -> !LocalFiles.isHidden(file.getName()));
      Arrays.sort(children);
      for (FileStatus child : children) {
        String childName = name.replaceFirst("/*$", "/") + child.getPath().getName();
        collect(files, child, childName, output, found, depth + 1);
      }
    }
  }

  /** Reads the tasks, in a Spark task. */
  Iterator<InputRecord> read(Configuration hadoop) throws IOException {
    Path path = new Path(location);
    FileSystem files = path.getFileSystem(hadoop);
    checkUnchanged(files, path);
    boolean parquet;
    try (InputStream start = files.open(path)) {
      parquet = Arrays.equals(start.readNBytes(PARQUET_MAGIC.length), PARQUET_MAGIC);
    }
    if (parquet) {
      ParquetTasks tasks = new ParquetTasks(name, path, hadoop);
      return new Pull<>(tasks, tasks::next);
    }
    TaskReader tasks = TaskReader.open(ByteSource.of(name, files.open(path)));
    return new Pull<>(
        tasks,
        () -> {
          if (tasks.hasNext()) {
            return tasks.next();
          }
          checkUnchanged(files, path);
          return null;
        });
  }

  /** After a lost executor Spark reads a file again, and must find the same tasks. */
  private void checkUnchanged(FileSystem files, Path path) throws IOException {
    FileStatus now = files.getFileStatus(path);
    if (now.getLen() != bytes || now.getModificationTime() != modified) {
      throw new IOException(name + " changed during the sweep; run the sweep again");
    }
  }
}
