/** Internal. The result row: its one schema, and its formula for people. */
@NullMarked
package org.holobound.result;

import org.jspecify.annotations.NullMarked;
