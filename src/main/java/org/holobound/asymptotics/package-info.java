/** Internal. Asymptotic expansions with error bounds; see docs/methods/asymptotics.md. */
@NullMarked
package org.holobound.asymptotics;

import org.jspecify.annotations.NullMarked;
