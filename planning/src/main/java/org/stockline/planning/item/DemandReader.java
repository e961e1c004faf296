package org.stockline.planning.item;

import static org.stockline.planning.catalogue.ItemNote.Kind.REMARK;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.history.HistorySource;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.source.Row;

/**
 * Finds a row's demand: its own figure, or else its history, or else the default.
 *
 * @param replays whether the history is needed even beside a figure
 */
record DemandReader(
        ItemColumns columns, @Nullable HistorySource history, DemandAdjustments adjustments, boolean replays) {
    void read(Row row, String sku, String location, ItemBuilder item) {
        if (history != null) {
            history.claim(sku, location);
        }
        List<Setting> knownAhead = adjustments.claim(new ItemKey(sku, location), columns.group.read(row));
        double own = columns.demand.own(row);
        boolean isWarehouse = columns.source.isWarehouse(sku, location);
        if (Double.isNaN(own) && isWarehouse && (history == null || history.isBlank(row))) {
            // A warehouse need have no customers, and a default is meant for those rows that do.
            item.demandPerDay(0, Double.NaN);
            return;
        }
        if (history != null && Double.isNaN(own)) {
            // The code's sales at other locations are those of its sites.
            boolean onlySupplies = isWarehouse && history.isUnsold(sku, location);
            DemandHistory periods = new HistoryReader(columns, history, adjustments).read(row, (cause, note) -> {
                if (!onlySupplies || cause != Cause.SALES_LEFT_OUT) {
                    item.addNote(REMARK, cause, note);
                }
            });
            fromHistory(periods, row, item);
            return;
        }
        double sd = columns.demandSd.value(row);
        if (history != null) {
            besideFigure(
                    () -> new HistoryReader(columns, history, adjustments).read(row, (cause, note) -> {}),
                    own > 0 && Double.isNaN(sd),
                    item);
        }
        for (Setting setting : knownAhead) {
            item.addNote(
                    REMARK,
                    Cause.FIGURE_IGNORED,
                    Message.of(setting, " does not change a row's own demand figure. Clear the figure, or change it."));
        }
        double mean = Double.isNaN(own) ? columns.demand.fallback() : own;
        if (Double.isNaN(mean)) {
            throw new BadRow("The demand is blank. Fill it in, with 0 for an item that does not move.");
        }
        item.demandPerDay(mean, sd);
    }

    private void besideFigure(Supplier<DemandHistory> periods, boolean givesVariation, ItemBuilder item) {
        String note = "The row's own demand figure was used, not its history.";
        try {
            if (replays || givesVariation) {
                item.history(periods.get());
                note = givesVariation
                        ? "The row's own demand figure was used, and its history only says how demand varies."
                        : note;
            }
        } catch (BadRow unreadable) {
            if (replays) {
                throw unreadable;
            }
            note += " Customers are taken to want one unit each, since the history cannot be read: "
                    + unreadable.getMessage();
        }
        item.addNote(REMARK, Cause.OWN_FIGURE, note);
    }

    private void fromHistory(DemandHistory periods, Row row, ItemBuilder item) {
        item.history(periods);
        double sd = columns.demandSd.value(row);
        double fallback = columns.demand.fallback();
        if (!Double.isNaN(fallback)) {
            item.defaultDemandPerDay(fallback, sd);
        }
        if (!Double.isNaN(sd) && (Double.isNaN(fallback) || hasRecord(periods))) {
            item.addNote(
                    REMARK,
                    Cause.FIGURE_IGNORED,
                    "The demand's standard deviation is that of its history, since the row has no demand figure.");
        }
    }

    private static boolean hasRecord(DemandHistory history) {
        for (int period = 0; period < history.periods().count(); period++) {
            if (!Double.isNaN(history.units(period))) {
                return true;
            }
        }
        return false;
    }
}
