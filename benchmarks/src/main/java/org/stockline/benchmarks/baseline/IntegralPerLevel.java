package org.stockline.benchmarks.baseline;

import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.integration.UnivariateIntegrator;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.special.Gamma;

/** The paper's method in Commons Math: one adaptive integral for each level, to Stockline's tolerance. */
public final class IntegralPerLevel {
    private IntegralPerLevel() {}

    /** Returns the optimum for any lead time. */
    public static PaperCase.Best optimize(PaperCase paper, RealDistribution leadTime) {
        UnivariateIntegrator integrator = new IterativeLegendreGaussIntegrator(16, 1e-9, 1e-15, 1, 64);
        double arrivals = paper.arrivals();
        return paper.optimize(arrivals * leadTime.getNumericalMean(), level -> {
            double logFactorial = Gamma.logGamma(level + 1.0);
            // Only where the Poisson kernel is above 1e-10 or so.
            double from = Math.pow(Math.max(0, Math.sqrt(level) - 3.5), 2);
            double to = Math.pow(Math.sqrt(level) + 5, 2);
            return integrator.integrate(
                    1_000_000,
                    x -> (1 - leadTime.cumulativeProbability(x / arrivals))
                            * Math.exp(level * Math.log(x) - x - logFactorial),
                    from,
                    to);
        });
    }
}
