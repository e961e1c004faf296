package org.stockline.planning.item;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.NumberColumn.Kind;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.planning.item.TimeUnitColumns.Family;
import org.stockline.planning.item.TimeUnitColumns.Scale;
import org.stockline.tables.source.Row;

/** The columns of an item list. */
public final class ItemColumns {
    private static final Family DEMAND = new Family("demand_per_", Scale.RATE);
    private static final Family DEMAND_SD = new Family("demand_sd_per_", Scale.RATE_SD);
    static final Family LEAD_TIME = new Family("lead_time_", Scale.DURATION);
    private static final Family LEAD_TIME_SD = new Family("lead_time_sd_", Scale.DURATION);
    private static final Family SERVICE = new Family("service_per_", Scale.RATE);
    private static final Family WAITING_COST = new Family("waiting_cost_per_", Scale.RATE);
    private static final Family BACKORDER_COST = new Family("backorder_cost_per_", Scale.RATE);
    static final Family REVIEW = new Family("review_", Scale.DURATION);
    private static final Family MAX_COVER = new Family("max_cover_", Scale.DURATION);

    private static final Family SHELF_LIFE = new Family("shelf_life_", Scale.DURATION);

    private static final UsualHeaders RESERVED =
            new UsualHeaders("reserved", "(qty|quantity)?(reserved|allocated|committed)(qty|quantity|stock)?");
    private static final UsualHeaders FREE_STOCK =
            new UsualHeaders("on_hand", ".*(available|free|unreserved|projected|forecast).*");
    private static final UsualHeaders PROJECTED_STOCK = new UsualHeaders("on_hand", ".*(projected|forecast).*");
    private static final UsualHeaders REQUEST_TYPE =
            new UsualHeaders("material_request_type", "(reorderlevels)?materialrequesttype.*");
    private static final UsualHeaders WAREHOUSE_GROUP = new UsualHeaders(
            "warehouse_group", "reorderlevelswarehousegroup|checkingroup.*|checkavailabilityinwarehouse.*");

    public final Table table;
    public final Column sku;
    public final Column location;
    public final SourceColumn source;
    public final Column supplier;
    public final Column description;
    public final GroupReader group;
    public final Column erpId;
    final NumberColumn importance;
    public final Column shortage;
    public final TimeUnitColumns review;
    final TimeUnitColumns demand;
    final TimeUnitColumns demandSd;
    final TimeUnitColumns leadTime;
    final TimeUnitColumns leadTimeSd;
    final Column leadTimeType;
    final NumberColumn unitCost;
    final NumberColumn size;
    final NumberColumn holdingRate;
    final NumberColumn holdingCost;
    final NumberColumn orderCost;
    final NumberColumn lostSaleCost;
    final TimeUnitColumns backorderCost;
    final NumberColumn targetFillRate;
    final NumberColumn targetCycleServiceLevel;
    final WholeUnitColumn minOrderQuantity;
    final WholeUnitColumn maxOrderQuantity;
    final NumberColumn orderMultiple;
    final WholeUnitColumn maxStock;
    final TimeUnitColumns maxCover;
    final TimeUnitColumns shelfLife;
    final Column lastDay;
    final NumberColumn issueMultiple;
    final TimeUnitColumns service;
    final NumberColumn servers;
    final TimeUnitColumns waitingCost;
    final WholeUnitColumn currentReorderPoint;
    final WholeUnitColumn currentOrderQuantity;
    final WholeUnitColumn currentMin;
    final WholeUnitColumn currentMax;
    final WholeUnitColumn onHand;
    final WholeUnitColumn onOrder;
    public final WholeUnitColumn reserved;
    public final Column requestType;
    public final Column warehouseGroup;

    /** Adds the columns that say which item a line is about. */
    public static Schema addIdentity(Schema schema) {
        return schema.add("sku", "item", "item code", "item no", "item number", "item ref no", "part", "part no")
                .add("sku", "part number", "material", "article", "product", "product code", "stock code", "code")
                .add("sku", "artikel", "artikelnummer", "código", "artículo", "codice", "référence")
                .add("location", "warehouse", "site", "plant", "store");
    }

