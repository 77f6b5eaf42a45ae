/** Internal. One far term of a sequence, exactly or as a ball. */
@NullMarked
package org.holobound.term;

import org.jspecify.annotations.NullMarked;
