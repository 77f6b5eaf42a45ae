package org.holobound.verify;

import java.util.Optional;

/** Something that a row says about its sequence's terms. */
interface Claim {
  /** The last index that the check would like to see. */
  long last();

  /** Takes each term in order, and throws a {@link Violation} at one that refutes the claim. */
  void hold(long n, Exact term);

  /** Whether any term so far had a bearing on the claim. */
  boolean wasTested();

  /** What stayed unchecked, if the terms went up to this index. It names no number of the row's. */
  Optional<String> gap(long reached);
}