    /** Adds all the columns. */
    public static Schema addAll(Schema schema) {
        addIdentity(schema)
                .add("supplier", "vendor", "vendor name", "supplier name")
                .add("description", "name", "item name", "product name");
        for (Family family : List.of(
                DEMAND,
                DEMAND_SD,
                LEAD_TIME,
                LEAD_TIME_SD,
                SERVICE,
                WAITING_COST,
                BACKORDER_COST,
                REVIEW,
                MAX_COVER,
                SHELF_LIFE)) {
            family.names().forEach(schema::add);
        }
        return schema.add("lead_time_days", "lead time", "delivery time", "del time")
                .add("lead_time_sd_days", "lead time sd")
                .add("demand_per_year", "annual demand", "annual usage")
                .add("demand_per_month", "monthly demand")
                .add("lead_time_type")
                .add("unit_cost", "price", "unit price", "cost", "standard cost", "purchase price")
                .add("holding_rate", "carrying rate")
                .add("holding_cost_per_year", "holding cost")
                .add("order_cost", "ordering cost", "setup cost")
                .add("lost_sale_cost", "shortage cost", "stockout cost")
                .add("target_fill_rate", "fill rate", "service level", "target")
                .add("target_cycle_service_level")
                .add("min_order_quantity", "moq", "minimum order")
                .add("order_multiple", "pack size", "pack", "case size")
                .add("max_stock")
                .add("issue_multiple", "set size")
                .add("last_day", "end of life", "discontinued on")
                .add("servers")
                .add("current_reorder_point", "reorder point", "rop")
                .add("current_order_quantity", "order quantity", "reorder quantity", "reorder qty")
                .add("current_min", "min", "minimum")
                .add("current_max", "max", "maximum")
                .add("shortage")
                .add("review_days", "review period")
                .add("max_order_quantity", "maximum order")
                .add("group", "category", "item group", "product group", "material group")
                .add("importance", "criticality")
                .add("on_hand", "stock", "inventory", "quantity on hand", "qty on hand", "in stock")
                .add("on_hand", "closing stock", "end inventory", "ending inventory")
                .add("on_order", "open orders", "incoming", "qty on order")
                .add("reserved", "allocated", "committed", "outgoing")
                .add("replaces", "predecessor", "supersedes", "old item", "old sku")
                .add("source")
                .add("lot")
                .add("stock_date")
                .add("erp_id", "external id", "id")
                .add("material_request_type")
                .add("warehouse_group");
    }

    /** Adds the column that only suppliers' capacities need. Elsewhere a size may well be "XL". */
    public static Schema addSize(Schema schema) {
        return schema.add("size", "volume", "weight", "cube", "cbm");
    }

