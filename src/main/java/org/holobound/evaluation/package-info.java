/**
 * Internal. Values, matrices and tails of D-finite functions along paths that users give. The
 * conventions are in docs/values.md, and the proofs in docs/methods/evaluation.md.
 */
@NullMarked
package org.holobound.evaluation;

import org.jspecify.annotations.NullMarked;
