package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.model.FeasibleRegion;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.state.TotalCost;

/** The order quantities of the sites that a search tries next. */
final class SiteQuantities {
    /** A site's quantity also moves the others' delays, so its own choice is not the best for all. */
    private static final double[] SCALES = {0.85, 1.18};

    private static final int MOST_AROUND = 125;
    private static final int WIDEST_RADIUS = 4;

    private SiteQuantities() {}

    /**
     * Returns allowed quantities other than the present ones.
     *
     * @param own what each site would choose at its present delay
     * @param alone what each would choose without a delay
     * @param purchase the warehouse's order quantity
     * @param reach from 2, also a change at each site alone, and one quantity for all
     * @param leastDivisor of the quantities with a common divisor, which leave the warehouse no useless rest
     */
    static List<List<Long>> candidates(
            Network network,
            List<Long> now,
            List<Long> own,
            List<Long> alone,
            long purchase,
            int reach,
            double leastDivisor) {
        List<FeasibleRegion> regions = network.sites().stream()
                .map(site -> FeasibleRegion.of(site, site.constraints()))
                .toList();
        List<IntToDoubleFunction> wanted = new ArrayList<>();
        wanted.add(i -> own.get(i).doubleValue());
        for (double scale : SCALES) {
            wanted.add(i -> now.get(i) * scale + Math.copySign(0.35, scale - 1));
        }
        for (int move = 0; reach > 1 && move < 2 * now.size(); move++) {
            int site = move / 2;
            double more = (move % 2 == 0 ? 1 : -1)
                    * Math.max(
                            (double) now.stream().reduce(0L, ArithmeticUtils::gcd),
                            Math.max((double) regions.get(site).multiple(), now.get(site) / 12.0));
            wanted.add(i -> now.get(i) + (i == site ? more : 0));
        }
        double smallest = Collections.min(alone).doubleValue();
        int fineness = 4 + 4 * Math.max(1, reach);
        long largest = Math.max(Collections.max(alone), purchase / alone.size()) * 3 / 2 + 1;
        for (long divisor = largest;
                divisor > leastDivisor;
                divisor = Math.min(divisor - 1, divisor * (fineness - 1) / fineness)) {
            double common = (double) divisor;
            wanted.add(i -> common * Math.max(1, Math.rint(alone.get(i) / common)));
            if (reach > 1) {
                wanted.add(i -> common);
            }
            if (reach > 0 && 3 * common > smallest && common < 2 * smallest) {
                wanted.add(i -> common * Math.rint(alone.get(i) / smallest));
            }
        }
        return wanted.stream()
                .map(quantities -> IntStream.range(0, now.size())
                        .mapToObj(i -> nearest(
                                quantities.applyAsDouble(i),
                                regions.get(i).multiple(),
                                regions.get(i).minQuantity(),
                                regions.get(i).maxQuantity()))
                        .toList())
                .filter(quantities -> !quantities.equals(now))
                .distinct()
                .toList();
    }

    /**
     * Returns about the least that other quantities add to the cost per time of sites that have their best ones. At its best
     * quantity, a site's other costs rise as fast as that of its orders falls, and they are convex if all costs are linear.
     */
    static double leastExtraCost(List<Result> sites, List<Long> quantities) {
        double extra = 0;
        for (int i = 0; i < sites.size(); i++) {
            Result site = sites.get(i);
            LinearCost rates = new TotalCost(site.scenario().costs()).linearForAnyOrder();
            // Without packs, the best quantity would be up to a pack nearer.
            long own = site.policy().orderQuantity();
            long rest = FeasibleRegion.of(site.scenario(), site.scenario().constraints())
                            .multiple()
                    - 1;
            double ratio = (double) quantities.get(i) / Math.max(own - rest, Math.min(own + rest, quantities.get(i)));
            double ofOrders = rates.rate(CostDriver.ORDERS) * site.measures().orderRate() * own / (own + rest);
            extra += rates.isExact() ? ofOrders * (ratio + 1 / ratio - 2) : 0;
        }
        return extra;
    }

    /** Returns all other allowed quantities in as wide a box around these as holds few. It is empty for many sites. */
    static List<List<Long>> around(Network network, List<Long> now) {
        long radius = Math.min(WIDEST_RADIUS, Math.round(Math.pow(MOST_AROUND, 1.0 / now.size()) - 1) / 2);
        List<List<Long>> all = List.of(now);
        for (int i = 0; i < now.size(); i++) {
            int site = i;
            long pack = region(network, i).multiple();
            all = all.stream()
                    .flatMap(others -> LongStream.rangeClosed(-radius, radius)
                            .mapToObj(packs -> changed(network, others, site, (double) (packs * pack)))
                            .distinct())
                    .toList();
        }
        return all.stream().filter(quantities -> !quantities.equals(now)).toList();
    }

    /** Returns these quantities with about so many more units at one site, as far as it allows. */
    static List<Long> changed(Network network, List<Long> now, int site, double more) {
        FeasibleRegion region = region(network, site);
        List<Long> next = new ArrayList<>(now);
        next.set(site, nearest(now.get(site) + more, region.multiple(), region.minQuantity(), region.maxQuantity()));
        return next;
    }

    private static FeasibleRegion region(Network network, int site) {
        return FeasibleRegion.of(
                network.sites().get(site), network.sites().get(site).constraints());
    }

    /** Returns the multiple within a range that is nearest to a value, or the range's top if it holds none. */
    static long nearest(double value, long multiple, long least, long most) {
        long count = Math.max(
                -Math.floorDiv(-least, multiple),
                Math.min(Math.floorDiv(most, multiple), Math.round(value / multiple)));
        return Math.min(most, count * multiple);
    }
}
