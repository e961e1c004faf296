package org.stockline.engine.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.engine.state.Estimate;
import org.stockline.engine.state.TimeAverages;

/**
 * What simulations have shown of a formula's error. A policy's figures are scaled by the ratios of simulated to formula
 * figures at other policies, each weighted by the inverse of its variance: its run's noise, and the drift with distance.
 */
final class Corrections {
    /** The formula's relative error in the losses before any run, as a standard deviation. */
    private static final double FORMULA_ERROR = 0.15;

    /** How far that error drifts as Q changes by a factor of e, or the losses by e². */
    private static final double DRIFT = 0.2;

    /**
     * One simulated policy.
     *
     * @param variance of the logarithm of its losses
     */
    private record Observation(Policy policy, TimeAverages formula, TimeAverages simulated, double variance) {}

    /**
     * A policy's corrected figures.
     *
     * @param error the relative standard error of its losses
     */
    record Corrected(TimeAverages averages, double error) {}

    private final List<Observation> observations = new ArrayList<>();

    /** Takes in a run, in place of a shorter one of the same policy. */
    void add(TimeAverages formula, Estimate run) {
        Policy policy = run.state().policy();
        observations.removeIf(earlier -> earlier.policy().equals(policy));
        Measures seen = run.state().measures();
        // A run that lost nothing has no ratio; and where the formula expects no loss, none can be scaled.
        if (seen.lostSalesRate() > 0 && formula.lostSalesRate() > 0) {
            double error = run.halfWidths().orElseThrow().measures().lostSalesRate() / 2 / seen.lostSalesRate();
            observations.add(new Observation(policy, formula, TimeAverages.of(seen), error * error + 1e-8));
        }
    }

    Corrected apply(long quantity, TimeAverages formula) {
        double[] weights = new double[observations.size()];
        double total = 1 / (FORMULA_ERROR * FORMULA_ERROR);
        for (int i = 0; i < weights.length; i++) {
            Observation run = observations.get(i);
            double distance = Math.abs(
                            Math.log((double) quantity / (double) run.policy().orderQuantity()))
                    + Math.abs(Math.log(formula.lostSalesRate() / run.formula().lostSalesRate())) / 2;
            weights[i] = 1 / (run.variance() + Math.pow(DRIFT * distance, 2));
            total += weights[i];
        }
        for (int i = 0; i < weights.length; i++) {
            weights[i] /= total;
        }
        double lossRatio = ratio(weights, TimeAverages::lostSalesRate);
        double sales = formula.salesRate() * ratio(weights, TimeAverages::salesRate);
        double lost = formula.lostSalesRate() * lossRatio;
        // Both are scaled, since either may be tiny, and must still add up to the demand.
        double toDemand = (formula.salesRate() + formula.lostSalesRate()) / (sales + lost);
        double waiting = formula.meanWaitingForStock() * ratio(weights, TimeAverages::meanWaitingForStock);
        TimeAverages corrected = new TimeAverages(
                formula.meanStock() * ratio(weights, TimeAverages::meanStock),
                formula.orderRate() * ratio(weights, TimeAverages::orderRate),
                sales * toDemand,
                lost * toDemand,
                formula.shortCycleRate() * ratio(weights, TimeAverages::shortCycleRate),
                formula.throughputWith(waiting),
                formula.meanCustomers(),
                waiting);
        return new Corrected(corrected, Math.sqrt(1 / total));
    }

    /** Returns the weighted ratio of one figure; the weight that is left over stays with the formula. */
    private double ratio(double[] weights, ToDoubleFunction<TimeAverages> figure) {
        double ratio = 1;
        for (int i = 0; i < weights.length; i++) {
            double byFormula = figure.applyAsDouble(observations.get(i).formula());
            if (byFormula > 0) {
                ratio += weights[i] * (figure.applyAsDouble(observations.get(i).simulated()) / byFormula - 1);
            }
        }
        return ratio;
    }
}
