package org.stockline.planning.note;

import org.stockline.api.error.Message;
import org.stockline.planning.plan.Cause;

/** One or more sentences for a planner about an item, and what they are about. */
public record Remark(Cause cause, Message message) {
    /** Returns the remark that is made of the parts of a {@link Message}. */
    public static Remark of(Cause cause, Object... parts) {
        return new Remark(cause, Message.of(parts));
    }
}
