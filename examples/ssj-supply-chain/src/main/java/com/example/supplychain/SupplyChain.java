package com.example.supplychain;

import static org.stockline.engine.scenario.Shortage.BACKORDERS;
import static org.stockline.engine.scenario.Shortage.LOST_SALES;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Simulator;

/** Shows what re-tuning and expediting are worth where demand shifts, then checks this simulator against the engine. */
public final class SupplyChain {
    static final double YEAR = 365;
    private static final int YEARS = 10;

    private static final List<SiteData> SHIFTING = List.of(
            new SiteData("seasonal", LOST_SALES, day -> 12 + 9 * Math.sin(2 * Math.PI * day / YEAR), 21, 6, 2.5),
            new SiteData("growing", LOST_SALES, day -> 4 + 2 * day / YEAR, 4 + 2 * YEARS, 8, 4),
            new SiteData("loses a customer", LOST_SALES, day -> day < 3 * YEAR ? 25 : 5, 25, 4.5, 1.5),
            new SiteData("backorders", BACKORDERS, day -> 6 + day / YEAR, 6 + YEARS, 20, 0));

    private static final List<SiteData> STEADY = List.of(
            new SiteData("steady", LOST_SALES, day -> 10, 10, 8, 4),
            new SiteData("steady, backorders", BACKORDERS, day -> 10, 10, 20, 0));

    private record Run(String name, SimulatedSite site) {}

    private SupplyChain() {}

    /** Prints the experiments, and exits with 1 if a simulated and an exact figure disagree. */
    public static void main(String[] args) {
        Engine engine = Engine.create();
        comparePlanners(engine);
        boolean agree = true;
        for (SiteData data : STEADY) {
            agree &= new CrossChecks(engine, data).run();
        }
        if (!agree) {
            System.exit(1);
        }
    }

    /** Runs each site in several ways on the same random numbers. */
    private static void comparePlanners(Engine engine) {
        Simulator simulator = new Simulator();
        simulator.init();
        List<Run> runs = new ArrayList<>();
        for (SiteData data : SHIFTING) {
            Policy first = engine.optimize(data.scenario(data.demandRate().applyAsDouble(0)))
                    .policy();
            MRG32k3a customers = new MRG32k3a();
            MRG32k3a supplier = new MRG32k3a();
            runs.add(new Run("tuned once", new SimulatedSite(data, first, simulator, customers, supplier)));

            SimulatedSite retuned = new SimulatedSite(data, first, simulator, customers, supplier);
            Events.every(SitePlanner.REVIEW_DAYS, simulator, new SitePlanner(engine, retuned)::review);
            runs.add(new Run("re-tuned", retuned));

            if (!data.hasBackorders()) {
                SimulatedSite watched = new SimulatedSite(data, first, simulator, customers, supplier);
                SitePlanner planner = new SitePlanner(engine, watched);
                Events.every(SitePlanner.REVIEW_DAYS, simulator, planner::review);
                Events.every(1, simulator, planner::expediteIfAtRisk);
                runs.add(new Run("also expedited", watched));
            }
        }
        Events.runFor(YEARS * YEAR, simulator);

        print("One simulated run of %d years on made-up sites%n%n", YEARS);
        print("%-18s %-15s %12s %10s  %s%n", "Site", "Policy", "Cost per day", "Fill rate", "Last policy");
        for (Run run : runs) {
            SimulatedSite site = run.site();
            print(
                    "%-18s %-15s %12.2f %9.1f%%  %s%n",
                    site.data().name(),
                    run.name(),
                    site.costSoFar() / (YEARS * YEAR),
                    100 * site.fillRate(),
                    site.policy());
        }
    }

    static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
