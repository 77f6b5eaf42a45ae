package org.holobound.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file of tasks, wherever it is kept. Readers open it once. */
public interface ByteSource {
  /** The file's path, with slashes. Its last part makes default ids, and hints at the format. */
  String name();

  /** The bytes as they are stored, gzipped or not. */
  InputStream open() throws IOException;

  /** A local file. */
  static ByteSource of(Path file) {
    return new ByteSource() {
      @Override
      public String name() {
        return file.toString().replace(file.getFileSystem().getSeparator(), "/");
      }

      @Override
      public InputStream open() throws IOException {
        return Files.newInputStream(file);
      }
    };
  }

  /** A stream that is open already. */
  static ByteSource of(String name, InputStream stream) {
    return new ByteSource() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public InputStream open() {
        return stream;
      }
    };
  }
}
