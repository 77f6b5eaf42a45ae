/** Internal. Results for spreadsheets, papers and the OEIS, with guessed closed forms. */
@NullMarked
package org.holobound.export;

import org.jspecify.annotations.NullMarked;
