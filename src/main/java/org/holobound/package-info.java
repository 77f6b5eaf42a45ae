/**
 * The Java interface of holobound; start at {@link org.holobound.Holobound}. This is the only
 * package that stays compatible between releases, and it needs no Spark.
 */
@NullMarked
package org.holobound;

import org.jspecify.annotations.NullMarked;
