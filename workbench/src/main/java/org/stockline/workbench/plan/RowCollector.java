package org.stockline.workbench.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.run.PromiseCheck.Promise;
import org.stockline.workbench.store.Key;
import org.stockline.workbench.store.Key.Kind;

/** Takes a plan's rows as they are made. Each is read once, while it is still in the processor's cache. For one thread. */
final class RowCollector implements Consumer<ItemDetails> {
    /** What a row of the working plan holds beside its history. */
    private static final int BYTES_FOR_A_ROW = 2100;

    /** Two plans are held while one replaces the other, and the run needs room too. */
    private static final int SHARES_OF_HEAP = 3;

    /** The texts whose values a page offers as filters. */
    private static final List<String> FILTERS = List.of("supplier", "group", "location", "abc");

    private final Map<Key, Promise> promises;
    private final List<ItemRow> rows = new ArrayList<>();
    private final Map<String, Set<String>> choices = new LinkedHashMap<>();
    private long room = Runtime.getRuntime().maxMemory() / SHARES_OF_HEAP;

    /** Takes what the plan before has promised for each item. */
    RowCollector(Map<Key, Promise> promises) {
        this.promises = promises;
        FILTERS.forEach(key -> choices.put(key, new HashSet<>()));
    }

    @Override
    public void accept(ItemDetails item) {
        int periods = item.figures()
                .item()
                .history()
                .map(past -> past.periods().count())
                .orElse(0);
        room -= BYTES_FOR_A_ROW + (long) Double.BYTES * periods;
        if (room < 0) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "",
                    Message.of(
                            "The plan's rows pass the limit of a third of Java's heap. Give Java more with ",
                            Setting.of("heap", "-Xmx4g"),
                            "."));
        }
        rows.add(new ItemRow(item, promises.get(ItemRow.key(item.plan(), Kind.ACCEPTANCE))));
        choices.forEach((key, values) -> values.add(RowIndex.textOf(key, item.plan())));
    }

    /** Returns the rows to review and then the others, each by money. */
    List<ItemRow> byImportance() {
        return rows.stream().sorted(ItemRow.BY_IMPORTANCE).toList();
    }

    /** Returns each filter's values, in alphabetical order. */
    Map<String, List<String>> choices() {
        Map<String, List<String>> sorted = new LinkedHashMap<>();
        choices.forEach((key, values) -> sorted.put(
                key,
                values.stream()
                        .filter(value -> !value.isEmpty())
                        .sorted(String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()))
                        .toList()));
        return sorted;
    }
}
