package org.stockline.api.error;

/** The root of every failure that Stockline reports. Its message is written for the end user. */
public abstract class StocklineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    StocklineException(String message) {
        super(message);
    }

    StocklineException(String message, Throwable cause) {
        super(message, cause);
    }
}
