package org.stockline.api.plugin;

/** The member of a family that explains some {@link Observations} best. */
public final class LeadTimeFit {
    private final Parameters parameters;
    private final double logLikelihood;
    private final int estimatedParameters;

    private LeadTimeFit(Parameters parameters, double logLikelihood, int estimatedParameters) {
        this.parameters = parameters;
        this.logLikelihood = logLikelihood;
        this.estimatedParameters = estimatedParameters;
    }

    /** Returns a fit; each argument is as its accessor describes it. */
    public static LeadTimeFit of(Parameters parameters, double logLikelihood, int estimatedParameters) {
        return new LeadTimeFit(parameters, logLikelihood, estimatedParameters);
    }

    /** Returns what the family's provider builds the member from. */
    public Parameters parameters() {
        return parameters;
    }

    /** Returns Σ ln f(t) over deliveries plus Σ ln S(t) over open orders, with f the density in their unit of time. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** Returns k, how many numbers were estimated. */
    public int estimatedParameters() {
        return estimatedParameters;
    }

    /** Returns Akaike's information criterion, 2k − 2 ln L. Among fits to the same observations, lower is better. */
    public double aic() {
        return 2.0 * estimatedParameters - 2 * logLikelihood;
    }

    @Override
    public String toString() {
        return parameters + ", log-likelihood " + logLikelihood;
    }
}
