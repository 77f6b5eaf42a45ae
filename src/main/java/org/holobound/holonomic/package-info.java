/** Internal. A sequence, its exact terms, and its recurrence and differential operator. */
@NullMarked
package org.holobound.holonomic;

import org.jspecify.annotations.NullMarked;
