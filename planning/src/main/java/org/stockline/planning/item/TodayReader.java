package org.stockline.planning.item;

import static java.math.RoundingMode.CEILING;
import static java.math.RoundingMode.FLOOR;
import static org.stockline.planning.catalogue.ItemNote.Kind.REMARK;
import static org.stockline.planning.catalogue.ItemNote.Kind.REMARK_IF_DEMAND;

import java.util.Optional;
import org.stockline.api.Policy;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Trigger;
import org.stockline.tables.source.Row;

/** Reads a row's policy and stock of today. The proposal rests on neither, so a bad cell here is only a note. */
record TodayReader(ItemColumns columns, Trigger trigger, ItemSupplements given) {
    void read(Row row, String sku, String location, ItemBuilder item) {
        if (columns.hasToday()) {
            try {
                readPolicy(row, item);
            } catch (BadRow bad) {
                notScored(bad.message(), item);
            } catch (InvalidInputException refusal) {
                notScored(refusal.message(), item);
            }
        }
        if (columns.hasStock()) {
            try {
                readPosition(row, sku, location, item);
            } catch (BadRow bad) {
                item.addNote(REMARK, Cause.POSITION_IN_DOUBT, "No order was worked out: ", bad.message());
            }
        }
    }

    private static void notScored(Message cause, ItemBuilder item) {
        item.addNote(REMARK_IF_DEMAND, Cause.TODAY_NOT_SCORED, "Today's policy was not scored: ", cause);
    }

    private void readPolicy(Row row, ItemBuilder item) {
        double point = columns.currentReorderPoint.read(row, FLOOR, item);
        double quantity = columns.currentOrderQuantity.read(row, CEILING, item);
        if (!Double.isNaN(point + quantity)) {
            setPolicy((long) point, (long) quantity, point, item);
            return;
        }
        // Whole stock is below 2.5 when it is below 3, and at or below 2.5 when it is at or below 2.
        boolean below = trigger == Trigger.BELOW;
        double min = columns.currentMin.read(row, below ? CEILING : FLOOR, item);
        double max = columns.currentMax.read(row, CEILING, item);
        if (!Double.isNaN(min + max)) {

            item.currentMinMax((long) min, (long) max);
        } else if (!Double.isNaN(min + quantity)) {
            setPolicy((long) min - (below ? 1 : 0), (long) quantity, min, item);
        } else if (!(Double.isNaN(point) && Double.isNaN(quantity) && Double.isNaN(min) && Double.isNaN(max))) {
            throw new BadRow("it needs both current_min and current_max, or both current_reorder_point and"
                    + " current_order_quantity.");
        }
    }

    /** Systems write 0 and 0 for an item that is not stocked. */
    private static void setPolicy(long point, long quantity, double levelAsWritten, ItemBuilder item) {
        if (quantity > 0) {
            item.currentPolicy(Policy.signedReorderQuantity(point, quantity));
        } else if (levelAsWritten <= 0) {
            item.currentMinMax(0, 0);
        } else {
            throw new BadRow("current_order_quantity is 0, so the item's orders are not known.");
        }
    }

    private void readPosition(Row row, String sku, String location, ItemBuilder item) {
        Optional<Message> origin = given.stockLines()
                .remarkOn(new ItemKey(sku, location))
                .or(() -> given.history() == null
                        ? Optional.empty()
                        : given.history().remarkOnStock(sku, location));
        if (readOpenOrders(row, sku, location, item) && columns.stockIsProjected()) {
            throw new BadRow(
                    "the header of on_hand says that it is a projection, which may hold the open orders already."
                            + " Give the stock that is there now.");
        }
        double onHand = columns.onHand.read(row, FLOOR, item);
        if (Double.isNaN(onHand)) {
            throw new BadRow("on_hand is blank. If that means none, give ", ItemColumns.byDefault("on_hand=0"), ".");
        }

        double reserved = columns.stockIsNet() ? 0 : columns.reserved.read(row, CEILING, item);
        item.onHand((long) onHand).reserved(reserved > 0 ? (long) reserved : 0);
        origin.ifPresent(remark -> item.addNote(REMARK, Cause.SEVERAL_STOCK_FIGURES, remark));
    }

    /** Returns whether the item has any. */
    private boolean readOpenOrders(Row row, String sku, String location, ItemBuilder item) {
        if (given.openOrders() != null) {
            return given.openOrders().addTo(item, sku, location);
        }
        double onOrder = columns.onOrder.read(row, FLOOR, item);
        if (onOrder > 0) {
            item.addOpenOrder((long) onOrder, 0);
        }
        return onOrder > 0;
    }
}
