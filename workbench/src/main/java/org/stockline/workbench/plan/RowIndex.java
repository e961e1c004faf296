package org.stockline.workbench.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.report.Figure;
import org.stockline.workbench.store.State;

/**
 * What searching, filtering and sorting need of a plan's rows, worked out once and on demand. A row is known by its place
 * in the list. Thread-safe; what it returns is not to be changed.
 */
final class RowIndex {
    /** The texts that rows can be filtered and sorted by. */
    static final Map<String, Function<ItemPlan, String>> TEXTS = new TreeMap<>(Map.of(
            "sku", ItemPlan::sku,
            "location", ItemPlan::location,
            "description", ItemPlan::description,
            "supplier", ItemPlan::supplier,
            "group", ItemPlan::group,
            "source", ItemPlan::source,
            "status", row -> row.status().id(),
            "abc", row -> row.abcClass().map(Enum::name).orElse("")));

    /** The rank of a row without the figure. */
    static final int UNRANKED = Integer.MAX_VALUE;

    /** The views that no decision changes. */
    private static final Map<String, Predicate<ItemRow>> VIEWS = Map.of(
            "all", row -> true,
            "review", ItemRow::needsReview,
            "changed", ItemRow::isChanged,
            "routine", row -> row.isChanged() && !row.needsReview(),
            "moved", ItemRow::hasMoved,
            "failed", ItemRow::hasFailed);

    /** A text of all rows: its different values in order, and each row's place among them. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Text(List<String> values, int[] places) {}

    private record Decided(long revision, Map<String, BitSet> rows) {}

    private final WorkingPlan plan;
    private final Map<String, BitSet> subsets = new ConcurrentHashMap<>();
    private final Map<String, Text> texts = new ConcurrentHashMap<>();
    private volatile @Nullable Map<String, int[]> figureRanks;
    private volatile @Nullable List<String> searched;
    private volatile @Nullable Decided decided;
    private volatile @Nullable Map<String, List<ItemRow>> bySku;

    RowIndex(WorkingPlan plan) {
        this.plan = plan;
    }

    /** Works out all that does not depend on decisions. */
    void prepare() {
        figureRanks();
        searched();
        VIEWS.forEach((name, view) -> subsets.put(name, where(view)));
        TEXTS.keySet().parallelStream().forEach(this::text);
        sites("");
    }

    private BitSet where(Predicate<ItemRow> test) {
        BitSet found = new BitSet();
        List<ItemRow> rows = plan.rows();
        for (int row = 0; row < rows.size(); row++) {
            found.set(row, test.test(rows.get(row)));
        }
        return found;
    }

    /** Returns the rows of a view, or those with a decision, such as "accepted". */
    BitSet subset(String name, State state) {
        Predicate<ItemRow> view = VIEWS.get(name);
        return view != null
                ? subsets.computeIfAbsent(name, key -> where(view))
                : decided(state).getOrDefault(name, new BitSet());
    }

    private Map<String, BitSet> decided(State state) {
        Decided known = decided;
        if (known == null || known.revision() != state.revision()) {
            Map<String, BitSet> found = new HashMap<>();
            List<ItemRow> rows = plan.rows();
            for (int place = 0; place < rows.size(); place++) {
                ItemRow row = rows.get(place);
                found.computeIfAbsent(row.decision(state), name -> new BitSet()).set(place);
                if (plan.isOrderLine(row, state)) {
                    found.computeIfAbsent(row.isTransfer() ? "transfers" : "orders", name -> new BitSet())
                            .set(place);
                }
            }
            known = new Decided(state.revision(), found);
            decided = known;
        }
        return known.rows();
    }

    BitSet withCause(String key) {
        Predicate<ItemRow> has =
                row -> row.plan().causes().stream().map(Cause::key).anyMatch(key::equals);
        return subsets.computeIfAbsent("cause " + key, name -> where(has));
    }

    /** Returns the rows that have this value of a text. */
    BitSet withText(String key, String value) {
        Text text = text(key);
        int wanted = text.values().indexOf(value);
        BitSet found = new BitSet();
        for (int row = 0; row < text.places().length; row++) {
            if (text.places()[row] == wanted) {
                found.set(row);
            }
        }
        return found;
    }

