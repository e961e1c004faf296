package org.stockline.engine.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.stockline.api.Measure;
import org.stockline.api.SteadyState;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.montecarlo.BasketSampler;
import org.stockline.engine.montecarlo.RandomStreams;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;

/** One run of a network: a warm-up, and then a stretch that is counted. */
final class NetworkRun {
    /** Arrivals between two looks for an interruption. */
    private static final int ARRIVALS_BETWEEN_CHECKS = 1 << 16;

    private final Calendar calendar = new Calendar();
    private final List<SimulatedSite> sites = new ArrayList<>();

    /** The sites, and then the warehouse. */
    private final List<SimulatedPlace> places = new ArrayList<>();

    private final BasketSampler[] baskets;
    private final DiscreteSampler nextPlace;
    private final ZigguratSampler.Exponential exponential;
    private final double meanGap;
    private double duration;
    private List<SteadyState> states = List.of();

    /**
     * Prepares a run. Customers have streams of their own, so that runs of other policies meet the same ones.
     *
     * @param demands the known demand of each site in this run, and then that of the warehouse if it has customers
     * @param timesCustomers whether a site is to observe the times in its system
     */
    NetworkRun(Network network, List<Demand> demands, Predicate<Scenario> timesCustomers, RandomStreams streams) {
        UniformRandomProvider customers = streams.next();
        double[] rates = demands.stream().mapToDouble(Demand::rate).toArray();
        this.baskets = demands.stream()
                .map(demand -> new BasketSampler(demand.meanBasket(), customers))
                .toArray(BasketSampler[]::new);
        this.nextPlace = GuideTableDiscreteSampler.of(customers, rates);
        this.exponential = ZigguratSampler.Exponential.of(customers);
        this.meanGap = 1 / StatUtils.sum(rates);
        SimulatedWarehouse warehouse = Places.at(
                Places.WAREHOUSE,
                () -> new SimulatedWarehouse(
                        network,
                        Places.step(network, network.warehouse().policy().orElseThrow()),
                        calendar,
                        streams.next()));
        for (Scenario site : network.sites()) {
            int i = sites.size();
            sites.add(Places.atSite(
                    i,
                    () -> new SimulatedSite(
                            site, demands.get(i), timesCustomers.test(site), warehouse, streams.next())));
            sites.get(i).start();
        }
        places.addAll(sites);
        places.add(warehouse);
    }

    /** Counts a stretch after the warm-up, and more of them until every place has ordered, received and sold. */
    NetworkRun observe(double warmUp, double stretch) {
        runFor(warmUp
                + 2
                        * places.stream()
                                .mapToDouble(place -> place.leadTimes.last())
                                .max()
                                .orElseThrow());
        places.forEach(SimulatedPlace::resetMeasures);
        do {
            runFor(stretch);
            duration += stretch;
            states = places.stream().map(place -> place.observed(duration)).toList();
        } while (!states.stream()
                .allMatch(state -> Arrays.stream(Measure.values())
                        .mapToDouble(state.measures()::get)
                        .allMatch(Double::isFinite)));
        return this;
    }

    private void runFor(double time) {
        double end = calendar.now() + time;
        int arrivals = 0;
        for (double next = calendar.now() + meanGap * exponential.sample();
                next < end;
                next += meanGap * exponential.sample()) {
            if (arrivals++ % ARRIVALS_BETWEEN_CHECKS == 0) {
                Interruption.check();
            }
            calendar.advanceTo(next);
            int place = nextPlace.sample();
            places.get(place).arrive(baskets[place].next());
        }
        calendar.advanceTo(end);
    }

    double duration() {
        return duration;
    }

    List<SimulatedSite> sites() {
        return sites;
    }

    /** Returns the sites, and then the warehouse. */
    List<SimulatedPlace> places() {
        return places;
    }

    /** Returns what each of the places observed. */
    List<SteadyState> states() {
        return states;
    }
}