    /** Finds the columns in the table. */
    public ItemColumns(Table table, List<GroupRule> groupRules, Collection<String> groupsWithGoals) {
        this.table = table;
        sku = table.column("sku");
        location = table.column("location");
        source = new SourceColumn(table);
        supplier = table.column("supplier");
        description = table.column("description");
        group = new GroupReader(table, groupRules, groupsWithGoals);
        erpId = table.column("erp_id");
        importance = table.numbers("importance", Kind.AMOUNT);
        shortage = table.column("shortage");
        review = new TimeUnitColumns(table, REVIEW);
        demand = new TimeUnitColumns(table, DEMAND);
        demandSd = new TimeUnitColumns(table, DEMAND_SD);
        leadTime = new TimeUnitColumns(table, LEAD_TIME);
        leadTimeSd = new TimeUnitColumns(table, LEAD_TIME_SD);
        leadTimeType = table.column("lead_time_type");
        unitCost = table.numbers("unit_cost", Kind.AMOUNT);
        size = table.numbers("size", Kind.AMOUNT);
        holdingRate = table.numbers("holding_rate", Kind.RATE);
        holdingCost = table.numbers("holding_cost_per_year", Kind.AMOUNT);
        orderCost = table.numbers("order_cost", Kind.AMOUNT);
        lostSaleCost = table.numbers("lost_sale_cost", Kind.AMOUNT);
        backorderCost = new TimeUnitColumns(table, BACKORDER_COST);
        targetFillRate = table.numbers("target_fill_rate", Kind.TARGET);
        targetCycleServiceLevel = table.numbers("target_cycle_service_level", Kind.TARGET);
        minOrderQuantity = WholeUnitColumn.of(table, "min_order_quantity", Kind.AMOUNT);
        maxOrderQuantity = WholeUnitColumn.of(table, "max_order_quantity", Kind.AMOUNT);
        orderMultiple = table.numbers("order_multiple", Kind.AMOUNT);
        maxStock = WholeUnitColumn.of(table, "max_stock", Kind.AMOUNT);
        maxCover = new TimeUnitColumns(table, MAX_COVER);
        shelfLife = new TimeUnitColumns(table, SHELF_LIFE);
        lastDay = table.column("last_day");
        issueMultiple = table.numbers("issue_multiple", Kind.COUNT);
        service = new TimeUnitColumns(table, SERVICE);
        servers = table.numbers("servers", Kind.COUNT);
        waitingCost = new TimeUnitColumns(table, WAITING_COST);
        currentReorderPoint = WholeUnitColumn.of(table, "current_reorder_point", Kind.SIGNED);
        currentOrderQuantity = WholeUnitColumn.of(table, "current_order_quantity", Kind.AMOUNT);
        currentMin = WholeUnitColumn.of(table, "current_min", Kind.SIGNED);
        currentMax = WholeUnitColumn.of(table, "current_max", Kind.AMOUNT);
        onHand = WholeUnitColumn.of(table, "on_hand", Kind.SIGNED);
        onOrder = WholeUnitColumn.of(table, "on_order", Kind.AMOUNT);
        reserved = new WholeUnitColumn(RESERVED.numbers(table, Kind.AMOUNT));
        requestType = REQUEST_TYPE.column(table);
        warehouseGroup = WAREHOUSE_GROUP.column(table);
    }

    /** Returns the row's code and location. */
    public ItemKey key(Row row) {
        return new ItemKey(sku.text(row), location.text(row));
    }

    /** Returns whether a row has anything under today's policy, even if that is no whole policy. */
    public boolean hasToday(Row row) {
        return Stream.of(currentReorderPoint, currentOrderQuantity, currentMin, currentMax)
                .map(WholeUnitColumn::numbers)
                .anyMatch(column -> !BlankMarks.isBlank(column.cell(row)) || !Double.isNaN(column.fallback()));
    }

    /** Returns whether the stock's header says that promised units are taken off it already. */
    boolean stockIsNet() {
        return FREE_STOCK.isAt(table, onHand.numbers().index());
    }

    /** Returns whether the stock's header says that open orders may be in it already. */
    boolean stockIsProjected() {
        return PROJECTED_STOCK.isAt(table, onHand.numbers().index());
    }

    /** Returns whether a default leaves no row without a service target. */
    public boolean givesEveryRowATarget() {
        return targetFillRate.fallback() > 0 || targetCycleServiceLevel.fallback() > 0;
    }

    /** Returns whether the table gives demand as a rate. */
    public boolean hasDemand() {
        return demand.exists();
    }

    /** Returns whether the table says when sales end. */
    public boolean hasLastDays() {
        return lastDay.exists();
    }

    /** Returns whether the table gives today's stock. */
    public boolean hasStock() {
        return onHand.exists();
    }

    /** Returns whether the table gives today's policies. */
    public boolean hasToday() {
        return currentReorderPoint.exists()
                || currentOrderQuantity.exists()
                || currentMin.exists()
                || currentMax.exists();
    }

    /** Returns the setting that gives rows without their own a value, written as {@code NAME=VALUE}. */
    static Setting byDefault(String assignment) {
        return Setting.of("default", assignment);
    }
}