    /** Returns the rows that have all the words of a search, in any case. */
    BitSet search(String words) {
        BitSet found = new BitSet();
        found.set(0, plan.rows().size());
        for (String word : words.toLowerCase(Locale.ROOT).split(" ", -1)) {
            if (!word.isEmpty()) {
                List<String> all = searched();
                for (int row = found.nextSetBit(0); row >= 0; row = found.nextSetBit(row + 1)) {
                    found.set(row, all.get(row).contains(word));
                }
            }
        }
        return found;
    }

    private List<String> searched() {
        List<String> known = searched;
        if (known == null) {
            known = plan.rows().stream()
                    .map(ItemRow::plan)
                    .map(row -> String.join(
                                    " ", row.sku(), row.location(), row.description(), row.supplier(), row.group())
                            .toLowerCase(Locale.ROOT))
                    .toList();
            searched = known;
        }
        return known;
    }

    /** Returns an item's rows at all its locations. */
    List<ItemRow> sites(String sku) {
        Map<String, List<ItemRow>> known = bySku;
        if (known == null) {
            known = plan.rows().stream()
                    .sorted(Comparator.comparingLong(row -> row.plan().line()))
                    .collect(Collectors.groupingBy(row -> row.plan().sku()));
            bySku = known;
        }
        return known.getOrDefault(sku, List.of());
    }

    static String textOf(String key, ItemPlan plan) {
        return Objects.requireNonNull(TEXTS.get(key)).apply(plan);
    }

    private Text text(String key) {
        return texts.computeIfAbsent(key, name -> {
            List<String> all =
                    plan.rows().stream().map(row -> textOf(name, row.plan())).toList();
            List<String> values = all.stream()
                    .distinct()
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .toList();
            Map<String, Integer> places = new HashMap<>();
            values.forEach(value -> places.put(value, places.size()));
            return new Text(
                    values,
                    all.stream()
                            .mapToInt(value -> places.getOrDefault(value, 0))
                            .toArray());
        });
    }

    /** Returns each row's rank by a text, by its line, or by a figure such as "min" or "today.min". */
    int[] ranks(String key) {
        return TEXTS.containsKey(key)
                ? text(key).places()
                : Objects.requireNonNull(figureRanks().get(key));
    }

    /** Returns the keys of the figures that have ranks. */
    List<String> figureKeys() {
        return Stream.concat(
                        listed(plan.rows().get(0)).stream()
                                .flatMap(figure -> Stream.of(figure.key(), "today." + figure.key())),
                        Stream.of("line"))
                .toList();
    }

    private static List<Figure> listed(ItemRow row) {
        return row.details().figures().listed();
    }

    /** A row's figures are costly and come all at once, so all are ranked together. */
    private Map<String, int[]> figureRanks() {
        Map<String, int[]> known = figureRanks;
        if (known == null) {
            List<ItemRow> rows = plan.rows();
            List<String> keys = figureKeys();
            double[][] columns = new double[keys.size()][rows.size()];
            IntStream.range(0, rows.size()).parallel().forEach(row -> {
                int column = 0;
                for (Figure figure : listed(rows.get(row))) {
                    columns[column++][row] = figure.value();
                    columns[column++][row] = figure.today();
                }
                columns[column][row] = (double) rows.get(row).plan().line();
            });
            known = IntStream.range(0, keys.size())
                    .parallel()
                    .boxed()
                    .collect(Collectors.toMap(keys::get, column -> ranks(columns[column])));
            figureRanks = known;
        }
        return known;
    }

    /** Returns numbers from 0 that are in the order of these values, and equal where they are. */
    static int[] ranks(double[] values) {
        // Adding 0 makes a negative zero equal to the other.
        double[] sorted =
                Arrays.stream(values).map(value -> value + 0.0).sorted().toArray();
        return Arrays.stream(values)
                .mapToInt(value -> Double.isNaN(value) ? UNRANKED : Arrays.binarySearch(sorted, value + 0.0))
                .toArray();
    }
}
