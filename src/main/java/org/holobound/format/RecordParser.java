package org.holobound.format;

import java.io.IOException;
import org.holobound.task.InputRecord;
import org.jspecify.annotations.Nullable;

/** The reader of one file format. A bad record is returned with its problem. */
interface RecordParser {
  /** The next record; null at the end. A refusal thrown here ends the file. */
  @Nullable InputRecord next() throws IOException;
}
