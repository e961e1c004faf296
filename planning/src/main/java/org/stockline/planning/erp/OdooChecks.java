package org.stockline.planning.erp;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.Erp;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.Position;
import org.stockline.tables.source.Row;

/** Warns of an import that Odoo would roll back, or after which it would not order as planned. */
final class OdooChecks {
    private static final int PACKS_NAMED = 20;

    private final Erp erp;
    private final ItemColumns input;
    private final SortedSet<Long> smallestPacks = new TreeSet<>();
    private final LineCount withoutId = new LineCount();
    private final LineCount withDatabaseId = new LineCount();
    private final LineCount shortLocation = new LineCount();
    private final LineCount awaitingReceipts = new LineCount();

    OdooChecks(Erp erp, ItemColumns input) {
        this.erp = erp;
        this.input = input;
    }

    /** Takes a rule that is written. */
    void addRule(Row row, ReorderRule rule) {
        boolean mayExist = input.hasToday() ? input.hasToday(row) : !input.erpId.exists();
        if (rule.recordId().isEmpty() && mayExist) {
            withoutId.add(row.line(), rule.sku());
        }
        if (rule.recordId().matches("\\d+")) {
            withDatabaseId.add(row.line(), rule.recordId());
        }
        if (!rule.location().isEmpty() && !rule.location().contains("/")) {
            shortLocation.add(row.line(), rule.location());
        }
        if (erp == Erp.ODOO_19
                && rule.quantity() > 1
                && smallestPacks.add(rule.quantity())
                && smallestPacks.size() > PACKS_NAMED + 1) {
            smallestPacks.remove(smallestPacks.last());
        }
    }

    /** Takes a row with a proposal, whether or not that is written. */
    void addPlan(ItemPlan plan, long reorderPoint) {
        Position position = plan.position().orElse(null);
        if (position != null && position.onOrder() > 0 && position.onHand() - position.reserved() <= reorderPoint) {
            awaitingReceipts.add(plan.line(), plan.sku());
        }
    }

    void review(String file, Consumer<Message> warnings) {
        withoutId.report(
                warning -> warnings.accept(Message.of(warning, Setting.of("column", "erp_id=id"), ".")),
                file + " has no id for ",
                ". If one of those rules exists, Odoo will roll back the whole import. Export the rules with their external ids, and give ");
        withDatabaseId.report(
                warnings,
                file + " has a plain number as the id of ",
                ". Odoo takes that for a new rule, and will roll back the whole import. Export the external ids, as for an update of data.");
        shortLocation.report(
                warnings,
                file + " names no full location on ",
                ". Odoo needs one such as WH/Stock: it refuses Stock, and never orders for WH.");
        awaitingReceipts.report(
                warnings,
                "Odoo counts only the receipts that are due within its own lead time, so it may order again for ",
                ", whose open orders the plan counts. Set the vendors' lead times there to at least lead_time_days, and check when those orders are due.");
        if (!smallestPacks.isEmpty()) {
            List<String> packs = smallestPacks.stream()
                    .limit(PACKS_NAMED)
                    .map(UploadLayout::packName)
                    .toList();
            warnings.accept(Message.of(file
                    + " names order quantities as units of measure, which each product must have among its packagings in Odoo 19 before the import: "
                    + String.join(", ", packs) + (smallestPacks.size() > PACKS_NAMED ? " and more." : ".")));
        }
    }
}
