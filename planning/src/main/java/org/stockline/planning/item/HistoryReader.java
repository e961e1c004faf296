package org.stockline.planning.item;

import java.util.List;
import java.util.function.BiConsumer;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.history.ColumnHistories;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.history.JoinedHistory;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Makes a row's whole history: its own and that of the items it replaces, with what the planner knows of them. */
record HistoryReader(ItemColumns columns, HistorySource source, DemandAdjustments adjustments) {
    DemandHistory read(Row row, BiConsumer<Cause, Message> notes) {
        ItemKey key = columns.key(row);
        String group = columns.group.read(row);
        DemandHistory history = adjustments.applyTo(source.of(row, key.sku(), key.location(), notes), key, group);
        Successions successions = adjustments.successions();
        for (Successions.Predecessor older : successions.before(key)) {
            DemandHistory inherited = inherited(older, row, group, notes);
            history = JoinedHistory.of(inherited, history);
            List<String> heirs = successions.after(older.key());
            if (JoinedHistory.lastSale(inherited) < 0) {
                notes.accept(
                        Cause.DOUBTFUL_CODE,
                        Message.of("It replaces " + older.key().show()
                                + ", which has no demand to inherit. Codes and locations must match exactly."));
            } else if (heirs.size() > 1) {
                notes.accept(
                        Cause.DEMAND_COUNTED_TWICE,
                        Message.of("Each of " + Texts.list(heirs, 5) + " inherits all the demand of "
                                + older.key().show() + ". If they share it, give each a demand figure instead."));
            } else {
                notes.accept(
                        Cause.INHERITED_HISTORY,
                        Message.of("Demand includes that of " + older.key().show() + ", which it replaces."));
            }
        }
        List<String> newer = successions.after(key);
        if (!newer.isEmpty() && JoinedHistory.lastSale(history) >= 0) {
            notes.accept(
                    Cause.DEMAND_COUNTED_TWICE,
                    Message.of(
                            "It is replaced by " + Texts.list(newer, 5)
                                    + ", whose plan counts this demand too. Unless both are to be stocked, give this row a last_day."));
        }
        return adjustments.withOwnForecast(history, key);
    }

    private DemandHistory inherited(
            Successions.Predecessor older, Row heir, String group, BiConsumer<Cause, Message> notes) {
        ItemKey key = older.key();
        if (older.row().isEmpty() && source instanceof ColumnHistories) {
            throw new BadRow("It replaces " + key.show()
                    + ", but no row has that item and its history. Add the row, or correct replaces.");
        }
        source.claim(key.sku(), key.location());
        try {
            older.row().ifPresent(columns.table::requireAligned);
            DemandHistory recorded = source.of(
                    older.row().orElse(heir),
                    key.sku(),
                    key.location(),
                    (cause, note) -> notes.accept(cause, Message.of("For " + key.show() + ": ", note)));
            return adjustments.applyTo(
                    recorded, key, older.row().map(columns.group::read).orElse(group));
        } catch (BadRow bad) {
            throw new BadRow("The history of " + key.show() + ", which it replaces, cannot be read: ", bad.message());
        }
    }
}
