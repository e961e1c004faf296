package org.stockline.planning.history;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Message;
import org.stockline.planning.input.BadRow;
import org.stockline.planning.input.NumberColumn;
import org.stockline.planning.input.Table;
import org.stockline.planning.input.cell.BlankMarks;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.Row;

/** An item's stock and policy of today, where only its sales lines give them: those of its latest line with a stock. */
final class LatestStock {
    /** The columns that change as time passes. A blank beside the latest stock means none, not an older figure. */
    record Columns(NumberColumn onHand, List<Integer> position, List<Integer> policy) {
        static Columns of(Table table) {
            return new Columns(
                    table.numbers("on_hand", NumberColumn.Kind.SIGNED),
                    places(table, "on_hand", "on_order", "reserved"),
                    places(table, "current_min", "current_max", "current_reorder_point", "current_order_quantity"));
        }

        private static List<Integer> places(Table table, String... names) {
            return Stream.of(names)
                    .map(name -> table.column(name).index())
                    .filter(place -> place >= 0)
                    .toList();
        }

        boolean has(int place) {
            return position.contains(place) || policy.contains(place);
        }

        /** Orders two lines by these cells, so that a tie does not go by the order of the lines. */
        int compare(Row one, Row other) {
            return Stream.concat(position.stream(), policy.stream())
                    .mapToInt(place -> ItemAttributes.CELL_ORDER.compare(one.cell(place), other.cell(place)))
                    .filter(order -> order != 0)
                    .findFirst()
                    .orElse(0);
        }

        boolean areFilled(Row row) {
            return onHand.index() >= 0
                    ? !BlankMarks.isBlank(onHand.cell(row))
                    : policy.stream().anyMatch(place -> !BlankMarks.isBlank(row.cell(place)));
        }
    }

    private record Sale(double stock, double units) {}

    private final Columns columns;

    /** The lines of the latest day or period. */
    private final List<Sale> sales = new ArrayList<>(1);

    private int mostSales;
    private int slot = -1;
    private String date = "";
    private boolean varies;

    /** Of those lines, the one with the least stock, which is the last if the stock only fell. */
    private @Nullable Row latest;

    LatestStock(Columns columns) {
        this.columns = columns;
    }

    /** Takes a line of the day or period at {@code lineSlot}, on which {@code units} were sold. */
    void add(Row row, int lineSlot, String lineDate, double units, MemoryBudget budget) {
        if (lineSlot < 0 || !columns.areFilled(row)) {
            return;
        }
        double stock = columns.onHand().ownOrNaN(row);
        double least = latest == null ? stock : columns.onHand().ownOrNaN(latest);
        varies |= Double.compare(stock, least) != 0;
        if (lineSlot < slot) {
            return;
        }
        if (latest == null) {
            budget.spend(100 + row.weight());
        }
        if (lineSlot > slot) {
            sales.clear();
        }
        int order = Double.compare(stock, least);
        if (latest == null || sales.isEmpty() || order < 0 || (order == 0 && columns.compare(row, latest) > 0)) {
            latest = row;
            slot = lineSlot;
            date = lineDate;
        }
        sales.add(new Sale(stock, units));
        if (sales.size() > mostSales) {
            mostSales++;
            budget.spend(40);
        }
    }

    Row applyTo(Row first) {
        Row row = first;
        if (latest != null) {
            for (int place : columns.position()) {
                row = row.with(place, latest.cell(place), latest.isTypedNumber(place));
            }
            for (int place : columns.policy()) {
                row = BlankMarks.isBlank(latest.cell(place))
                        ? row
                        : row.with(place, latest.cell(place), latest.isTypedNumber(place));
            }
        }
        return row;
    }

    /** Returns which figure was used, if they differ; throws a {@link BadRow} if the lines do not show which is the last. */
    Optional<Message> remark() {
        if (!varies || latest == null) {
            return Optional.empty();
        }
        if (sales.stream().map(Sale::stock).distinct().count() > 1 && !isRunningBalance()) {
            throw new BadRow(
                    (date.isEmpty() ? "the item's lines" : "the lines of " + date)
                            + " give different stocks, and their quantities do not show which is the last."
                            + " If they are of several locations, name that column; or else give the stock in a list of items.");
        }
        return Optional.of(Message.of("on_hand is that of " + date + ", the latest, on line " + latest.line()
                + ". Any later delivery is not in it."));
    }

    /** Returns whether the stocks, from the highest, each fall by their line's sale. A file's order need not be that of time. */
    private boolean isRunningBalance() {
        List<Sale> falling = sales.stream()
                .sorted(Comparator.comparingDouble(sale -> -sale.stock()))
                .toList();
        return IntStream.range(1, falling.size())
                .allMatch(i -> Math.abs(falling.get(i - 1).stock()
                                - falling.get(i).units()
                                - falling.get(i).stock())
                        < 1e-6);
    }
}
