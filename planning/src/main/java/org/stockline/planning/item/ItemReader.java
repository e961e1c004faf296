package org.stockline.planning.item;

import static org.stockline.planning.catalogue.ItemNote.Kind.ERROR;
import static org.stockline.planning.catalogue.ItemNote.Kind.ERROR_IF_DEMAND;
import static org.stockline.planning.catalogue.ItemNote.Kind.REMARK;

import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.ItemCodes;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.policy.SupplierTerms;
import org.stockline.tables.source.Row;

/** Makes the item of a row. Whatever is wrong with the row alone ends in the item's notes. Thread-safe. */
public final class ItemReader {
    private final ItemColumns columns;
    private final DemandReader demands;
    private final LeadTimeReader leadTimes;
    private final CostReader costs;
    private final TermsReader terms;
    private final TodayReader today;
    private final ItemSupplements given;

    /** Prepares to read the rows under these columns. */
    public ItemReader(ItemColumns columns, ItemSupplements given, Plugins plugins, Trigger trigger, boolean replays) {
        this.columns = columns;
        this.given = given;
        this.demands = new DemandReader(columns, given.history(), given.adjustments(), replays);
        this.leadTimes = new LeadTimeReader(columns, plugins, given.leadTimes());
        this.costs = new CostReader(columns, given.yearlyCosts());
        this.terms = new TermsReader(columns, given.hasGoal());
        this.today = new TodayReader(columns, trigger, given);
    }

    /** Returns the row's code and location. */
    public ItemSource.Identity identity(Row row) {
        return new ItemSource.Identity(columns.sku.text(row), columns.location.text(row));
    }

    /** Returns the row's item. */
    public Item read(Row row) {
        String sku = columns.sku.text(row);
        String location = columns.location.text(row);
        String supplier = columns.supplier.text(row);
        String source = columns.source.of(row);
        SupplierTerms agreed = given.suppliers() == null || !source.isEmpty()
                ? null
                : given.suppliers().claim(supplier);
        PriceTable prices = source.isEmpty() ? given.prices() : null;
        if (prices != null) {
            prices.claim(sku);
        }
        ItemBuilder item = Item.builder(sku)
                .line(row.line())
                .location(location)
                .source(source)
                .supplier(agreed == null ? supplier : agreed.supplier())
                .description(columns.description.text(row))
                .group(columns.group.read(row));

        SupplierTerms supplierTerms = agreed == null ? SupplierTerms.NONE : agreed;
        if (given.overrides() != null) {
            given.overrides().addTo(item, sku, location);
        }
        try {
            checkShape(row, sku, item);
        } catch (BadRow bad) {
            return item.addNote(ERROR, Cause.BAD_CELL, bad.message()).build();
        }
        try {
            terms.readSize(row, supplierTerms, item);
            demands.read(row, sku, location, item);
        } catch (BadRow bad) {
            item.addNote(ERROR, Cause.BAD_CELL, bad.message());
        } catch (InvalidInputException refusal) {
            item.addNote(ERROR, Cause.NO_POLICY, refusal.message());
        }
        // An item that has failed or has no demand needs no terms, but its price and its stock still count.

        try {
            double unitCost = costs.readUnitCost(row, item);
            if (prices != null) {
                prices.addTo(item, sku, unitCost);
            }
            terms.readShortage(row, item);
            leadTimes.read(row, sku, supplier, item);
            terms.read(row, supplierTerms, item);
            given.lastDays().daysLeft(row).ifPresent(days -> item.sellingDaysLeft((double) Math.max(0, days)));
            costs.read(row, unitCost, supplierTerms.orderCost() > 0, item);
        } catch (BadRow bad) {
            item.addNote(ERROR_IF_DEMAND, Cause.BAD_CELL, bad.message());
        } catch (InvalidInputException refusal) {
            item.addNote(ERROR_IF_DEMAND, Cause.NO_POLICY, refusal.message());
        } catch (StocklineException failure) {
            item.addNote(ERROR_IF_DEMAND, Cause.NO_POLICY, String.valueOf(failure.getMessage()));
        }
        today.read(row, sku, location, item);
        return item.build();
    }

    private void checkShape(Row row, String sku, ItemBuilder item) {
        columns.table.requireAligned(row);
        if (columns.table.isTotal(row, columns.sku)) {
            throw new BadRow("This looks like a totals row, not an item. Remove it.");
        }
        if (sku.isEmpty()) {
            throw new BadRow("sku is blank. Give the item's code, or remove the row.");
        }
        if (columns.table.isShort(row)) {
            item.addNote(
                    REMARK, Cause.SHORT_LINE, "The line has fewer cells than the header; the last were read as blank.");
        }
        ItemCodes.doubt(sku).ifPresent(doubt -> item.addNote(REMARK, Cause.DOUBTFUL_CODE, doubt));
    }
}
