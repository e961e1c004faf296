package com.example.supplychain;

import com.example.supplychain.SimulatedSite.Batch;
import java.util.List;
import java.util.Locale;
import org.stockline.api.Measure;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Delay;
import org.stockline.engine.result.HalfWidths;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Network;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Warehouse;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;
import umontreal.ssj.stat.Tally;

/**
 * A made-up warehouse with sites where customers queue; time is in days. Stockline finds the policies. A run on SSJ checks
 * its figures, and further runs show what a supplier with outages does to them.
 */
public final class SupplyChain {
    static final double WAREHOUSE_HOLDING = 0.04;

    private static final Warehouse WAREHOUSE = Warehouse.of(LeadTimes.fixed(Supplier.LEAD_DAYS))
            .withCost(Costs.standard().holding(WAREHOUSE_HOLDING).ordering(150));

    private static final List<Scenario> SITES = List.of(
            site("City", 8, Service.of(6, 2), 1),
            site("Harbour", 4, Service.of(6), 2),
            site("Airport", 2, Service.of(4), 1.5));

    private SupplyChain() {}

    private static Scenario site(String name, double customersPerDay, Service service, double transportDays) {
        return Scenario.of(Demand.poisson(customersPerDay), LeadTimes.fixed(transportDays))
                .withName(name)
                .withService(service)
                .withCost(Costs.standard().holding(0.1).ordering(15).lostSale(8).waiting(4));
    }

    /** Prints the experiments, and exits with 1 if a figure of the engine and this simulator's disagree. */
    public static void main(String[] args) {
        NetworkResult plan = Engine.create().optimize(Network.of(WAREHOUSE, SITES));
        boolean agree = check(plan, new Run(plan, plan.warehouse().policy(), new Supplier(false)));
        tryOutages(plan);
        if (!agree) {
            System.exit(1);
        }
    }

    private static boolean check(NetworkResult plan, Run run) {
        print(
                "The engine (%s; 95%%) against %d years on SSJ (99.9%%)%n",
                plan.method().id(), Run.BATCHES * Run.BATCH_YEARS);
        print("Warehouse, %s%n", plan.warehouse().policy());
        boolean agree = compare(
                "Total cost per day", plan.cost().total(), plan.costHalfWidth().orElse(0), run.cost());
        for (int i = 0; i < SITES.size(); i++) {
            Result site = plan.sites().get(i);
            Measures mean = site.measures();
            Measures width = site.halfWidths().map(HalfWidths::measures).orElse(Measures.ofAll(measure -> 0));
            Delay delay = plan.delays().get(i);
            print("%s, %s%n", site.scenario().name(), site.policy());
            agree &= compare("Fill rate", mean.fillRate(), width.fillRate(), run.atSite(i, Batch::fillRate));
            agree &= compare(
                    "Days in the system",
                    mean.get(Measure.MEAN_TIME_IN_SYSTEM),
                    width.get(Measure.MEAN_TIME_IN_SYSTEM),
                    run.atSite(i, Batch::timeInSystem));
            agree &= compare("Days of delay", delay.mean(), delay.meanHalfWidth(), run.atSite(i, Batch::delay));
        }
        return agree;
    }

    private static boolean compare(String what, double engine, double halfWidth, Tally run) {
        boolean agrees = Math.abs(run.average() - engine) <= halfWidth + halfWidth(run);
        print(
                "  %-19s %7.4f +/- %.4f  %7.4f +/- %.4f  %s%n",
                what, engine, halfWidth, run.average(), halfWidth(run), agrees ? "agree" : "differ");
        return agrees;
    }

    /** Runs the plan with a supplier that it did not expect, and with more stock at the warehouse. */
    private static void tryOutages(NetworkResult plan) {
        print(
                "%nThe supplier works for %.0f days and stops for %.0f, on average%n",
                Supplier.MEAN_DAYS_UP, Supplier.MEAN_DAYS_DOWN);
        Policy planned = plan.warehouse().policy();
        for (long reserve : List.of(0L, 96L, 192L, 384L)) {
            Policy policy = Policy.reorderQuantity(planned.reorderPoint() + reserve, planned.orderQuantity());
            Run run = new Run(plan, policy, new Supplier(true));
            Tally served = run.atSite(0, Batch::fillRate);
            print(
                    "  Warehouse, %s: cost %.2f +/- %.2f, fill rate at %s %.3f +/- %.3f%n",
                    policy,
                    run.cost().average(),
                    halfWidth(run.cost()),
                    SITES.get(0).name(),
                    served.average(),
                    halfWidth(served));
        }
    }

    private static double halfWidth(Tally batches) {
        double[] centreAndRadius = new double[2];
        batches.confidenceIntervalStudent(0.999, centreAndRadius);
        return centreAndRadius[1];
    }

    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
