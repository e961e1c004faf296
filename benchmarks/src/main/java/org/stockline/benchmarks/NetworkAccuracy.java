package org.stockline.benchmarks;

import java.util.Locale;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.stockline.engine.Engine;
import org.stockline.engine.result.NetworkResult;
import org.stockline.engine.simulation.SimulationOptions;

/** Prints the error of the networks' formula at its own optima, against long simulations. The exact kind shows their noise. */
public final class NetworkAccuracy {
    private static final int[] SITES = {2, 3, 4, 6, 10, 16};
    private static final int NETWORKS = 24;

    private NetworkAccuracy() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        Engine engine = Engine.create().withApproximation(true);
        SimulationOptions options = SimulationOptions.defaults();
        System.out.println(
                "Kind: median, 90th percentile and largest error of the short share; mean delay; total cost");
        for (MadeUpNetworks.Kind kind : MadeUpNetworks.Kind.values()) {
            DescriptiveStatistics shortShare = new DescriptiveStatistics();
            DescriptiveStatistics delay = new DescriptiveStatistics();
            DescriptiveStatistics cost = new DescriptiveStatistics();
            for (int seed = 0; seed < NETWORKS; seed++) {
                NetworkResult formula = engine.optimize(MadeUpNetworks.of(kind, SITES[seed % SITES.length], seed));
                NetworkResult seen = engine.simulate(formula.network(), options);
                cost.addValue(error(formula.cost().total(), seen.cost().total()));
                for (int i = 0; i < seen.sites().size(); i++) {
                    shortShare.addValue(error(
                            1 - formula.sites().get(i).measures().fillRate(),
                            1 - seen.sites().get(i).measures().fillRate()));
                    delay.addValue(error(
                            formula.delays().get(i).mean(), seen.delays().get(i).mean()));
                }
            }
            System.out.println(kind + ": " + percents(shortShare) + "; " + percents(delay) + "; " + percents(cost));
        }
    }

    private static double error(double formula, double seen) {
        return formula == seen ? 0 : 100 * Math.abs(formula / seen - 1);
    }

    private static String percents(DescriptiveStatistics errors) {
        return String.format(
                Locale.ROOT, "%.1f, %.1f, %.1f%%", errors.getPercentile(50), errors.getPercentile(90), errors.getMax());
    }
}
