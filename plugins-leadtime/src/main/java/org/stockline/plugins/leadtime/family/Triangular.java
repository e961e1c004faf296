package org.stockline.plugins.leadtime.family;

import java.util.List;
import java.util.random.RandomGenerator;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** A lead time whose density rises in a line from min to mode, and falls in a line to max. */
public record Triangular(double min, double mode, double max) implements LeadTime {
    public Triangular {
        BuiltInLeadTimeProvider.range(min, max);
        if (!(min <= mode && mode <= max)) {
            throw Require.refusal(
                    "mode", mode, "lie from min, " + Require.show(min) + ", to max, " + Require.show(max) + ".");
        }
    }

    @Override
    public double mean() {
        return (min + mode + max) / 3;
    }

    @Override
    public double survival(double time) {
        if (time <= min) {
            return 1;
        }
        if (time < mode) {
            return 1 - (time - min) / (max - min) * ((time - min) / (mode - min));
        }
        return time < max ? (max - time) / (max - min) * ((max - time) / (max - mode)) : 0;
    }

    @Override
    public double[] breakpoints() {
        return new double[] {min, mode, max};
    }

    @Override
    public double sample(RandomGenerator random) {
        double reach = random.nextDouble() * (max - min);
        return reach < mode - min
                ? min + Math.sqrt(reach * (mode - min))
                : Math.max(mode, max - Math.sqrt((max - min - reach) * (max - mode)));
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "triangular",
                    "From a best case, a likeliest case and a worst case",
                    Parameter.number("min", "the shortest lead time"),
                    Parameter.number("mode", "the likeliest"),
                    Parameter.number("max", "the longest"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Triangular(values.number("min"), values.number("mode"), values.number("max"));
        }

        @Override
        public List<Parameters> examples() {
            Parameters range = Parameters.of("min", 2).with("max", 11);
            return List.of(range.with("mode", 5), range.with("mode", 2));
        }
    }
}
