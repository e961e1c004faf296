package org.stockline.planning.item;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.api.error.Setting;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Qualifier;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.FilteredRows;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;

/**
 * The items whose stock stands on several lines of the item list. Lots and bins add up, and of figures with dates the
 * latest counts; the item is then one row. Where the lines are neither, each stays a row, and its stock is in doubt.
 */
public final class StockLines {
    private static final UsualHeaders LOT = new UsualHeaders(
            "lot",
            "(storage|stock)?(lot|batch|charge|serial|lotserial|bin|shelf|rack|pallet)(no|nr|number|id|code|location)?|"
                    + UnusableLots.EXPIRY_HEADERS);
    private static final UsualHeaders DATE =
            new UsualHeaders("stock_date", "(stock|snapshot|count|inventory|posting|report)?date|asof(date)?");

    /** One line's figures, in the order of {@link #stock}. Its day is {@link Dates#NONE} if it has none. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Line(String lot, int day, double[] units, String fault) {}

    /** An item that is listed more than once. */
    private static final class Listed {
        final List<Line> lines = new ArrayList<>(2);
        long firstLine;
        List<String> terms = List.of();

        /** The item's figures, unless they are in doubt. */
        double @Nullable [] units;

        /** How they were found, or why they were not. */
        @Nullable
        Message remark;
    }

    private final ItemColumns columns;
    private final Table table;

    /** The figures that make up the position, with {@code on_hand} first. */
    private final List<NumberColumn> stock = new ArrayList<>();

    private final Map<ItemKey, Listed> repeated = new HashMap<>();
    private boolean usesDates;

    /** Starts with no item on several lines. A table of open orders takes the place of {@code on_order}. */
    public StockLines(ItemColumns columns, boolean hasOpenOrders) {
        this.columns = columns;
        this.table = columns.table;
        stock.add(columns.onHand.numbers());
        if (!columns.stockIsNet()) {
            stock.add(columns.reserved.numbers());
        }
        if (!hasOpenOrders) {
            stock.add(columns.onOrder.numbers());
        }
    }

    /**
     * Reads the item list: once, and again if it repeats an item.
     *
     * @param repeats says whether it has been shown this code and location before
     */
    public void survey(BiPredicate<String, String> repeats, LocalDate asOf, Consumer<Message> warnings)
            throws IOException {
        MemoryBudget memory = new MemoryBudget(table.file().name(), "items on several lines");
        table.forEachRow(row -> {
            ItemKey key = columns.key(row);
            if (!key.sku().isEmpty()
                    && repeats.test(key.sku(), key.location())
                    && repeated.putIfAbsent(key, new Listed()) == null) {
                memory.spend(300 + row.weight());
            }
        });
        if (repeated.isEmpty()) {
            return;
        }
        collect(asOf, memory);
        long joined = 0;
        for (Listed item : repeated.values()) {
            try {
                if (item.remark == null) {
                    item.units = join(item, asOf);
                    joined++;
                }
            } catch (BadRow doubt) {
                item.remark = doubt.message();
            }
            item.lines.clear();
        }
        if (joined > 0) {
            warnings.accept(Message.of(table.file().name() + ": the stock of " + Texts.count(joined, "item")
                    + " stands on several lines, by lot, bin or date. The plan has one row for each such item."));
        }
    }

    private void collect(LocalDate asOf, MemoryBudget memory) throws IOException {
        int[] lots = LOT.places(table).toArray();
        IntStream.of(lots).forEach(place -> table.columnHeaded("lot", "#" + (place + 1)));
        Column date = DATE.column(table);
        UnusableLots unusable = new UnusableLots(table, lots, asOf);
        usesDates = date.exists() || unusable.usesDates();
        DateOrder order = date.exists() ? table.dateOrders(date).get(0) : DateOrder.YMD;
        // Lots may have their own price and supplier. Any other difference makes them more than lots.
        Set<Integer> mayDiffer = new HashSet<>(
                List.of(date.index(), columns.unitCost.index(), columns.supplier.index(), columns.description.index()));
        IntStream.of(lots).forEach(mayDiffer::add);
        Stream.of(columns.onHand, columns.reserved, columns.onOrder)
                .forEach(column -> mayDiffer.add(column.numbers().index()));
        int[] terms = IntStream.concat(
                        IntStream.range(0, table.header().size()).filter(table::isUsed),
                        table.qualifiers(Qualifier.UNIT).stream().mapToInt(Column::index))
                .filter(place -> !mayDiffer.contains(place))
                .toArray();
        table.forEachRow(row -> {
            Listed item = repeated.get(columns.key(row));
            if (item == null || item.remark != null) {
                return;
            }
            try {
                checkTerms(item, row, terms);
                String lot =
                        String.join("\n", IntStream.of(lots).mapToObj(row::cell).toList());
                memory.spend(120 + 2L * lot.length());
                item.lines.add(new Line(
                        lot,
                        Dates.read(date.text(row), order),
                        stock.stream().mapToDouble(column -> column.value(row)).toArray(),
                        unusable.faultOf(row)));
            } catch (BadRow bad) {
                item.remark =
                        Message.of("the item is on several lines, and on line " + row.line() + " ", bad.message());
            }
        });
    }

