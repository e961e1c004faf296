package org.stockline.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Setting;
import org.stockline.planning.Erp;
import org.stockline.planning.plan.Ordering;
import org.stockline.planning.plan.Trigger;
import org.stockline.planning.run.FileSettings;
import picocli.CommandLine.Option;

/** The flags of {@code plan} that lead to an upload and to today's orders. */
final class PlanOrderOptions {
    @Option(
            names = "--erp",
            paramLabel = "SYSTEM",
            description =
                    "Your system, which sets the trigger: odoo17 (and earlier), odoo18, odoo19, erpnext14 (and earlier), erpnext, sap or business-central.")
    @Nullable
    String erp;

    @Option(
            names = "--trigger",
            paramLabel = "RULE",
            description = "When another system orders: at-or-below min (the default), or below.")
    @Nullable
    String trigger;

    @Option(
            names = "--ordering",
            paramLabel = "RULE",
            description =
                    "What order_now and the replay follow: levels (the default), or projected, the stock that will be left when the order arrives. That needs the column review_days.")
    Ordering ordering = Ordering.LEVELS;

    @Option(
            names = "--upload",
            paramLabel = "FILE",
            description = "Also write the changed rows as the system of --erp imports them.")
    @Nullable
    Path upload;

    @Option(
            names = "--order-list",
            paramLabel = "FILE",
            description = "Also write what to order now, by supplier. It needs the column on_hand.")
    @Nullable
    Path orderList;

    @Option(
            names = "--transfer-list",
            paramLabel = "FILE",
            description =
                    "Also write what the warehouses should ship now. It needs the column on_hand, and the column source: the location that supplies each branch.")
    @Nullable
    Path transferList;

    @Option(
            names = "--open-orders",
            paramLabel = "FILE",
            description = "Lines of sku, ordered and quantity, in place of the column on_order.")
    @Nullable
    Path openOrders;

    @Option(
            names = "--open-orders-column",
            paramLabel = "NAME=HEADER",
            description = "Like --column, for the open orders.")
    Map<String, String> openOrdersColumns = new LinkedHashMap<>();

    @Option(names = "--open-orders-sheet", paramLabel = "NAME", description = "Like --sheet, for the open orders.")
    @Nullable
    String openOrdersSheet;

    @Option(names = "--open-orders-where", paramLabel = "CONDITION", description = "Like --where, for the open orders.")
    List<String> openOrdersConditions = new ArrayList<>();

    @Option(
            names = "--suppliers",
            paramLabel = "FILE",
            description =
                    "Terms for a whole order: supplier, with min_order_value, order_cost, review_days, or a capacity of the column size.")
    @Nullable
    Path suppliers;

    @Option(names = "--suppliers-column", paramLabel = "NAME=HEADER", description = "Like --column, for the suppliers.")
    Map<String, String> suppliersColumns = new LinkedHashMap<>();

    @Option(names = "--suppliers-sheet", paramLabel = "NAME", description = "Like --sheet, for the suppliers.")
    @Nullable
    String suppliersSheet;

    @Option(names = "--suppliers-where", paramLabel = "CONDITION", description = "Like --where, for the suppliers.")
    List<String> suppliersConditions = new ArrayList<>();

    @Option(names = "--prices", paramLabel = "FILE", description = "Price breaks: sku, from and unit_cost.")
    @Nullable
    Path prices;

    @Option(names = "--prices-column", paramLabel = "NAME=HEADER", description = "Like --column, for the price breaks.")
    Map<String, String> pricesColumns = new LinkedHashMap<>();

    @Option(names = "--prices-sheet", paramLabel = "NAME", description = "Like --sheet, for the price breaks.")
    @Nullable
    String pricesSheet;

    @Option(names = "--prices-where", paramLabel = "CONDITION", description = "Like --where, for the price breaks.")
    List<String> pricesConditions = new ArrayList<>();

    void applyTo(FileSettings settings, TableOptions table, Terminal terminal) {
        settings.plan.ordering = ordering;
        settings.erp = erp == null ? null : erp(erp);
        settings.trigger = trigger == null ? null : trigger(trigger);
        settings.upload = upload == null ? null : TableOptions.requireFile("--upload", upload);
        settings.orderList = orderList == null ? null : TableOptions.requireFile("--order-list", orderList);
        settings.transferList = transferList == null ? null : TableOptions.requireFile("--transfer-list", transferList);
        settings.openOrders = table.optional(
                "--open-orders", openOrders, terminal, openOrdersSheet, openOrdersColumns, openOrdersConditions);
        settings.suppliers = table.optional(
                "--suppliers", suppliers, terminal, suppliersSheet, suppliersColumns, suppliersConditions);
        settings.prices = table.optional("--prices", prices, terminal, pricesSheet, pricesColumns, pricesConditions);
    }

    private static Erp erp(String text) {
        for (Erp system : Erp.values()) {
            if (system.id().equalsIgnoreCase(text)) {
                return system;
            }
        }
        Setting systems =
                new Setting("erp", Arrays.stream(Erp.values()).map(Erp::id).toList());
        throw new InvalidInputException(
                "--erp",
                "is \"" + text + "\" but must be " + systems.choices()
                        + ". odoo17 and erpnext14 stand for earlier versions too. For another system, give --trigger.");
    }

    private static Trigger trigger(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "at-or-below" -> Trigger.AT_OR_BELOW;
            case "below" -> Trigger.BELOW;
            default ->
                throw new InvalidInputException("--trigger", "is \"" + text + "\" but must be at-or-below or below.");
        };
    }
}
