package org.stockline.planning.input;

import org.stockline.api.error.Message;

/** A fault that costs only its row. A table can have a million, so it has no stack trace. */
public final class BadRow extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Message message;

    /** Creates the fault from the parts of a {@link Message}, which gives the cause and a fix. */
    public BadRow(Object... parts) {
        super(null, null, false, false);
        this.message = Message.of(parts);
    }

    /** Returns the cause and a fix. */
    public Message message() {
        return message;
    }

    @Override
    public String getMessage() {
        return message.toString();
    }
}
