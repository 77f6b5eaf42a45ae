/** Internal. A sweep's output: Parquet files, their commits and the lock. Starts no Spark. */
@NullMarked
package org.holobound.spark.store;

import org.jspecify.annotations.NullMarked;