    private void checkTerms(Listed item, Row row, int[] terms) {
        if (!table.misalignment(row).isEmpty()) {
            throw new BadRow("the cells do not match the header.");
        }
        if (item.firstLine == 0) {
            item.firstLine = row.line();
            item.terms = IntStream.of(terms).mapToObj(row::cell).toList();
        }
        for (int i = 0; i < terms.length; i++) {
            if (!row.cell(terms[i]).isEmpty() && !row.cell(terms[i]).equals(item.terms.get(i))) {
                throw new BadRow(Texts.quote(table.header().cell(terms[i]))
                        + " differs from the first. Give the item one line.");
            }
        }
    }

    private double[] join(Listed item, LocalDate asOf) {
        List<Line> lines = item.lines;
        String when = "";
        if (!areDistinctLots(lines)) {
            int latest = latestDay(lines, asOf);
            lines = lines.stream().filter(line -> line.day() == latest).toList();
            if (!areDistinctLots(lines)) {
                throw new BadRow(
                        "the item is on " + item.lines.size()
                                + " lines, whose stock may add up or repeat. Give it one line, or name what tells them apart with ",
                        Setting.of("column", "lot=HEADER", "stock_date=HEADER", "location=HEADER"),
                        ".");
            }
            requireEveryLot(item.lines, latest, lines);
            when = " of " + Dates.show(latest) + ", the latest";
        }
        for (Line line : lines) {
            if (line.units()[0] > 0 && !line.fault().isEmpty()) {
                throw new BadRow(
                        "a lot or bin with stock " + line.fault() + ". Remove its line, or leave it out with ",
                        Setting.of("where", "HEADER!=VALUE"),
                        ".");
            }
        }
        double[] units = new double[stock.size()];
        for (int i = 0; i < units.length; i++) {
            units[i] = sum(lines, i);
        }
        item.remark = Message.of(
                lines.size() > 1
                        ? "on_hand is the sum of " + lines.size() + " lots or bins" + when + "."
                        : "on_hand is that" + when + ".");
        return units;
    }

    private static boolean areDistinctLots(List<Line> lines) {
        return !lines.isEmpty() && lines.stream().map(Line::lot).distinct().count() == lines.size();
    }

    /** Returns the last day up to {@code asOf}; or a day that no line has, if some line lacks one. */
    private static int latestDay(List<Line> lines, LocalDate asOf) {
        boolean allDated = lines.stream().allMatch(line -> Dates.isPlausible(line.day()));
        return lines.stream()
                .mapToInt(Line::day)
                .filter(day -> allDated && day <= asOf.toEpochDay())
                .max()
                .orElse(Integer.MAX_VALUE);
    }

    /** A lot that the latest figures lack may be used up, or may not have been counted again. */
    private static void requireEveryLot(List<Line> all, int latest, List<Line> counted) {
        Map<String, Line> last = new HashMap<>();
        all.stream()
                .filter(line -> line.day() < latest)
                .sorted(Comparator.comparingInt(Line::day))
                .forEach(line -> last.put(line.lot(), line));
        counted.forEach(line -> last.remove(line.lot()));
        if (last.values().stream().anyMatch(line -> line.units()[0] != 0)) {
            throw new BadRow("a lot or bin that had stock has no figure for " + Dates.show(latest)
                    + ". Export the stock of one day.");
        }
    }

    /** A blank stock leaves the sum in doubt. An item's own total of promises or orders is often repeated on each lot. */
    private double sum(List<Line> lines, int figure) {
        double[] units =
                lines.stream().mapToDouble(line -> line.units()[figure]).toArray();
        if (figure == 0) {
            if (DoubleStream.of(units).anyMatch(Double::isNaN)) {
                throw new BadRow(
                        "on_hand is blank on one of the item's lines. If that means none, give ",
                        ItemColumns.byDefault("on_hand=0"),
                        ".");
            }
            return DoubleStream.of(units).sum();
        }
        if (units.length > 1 && units[0] > 0 && DoubleStream.of(units).allMatch(each -> each == units[0])) {
            throw new BadRow(stock.get(figure).name()
                    + " is the same on each of the item's lots, so it may add up or repeat. Give it on one line only.");
        }
        return DoubleStream.of(units).filter(each -> each > 0).sum();
    }

    /** Returns whether the lines have dates, so that the as-of day matters. */
    public boolean usesDates() {
        return usesDates;
    }

    /** Returns a pass in which each item whose lines were joined is one row: its first, with the stock of all. */
    public Rows items(Rows lines) {
        return repeated.isEmpty()
                ? lines
                : new FilteredRows(lines) {
                    @Override
                    public @Nullable Row next() throws IOException {
                        for (Row row = rows.next(); row != null; row = rows.next()) {
                            Listed item = repeated.get(columns.key(row));
                            if (item == null || item.units == null) {
                                return row;
                            }
                            if (item.firstLine == row.line()) {
                                return withStock(row, item.units);
                            }
                        }
                        return null;
                    }
                };
    }

    private Row withStock(Row first, double[] units) {
        Row row = first;
        for (int i = 0; i < units.length; i++) {
            if (stock.get(i).index() >= 0) {
                row = row.with(
                        stock.get(i).index(), BigDecimal.valueOf(units[i]).toPlainString(), true);
            }
        }
        return row;
    }

    /** Returns how an item's stock was joined, if it was; throws a {@link BadRow} if it is in doubt. */
    Optional<Message> remarkOn(ItemKey key) {
        Listed item = repeated.get(key);
        if (item != null && item.units == null) {
            throw new BadRow(Objects.requireNonNull(item.remark));
        }
        return item == null ? Optional.empty() : Optional.ofNullable(item.remark);
    }
}
