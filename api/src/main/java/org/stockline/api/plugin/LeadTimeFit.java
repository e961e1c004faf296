package org.stockline.api.plugin;

/**
 * The member of a family that explains some {@link Observations} best.
 *
 * @param parameters what the family's provider builds that member from
 * @param logLikelihood Σ ln f(t) over deliveries plus Σ ln S(t) over open orders, with f the density
 * @param estimatedParameters how many numbers were estimated
 */
public record LeadTimeFit(Parameters parameters, double logLikelihood, int estimatedParameters) {
    /** Returns Akaike's information criterion, 2k − 2 ln L. Among fits to the same observations, lower is better. */
    public double aic() {
        return 2.0 * estimatedParameters - 2 * logLikelihood;
    }
}
