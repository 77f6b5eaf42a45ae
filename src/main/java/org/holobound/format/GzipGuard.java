package org.holobound.format;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip data block by block, and stops at a block that expands as no real data does. */
final class GzipGuard extends InputStream {
  /** Deflate reaches about 1,030; files of tasks stay under 300 even if their lines repeat. */
  static final int MAX_RATIO = 500;

  static final int BLOCK_BYTES = 4 << 20;

  private final InputStream unpacked;
  private final byte[] block = new byte[BLOCK_BYTES];
  private long packedBytes;
  private int position;
  private int end;
  private @Nullable IOException failure;

  GzipGuard(InputStream packed) throws IOException {
    unpacked =
        new GZIPInputStream(
            new FilterInputStream(packed) {
              @Override
              public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                packedBytes += Math.max(count, 0);
                return count;
              }

              /** Makes the reader look for a further member, even on a pipe. */
              @Override
              public int available() {
                return 1;
              }
            });
  }

  @Override
  public int read() throws IOException {
    return position < end || fill() ? block[position++] & 0xff : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    if (position == end && !fill()) {
      return -1;
    }
    int count = Math.min(length, end - position);
    System.arraycopy(block, position, bytes, offset, count);
    position += count;
    return count;
  }

  /** A damaged stream gives up what came before the damage, and fails at the next call. */
  private boolean fill() throws IOException {
    long packedBefore = packedBytes;
    position = 0;
    end = 0;
    try {
      for (int count = 0; failure == null && count >= 0 && end < BLOCK_BYTES; ) {
        count = unpacked.read(block, end, BLOCK_BYTES - end);
        end += Math.max(count, 0);
      }
    } catch (IOException e) {
      failure = new IOException("the gzip data is damaged or cut short: " + e.getMessage(), e);
    }
    if (end == 0 && failure != null) {
      throw failure;
    }
    if (end == BLOCK_BYTES && end > MAX_RATIO * (packedBytes - packedBefore)) {
      throw Refusal.limit(
          "the gzip data expands more than "
              + MAX_RATIO
              + " times, so the rest was not read; if the file is sound, unpack it first");
    }
    return end > 0;
  }

  @Override
  public void close() throws IOException {
    unpacked.close();
  }
}
