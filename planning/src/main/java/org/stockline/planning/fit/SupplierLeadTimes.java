package org.stockline.planning.fit;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.plugin.Plugins;
import org.stockline.planning.table.TableFile;

/** Lead times by supplier and by item, in days, for planning a catalogue. Immutable and thread-safe. */
public final class SupplierLeadTimes {
    /** One lead time. Stockline implements it, and may add methods. */
    public interface Entry {
        /** Returns the id of its plugin. */
        String type();

        /** Returns the distribution, in days. */
        LeadTime distribution();

        /** Returns whether it rests on fewer than five deliveries. */
        boolean isThin();

        /**
         * Returns the fit's reasons to doubt it, each as whole sentences, for every item that is planned with it.
         *
         * @since 1.1
         */
        default List<String> warnings() {
            return List.of();
        }
    }

    record Stored(String type, LeadTime distribution, boolean isThin, List<String> warnings) implements Entry {
        Stored(SupplierFit fit) {
            this(fit.leadTime().type(), fit.leadTime().distribution(), fit.isThin(), fit.warnings());
        }
    }

    /** An item's lead time at one supplier, and the number of its deliveries. */
    record ItemEntry(String sku, String supplier, int deliveries, Entry entry) {}

    private final Map<String, List<ItemEntry>> bySku = new HashMap<>();
    private final Map<String, Entry> byName = new HashMap<>();

    /** Empty where two suppliers differ only in case. */
    private final Map<String, Optional<Entry>> byLowerCase = new HashMap<>();

    private final @Nullable Path path;
    private @Nullable Entry allSuppliers;

    private SupplierLeadTimes(@Nullable Path path) {
        this.path = path;
    }

    /** Returns the lead times that a fit chose. */
    public static SupplierLeadTimes of(FitResult result) {
        SupplierLeadTimes leadTimes = new SupplierLeadTimes(null);
        result.suppliers().forEach(fit -> leadTimes.add(fit.supplier(), new Stored(fit)));
        for (SupplierFit supplier : result.suppliers()) {
            supplier.items()
                    .forEach((sku, fit) -> leadTimes.add(new ItemEntry(
                            sku,
                            fit.supplier(),
                            fit.deliveryDays().size() + fit.sameDayDeliveries(),
                            new Stored(fit))));
        }
        leadTimes.allSuppliers = new Stored(result.allSuppliers());
        return leadTimes;
    }

    /**
     * Reads what {@link FitWriter} wrote.
     *
     * @throws InvalidInputException if the file is something else, is of a newer format, or names a missing plugin
     */
    public static SupplierLeadTimes read(Path path, Plugins plugins) throws IOException {
        return read(TableFile.of(path), plugins);
    }

    /**
     * Reads the same from a stream, which stays open.
     *
     * @param name what messages call it
     */
    public static SupplierLeadTimes read(String name, InputStream stream, Plugins plugins) throws IOException {
        return read(TableFile.of(name, stream), plugins);
    }

    private static SupplierLeadTimes read(TableFile file, Plugins plugins) throws IOException {
        StoredFitReader stored = StoredFitReader.read(file, plugins);
        SupplierLeadTimes leadTimes = new SupplierLeadTimes(file.path().orElse(null));
        stored.suppliers().forEach(leadTimes::add);
        stored.items().forEach(leadTimes::add);
        leadTimes.allSuppliers = stored.allSuppliers();
        return leadTimes;
    }

    private void add(ItemEntry item) {
        bySku.computeIfAbsent(item.sku(), sku -> new ArrayList<>(1)).add(item);
    }

    private void add(String name, Entry entry) {
        byName.put(name, entry);
        byLowerCase.merge(name.toLowerCase(Locale.ROOT), Optional.of(entry), (one, other) -> Optional.empty());
    }

    /** Returns the lead time of the supplier with this name, or else of the only one whose name differs in case. */
    public Optional<Entry> find(String supplier) {
        Entry exact = byName.get(supplier);
        return exact != null
                ? Optional.of(exact)
                : byLowerCase.getOrDefault(supplier.toLowerCase(Locale.ROOT), Optional.empty());
    }

    /**
     * Returns the lead time of the item with exactly this code at this supplier, if the supplier has delivered it. Where
     * {@link #find} does not know the supplier, it is the item's lead time at the one who delivered it most often.
     *
     * @since 1.2
     */
    public Optional<Entry> findItem(String sku, String supplier) {
        boolean known = find(supplier).isPresent();
        return bySku.getOrDefault(sku, List.of()).stream()
                .filter(item -> !known
                        || item.supplier().equals(supplier)
                        || (!byName.containsKey(supplier) && item.supplier().equalsIgnoreCase(supplier)))
                .max(Comparator.comparing((ItemEntry item) -> item.supplier().equals(supplier))
                        .thenComparingInt(ItemEntry::deliveries))
                .map(ItemEntry::entry);
    }

    /**
     * Returns whether any item has a lead time of its own.
     *
     * @since 1.2
     */
    public boolean hasItems() {
        return !bySku.isEmpty();
    }

    /** Returns the lead time of all suppliers together, unless it was taken out of the file. */
    public Optional<Entry> allSuppliers() {
        return Optional.ofNullable(allSuppliers);
    }

    /** Returns the file that these were read from, if any. */
    public Optional<Path> path() {
        return Optional.ofNullable(path);
    }
}
