/** Internal. The sweep: a job's tasks, planned and solved on Spark. */
@NullMarked
package org.holobound.spark;

import org.jspecify.annotations.NullMarked;
