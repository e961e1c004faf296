package com.example.supplychain;

import static com.example.supplychain.SupplyChain.YEAR;
import static com.example.supplychain.SupplyChain.print;

import org.stockline.engine.Engine;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** Holds this simulator against the engine's exact figures, on sites whose demand is steady. */
final class CrossChecks {
    private static final int YEARS = 400;

    /** Ten years hold some two hundred order cycles, so the means of such batches are nearly independent. */
    private static final double BATCH_DAYS = 10 * YEAR;

    /** Several order cycles, so that the outcomes are nearly independent. */
    private static final double DAYS_BETWEEN_FORECASTS = 50;

    private final Scenario scenario;
    private final Result exact;
    private final Simulator simulator = new Simulator();
    private final SimulatedSite site;
    private final Tally forecasts = new Tally();
    private final Tally surprises = new Tally();

    CrossChecks(Engine engine, SiteData data) {
        scenario = data.scenario(data.peakRate());
        exact = engine.optimize(scenario);
        simulator.init();
        site = new SimulatedSite(data, exact.policy(), simulator, new MRG32k3a(), new MRG32k3a());
    }

    /** Prints the cost and the risk both ways, and returns whether they agree. */
    boolean run() {
        Tally costPerDay = new Tally();
        Events.every(BATCH_DAYS, simulator, () -> costPerDay.add(site.costSoFar() / BATCH_DAYS - costPerDay.sum()));
        Events.every(DAYS_BETWEEN_FORECASTS, simulator, this::forecast);
        Events.runFor(YEARS * YEAR + 1, simulator);

        print("%nThe site \"%s\" at %s, over %d years%n", site.data().name(), exact.policy(), YEARS);
        boolean costs = compare("Cost per day", exact.cost().total(), costPerDay.average(), costPerDay);
        double forecast = forecasts.average();
        return compare("Runs out before a delivery", forecast, forecast + surprises.average(), surprises) && costs;
    }

    /** Asks for the chance of running out before the next delivery, and notes what then happens. */
    private void forecast() {
        if (site.awaitsDelivery()) {
            double chance = Risk.of(scenario.withState(site.presentState())).runOutProbability();
            afterDelivery(chance, site.deliveries(), site.shortages());
        }
    }

    private void afterDelivery(double chance, long deliveries, long shortages) {
        if (site.deliveries() == deliveries) {
            Events.of(simulator, () -> afterDelivery(chance, deliveries, shortages))
                    .schedule(0.5);
            return;
        }
        forecasts.add(chance);
        surprises.add((site.shortagesAtLastDelivery() > shortages ? 1 : 0) - chance);
    }

    private static boolean compare(String what, double exact, double simulated, Tally spread) {
        double[] centreAndRadius = new double[2];
        spread.confidenceIntervalStudent(0.999, centreAndRadius);
        boolean agrees = Math.abs(simulated - exact) <= centreAndRadius[1];
        print(
                "  %-27s exact %.3f, simulated %.3f +/- %.3f (99.9%%): they %s%n",
                what, exact, simulated, centreAndRadius[1], agrees ? "agree" : "differ");
        return agrees;
    }
}
