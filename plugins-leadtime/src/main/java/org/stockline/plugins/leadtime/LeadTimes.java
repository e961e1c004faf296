package org.stockline.plugins.leadtime;

import java.util.List;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.family.Empirical;
import org.stockline.plugins.leadtime.family.ErlangProvider;
import org.stockline.plugins.leadtime.family.Exponential;
import org.stockline.plugins.leadtime.family.Fixed;
import org.stockline.plugins.leadtime.family.Gamma;
import org.stockline.plugins.leadtime.family.HyperexponentialProvider;
import org.stockline.plugins.leadtime.family.Lognormal;
import org.stockline.plugins.leadtime.family.Mixture;
import org.stockline.plugins.leadtime.family.Pareto;
import org.stockline.plugins.leadtime.family.PerUnit;
import org.stockline.plugins.leadtime.family.PhaseType;
import org.stockline.plugins.leadtime.family.Shifted;
import org.stockline.plugins.leadtime.family.Sum;
import org.stockline.plugins.leadtime.family.Triangular;
import org.stockline.plugins.leadtime.family.TruncatedNormal;
import org.stockline.plugins.leadtime.family.Uniform;
import org.stockline.plugins.leadtime.family.Weibull;

/**
 * The built-in lead times, for embedders. Times are in the scenario's unit, and rates in its inverse. Each factory
 * throws {@link org.stockline.api.error.InvalidInputException} for a value out of range, NaN included.
 *
 * <p>Each has a {@linkplain LeadTime#definition() definition}, and equals a lead time of the same type with the same
 * values, such as itself after it was written to JSON and read again.
 */
public final class LeadTimes {
    private LeadTimes() {}

    /** Returns a lead time that is always {@code value} ≥ 0. */
    public static LeadTime fixed(double value) {
        return new Fixed.Provider().create(Parameters.of("value", value));
    }

    /** Returns the exponential lead time with mean 1/rate. */
    public static LeadTime exponential(double rate) {
        return new Exponential.Provider().create(Parameters.of("rate", rate));
    }

    /** Returns the sum of {@code shape} exponential phases, each of this rate; its mean is shape/rate. */
    public static LeadTime erlang(int shape, double rate) {
        return new ErlangProvider().create(Parameters.of("shape", shape).with("rate", rate));
    }

    /** Returns an exponential lead time whose rate is {@code rates[i]} with probability {@code probabilities[i]}. */
    public static LeadTime hyperexponential(double[] probabilities, double[] rates) {
        return new HyperexponentialProvider()
                .create(Parameters.none().with("probabilities", probabilities).with("rates", rates));
    }

    /** Returns the uniform lead time, for 0 ≤ min &lt; max. */
    public static LeadTime uniform(double min, double max) {
        return new Uniform.Provider().create(Parameters.of("min", min).with("max", max));
    }

    /** Returns the gamma lead time with mean shape/rate and variance shape/rate². */
    public static LeadTime gamma(double shape, double rate) {
        return new Gamma.Provider().create(Parameters.of("shape", shape).with("rate", rate));
    }

    /** Returns the gamma lead time with this mean and standard deviation. */
    public static LeadTime gammaWithMoments(double mean, double sd) {
        return new Gamma.Provider().create(Parameters.of("mean", mean).with("sd", sd));
    }

    /** Returns the lognormal lead time with this mean and standard deviation, of the time itself and not its log. */
    public static LeadTime lognormal(double mean, double sd) {
        return new Lognormal.Provider().create(Parameters.of("mean", mean).with("sd", sd));
    }

    /** Returns the lead time with P(L &gt; t) = exp(−(t/scale)^shape). */
    public static LeadTime weibull(double shape, double scale) {
        return new Weibull.Provider().create(Parameters.of("shape", shape).with("scale", scale));
    }

    /** Returns a normal with mean {@code location} and standard deviation {@code scale}, given that it is positive. */
    public static LeadTime truncatedNormal(double location, double scale) {
        return new TruncatedNormal.Provider()
                .create(Parameters.of("location", location).with("scale", scale));
    }

    /** Returns the triangular lead time, for 0 ≤ min ≤ mode ≤ max and min &lt; max. */
    public static LeadTime triangular(double min, double mode, double max) {
        return new Triangular.Provider()
                .create(Parameters.of("min", min).with("mode", mode).with("max", max));
    }

    /** Returns the lead time with P(L &gt; t) = (min/t)^shape for t ≥ min. It has a mean only for shape &gt; 1. */
    public static LeadTime pareto(double shape, double min) {
        return new Pareto.Provider().create(Parameters.of("shape", shape).with("min", min));
    }

    /** Returns a lead time that takes each of the values equally often. */
    public static LeadTime empirical(double... values) {
        return new Empirical.Provider().create(Parameters.none().with("values", values));
    }

    /** Returns a lead time that takes the values in proportion to their weights. */
    public static LeadTime empirical(double[] values, double[] weights) {
        return new Empirical.Provider()
                .create(Parameters.none().with("values", values).with("weights", weights));
    }

    /** Returns a lead time drawn from one of the components, in proportion to their weights. */
    public static LeadTime mixture(double[] weights, List<LeadTime> components) {
        return new Mixture.Provider().create(Mixture.values(weights, components));
    }

    /** Returns {@code leadTime} plus the fixed delay {@code by} ≥ 0. */
    public static LeadTime shifted(double by, LeadTime leadTime) {
        return new Shifted.Provider().create(Parameters.of("by", by).with("leadTime", leadTime));
    }

    /**
     * Returns the time for independent stages in a row, such as making and shipping.
     *
     * @throws org.stockline.api.error.InvalidInputException for no stages, or more than 20
     * @since 1.1
     */
    public static LeadTime sum(LeadTime... parts) {
        return sum(List.of(parts));
    }

    /**
     * Returns the time for a list of independent stages in a row.
     *
     * @throws org.stockline.api.error.InvalidInputException for no stages, or more than 20
     * @since 1.1
     */
    public static LeadTime sum(List<LeadTime> parts) {
        return new Sum.Provider().create(Parameters.none().withLeadTimes("parts", parts));
    }

    /**
     * Returns {@code leadTime} plus {@code timePerUnit} ≥ 0 for each unit of the order.
     *
     * @since 1.2
     */
    public static LeadTime perUnit(LeadTime leadTime, double timePerUnit) {
        return new PerUnit.Provider()
                .create(Parameters.none().with("leadTime", leadTime).with("timePerUnit", timePerUnit));
    }

    /**
     * Returns the time until a Markov chain leaves its phases, of which there are at most 100.
     *
     * @param start the probability of each phase; they sum to 1
     * @param generator the rate from each row's phase to each column's, with minus the whole rate of leaving a phase on
     *     the diagonal. What a row lacks to a sum of 0 is its rate to the delivery
     * @throws org.stockline.api.error.InvalidInputException also if some phase never leads to the delivery
     * @since 1.2
     */
    public static LeadTime phaseType(double[] start, double[][] generator) {
        return new PhaseType.Provider()
                .create(Parameters.none().with("start", start).with("generator", generator));
    }
}
