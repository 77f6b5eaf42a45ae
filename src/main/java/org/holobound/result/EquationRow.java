package org.holobound.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sequence in the plain syntax: either an ode or a recurrence, with its listed terms.
 *
 * @param holdsFrom the first n at which the recurrence, as written here, is stated to hold
 */
public record EquationRow(
    @Nullable String ode,
    @Nullable String recurrence,
    List<String> initial,
    long offset,
    @Nullable Long holdsFrom) {}
