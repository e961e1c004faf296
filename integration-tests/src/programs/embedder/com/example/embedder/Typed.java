package com.example.embedder;

import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** Solves the paper's Erlang example without JSON or discovery. */
final class Typed {
    public static void main(String[] args) {
        Scenario scenario = Scenario.of(Demand.poisson(20), LeadTimes.erlang(5, 2))
                .withService(Service.of(50))
                .withCost(Costs.standard().holding(1).ordering(200).lostSale(50).waiting(25));
        Result best = Engine.create().optimize(scenario);
        System.out.println(best.policy() + " costs " + best.cost().total());
    }
}
