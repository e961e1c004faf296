package org.stockline.planning.history;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stockline.planning.catalogue.DemandEvent;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.replay.PeriodDates;

/** Joins the history of an item to that of the one that it replaces. */
public final class JoinedHistory {
    private JoinedHistory() {}

    /**
     * Returns the sum of both, on their common periods. A period counts as out of stock only as far as the item that was
     * on sale then was: a successor has no stock before its launch, and nobody misses it.
     */
    public static DemandHistory of(DemandHistory older, DemandHistory newer) {
        Periods periods = newer.periods();
        int launch = IntStream.range(0, periods.count())
                .filter(period -> newer.units(period) > 0)
                .findFirst()
                .orElse(periods.count());
        int last = lastSale(older);
        double[] shares = IntStream.range(0, periods.count())
                .mapToDouble(period -> period < launch && period <= last
                        ? older.inStock(period)
                        : period >= launch && period > last
                                ? newer.inStock(period)
                                : period >= launch
                                        ? Math.max(older.inStock(period), newer.inStock(period))
                                        : Math.min(older.inStock(period), newer.inStock(period)))
                .toArray();
        // The older item's events count while it sold. Those that both have, as of their group, count once.
        Stream<DemandEvent> inherited = older.events().stream()
                .filter(event -> event.from().toEpochDay() < PeriodDates.start(periods, last + 1))
                .filter(event -> !newer.events().contains(event));
        return sum(older, newer)
                .withReturns(newer.returns())
                .withInStock(shares)
                .withEvents(Stream.concat(newer.events().stream(), inherited).toList());
    }

    /** Returns the last period with demand, or −1. */
    public static int lastSale(DemandHistory history) {
        return IntStream.range(0, history.periods().count())
                .filter(period -> history.units(period) > 0)
                .max()
                .orElse(-1);
    }

    private static DemandHistory sum(DemandHistory older, DemandHistory newer) {
        List<DemandHistory.Sale> lines =
                Stream.concat(older.sales().stream(), newer.sales().stream()).toList();
        if (!lines.isEmpty()) {
            return DemandHistory.ofSales(newer.periods(), lines);
        }
        double[] units = new double[newer.periods().count()];
        for (int period = 0; period < units.length; period++) {
            double old = older.units(period);
            double own = newer.units(period);
            units[period] = Double.isNaN(old) ? own : Double.isNaN(own) ? old : old + own;
        }
        return DemandHistory.of(newer.periods(), units);
    }
}
