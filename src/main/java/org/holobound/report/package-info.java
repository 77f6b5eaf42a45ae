/** Internal. A sweep as one HTML page that needs no network. */
@NullMarked
package org.holobound.report;

import org.jspecify.annotations.NullMarked;
