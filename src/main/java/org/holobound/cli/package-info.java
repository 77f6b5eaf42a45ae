/** Internal. The commands. */
@NullMarked
package org.holobound.cli;

import org.jspecify.annotations.NullMarked;
