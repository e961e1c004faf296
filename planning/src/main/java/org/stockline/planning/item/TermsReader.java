package org.stockline.planning.item;

import java.math.RoundingMode;
import org.stockline.api.Policy;
import org.stockline.api.error.Require;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Reads how a row is run: shortage, review, targets, limits and queue. Systems write 0 for "no limit". */
record TermsReader(ItemColumns columns, boolean hasGoal) {
    void readShortage(Row row, ItemBuilder item) {
        String text = columns.shortage.text(row);
        if (text.isEmpty()) {
            return;
        }
        Shortage shortage = switch (Texts.key(text)) {
            case "backorders", "backorder" -> Shortage.BACKORDERS;
            case "lostsales", "lostsale", "lost", "" -> Shortage.LOST_SALES;
            default -> throw new BadRow("shortage is " + Texts.quote(text) + " but must be lost-sales or backorders.");
        };
        item.shortage(shortage);
    }

    /** An item is not reviewed more often than its supplier takes orders. */
    void read(Row row, SupplierTerms supplier, ItemBuilder item) {
        item.constraints(constraints(row, item));
        double cover = columns.maxCover.value(row);
        if (cover > 0) {
            item.maxCoverDays(cover);
        }
        double shelfLife = columns.shelfLife.value(row);
        if (shelfLife > 0) {
            item.shelfLifeDays(shelfLife);
        }
        double setSize = columns.issueMultiple.value(row);
        if (setSize > 0) {
            item.issueMultiple((long) setSize);
        }
        double review = columns.review.value(row);
        item.reviewDays(review > supplier.reviewDays() ? review : supplier.reviewDays());
        double importance = hasGoal ? columns.importance.value(row) : Double.NaN;
        if (!Double.isNaN(importance)) {
            item.importance(importance);
        }
        double service = columns.service.value(row);
        double servers = columns.servers.value(row);
        if (!Double.isNaN(service)) {
            item.service(Service.of(service, Double.isNaN(servers) ? 1 : (long) servers));
        } else if (columns.servers.own(row) > 0 || (servers > 0 && !columns.service.exists())) {
            item.addNote(
                    ItemNote.Kind.REMARK_IF_DEMAND,
                    Cause.FIGURE_IGNORED,
                    "Without a service rate nobody queues, so servers has no effect.");
        }
    }

    void readSize(Row row, SupplierTerms supplier, ItemBuilder item) {
        if (Double.isInfinite(supplier.capacity())) {
            return;
        }
        double size = columns.size.value(row);
        if (Double.isNaN(size)) {
            throw new BadRow(
                    "size is blank, but the supplier has a capacity. Fill it in, or give ",
                    ItemColumns.byDefault("size=AMOUNT"),
                    ".");
        }
        item.unitSize(size);
    }

    private Constraints constraints(Row row, ItemBuilder item) {
        Constraints limits = Constraints.none();
        limits = above(0, columns.targetFillRate.value(row), Constraint.MIN_FILL_RATE, limits);
        limits = above(0, columns.targetCycleServiceLevel.value(row), Constraint.MIN_CYCLE_SERVICE_LEVEL, limits);
        limits = above(
                1,
                columns.minOrderQuantity.read(row, RoundingMode.CEILING, item),
                Constraint.MIN_ORDER_QUANTITY,
                limits);
        limits = above(1, multiple(row), Constraint.ORDER_MULTIPLE, limits);
        limits = above(0, cap(columns.maxOrderQuantity, row, item), Constraint.MAX_ORDER_QUANTITY, limits);
        return above(0, cap(columns.maxStock, row, item), Constraint.MAX_STOCK, limits);
    }

    /** Every whole number is a multiple of 0.5 or 0.001, so those limit nothing. */
    private double multiple(Row row) {
        double multiple = columns.orderMultiple.value(row);
        if (!(multiple > 0)) {
            return multiple;
        }
        double whole = multiple < 1 ? 1 / multiple : multiple;
        if (Math.abs(whole - Math.rint(whole)) > 1e-9 * whole || multiple > (double) Policy.MAX_LEVEL) {
            throw new BadRow("order_multiple is " + Require.show(multiple) + " but must be a whole number of at most "
                    + Policy.MAX_LEVEL + ". Count the item in smaller units.");
        }
        return multiple < 1 ? 1 : Math.rint(multiple);
    }

    private static double cap(WholeUnitColumn column, Row row, ItemBuilder item) {
        double cap = column.read(row, RoundingMode.FLOOR, item);
        if (cap == 0 && column.numbers().value(row) > 0) {
            throw new BadRow(column.numbers().name() + " is below one unit. Count the item in smaller units.");
        }
        return cap;
    }

    private static Constraints above(double idle, double value, Constraint constraint, Constraints limits) {
        return value > idle ? limits.with(constraint, value) : limits;
    }
}
