package org.stockline.planning.history;

import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.plan.Returns;

/** Counts the signs of quantities. A ledger of stock movements writes what was issued as negative. */
final class QuantitySigns {
    /** Fewer may be returns, in a tiny table. */
    private static final int FEWEST = 6;

    private long negative;
    private long positive;

    void add(double quantity) {
        negative += quantity < 0 ? 1 : 0;
        positive += quantity > 0 ? 1 : 0;
    }

    boolean demandIsNegative() {
        return negative >= FEWEST && negative > positive;
    }

    /** Returns the demand that a quantity stands for, with a return below zero; NaN stays. */
    double demand(double quantity) {
        return demandIsNegative() ? Math.max(0, -quantity) : quantity;
    }

    /** Says how a ledger was read. */
    void report(String file, Returns returns, Consumer<Message> warnings) {
        warnings.accept(
                Message.of(
                        file + ": " + negative + " of " + (negative + positive)
                                + " quantities are negative, as in a ledger of stock movements. They were read as the demand, and positive ones left out as receipts."));
        if (returns == Returns.NET) {
            warnings.accept(Message.of(
                    file + ": returns cannot be told from receipts, so ", Setting.of("returns"), " had no effect."));
        }
    }

    /** Returns what the description of the history must add. */
    String describe() {
        return demandIsNegative() ? ", with negative quantities as the demand" : "";
    }
}
