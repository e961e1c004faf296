package org.stockline.engine.ordering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToLongFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.OpenOrder;
import org.stockline.engine.scenario.PresentState;

/** A plain simulation of a shelf with lost sales and one review per time, for lead times that no chain can take. */
record SteppedOrders(Demand demand, LeadTime leadTime) {
    private static final int SLICES = 10;

    private record Due(double time, double placed, long units) {}

    /** The units beyond one in each basket are negative binomial, which is Poisson with a gamma mean. */
    private long demandIn(double time, UniformRandomProvider random) {
        int customers =
                time <= 0 ? 0 : PoissonSampler.of(random, demand.rate() * time).sample();
        if (customers == 0 || demand.meanBasket() == 1) {
            return customers;
        }
        double extra = AhrensDieterMarsagliaTsangGammaSampler.of(random, customers, demand.meanBasket() - 1)
                .sample();
        return (long) customers + PoissonSampler.of(random, extra).sample();
    }

    double meanStockAtArrival(PresentState state, int runs) {
        SplittableRandom times = new SplittableRandom(1);
        UniformRandomProvider random = new SplitMix64(2L);
        double sum = 0;
        for (int run = 0; run < runs; run++) {
            double arrival = leadTime.sample(times);
            List<Due> open = new ArrayList<>();
            for (OpenOrder order : state.openOrders()) {
                double whole = leadTime.sample(times);
                while (whole <= order.age()) {
                    whole = leadTime.sample(times);
                }
                open.add(new Due(whole - order.age(), 0, order.quantity()));
            }
            open.removeIf(due -> due.time > arrival);
            open.add(new Due(arrival, 0, 0));
            open.sort(Comparator.comparingDouble(Due::time));
            long stock = state.stock();
            double now = 0;
            for (Due due : open) {
                stock = Math.max(0, stock - demandIn(due.time - now, random)) + due.units;
                now = due.time;
            }
            sum += (double) stock;
        }
        return sum / runs;
    }

    /** Returns a rule's cost per time, with a holding cost of 1. Every rule meets the same demand and lead times. */
    double cost(ToLongFunction<PresentState> rule, double lostSale, int reviews) {
        SplittableRandom times = new SplittableRandom(1);
        UniformRandomProvider random = new SplitMix64(2L);
        List<Due> open = new ArrayList<>();
        long stock = 0;
        double cost = 0;
        for (int review = 0; review < reviews; review++) {
            PresentState state = PresentState.of(stock);
            for (Due due : open) {
                state = state.withOpenOrder(due.units, review - due.placed);
            }
            Due placed = new Due(review + leadTime.sample(times), review, rule.applyAsLong(state));
            if (placed.units > 0) {
                open.add(placed);
            }
            for (int slice = 1; slice <= SLICES; slice++) {
                long wanted = demandIn(1.0 / SLICES, random);
                long left = Math.max(0, stock - wanted);
                cost += lostSale * (double) (wanted - stock + left) + (double) (stock + left) / 2 / SLICES;
                double now = review + (double) slice / SLICES;
                stock = left
                        + open.stream()
                                .filter(due -> due.time <= now)
                                .mapToLong(Due::units)
                                .sum();
                open.removeIf(due -> due.time <= now);
            }
        }
        return cost / reviews;
    }
}
