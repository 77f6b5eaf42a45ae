/** Internal. Differential operators, recurrences, sequences, and the conversions between them. */
@NullMarked
package org.holobound.holonomic;

import org.jspecify.annotations.NullMarked;
