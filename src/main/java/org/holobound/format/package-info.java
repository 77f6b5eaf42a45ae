/** Internal. Files to task records, and result rows to JSON and to text. */
@NullMarked
package org.holobound.format;

import org.jspecify.annotations.NullMarked;
