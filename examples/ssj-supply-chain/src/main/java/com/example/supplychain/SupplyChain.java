package com.example.supplychain;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.stockline.api.Policy;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import umontreal.ssj.rng.MRG32k3a;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.stat.Tally;

/** Shows what re-tuning is worth where demand shifts, then checks this simulator against the engine's exact cost. */
public final class SupplyChain {
    private static final double YEAR = 365;
    private static final int YEARS = 10;
    private static final int STEADY_YEARS = 400;

    private static final List<Site> SITES = List.of(
            new Site("seasonal", day -> 12 + 9 * Math.sin(2 * Math.PI * day / YEAR), 21, 6, 1),
            new Site("growing", day -> 4 + 2 * day / YEAR, 4 + 2 * YEARS, 4, 0.5),
            new Site("loses a customer", day -> day < 3 * YEAR ? 25 : 5, 25, 9, 2));

    private static final Site STEADY = new Site("steady", day -> 10, 10, 4, 0.5);

    /** A site run twice on the same random numbers. */
    private record Pair(Shelf tunedOnce, Shelf retuned) {}

    private SupplyChain() {}

    /** Prints both experiments, and exits with 1 if the simulated and the exact cost disagree. */
    public static void main(String[] args) {
        Engine engine = Engine.create();
        compareWithTuningOnce(engine);
        if (!steadySiteAgrees(engine)) {
            System.exit(1);
        }
    }

    private static void compareWithTuningOnce(Engine engine) {
        Simulator simulator = new Simulator();
        simulator.init();
        List<Pair> pairs = new ArrayList<>();
        for (Site site : SITES) {
            Policy first = engine.optimize(site.scenario(site.demandRate().applyAsDouble(0)))
                    .policy();
            MRG32k3a customers = new MRG32k3a();
            MRG32k3a supplier = new MRG32k3a();
            Shelf retuned = new Shelf(site, first, simulator, customers, supplier);
            Events.every(Planner.REVIEW_DAYS, simulator, new Planner(engine, retuned)::review);
            pairs.add(new Pair(new Shelf(site, first, simulator, customers, supplier), retuned));
        }
        Events.runFor(YEARS * YEAR, simulator);

        print("One simulated run of %d years on made-up sites%n%n", YEARS);
        print("%-18s %-10s %12s %10s  %s%n", "Site", "Policy", "Cost per day", "Fill rate", "Last policy");
        for (Pair pair : pairs) {
            printRow("tuned once", pair.tunedOnce());
            printRow("re-tuned", pair.retuned());
        }
    }

    private static boolean steadySiteAgrees(Engine engine) {
        Result exact = engine.optimize(STEADY.scenario(STEADY.peakRate()));
        Simulator simulator = new Simulator();
        simulator.init();
        Shelf shelf = new Shelf(STEADY, exact.policy(), simulator, new MRG32k3a(), new MRG32k3a());

        // Batch means: ten years hold some two hundred order cycles, so batches are nearly independent.
        double batchDays = 10 * YEAR;
        Tally costPerDay = new Tally();
        Events.every(batchDays, simulator, () -> costPerDay.add(shelf.costSoFar() / batchDays - costPerDay.sum()));
        Events.runFor(STEADY_YEARS * YEAR + 1, simulator);

        double[] centreAndRadius = new double[2];
        costPerDay.confidenceIntervalStudent(0.99, centreAndRadius);
        boolean agrees = Math.abs(centreAndRadius[0] - exact.cost().total()) <= centreAndRadius[1];
        print("%nA steady site at %s, over %d years%n%n", exact.policy(), STEADY_YEARS);
        print("Simulated cost per day  %.3f +/- %.3f (99%%)%n", centreAndRadius[0], centreAndRadius[1]);
        print("Exact cost per day      %.3f%n", exact.cost().total());
        print("%s%n", agrees ? "They agree." : "They differ.");
        return agrees;
    }

    private static void printRow(String tuned, Shelf shelf) {
        double costPerDay = shelf.costSoFar() / (YEARS * YEAR);
        print(
                "%-18s %-10s %12.2f %9.1f%%  %s%n",
                shelf.site().name(), tuned, costPerDay, 100 * shelf.fillRate(), shelf.policy());
    }

    private static void print(String format, Object... values) {
        System.out.printf(Locale.ROOT, format, values);
    }
}
