package org.stockline.planning.note;

import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.StocklineException;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.plan.Cause;

/** Why one item has no plan. It costs only that item, and is too common to be worth a stack trace. */
public final class ItemFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Remark remark;

    /** Takes the parts of a {@link Message}. */
    public ItemFailure(Cause about, Object... sentence) {
        super(null, null, false, false);
        this.remark = Remark.of(about, sentence);
    }

    /** Fails with the item's first note of this kind, if it has one. */
    public static void requireNo(ItemNote.Kind kind, Item item) {
        for (ItemNote note : item.notes()) {
            if (note.kind() == kind) {
                throw new ItemFailure(note.cause(), note.message());
            }
        }
    }

    /** Returns what the engine said, with any settings that it names. */
    public static Message messageOf(StocklineException failure) {
        return failure instanceof InvalidInputException refusal
                ? refusal.message()
                : Message.of(String.valueOf(failure.getMessage()));
    }

    /** Returns the reason, for the item's row. */
    public Remark remark() {
        return remark;
    }
}
