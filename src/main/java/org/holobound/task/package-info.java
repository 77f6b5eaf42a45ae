/** Internal. Reads the keys of a task, solves it under its limits, and fills its row. */
@NullMarked
package org.holobound.task;

import org.jspecify.annotations.NullMarked;
