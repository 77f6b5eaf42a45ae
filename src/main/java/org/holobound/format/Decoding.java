package org.holobound.format;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * Bytes as characters. Gzip, UTF-16 and UTF-32 are recognised by the first bytes. Other text is
 * decoded line by line: as UTF-8 where it is that, and else as Windows-1252.
 *
 * @param bytewise whether the reader gives one character for each byte, to go through {@link #line}
 */
record Decoding(Reader reader, boolean bytewise) {
  static Decoding of(InputStream stored) throws IOException {
    InputStream bytes = new BufferedInputStream(stored);
    String start = start(bytes);
    if (start.startsWith("\u001f\u008b")) {
      bytes = new BufferedInputStream(new GzipGuard(bytes));
      start = start(bytes);
    }
    refuseBinary(start);
    Charset charset = charset(start);
    return new Decoding(
        new InputStreamReader(bytes, charset), charset.equals(StandardCharsets.ISO_8859_1));
  }

  /** The text of a line that came from the reader; null if it is not UTF-8. */
  @Nullable String line(String read) {
    boolean ascii = true;
    for (int i = 0; bytewise && ascii && i < read.length(); i++) {
      ascii = read.charAt(i) < 128;
    }
    if (ascii) {
      return read;
    }
    byte[] bytes = read.getBytes(StandardCharsets.ISO_8859_1);
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }

  /** The text of a line that is not UTF-8. */
  static String legacy(String read) {
    return new String(read.getBytes(StandardCharsets.ISO_8859_1), Charset.forName("windows-1252"));
  }

  private static String start(InputStream bytes) throws IOException {
    bytes.mark(4);
    String start = new String(bytes.readNBytes(4), StandardCharsets.ISO_8859_1);
    bytes.reset();
    return start;
  }

  private static Charset charset(String start) {
    if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("\u00ff\u00fe") || start.indexOf('\0') == 1) {
      return StandardCharsets.UTF_16LE;
    } else if (start.startsWith("\u00fe\u00ff") || start.indexOf('\0') == 0) {
      return StandardCharsets.UTF_16BE;
    }
    return StandardCharsets.ISO_8859_1;
  }

  private static void refuseBinary(String start) {
    String what =
        switch (start) {
          case "PAR1" -> "a Parquet file, which the sweep command reads";
          case "PK\u0003\u0004" -> "a workbook or a zip archive; save it as CSV, or unpack it";
          case "\u00d0\u00cf\u0011\u00e0" -> "an Excel workbook; save it as CSV";
          case "%PDF" -> "a PDF file, not a file of tasks";
          case "BZh9", "\u00fd7zX", "(\u00b5/\u00fd" -> "packed, but not by gzip; unpack it first";
          default -> start.startsWith("\u001f\u008b") ? "gzipped twice; unpack it first" : "";
        };
    if (!what.isEmpty()) {
      throw Refusal.invalid("this is " + what);
    }
  }
}
