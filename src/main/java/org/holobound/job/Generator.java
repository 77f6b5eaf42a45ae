package org.holobound.job;

import java.io.Serializable;
import java.util.Map;
import org.holobound.result.Shape;
import org.holobound.task.InputRecord;

/** A family of tasks. Any member can be made alone, so executors each make their own share. */
public interface Generator extends Serializable {
  long size();

  /** The member with this index, from 0. */
  InputRecord get(long index);

  /** The parameters that members carry, each {@code LONG} or {@code TEXT}. */
  Map<String, Shape.Scalar> columns();
}
