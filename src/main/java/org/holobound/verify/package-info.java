/**
 * Internal. Holds a stored row against exact terms. It has its own reader, recurrence and
 * arithmetic, and of the product it uses only the row's schema, so that a defect of the engine does
 * not repeat itself here.
 */
@NullMarked
package org.holobound.verify;

import org.jspecify.annotations.NullMarked;
