package org.holobound.task;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.holobound.refusal.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * One task as it was read, all in text: cheap to ship, and parsed where it runs.
 *
 * @param source the file that it came from
 * @param line its first line there, counted from 1
 * @param keys in the file's order; a list is JSON text or items between commas
 * @param parameters the values of a family's parameters
 * @param notes what the reader had to assume
 * @param problem why the task could not be read, if so; it then only needs its row
 */
public record InputRecord(
    String source,
    long line,
    Map<String, String> keys,
    Map<String, String> parameters,
    List<String> notes,
    @Nullable Problem problem)
    implements Serializable {
  public InputRecord {
    keys = Collections.unmodifiableMap(new LinkedHashMap<>(keys));
    parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    notes = List.copyOf(notes);
  }

  /** A reader's refusal. */
  public record Problem(Refusal.Kind kind, String reason) implements Serializable {}

  public static InputRecord of(String source, long line, Map<String, String> keys) {
    return new InputRecord(source, line, keys, Map.of(), List.of(), null);
  }

  /** A task that could not be read, with whatever keys were found. */
  public static InputRecord refused(
      String source, long line, Map<String, String> keys, Refusal refusal) {
    Problem problem = new Problem(refusal.kind(), refusal.reason());
    return new InputRecord(source, line, keys, Map.of(), List.of(), problem);
  }

  /** The same record with one more note. */
  public InputRecord withNote(String note) {
    List<String> all = new ArrayList<>(notes);
    all.add(note);
    return new InputRecord(source, line, keys, parameters, all, problem);
  }

  /** The given id, or else the file's name and the line's number. */
  public String id() {
    String id = keys.get("id");
    return id == null || id.isBlank()
        ? source.substring(source.lastIndexOf('/') + 1) + ":" + line
        : id;
  }
}
