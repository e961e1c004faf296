package org.stockline.planning.history;

import java.io.IOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Message;
import org.stockline.planning.catalogue.DemandEvent;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.Column;
import org.stockline.planning.input.ItemKey;
import org.stockline.planning.input.LineCount;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Schema;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.Dates;
import org.stockline.planning.input.cell.Numbers;
import org.stockline.planning.table.DateOrder;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.TableLimits;

/** Promotions and other events, each for an item or a group. Thread-safe. */
public final class EventTable {
    /** A larger factor is a percentage without its sign, or a quantity. */
    private static final double LARGEST_FACTOR = 100;

    /** Each of an item's periods is held against all its events. This is one a day for 13 years. */
    private static final int MOST_FOR_A_TARGET = 5000;

    /** Whom a line is about: a code or a group in lower case, at a location or at all. */
    private record Target(String sku, String group, String location) {}

    private record Line(long number, String name, DemandEvent event) {}

    private final String file;
    private final Column sku;
    private final Column group;
    private final Column location;
    private final Column from;
    private final Column to;
    private final NumberColumn factor;
    private final Map<Target, List<Line>> lines = new HashMap<>();
    private final Set<Target> claimed = ConcurrentHashMap.newKeySet();
    private int count;

    /** Adds the table's columns to those that name an item. */
    public static Schema addColumns(Schema identity) {
        return identity.add("group", "category", "item group", "product group")
                .add("from", "start", "start date", "first day", "valid from", "date")
                .add("to", "end", "end date", "last day", "valid to", "until")
                .add("factor", "multiplier", "lift", "uplift");
    }

    /** Reads the events for a history with these periods, and refuses the table at the first line that cannot be used. */
    public EventTable(Table table, Periods periods, Consumer<Message> warnings) throws IOException {
        file = table.file().name();
        sku = table.column("sku");
        group = table.column("group");
        location = table.column("location");
        from = table.column("from");
        to = table.column("to");
        factor = table.numbers("factor", NumberColumn.Kind.AMOUNT);
        table.needs()
                .unless(sku.exists() || group.exists(), "item code or group", "", "sku", "group")
                .unless(from.exists(), "first day", "", "from")
                .unless(to.exists(), "last day", "", "to")
                .unless(factor.exists(), "factor", ", or add an empty one to leave those periods out", "factor")
                .check();
        if (periods.firstDay().isEmpty()) {
            throw new InvalidInputException(
                    file,
                    "has dates but the history has none. Name the history's periods with their years, as in 2025-03.");
        }
        List<DateOrder> orders = table.dateOrders(from, to);
        MemoryBudget budget = new MemoryBudget(file, "events");
        LineCount early = new LineCount();
        table.forEachRowOrRefuse(row -> {
            DemandEvent event = event(row, orders);
            budget.spend(200L + row.weight());
            add(row, event);
            if (event.to().isBefore(periods.firstDay().orElseThrow())) {
                early.add(row.line(), to.text(row));
            }
        });
        early.report(warnings, file + ": the event ends before the history starts, and so has no effect, on ", ".");
        if (count == 0) {
            warnings.accept(Message.of(file + " has no effect, since it holds no event."));
        }
        table.reportUnused();
    }

    private DemandEvent event(Row row, List<DateOrder> orders) {
        LocalDate first = day(row, from, orders.get(0), month -> month.atDay(1));
        LocalDate last = day(row, to, orders.get(1), YearMonth::atEndOfMonth);
        if (last.isBefore(first)) {
            throw new BadRow("to is " + last + ", before from, " + first + ". Swap them.");
        }
        if (Numbers.isPercent(factor.cell(row)) || factor.own(row) > LARGEST_FACTOR) {
            throw new BadRow("factor is " + Texts.quote(factor.cell(row))
                    + " but must be a multiple of the usual demand, up to 100. Write 1.5 for 50% more.");
        }
        double value = factor.own(row);
        DemandEvent event = DemandEvent.of(first, last);
        return Double.isNaN(value) ? event : event.withFactor(value);
    }

    private static LocalDate day(Row row, Column column, DateOrder order, Function<YearMonth, LocalDate> inMonth) {
        String text = column.text(row);
        int day = Dates.read(text, order);
        if (Dates.isPlausible(day)) {
            return LocalDate.ofEpochDay(day);
        }
        if (text.matches("(19|20)\\d\\d-(0[1-9]|1[0-2])")) {
            return inMonth.apply(YearMonth.parse(text));
        }
        throw new BadRow(column.name() + " is " + (text.isEmpty() ? "blank" : Texts.quote(text))
                + " but must be a day such as 2025-03-17, or a month such as 2025-03.");
    }

    private void add(Row row, DemandEvent event) {
        String code = sku.text(row);
        if (code.isEmpty() && group.text(row).isEmpty()) {
            throw new BadRow("The event has neither a sku nor a group. Say whom it is for.");
        }
        // Beside a code, a group only describes the item.
        Target target =
                new Target(code, code.isEmpty() ? group.text(row).toLowerCase(Locale.ROOT) : "", location.text(row));
        List<Line> own = lines.computeIfAbsent(target, first -> new ArrayList<>());
        if (own.size() == MOST_FOR_A_TARGET) {
            throw TableLimits.exceeded(
                    file + ", line " + row.line(),
                    MOST_FOR_A_TARGET + " events for one item or group",
                    "Join the days that have one factor, or leave out those before the history.");
        }
        for (Line earlier : own) {
            if (earlier.event().from().equals(event.from())
                    && earlier.event().to().equals(event.to())) {
                throw new BadRow("Line " + earlier.number()
                        + " has an event for the same items and days. Keep one, with their whole factor.");
            }
        }
        own.add(new Line(
                row.line(), new ItemKey(code.isEmpty() ? group.text(row) : code, target.location()).show(), event));
        count++;
    }

    /** Returns the events of an item and of its group, and notes that the item list has it. */
    public List<DemandEvent> claim(String sku, String location, String group) {
        String name = group.toLowerCase(Locale.ROOT);
        List<Target> targets = Stream.of(
                        new Target(sku, "", ""),
                        new Target(sku, "", location),
                        new Target("", name, ""),
                        new Target("", name, location))
                .distinct()
                .filter(lines::containsKey)
                .toList();
        claimed.addAll(targets);
        return targets.stream()
                .flatMap(target -> lines.getOrDefault(target, List.of()).stream())
                .map(Line::event)
                .toList();
    }

    /** Returns what the table does, as a sentence. */
    public String describe() {
        return "Demand follows " + Texts.count(count, "event")
                + ": past ones are taken out of the history, and coming ones count if the plan's orders must cover them.";
    }

    /** Warns of the lines that no row has claimed. */
    public void reportUnclaimed(Consumer<Message> warnings) {
        List<String> names = lines.entrySet().stream()
                .filter(target -> !claimed.contains(target.getKey()))
                .map(target -> target.getValue().get(0))
                .sorted(Comparator.comparingLong(Line::number))
                .map(line -> line.name() + " on line " + line.number())
                .toList();
        if (!names.isEmpty()) {
            warnings.accept(Message.of(file + ": no item has this code or group, so its events have no effect: "
                    + Texts.list(names, 5) + ". Codes and locations must match exactly."));
        }
    }
}
