package org.holobound.spark.store;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;

/**
 * The few operations that a sweep needs of a file system. docs/cluster.md says what they assume.
 */
public final class Storage {
  private final FileSystem files;

  Storage(FileSystem files) {
    this.files = files;
  }

  /** Adapts Hadoop's settings, in place, to the way in which we use files. */
  public static Configuration configure(Configuration hadoop) {
    hadoop.setClass("fs.file.impl", PlainLocalFileSystem.class, FileSystem.class);
    hadoop.setBoolean("fs.file.impl.disable.cache", true);
    hadoop.setBoolean("parquet.page.verify-checksum.enabled", true);
    hadoop.setBoolean("parquet.hadoop.vectored.io.enabled", false);
    return hadoop;
  }

  /** A user's path in full. */
  public static Path resolve(String location, Configuration hadoop) throws IOException {
    try {
      Path path = new Path(location);
      return path.getFileSystem(hadoop).makeQualified(path);
    } catch (RuntimeException e) {
      // Hadoop's way to refuse a malformed path, or a file system whose connector is missing.
      throw new IOException("cannot use the path " + location + ": " + e.getMessage(), e);
    }
  }

  /** A path as a person would type it. */
  public static String show(Path path) {
    return "file".equals(path.toUri().getScheme()) ? path.toUri().getPath() : path.toString();
  }

  /** Whether readers of a folder skip this name, by Hadoop's convention. */
  public static boolean isHidden(String name) {
    return name.startsWith("_") || name.startsWith(".");
  }

  FileSystem files() {
    return files;
  }

  /** A folder's entries by name; none if it is missing. */
  List<FileStatus> list(Path folder) throws IOException {
    try {
      return Arrays.stream(files.listStatus(folder)).sorted().toList();
    } catch (FileNotFoundException e) {
      return List.of();
    }
  }

  String read(Path file) throws IOException {
    try (InputStream in = files.open(file)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  void write(Path file, String text) throws IOException {
    try (OutputStream out = files.create(file, true)) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }

  void makeFolder(Path folder) throws IOException {
    if (!files.mkdirs(folder)) {
      throw new IOException("cannot create the folder " + show(folder));
    }
  }

  void delete(Path path) throws IOException {
    if (!files.delete(path, true) && files.exists(path)) {
      throw new IOException("cannot delete " + show(path));
    }
  }

  /** Gives a finished file a name that is free. The file appears there whole or not at all. */
  void move(Path from, Path to) throws IOException {
    makeFolder(to.getParent());
    if (files instanceof RawLocalFileSystem local) {
      // Hadoop's own rename falls back on copying, which a reader could see half done.
      java.nio.file.Path source = local.pathToFile(from).toPath();
      try (FileChannel channel = FileChannel.open(source, StandardOpenOption.READ)) {
        channel.force(true);
      }
      Files.move(source, local.pathToFile(to).toPath(), StandardCopyOption.ATOMIC_MOVE);
    } else if (!files.rename(from, to)) {
      throw new IOException("cannot rename " + show(from) + " to " + show(to));
    }
  }

  /** Whether {@link #replace} is a single step here. */
  boolean replacesAtomically() {
    return files instanceof RawLocalFileSystem || "hdfs".equals(files.getUri().getScheme());
  }

  /** Moves a file over another. Unless that is atomic, the name is missing for a moment. */
  void replace(Path from, Path to) throws IOException {
    if (files instanceof RawLocalFileSystem) {
      move(from, to);
    } else if (replacesAtomically()) {
      makeFolder(to.getParent());
      FileContext.getFileContext(files.getUri(), files.getConf())
          .rename(from, to, Options.Rename.OVERWRITE);
    } else {
      delete(to);
      move(from, to);
    }
  }
}
