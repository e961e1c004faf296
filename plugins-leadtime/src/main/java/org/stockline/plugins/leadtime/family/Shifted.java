package org.stockline.plugins.leadtime.family;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** Another lead time plus a fixed delay. */
public record Shifted(double by, LeadTime leadTime) implements LeadTime {
    public Shifted {
        Require.nonNegative("by", by);
    }

    @Override
    public double mean() {
        return by + leadTime.mean();
    }

    @Override
    public double survival(double time) {
        return time < by ? 1 : leadTime.survival(time - by);
    }

    @Override
    public double[] breakpoints() {
        return DoubleStream.concat(DoubleStream.of(0), Arrays.stream(leadTime.breakpoints()))
                .map(time -> by + time)
                .toArray();
    }

    @Override
    public double sample(RandomGenerator random) {
        return by + leadTime.sample(random);
    }

    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "shifted",
                    "A fixed delay, such as transport, on top of another lead time",
                    Parameter.number("by", "the delay"),
                    Parameter.leadTime("leadTime", "a lead time of any type"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new Shifted(values.number("by"), values.leadTime("leadTime"));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(Parameters.of("by", 3)
                    .with(
                            "leadTime",
                            new Gamma.Provider()
                                    .create(Parameters.of("shape", 0.7).with("rate", 0.5))));
        }
    }
}
