package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.numbers.gamma.InverseErfc;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** A normal lead time, given that it is positive. */
public final class TruncatedNormal implements LeadTime {
    /** Further below zero, the normal's tail underflows before the lead time's does. */
    private static final double MOST_SCALES_BELOW_ZERO = 30;

    private final double location;

    /** The normal's standard deviation times √2, the unit of the error function. */
    private final double width;

    /** Twice the normal's probability of being positive. */
    private final double kept;

    /** Creates the member from the mean and standard deviation of the normal before it is cut at 0. */
    public TruncatedNormal(double location, double scale) {
        if (Require.finite("location", location)
                < -MOST_SCALES_BELOW_ZERO * BuiltInLeadTimeProvider.spread("scale", scale)) {
            throw Require.refusal(
                    "location", location, "be at most 30 scales below 0. So far out, use type exponential.");
        }
        this.location = location;
        this.width = scale * Math.sqrt(2);
        this.kept = Erfc.value(-location / width);
    }

    @Override
    public double mean() {
        return location + width / (Math.sqrt(Math.PI) * Erfcx.value(-location / width));
    }

    @Override
    public double survival(double time) {
        return Erfc.value((time - location) / width) / kept;
    }

    @Override
    public double sample(RandomGenerator random) {
        // Rounding can put the very shortest draws just under 0.
        return Math.max(0, location + width * InverseErfc.value(kept * (1 - random.nextDouble())));
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "truncated-normal",
                    "A bell curve without its negative part",
                    Parameter.number("location", "the mean of the normal before it is cut at 0"),
                    Parameter.number("scale", "its standard deviation before the cut"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new TruncatedNormal(values.number("location"), values.number("scale"));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.of("location", 10).with("scale", 3),
                    Parameters.of("location", -4).with("scale", 2));
        }
    }
}
