package org.holobound.format;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.PatternSyntaxException;
import org.holobound.refusal.Refusal;

/** The local files that a path, a folder or a glob stands for. */
public final class LocalFiles {
  private LocalFiles() {}

  /** The files in the order of their names, or a refusal if there is none. */
  public static List<ByteSource> find(String pattern) throws IOException {
    if (pattern.matches("[a-zA-Z][\\w+.-]+://.*") && !pattern.startsWith("file://")) {
      throw Refusal.invalid(pattern + " is not a local file; the sweep command reads those");
    }
    List<ByteSource> sources = new ArrayList<>();
    try {
      Path path = Path.of(pattern.replaceFirst("^file:(//)?", ""));
      for (Path match : Files.exists(path) ? List.of(path) : matches(path)) {
        collect(match, sources);
      }
    } catch (InvalidPathException | PatternSyntaxException e) {
      throw Refusal.invalid(pattern + " is neither a path nor a glob");
    }
    if (sources.isEmpty()) {
      throw Refusal.invalid("no file found at " + pattern);
    }
    return sources;
  }

  /** Whether a folder or a glob passes over a file of this name, as Hadoop and editors expect. */
  public static boolean isHidden(String name) {
    return name.startsWith(".") || name.startsWith("_") || name.startsWith("~$");
  }

  private static List<Path> matches(Path glob) throws IOException {
    List<Path> found = List.of(glob.isAbsolute() ? glob.getRoot() : Path.of(""));
    for (Path part : glob) {
      List<Path> deeper = new ArrayList<>();
      for (Path folder : found) {
        if (Files.exists(folder.resolve(part))) {
          deeper.add(folder.resolve(part));
        } else if (Files.isDirectory(folder)) {
          deeper.addAll(entries(folder, part.toString()));
        }
      }
      found = deeper;
    }
    return found;
  }

  private static void collect(Path path, List<ByteSource> sources) throws IOException {
    if (!Files.isReadable(path)) {
      throw Refusal.invalid("cannot read " + path + "; check its permissions");
    } else if (!Files.isDirectory(path)) {
      sources.add(ByteSource.of(path));
      return;
    }
    for (Path entry : entries(path, "*")) {
      boolean leadsBack =
          Files.isDirectory(entry) && path.toRealPath().startsWith(entry.toRealPath());
      if (!leadsBack) {
        collect(entry, sources);
      }
    }
  }

  private static List<Path> entries(Path folder, String glob) throws IOException {
    TreeSet<Path> entries = new TreeSet<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
      for (Path entry : stream) {
        if (!isHidden(entry.getFileName().toString())) {
          entries.add(entry);
        }
      }
    }
    return List.copyOf(entries);
  }
}
