package org.stockline.planning.item;

import static org.stockline.planning.catalogue.ItemNote.Kind.REMARK_IF_DEMAND;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.PluginException;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameters;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.fit.SupplierLeadTimes;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.plan.Cause;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;

/** Finds a row's lead time in days: the first of its cell, its item's fit, its supplier's, the default and all suppliers'. */
record LeadTimeReader(
        ItemColumns columns, Plugins plugins, @Nullable SupplierLeadTimes fits) {
    private static final String FIXED = "fixed";
    private static final double THREE_YEARS = 3 * 365;

    void read(Row row, String sku, String supplier, ItemBuilder item) {
        double mean = columns.leadTime.own(row);
        // A branch's row often names the item's supplier, whose lead time is not that of a transfer.
        String source = columns.source.of(row);
        boolean isBought = source.isEmpty();
        Optional<SupplierLeadTimes.Entry> ofSupplier =
                fits == null ? Optional.empty() : fits.find(isBought ? supplier : source);
        Optional<SupplierLeadTimes.Entry> ofItem =
                fits == null || !isBought ? Optional.empty() : fits.findItem(sku, supplier);
        Optional<SupplierLeadTimes.Entry> fitted = ofItem.or(() -> ofSupplier);
        if (fitted.isPresent() && Double.isNaN(mean)) {
            ofItem.ifPresent(own -> explainItemsFit(own, ofSupplier.isEmpty() && !supplier.isEmpty(), item));
            if (ofItem.isEmpty() || ofItem.get().isThin()) {
                ofSupplier.ifPresent(fit -> explainSuppliersFit(fit, item));
            }
            use(fitted.get(), row, item);
            return;
        }
        if (fitted.isPresent()) {
            item.addNote(REMARK_IF_DEMAND, Cause.OWN_FIGURE, "The row's own lead time was used, not the fitted one.");
        }
        mean = Double.isNaN(mean) ? columns.leadTime.fallback() : mean;
        if (!Double.isNaN(mean)) {
            fromMoments(mean, row, item);
            return;
        }
        if (fits == null || !isBought || fits.allSuppliers().isEmpty()) {
            throw new BadRow(
                    "The lead time is blank"
                            + (fits == null
                                    ? ""
                                    : isBought
                                            ? ", and the supplier has none"
                                            : ", and a supplier's is not that of a transfer")
                            + ". Fill it in, or give ",
                    ItemColumns.byDefault("lead_time_days=DAYS"),
                    ".");
        }
        item.addNote(
                REMARK_IF_DEMAND,
                Cause.BORROWED_LEAD_TIME,
                (supplier.isEmpty() ? "The row names no supplier" : "The supplier is not in the order history")
                        + ", so the lead time is that of all suppliers.");
        use(fits.allSuppliers().get(), row, item);
    }

    private static void explainItemsFit(SupplierLeadTimes.Entry fit, boolean unknownSupplier, ItemBuilder item) {
        if (unknownSupplier) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.ITEM_LEAD_TIME,
                    "The supplier is not in the order history, so the lead time is that of the item's earlier orders.");
        } else if (fit.isThin()) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.ITEM_LEAD_TIME,
                    "The item has under five deliveries, so its lead time leans to its supplier's.");
        }
        fit.warnings().forEach(warning -> item.addNote(REMARK_IF_DEMAND, Cause.FIT_WARNING, warning));
    }

    private static void explainSuppliersFit(SupplierLeadTimes.Entry fit, ItemBuilder item) {
        if (fit.isThin()) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.BORROWED_LEAD_TIME,
                    "The supplier has a thin history, so its lead time borrows from all suppliers.");
        }
        fit.warnings().forEach(warning -> item.addNote(REMARK_IF_DEMAND, Cause.FIT_WARNING, warning));
    }

    private void use(SupplierLeadTimes.Entry entry, Row row, ItemBuilder item) {
        if (!Double.isNaN(columns.leadTimeSd.value(row))) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.FIGURE_IGNORED,
                    "The lead time's standard deviation is the fitted one, since the row has no lead time of its own.");
        }
        String type = columns.leadTimeType.text(row);
        if (!type.isEmpty() && !type.equalsIgnoreCase(entry.type())) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.FIGURE_IGNORED,
                    "The lead time's type is the fitted one, since the row has no lead time of its own.");
        }
        if (entry.distribution().mean() == 0) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.ZERO_LEAD_TIME,
                    "The supplier delivers on the day of the order, so orders are taken to arrive at once.");
        }
        item.leadTime(entry.distribution());
    }

    private void fromMoments(double mean, Row row, ItemBuilder item) {
        double sd = columns.leadTimeSd.value(row);
        String type = columns.leadTimeType.text(row).toLowerCase(Locale.ROOT);
        if (mean > THREE_YEARS || mean == 999) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.UNCERTAIN,
                    "The lead time is " + Math.round(mean)
                            + " days. Check that this is no system's code for \"unknown\".");
        }
        if (mean == 0) {
            item.addNote(
                    REMARK_IF_DEMAND,
                    Cause.ZERO_LEAD_TIME,
                    "The lead time is 0, so orders are taken to arrive at once.");
            type = FIXED;
        } else if (type.isEmpty() || sd == 0) {
            type = sd > 0 ? "gamma" : FIXED;
        } else if (type.equals(FIXED) && sd > 0) {
            throw new BadRow("lead_time_type is fixed, but the lead time has a standard deviation. Remove one.");
        }
        try {
            Parameters values = type.equals(FIXED) ? Parameters.of("value", mean) : parameters(type, mean, sd);
            item.leadTime(plugins.createLeadTime(type, values));
        } catch (InvalidInputException refusal) {
            throw new BadRow(refusal.path().equals("type") ? "lead_time_" : "The lead time's ", refusal.message());
        }
    }

    private Parameters parameters(String type, double mean, double sd) {
        LeadTimeProvider provider = plugins.leadTime(type).provider();
        if (Double.isNaN(sd) && !type.equals("exponential")) {
            throw new BadRow("lead_time_type is " + Texts.quote(type) + ", which needs lead_time_sd_days. Fill it in.");
        }
        Optional<Parameters> parameters;
        try {
            parameters = provider.fromMoments(mean, Double.isNaN(sd) ? mean : sd);
        } catch (InvalidInputException noSuchMember) {
            throw noSuchMember;
        } catch (RuntimeException | LinkageError failure) {
            throw new PluginException(type, "failed in fromMoments(): " + failure, failure);
        }
        return parameters.orElseThrow(() -> new BadRow("lead_time_type is " + Texts.quote(type)
                + ", which cannot be built from a mean and a standard deviation. Use gamma, lognormal or weibull."));
    }
}
