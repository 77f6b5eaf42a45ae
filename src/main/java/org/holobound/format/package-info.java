/** Internal. Files to task records, and result rows to JSON. */
@NullMarked
package org.holobound.format;

import org.jspecify.annotations.NullMarked;
