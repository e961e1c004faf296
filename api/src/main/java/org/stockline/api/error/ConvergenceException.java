package org.stockline.api.error;

/** A numerical method could not reach its tolerance. Stockline fails this way instead of returning a guess. */
public final class ConvergenceException extends StocklineException {
    private static final long serialVersionUID = 1L;

    /** Creates the failure; the message says which method gave up, where, and what may help. */
    public ConvergenceException(String message) {
        super(message);
    }
}
