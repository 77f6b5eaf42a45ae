/** Internal. What a sweep is asked to do: job files, and families of tasks. */
@NullMarked
package org.holobound.job;

import org.jspecify.annotations.NullMarked;
