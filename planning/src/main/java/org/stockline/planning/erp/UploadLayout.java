package org.stockline.planning.erp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.stockline.planning.Erp;
import org.stockline.planning.plan.Trigger;

/** The columns that one system imports, with the values that make its own ordering follow a {@link ReorderRule}. */
final class UploadLayout {
    private static final String ERPNEXT_TABLE = "reorder_levels.";

    private final Erp erp;
    private final List<String> header = new ArrayList<>();
    private final List<Function<ReorderRule, Object>> cells = new ArrayList<>();

    UploadLayout(Erp erp, boolean hasLocations, boolean hasRecordIds, boolean hasWarehouseGroups) {
        this.erp = erp;
        switch (erp) {
            case ODOO_17, ODOO_18, ODOO_19 -> odoo(hasLocations, hasRecordIds);
            case ERPNEXT_14, ERPNEXT -> erpNext(hasWarehouseGroups);
            case SAP -> sap();
            case BUSINESS_CENTRAL -> businessCentral(hasLocations);
        }
    }

    /**
     * Odoo orders the gap to its maximum, rounded to the multiple. Rounded up, the gap must reach just above r; rounded
     * down, to r + Q.
     */
    private void odoo(boolean hasLocations, boolean hasRecordIds) {
        if (hasRecordIds) {
            add("id", ReorderRule::recordId);
        }
        add("product_id", ReorderRule::sku);
        if (hasLocations) {
            add("location_id", ReorderRule::location);
        }
        number("product_min_qty", this::level);
        number("product_max_qty", erp == Erp.ODOO_18 ? rule -> rule.reorderPoint() + rule.quantity() : this::level);
        if (erp == Erp.ODOO_19) {
            add("replenishment_uom_id", rule -> rule.quantity() > 1 ? packName(rule.quantity()) : "");
        } else {
            add("qty_multiple", rule -> Math.max(1, rule.quantity()));
        }
        // A rule that Odoo made itself is manual, and would never order.
        add("trigger", rule -> "auto");
    }

    /** Returns the unit of measure that stands for an order quantity in Odoo 19. */
    static String packName(long quantity) {
        return "Pack of " + quantity;
    }

    /** The fields go by their names, since their labels change between versions. */
    private void erpNext(boolean hasWarehouseGroups) {
        add("ID", ReorderRule::sku);
        add(ERPNEXT_TABLE + "warehouse", ReorderRule::location);
        number(ERPNEXT_TABLE + "warehouse_reorder_level", this::level);
        number(ERPNEXT_TABLE + "warehouse_reorder_qty", ReorderRule::quantity);
        add(
                ERPNEXT_TABLE + "material_request_type",
                rule -> rule.requestType().isEmpty() ? "Purchase" : rule.requestType());
        if (hasWarehouseGroups) {
            add(ERPNEXT_TABLE + "warehouse_group", ReorderRule::warehouseGroup);
        }
    }

    /** VB is manual reorder-point planning, ND is no planning, and FX is a fixed lot size. */
    private void sap() {
        add("MATNR", ReorderRule::sku);
        add("WERKS", ReorderRule::location);
        add("DISMM", rule -> rule.isStocked() ? "VB" : "ND");
        number("MINBE", this::level);
        add("DISLS", rule -> rule.isStocked() ? "FX" : "");
        number("BSTFE", ReorderRule::quantity);
    }

    /** With locations the rows are stockkeeping units, and without them items. */
    private void businessCentral(boolean hasLocations) {
        if (hasLocations) {
            add("Location Code", ReorderRule::location);
        }
        add(hasLocations ? "Item No." : "No.", ReorderRule::sku);
        add("Reordering Policy", rule -> rule.isStocked() ? "Fixed Reorder Qty." : "");
        number("Reorder Point", this::level);
        number("Reorder Quantity", ReorderRule::quantity);
    }

    private long level(ReorderRule rule) {
        return rule.reorderPoint() + (erp.trigger() == Trigger.BELOW ? 1 : 0);
    }

    /** Returns whether the system can follow the rule. None takes a negative level, and SAP's VB sees no backorders. */
    boolean canExpress(ReorderRule rule) {
        return !rule.isStocked() || level(rule) >= (erp == Erp.SAP ? 1 : 0);
    }

    private void number(String name, ToLongFunction<ReorderRule> number) {
        add(name, rule -> rule.isStocked() ? number.applyAsLong(rule) : 0L);
    }

    private void add(String name, Function<ReorderRule, Object> cell) {
        header.add(name);
        cells.add(cell);
    }

    List<String> header() {
        return header;
    }

    /** Returns a {@code String} or a {@code Long} for each column. */
    List<Object> cells(ReorderRule rule) {
        return cells.stream().map(cell -> cell.apply(rule)).toList();
    }
}
