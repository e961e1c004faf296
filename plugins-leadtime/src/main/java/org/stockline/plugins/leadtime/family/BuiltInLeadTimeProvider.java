package org.stockline.plugins.leadtime.family;

import java.util.List;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Definition;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;

/** What the built-in providers share: their description of themselves, and checks of common parameters. */
public abstract class BuiltInLeadTimeProvider implements LeadTimeProvider {
    private final String id;
    private final String description;
    private final List<Parameter> parameters;

    BuiltInLeadTimeProvider(String id, String description, Parameter... parameters) {
        this.id = id;
        this.description = description;
        this.parameters = List.of(parameters);
    }

    @Override
    public final String id() {
        return id;
    }

    @Override
    public final String description() {
        return description;
    }

    @Override
    public final List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public final LeadTime create(Parameters values) {
        return new DefinedLeadTime(Definition.of(id, values), build(values), this);
    }

    /** Returns the distribution for these values. */
    abstract LeadTime build(Parameters values);

    /** Returns the rate of each of {@code phases} equal phases, given as either {@code rate} or {@code mean}. */
    static double rateOrMean(Parameters values, double phases) {
        if (values.has("rate") && values.has("mean")) {
            throw new InvalidInputException("mean", "is given beside rate, and each sets the other. Remove one.");
        }
        if (!values.has("rate") && !values.has("mean")) {
            throw new InvalidInputException("rate", "is missing. Give either rate or mean.");
        }
        return values.has("rate") ? values.number("rate") : phases / Require.positive("mean", values.number("mean"));
    }

    /** Requires a positive measure of spread, and points to the family that has none. */
    static double spread(String name, double value) {
        if (value == 0) {
            throw Require.refusal(name, value, "be positive. For a lead time that never varies, use type fixed.");
        }
        return Require.positive(name, value);
    }

    /** Requires the ends of a range of times. */
    static void range(double min, double max) {
        if (!(Require.nonNegative("min", min) < Require.finite("max", max))) {
            String advice = min == max ? "For a lead time that never varies, use type fixed." : "Are the two swapped?";
            throw Require.refusal("max", max, "be above min, " + Require.show(min) + ". " + advice);
        }
    }
}
