/** Internal. A task in, a result out, within limits. */
@NullMarked
package org.holobound.task;

import org.jspecify.annotations.NullMarked;
