package com.example.supplychain;

import org.stockline.engine.Engine;
import org.stockline.engine.analysis.Risk;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Scenario;

/** Runs one site from the demand that it has seen since the last review. It does not know the true rate. */
final class SitePlanner {
    static final double REVIEW_DAYS = 14;

    private final Engine engine;
    private final SimulatedSite site;
    private long customersBefore;
    private double rate;

    SitePlanner(Engine engine, SimulatedSite site) {
        this.engine = engine;
        this.site = site;
        this.rate = site.data().demandRate().applyAsDouble(0);
    }

    /** Re-tunes the policy. */
    void review() {
        long seen = site.customers() - customersBefore;
        customersBefore = site.customers();
        if (seen > 0) {
            rate = seen / REVIEW_DAYS;
            Result best = engine.optimize(site.data().scenario(rate));
            site.follow(best.policy());
        }
    }

    /** Pays for an express delivery when the shelf may not last the day, and the sales at stake are worth the fee. */
    void expediteIfAtRisk() {
        if (!site.awaitsDelivery()) {
            return;
        }
        Scenario scenario = site.data().scenario(rate);
        Risk today = Risk.of(scenario.withState(site.presentState().withHorizon(1)));
        Risk untilDelivery = Risk.of(scenario.withState(site.presentState()));
        double atStake = untilDelivery.expectedShortfall() * SiteData.PER_LOST_SALE;
        if (today.runOutProbability() > 0.3 && atStake > SiteData.PER_EXPRESS_DELIVERY) {
            site.expedite();
        }
    }
}
