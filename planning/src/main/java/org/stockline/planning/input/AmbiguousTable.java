package org.stockline.planning.input;

import org.stockline.api.error.InvalidInputException;

/** Carries a refusal of the whole table, found in one row, past the handlers that would charge it to that row. */
public final class AmbiguousTable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final InvalidInputException refusal;

    /** Wraps the refusal, which names the setting that settles the matter. */
    public AmbiguousTable(InvalidInputException refusal) {
        super(refusal);
        this.refusal = refusal;
    }

    /** Returns what to throw once the run has stopped. */
    public InvalidInputException refusal() {
        return refusal;
    }
}
