package org.stockline.engine;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.montecarlo.cycle.CycleSimulator;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TotalCost;
import org.stockline.plugins.leadtime.LeadTimes;

/**
 * A lost-sales shelf and its simulated figures, as a line of {@code shelves/held-out.csv}. Running this class prints that
 * file, in about two minutes.
 *
 * @param spread from 0 to 1; the coefficient of variation where the family has one to set
 */
record SimulatedShelf(
        String family,
        double spread,
        double rate,
        double meanBasket,
        double reviewPeriod,
        Policy policy,
        double lostShare,
        double meanStock,
        double orderRate,
        double shortCycles) {
    /** The families that the approximation's constants were fitted to, on other shelves. */
    static final List<String> FITTED = List.of("lognormal", "gamma");

    private static final List<String> OTHERS = List.of(
            "uniform",
            "triangular",
            "normal",
            "weibull",
            "pareto",
            "hyperexponential",
            "two-suppliers",
            "sometimes-late");

    private static final TotalCost FREE = new TotalCost(List.of());

    static SimulatedShelf parse(String line) {
        String[] cells = line.split(",", -1);
        double[] x =
                Arrays.stream(cells).skip(1).mapToDouble(Double::parseDouble).toArray();
        Policy policy = Policy.reorderQuantity((long) x[4], (long) x[5]);
        return new SimulatedShelf(cells[0], x[0], x[1], x[2], x[3], policy, x[6], x[7], x[8], x[9]);
    }

    Scenario scenario() {
        return scenario(family, spread, rate, meanBasket, reviewPeriod).withPolicy(policy);
    }

    private static Scenario scenario(String family, double spread, double rate, double meanBasket, double period) {
        LeadTime leadTime = switch (family) {
            case "fixed" -> LeadTimes.fixed(1);
            case "lognormal" -> LeadTimes.lognormal(1, spread);
            case "gamma" -> LeadTimes.gammaWithMoments(1, spread);
            case "uniform" -> LeadTimes.uniform(1 - spread, 1 + spread);
            case "triangular" -> LeadTimes.triangular(1 - spread / 2, 1 - spread / 3, 1 + 2 * spread);
            case "normal" -> LeadTimes.truncatedNormal(1, spread);
            case "weibull" -> LeadTimes.weibull(1 / spread, 1);
            case "pareto" -> LeadTimes.pareto(2 + 1 / spread, 0.75);
            case "hyperexponential" ->
                LeadTimes.hyperexponential(new double[] {0.7, 0.3}, new double[] {1 + spread, 1 / (1 + spread)});
            case "two-suppliers" ->
                LeadTimes.mixture(
                        new double[] {2, 1},
                        List.of(LeadTimes.lognormal(0.8, 0.1), LeadTimes.lognormal(1 + spread, 0.3)));
            case "sometimes-late" ->
                LeadTimes.empirical(new double[] {0.9, 0.9 + 2 * spread}, new double[] {0.85, 0.15});
            default -> throw new IllegalArgumentException(family);
        };
        return Scenario.of(Demand.baskets(rate, meanBasket), leadTime).withReviewPeriod(period);
    }

    public static void main(String[] arguments) {
        SplittableRandom random = new SplittableRandom(1100);
        System.out.println("family,spread,rate,meanBasket,reviewPeriod,r,Q,lostShare,meanStock,orderRate,shortCycles");
        for (int printed = 0; printed < 900; ) {
            List<String> families = List.of(List.of("fixed"), FITTED, OTHERS).get(printed % 3);
            printed += print(families.get(random.nextInt(families.size())), printed % 2 == 1, random) ? 1 : 0;
        }
    }

    /** Draws a shelf that loses from 0.3% to 30% of its demand and prints it, unless its quantity allows none. */
    private static boolean print(String family, boolean isReviewed, SplittableRandom random) {
        double spread = family.equals("fixed") ? 0 : Math.rint(random.nextDouble(10, 95)) / 100;
        double rate = between(0.3, 250, random);
        double basket = random.nextBoolean() ? 1 : between(1.2, 25, random);
        double period = isReviewed ? between(0.05, 5, random) : 0;
        long quantity = Math.max(isReviewed ? 1 : 2, Math.round(rate * basket * between(0.03, 4, random)));
        double wanted = between(0.003, 0.3, random);
        CycleSimulator simulator = new CycleSimulator(scenario(family, spread, rate, basket, period));

        long tooLow = isReviewed ? -1 : quantity - 1;
        long enough = quantity + (long) (basket * (6 * rate * (1 + period) + 30));
        while (enough - tooLow > 1 + enough / 100) {
            long middle = (tooLow + enough) / 2;
            if (lostShare(simulator.simulate(Policy.reorderQuantity(middle, quantity), FREE, 2000, 1)) > wanted) {
                tooLow = middle;
            } else {
                enough = middle;
            }
        }
        Policy policy = Policy.reorderQuantity(enough, quantity);
        Estimate pilot = simulator.simulate(policy, FREE, 20_000, 2);
        if (lostShare(pilot) < 0.003 || lostShare(pilot) > 0.3) {
            return false;
        }
        double excess = pilot.halfWidths().orElseThrow().measures().fillRate() / lostShare(pilot) / 0.012;
        Estimate run =
                simulator.simulate(policy, FREE, (long) Math.min(Math.max(5e4, 20_000 * excess * excess), 1.5e6), 3);
        Measures seen = run.state().measures();
        System.out.printf(
                Locale.ROOT,
                "%s,%s,%s,%s,%s,%d,%d,%.4g,%.5g,%.5g,%.4g%n",
                family,
                spread,
                rate,
                basket,
                period,
                enough,
                quantity,
                lostShare(run),
                seen.meanStock(),
                seen.orderRate(),
                1 - seen.cycleServiceLevel());
        return true;
    }

    private static double lostShare(Estimate estimate) {
        return 1 - estimate.state().measures().fillRate();
    }

    /** Returns a number whose logarithm is uniform, to two decimals. */
    private static double between(double least, double most, SplittableRandom random) {
        double value = Math.exp(random.nextDouble(Math.log(least), Math.log(most)));
        return least < 0.01 ? value : Math.rint(100 * value) / 100;
    }
}
