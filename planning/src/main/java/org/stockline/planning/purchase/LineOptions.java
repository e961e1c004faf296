package org.stockline.planning.purchase;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.purchase.StockOutlook.Exposure;

/** The quantities that one line can have in today's order, and what each costs. Not thread-safe. */
final class LineOptions {
    /** Quantities are tried pack by pack this far from the best so far, and then in growing steps. */
    private static final long NEAR_PACKS = 4;

    private record Request(long centre, boolean mayCut, boolean mayAdd) {}

    private final SupplierLine line;
    private final double cycleDays;
    private final StockOutlook.@Nullable From stock;
    private final Map<Long, OrderKnapsack.Option> known = new HashMap<>();
    private final Map<Request, List<OrderKnapsack.Option>> offered = new HashMap<>();

    LineOptions(SupplierLine line, double cycleDays) {
        this.line = line;
        this.cycleDays = cycleDays;
        this.stock = line.costs() == null ? null : line.costs().outlook().from(line.position());
    }

    SupplierLine line() {
        return line;
    }

    /**
     * Returns the options around a quantity. What is due, the limits and the price breaks are always among them.
     *
     * @param horizon the line may grow if its item is due within so many days, or else only for a lower price
     */
    List<OrderKnapsack.Option> around(long centre, boolean mayCut, double horizon) {
        Request request = new Request(centre, mayCut, line.daysUntilDue() <= horizon);
        return offered.computeIfAbsent(request, unknown -> around(centre, mayCut, request.mayAdd));
    }

    private List<OrderKnapsack.Option> around(long centre, boolean mayCut, boolean mayAdd) {
        LineTerms terms = line.terms();
        long due = line.due();
        long most = Math.max(due, terms.most(line.position()));
        NavigableSet<Long> units = new TreeSet<>(List.of(0L, due, centre, most, terms.roundedUp(1)));
        for (long packs = 0; packs * terms.pack() <= most; packs = packs < NEAR_PACKS ? packs + 1 : 2 * packs) {
            units.add(terms.roundedUp(centre - packs * terms.pack()));
            units.add(terms.roundedUp(centre + packs * terms.pack()));
        }
        terms.prices().breaks().keySet().stream().map(terms::roundedUp).forEach(units::add);
        return units.stream()
                .filter(tried -> tried == due
                        || (tried < due ? mayCut : tried <= most && (mayAdd || (due > 0 && isCheaper(tried)))))
                .map(this::option)
                .toList();
    }

    private boolean isCheaper(long units) {
        return line.terms().prices().at((double) units) < line.terms().prices().at((double) line.due());
    }

    OrderKnapsack.Option option(long units) {
        return known.computeIfAbsent(
                units,
                unknown -> new OrderKnapsack.Option(
                        units,
                        cost(units),
                        line.terms().valueOf(units),
                        (double) units * line.terms().size()));
    }

    /** Returns the expected cost of ordering so many units today, when the next order follows a cycle later. */
    private double cost(long units) {
        Expected inCycle = expected(units, cycleDays);
        LineCosts costs = line.costs();
        if (costs == null) {
            return inCycle.shortage();
        }
        double usualPrice = line.terms().prices().at(costs.usualOrder(cycleDays));
        double premium = (double) units * (line.terms().prices().at((double) units) - usualPrice);
        return inCycle.holding()
                + inCycle.shortage()
                + costs.afterCycle(line.position() + (double) units, cycleDays)
                + (units > 0 ? costs.perLine() : 0)
                + (Double.isNaN(premium) ? 0 : premium);
    }

    /** The expected costs of some days. */
    record Expected(double holding, double shortage) {}

    /** Returns the costs of the days after today's order would arrive. Without demand, a promised unit is missed at its price. */
    Expected expected(long units, double days) {
        LineCosts costs = line.costs();
        if (costs == null || stock == null) {
            return new Expected(0, line.terms().valueOf(Math.max(0, Math.round(-line.position()) - units)));
        }
        Exposure exposure = stock.after((double) units, days);
        return new Expected(costs.holding() * exposure.stockDays(), costs.shortage() * exposure.shortage());
    }

    /** Returns about the chance that the item is due again within a cycle, after an order of so many units. */
    double chanceDueAgain(long units) {
        LineCosts costs = line.costs();
        return costs == null ? 0 : Math.min(1, cycleDays / costs.daysUntilDue(line.position() + (double) units));
    }
}
