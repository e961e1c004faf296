package org.stockline.planning.fit;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.input.AmbiguousTable;
import org.stockline.planning.input.OrderColumns;
import org.stockline.planning.input.Table;
import org.stockline.planning.table.TableFile;

/**
 * Fits each supplier's lead time by maximum likelihood, over every plugin that offers a fit, and chooses by AIC. Open
 * orders count as censored observations. Immutable and thread-safe.
 */
public final class Fitter {
    private record OrderHistoryFit(
            long lines,
            Map<SkipReason, Long> skipped,
            Optional<LocalDate> asOf,
            List<SupplierFit> suppliers,
            SupplierFit allSuppliers,
            Map<String, Map<SkipReason, Long>> suppliersWithoutFit,
            List<String> warnings)
            implements FitResult {}

    private final Plugins plugins;
    private final @Nullable LocalDate asOf;
    private final SameDay sameDay;
    private final Function<Setting, String> wording;

    private Fitter(Plugins plugins, @Nullable LocalDate asOf, SameDay sameDay, Function<Setting, String> wording) {
        this.plugins = plugins;
        this.asOf = asOf;
        this.sameDay = sameDay;
        this.wording = wording;
    }

    /** Returns a fitter over these plugins' lead times. */
    public static Fitter of(Plugins plugins) {
        return new Fitter(plugins, null, SameDay.COUNT, Setting::toString);
    }

    /** Sets the date on which orders without a receipt were still open; otherwise it is the history's latest. */
    public Fitter withAsOf(LocalDate date) {
        return new Fitter(plugins, date, sameDay, wording);
    }

    /**
     * Sets what a delivery on the day of its order means; by default it counts as a lead time of 0.
     *
     * @since 1.1
     */
    public Fitter withSameDay(SameDay meaning) {
        return new Fitter(plugins, asOf, Objects.requireNonNull(meaning, "meaning"), wording);
    }

    /**
     * Sets how the result's warnings name a setting, for an application that has its own names for them.
     *
     * @since 1.1
     */
    public Fitter withWording(Function<Setting, String> wording) {
        return new Fitter(plugins, asOf, sameDay, Objects.requireNonNull(wording, "wording"));
    }

    /**
     * Fits a table with the columns {@code ordered} and {@code received}, and optionally {@code supplier}, {@code
     * order}, {@code sku} for lead times by item, and {@code quantity} to weigh part deliveries.
     *
     * @throws org.stockline.api.error.InvalidInputException if it cannot be read, or holds no delivery
     */
    public FitResult fit(TableFile orders) throws IOException {
        List<String> warnings = new ArrayList<>();
        Consumer<Message> warn = warning -> warnings.add(warning.text(wording));
        OrderHistory history;
        try (Table table = Table.of(orders, OrderColumns.schema(), warn)) {
            history = new OrderHistory(table, asOf, sameDay, warn);
        } catch (AmbiguousTable ambiguity) {
            throw ambiguity.refusal();
        }
        LeadTimeChooser chooser = new LeadTimeChooser(history.all(), plugins, warn);
        List<SupplierFit> suppliers = new ArrayList<>();
        Map<String, Map<SkipReason, Long>> withoutFit = new LinkedHashMap<>();
        for (SupplierOrders supplier : history.bySupplier()) {
            if (supplier.observations() > 0) {
                suppliers.add(chooser.choose(supplier));
            } else {
                withoutFit.put(supplier.supplier(), supplier.skipped());
            }
        }
        suppliers.sort(
                Comparator.comparingInt((SupplierFit fit) -> -fit.deliveryDays().size())
                        .thenComparing(SupplierFit::supplier));
        return new OrderHistoryFit(
                history.lines(),
                history.all().skipped(),
                history.asOf(),
                List.copyOf(suppliers),
                chooser.allSuppliers(),
                Collections.unmodifiableMap(withoutFit),
                List.copyOf(warnings));
    }
}
