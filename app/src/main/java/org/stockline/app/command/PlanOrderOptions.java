package org.stockline.app.command;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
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

    void applyTo(FileSettings settings) {
        settings.plan.ordering = ordering;
        settings.erp = erp == null ? null : erp(erp);
        settings.trigger = trigger == null ? null : trigger(trigger);
        settings.upload = upload == null ? null : TableOptions.requireFile("--upload", upload);
        settings.orderList = orderList == null ? null : TableOptions.requireFile("--order-list", orderList);
        settings.transferList = transferList == null ? null : TableOptions.requireFile("--transfer-list", transferList);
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
