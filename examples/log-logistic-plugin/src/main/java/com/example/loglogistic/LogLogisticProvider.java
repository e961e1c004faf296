package com.example.loglogistic;

import java.util.List;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** Makes {@code "type": "log-logistic"} available in scenarios. */
public final class LogLogisticProvider implements LeadTimeProvider {
    @Override
    public String id() {
        return "log-logistic";
    }

    @Override
    public String description() {
        return "Most orders arrive near the median, and a few very late";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.number("shape", "above 1; larger is steadier"),
                Parameter.number("scale", "the median lead time"));
    }

    @Override
    public LeadTime create(Parameters values) {
        return new LogLogistic(values.number("shape"), values.number("scale"));
    }

    @Override
    public List<Parameters> examples() {
        return List.of(
                Parameters.of("shape", 4).with("scale", 2.25),
                Parameters.of("shape", 1.2).with("scale", 0.01));
    }
}
