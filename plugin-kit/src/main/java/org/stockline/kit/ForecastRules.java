package org.stockline.kit;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.stockline.api.error.PluginException;
import org.stockline.api.error.Require;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.forecast.ForecastModel;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.engine.plugin.Plugins;

/** The rules F1 to F4. */
final class ForecastRules extends ProviderRules<ForecastMethod> {
    /** How far the total for steady items may be off. A mean of only their last period is within 0.1. */
    private static final double TOLERANCE = 0.2;

    private final ClassLoader loader;
    private final boolean isNamed;
    private final List<DemandSeries> sample = TrialSeries.mixed(7, 110);
    private final IdentityHashMap<ForecastMethod, ForecastModel> learned = new IdentityHashMap<>();

    /** Unless the forecast {@code isNamed}, a machine that cannot load its native library skips the rules. */
    ForecastRules(ForecastProvider provider, Plugins host, boolean isNamed) {
        super(provider, host::createForecast, method -> Optional.empty());
        this.loader = provider.getClass().getClassLoader();
        this.isNamed = isNamed;
    }

    private ForecastModel model(ForecastMethod method) {
        return learned.computeIfAbsent(method, unused -> method.learn(sample));
    }

    /** The host refuses every answer that is no mean. */
    @Override
    void requireSound(ForecastMethod member) {
        List<DemandSeries> awkward = TrialSeries.awkward();
        for (List<DemandSeries> other : List.of(List.<DemandSeries>of(), awkward, TrialSeries.mixed(365.0 / 12, 30))) {
            deadline().check();
            ForecastModel model = member.learn(other);
            other.forEach(model::forecast);
            awkward.forEach(model::forecast);
        }
        sample.forEach(model(member)::forecast);
        awkward.forEach(model(member)::forecast);
    }

    @Override
    double answer(ForecastMethod member, int question) {
        return Arrays.stream(model(member).forecast(sample.get(question))).sum();
    }

    @Override
    void applyOwnRules() {
        applyFirst(Rule.F1, example -> requireSoundIfItRuns(create(example)));
        apply(Rule.F2, example -> findsSteadyDemand(create(example), 1));
        apply(Rule.F3, example -> findsSteadyDemand(create(example), 0.5));
        apply(Rule.F4, example -> survivesSerialization(model(create(example))));
    }

    private void requireSoundIfItRuns(ForecastMethod method) {
        try {
            requireSound(method);
        } catch (PluginException e) {
            if (!isNamed && e.getCause() instanceof UnsatisfiedLinkError) {
                throw skipRemaining("It cannot run on this machine. " + e.getMessage());
            }
            throw e;
        }
    }

    private static void findsSteadyDemand(ForecastMethod method, double exposure) {
        List<DemandSeries> steady = TrialSeries.steady(exposure);
        ForecastModel model = method.learn(steady);
        double mean = steady.stream()
                .flatMapToDouble(series -> Arrays.stream(model.forecast(series)))
                .average()
                .orElseThrow();
        if (Math.abs(mean / TrialSeries.STEADY_UNITS - 1) > TOLERANCE) {
            throw EarlyVerdict.fail("Items with a demand of " + Require.show(TrialSeries.STEADY_UNITS) + " in a period"
                    + (exposure < 1 ? ", which were in stock for half of each," : "") + " are forecast "
                    + Require.show(Math.rint(100 * mean) / 100) + ".");
        }
    }

    private void survivesSerialization(ForecastModel model) {
        ForecastModel copy;
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
                out.writeObject(model);
            }
            copy = read(bytes.toByteArray());
        } catch (IOException | ClassNotFoundException e) {
            throw EarlyVerdict.fail("Its model cannot be sent to another machine: " + e + ".");
        }
        for (DemandSeries series : sample) {
            if (!Arrays.equals(model.forecast(series), copy.forecast(series))) {
                throw EarlyVerdict.fail("A serialized copy of its model gives another forecast.");
            }
        }
    }

    private ForecastModel read(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes)) {
            /** A plugin from a folder has a loader of its own. */
            @Override
            protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
                try {
                    return Class.forName(type.getName(), false, loader);
                } catch (ClassNotFoundException ofTheHost) {
                    return super.resolveClass(type);
                }
            }
        }) {
            return (ForecastModel) in.readObject();
        }
    }
}
