package org.stockline.plugins.leadtime.family;

import java.util.List;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** Provides {@code erlang}: the gamma lead times of whole shape, each a sum of equal exponential phases. */
public final class ErlangProvider extends BuiltInLeadTimeProvider {
    public ErlangProvider() {
        super(
                "erlang",
                "A row of equal exponential phases",
                Parameter.wholeNumber("shape", "the number of phases"),
                Parameter.number("rate", "the rate of each phase; give this or mean")
                        .optional(),
                Parameter.number("mean", "the mean of the whole lead time").optional());
    }

    @Override
    LeadTime build(Parameters values) {
        double shape = (double) values.wholeNumber("shape");
        return new Gamma(shape, rateOrMean(values, shape));
    }

    @Override
    public List<Parameters> examples() {
        return List.of(
                Parameters.of("shape", 5).with("rate", 2),
                Parameters.of("shape", 400).with("mean", 21));
    }
}
