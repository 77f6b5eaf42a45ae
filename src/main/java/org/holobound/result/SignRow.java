package org.holobound.result;

import org.jspecify.annotations.Nullable;

/**
 * The sign of a sequence. The expansion that was used is in the row's terms and errors.
 *
 * @param verdict positive, nonnegative, negative-term or undecided
 * @param index of the first negative term, or of the first zero
 * @param settledFrom the index from which the bound settles the sign; earlier terms were checked
 * @param eventual positive, negative, zero, periodic or oscillating
 * @param pattern for periodic signs, one of +, - and 0 for each residue of n
 * @param bound the inequality that settles the sign, for people
 * @param reason why the sign is undecided
 */
public record SignRow(
    String verdict,
    @Nullable Long index,
    @Nullable Long settledFrom,
    @Nullable String eventual,
    @Nullable String pattern,
    @Nullable String bound,
    @Nullable String reason) {}
