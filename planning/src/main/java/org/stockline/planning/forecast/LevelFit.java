package org.stockline.planning.forecast;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.stockline.planning.forecast.Trial.Step;

/**
 * The half-life and the borrowing under which the periods after the inner split are likeliest.
 *
 * @param spread the likeliest spread, from which the replay starts
 */
record LevelFit(LevelModel model, double spread, double logLikelihood) {
    private static final double[] SPREADS = {0, 0.1, 0.2, 0.35, 0.5};
    private static final double[] OTHER_FREQUENCIES = {0.75, 0.5};
    private static final double[] OTHER_STRENGTHS = {0.3, 3};

    /** In days. A shorter one follows what all items share for a few weeks, such as the weather or a holiday. */
    private static final double SHORTEST_HALF_LIFE = 80;

    /** A choice other than the usual one must be this much likelier, in logarithms. */
    private static final double BEYOND_CHANCE = 2;

    /** No one outcome counts for less than this, or a few wild ones would decide. */
    private static final double LEAST_LOG_PROBABILITY = -15;

    /** Tries half-lives from the length of the history down, halving while that helps, and then the borrowing. */
    static LevelFit of(List<? extends Trial<?>> trials, Seasons seasons) {
        List<KnownHistory> sample =
                trials.stream().map(trial -> trial.steps().get(0).known()).toList();
        double days = sample.stream()
                .mapToDouble(known -> known.demand().days())
                .max()
                .orElseThrow();
        double periodDays =
                sample.get(0).demand().days() / sample.get(0).demand().recorded();
        LevelFit best = score(trials, LevelModel.of(sample, seasons, Double.POSITIVE_INFINITY, Borrowing.USUAL));
        double last = best.logLikelihood();
        for (double halfLife = days; halfLife >= Math.max(SHORTEST_HALF_LIFE, 2 * periodDays); halfLife /= 2) {
            LevelFit fit = score(trials, LevelModel.of(sample, seasons, halfLife, Borrowing.USUAL));
            if (fit.logLikelihood() < last) {
                break;
            }
            last = fit.logLikelihood();
            best = best.or(fit);
        }
        for (double frequency : OTHER_FREQUENCIES) {
            best = best.or(score(trials, best.model().withBorrowing(new Borrowing(1, frequency))));
        }
        double frequency = best.model().borrowing().frequency();
        for (double strength : OTHER_STRENGTHS) {
            best = best.or(score(trials, best.model().withBorrowing(new Borrowing(strength, frequency))));
        }
        return best;
    }

    private LevelFit or(LevelFit other) {
        return other.logLikelihood > logLikelihood + BEYOND_CHANCE ? other : this;
    }

    private static LevelFit score(List<? extends Trial<?>> trials, LevelModel model) {
        double[] sums = new double[SPREADS.length];
        for (Trial<?> trial : trials) {
            SeasonalIndex season = model.seasons().of(trial.history().item().group());
            for (Step step : trial.steps()) {
                DemandEstimate estimate = model.estimate(step.known());
                double mean = estimate.level() * trial.exposure(step, season);
                double units = trial.units(step);
                for (int i = 0; i < sums.length && mean > 0; i++) {
                    double excess = estimate.dispersion() - 1 + mean * Math.expm1(estimate.variance(SPREADS[i]));
                    sums[i] += logProbability(units, mean, excess);
                }
            }
        }
        int best = 0;
        for (int i = 1; i < sums.length; i++) {
            best = sums[i] > sums[best] ? i : best;
        }
        return new LevelFit(model, SPREADS[best], sums[best]);
    }

    /** Returns log P(y) for a negative binomial whose variance over mean is 1 + {@code excess}. */
    static double logProbability(double units, double mean, double excess) {
        double odds = Math.max(1e-3, excess);
        double shape = mean / odds;
        double none = -shape * Math.log1p(odds);
        double some = units == 0
                ? 0
                : Gamma.logGamma(units + shape)
                        - Gamma.logGamma(shape)
                        - Gamma.logGamma(units + 1)
                        - units * Math.log1p(1 / odds);
        return Math.max(LEAST_LOG_PROBABILITY, none + some);
    }
}
