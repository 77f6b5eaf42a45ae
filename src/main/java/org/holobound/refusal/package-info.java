/** Internal. How any layer gives up on a task: refusals, and the budget that stops long work. */
@NullMarked
package org.holobound.refusal;

import org.jspecify.annotations.NullMarked;
