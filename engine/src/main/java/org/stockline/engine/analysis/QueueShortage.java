package org.stockline.engine.analysis;

import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.demand.UnitDemand;
import org.stockline.engine.guard.Interruption;
import org.stockline.engine.guard.Limits;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.PresentState;
import org.stockline.engine.scenario.Service;

/**
 * The chance and the mean units of a shortage within a window, from a queue of known length and a stock above 0.
 *
 * <p>Until the shelf is empty the queue is an ordinary M/M/c. The K-th departure empties it, where K is 1 plus the baskets
 * that all units but the last complete. That basket is cut short with probability 1 − 1/b, and every later arrival is lost.
 * By uniformisation, all events are among Poisson ticks of rate λ + cμ. Their number in the window is a lead-time
 * demand, so it is enough to know the chance that the shelf empties at each tick.
 */
record QueueShortage(double probability, double units) {
    /** A few seconds' work, in probabilities computed. */
    private static final double MOST_WORK = 2e9;

    /** Reading the law of the ticks takes about as long as this many probabilities. */
    private static final int WORK_OF_A_TICK = 200;

    /** What all later ticks could add is dropped once it is below this. */
    private static final double NEGLIGIBLE = 1e-14;

    private static final String ADVICE = "Count in packs, or leave out state.customers to take the queue as steady.";

    /** Computes the figures; the window's survival function is {@code share} times the true one. */
    static QueueShortage of(Demand demand, Service service, PresentState state, LeadTime window, double share) {
        DepartureLaw departures =
                new DepartureLaw(demand, service, state.customers().orElseThrow(), state.stock());
        // No more can be served or lost than wait now or arrive, so an ample stock need not be followed down.
        long spare = departures.fewestBeforeEmptying() - state.customers().orElseThrow();
        UnitDemand arrivals = UnitDemand.of(Demand.poisson(demand.rate()), window);
        if (demand.meanBasket() * arrivals.loss(spare) < NEGLIGIBLE * share) {
            return new QueueShortage(0, 0);
        }
        double tickRate = departures.tickRate();
        Limits.require(
                "The mean number of arrivals and possible services within the window",
                tickRate * window.mean() / share,
                Limits.LEAD_TIME_DEMAND,
                ADVICE);
        UnitDemand ticks = UnitDemand.of(Demand.poisson(tickRate), window);
        double arrivalChance = demand.rate() / tickRate;
        double basket = demand.meanBasket();
        double cutChance = 1 - 1 / basket;
        double probability = 0;
        double customersLost = 0;
        // The chance that the shelf is empty, and that no unit has been short yet.
        double justEmpty = 0;
        double work = 0;
        for (long before = 0; !departures.isOver() || justEmpty > NEGLIGIBLE; before++) {
            if (basket * ticks.loss(before) < NEGLIGIBLE * share) {
                break;
            }
            Interruption.check();
            work += WORK_OF_A_TICK + (double) departures.size();
            if (work > MOST_WORK) {
                throw new InvalidInputException(
                        InvalidInputException.Reason.LIMIT_EXCEEDED,
                        "state.customers",
                        "is given, but there are too many services within the window to follow the queue. " + ADVICE);
            }
            double empties = departures.tick();
            double within = ticks.tail(before);
            probability += within * (empties * cutChance + justEmpty * arrivalChance);
            justEmpty = justEmpty * (1 - arrivalChance) + empties / basket;
            // The rest of a cut basket is again a whole basket, on average.
            customersLost += empties * (within * cutChance + arrivalChance * ticks.loss(before + 1));
        }
        return new QueueShortage(probability / share, basket * customersLost / share);
    }
}
