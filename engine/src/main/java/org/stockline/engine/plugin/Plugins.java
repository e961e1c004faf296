package org.stockline.engine.plugin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeBySize;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.Definition;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameters;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.guard.GuardedCost;
import org.stockline.engine.guard.GuardedForecast;
import org.stockline.engine.guard.GuardedLeadTime;

/**
 * An immutable set of lead-time, cost and forecast providers, by id, with the {@linkplain #failures() failures} met in finding
 * them. A plugin that cannot be loaded costs only itself.
 *
 * <p>The order of discovery decides nothing. Where providers claim one id, a built-in one keeps it against any other,
 * and one of the host's against one from a folder. Between equals neither gets it.
 *
 * <p>Only a set that was read from folders holds anything to {@linkplain #close() close}.
 */
public final class Plugins implements AutoCloseable {
    private static final Plugins NONE = builder().build();

    private final ProviderRegistry<LeadTimeProvider> leadTimes;
    private final ProviderRegistry<CostProvider> costs;
    private final ProviderRegistry<ForecastProvider> forecasts;
    private final List<PluginFailure> failures;
    private final List<String> warnings;
    private final List<PluginLoader> loaders;

    private Plugins(DiscoveredProviders found) {
        this.leadTimes = new ProviderRegistry<>(LeadTimeProvider.class, "lead time", found);
        this.costs = new ProviderRegistry<>(CostProvider.class, "cost", found);
        this.forecasts = new ProviderRegistry<>(ForecastProvider.class, "forecast", found);
        List<PluginFailure> all = new ArrayList<>(found.failures);
        all.addAll(leadTimes.clashes());
        all.addAll(costs.clashes());
        all.addAll(forecasts.clashes());
        if (all.size() > 1) {
            all.sort(Comparator.comparing(PluginFailure::toString));
        }
        this.failures = List.copyOf(all);
        this.warnings = List.copyOf(found.warnings);
        this.loaders = List.copyOf(found.loaders);
    }

    /** Returns no plugins. */
    public static Plugins none() {
        return NONE;
    }

    /** Returns the plugins on the class path or module path that the engine was loaded from. */
    public static Plugins discover() {
        return builder().discover().build();
    }

    /** Returns a builder without any source of plugins. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the lead-time plugins, sorted by id. */
    public List<Plugin<LeadTimeProvider>> leadTimes() {
        return leadTimes.all();
    }

    /** Returns the cost plugins, sorted by id. */
    public List<Plugin<CostProvider>> costs() {
        return costs.all();
    }

    /**
     * Returns the forecast plugins, sorted by id.
     *
     * @since 1.2
     */
    public List<Plugin<ForecastProvider>> forecasts() {
        return forecasts.all();
    }

    /** Returns what could not be loaded, or lost its id in a clash, sorted by origin. */
    public List<PluginFailure> failures() {
        return failures;
    }

    /** Returns sentences on plugins that work but are badly packed, such as one with its own copy of the API. */
    public List<String> warnings() {
        return warnings;
    }

    /** Returns the lead-time plugin with this id, or throws an {@link InvalidInputException} that says why not. */
    public Plugin<LeadTimeProvider> leadTime(String id) {
        return leadTimes.find(id, failures);
    }

    /** Returns the cost plugin with this id, or throws an {@link InvalidInputException} that says why not. */
    public Plugin<CostProvider> cost(String id) {
        return costs.find(id, failures);
    }

    /** Builds a lead time by id. Any later fault of it is reported under the plugin's id and origin. */
    public LeadTime createLeadTime(String id, Parameters values) {
        Plugin<LeadTimeProvider> plugin = leadTime(id);
        LeadTime built = create(plugin, values);
        // A plugin that wraps other lead times may know nothing of sizes, so it is built anew around those of each
        // size.
        // Nothing says that it then grows with them.
        Supplier<Optional<LeadTimeBySize>> sizes = () -> built.bySize()
                .or(() ->
                        values.bySize(parts -> create(plugin, parts)).map(rebuilt -> units -> rebuilt.forOrder(units)));
        return new GuardedLeadTime(built, plugin.faults(), Definition.of(id, values), sizes);
    }

    /** Builds a cost by id. Any later fault of it is reported under the plugin's id and origin. */
    public CostFunction createCost(String id, Parameters values) {
        Plugin<CostProvider> plugin = cost(id);
        return new GuardedCost(create(plugin, values), plugin.faults(), Definition.of(id, values));
    }

    /**
     * Builds a forecast by id. Any later fault of it or of its models is reported under the plugin's id and origin.
     *
     * @throws InvalidInputException if there is no such plugin; it says why not
     * @since 1.2
     */
    public ForecastMethod createForecast(String id, Parameters values) {
        Plugin<ForecastProvider> plugin = forecasts.find(
                id,
                failures,
                DiscoveredProviders.BUILT_IN_FORECASTS,
                problem ->
                        InvalidInputException.ofSetting(InvalidInputException.Reason.BAD_VALUE, "forecast", problem));
        return new GuardedForecast(create(plugin, values), plugin.faults());
    }

    private static <T> T create(Plugin<? extends Provider<T>> plugin, Parameters values) {
        Provider<T> provider = plugin.provider();
        try {
            ParameterNames.require(provider.parameters(), values);
            return Objects.requireNonNull(provider.create(values), "a null for what it builds");
        } catch (RuntimeException | LinkageError e) {
            throw plugin.faults().threw("create()", e);
        }
    }

    /**
     * Closes the jars that were opened from folders, so that they can be replaced; Windows locks them until then.
     * Their plugins must not be used afterwards.
     */
    @Override
    public void close() {
        for (PluginLoader loader : loaders) {
            loader.release();
        }
    }

    /** Gathers plugins from any number of sources, each read when it is added. For one thread and one set. */
    public static final class Builder {
        private final DiscoveredProviders found = new DiscoveredProviders();
        private final PluginFolders folders = new PluginFolders(found);
        private boolean built;

        private Builder() {}

        /** Adds the plugins on the class path or module path that the engine was loaded from. */
        public Builder discover() {
            if (Plugins.class.getModule().getLayer() == ModuleLayer.boot()
                    && System.getProperty("jdk.module.main") != null
                    && System.getProperty("java.class.path", "").isEmpty()) {
                // A class loader would open every module's jar to look for service files, which only a class path uses.
                return addLayer(ModuleLayer.boot());
            }
            ClassLoader own = Plugins.class.getClassLoader();
            return addClassLoader(own == null ? ClassLoader.getSystemClassLoader() : own);
        }

        /** Adds a provider of lead times, costs or forecasts, with its module or jar as its origin. */
        public Builder add(Provider<?> provider) {
            return add(provider, Origins.of(provider.getClass()));
        }

        /** Adds a provider under an origin of the caller's choice, which listings and messages show. */
        public Builder add(Provider<?> provider, String origin) {
            requireUnbuilt();
            found.add(Objects.requireNonNull(provider, "provider"), Objects.requireNonNull(origin, "origin"), false);
            return this;
        }

        /** Adds the providers that {@link java.util.ServiceLoader} finds through this loader and its parents. */
        public Builder addClassLoader(ClassLoader loader) {
            requireUnbuilt();
            ServiceLookup.through(Objects.requireNonNull(loader, "loader"), found);
            return this;
        }

        /** Adds the providers of this layer's own modules, and not those of its parents. */
        public Builder addLayer(ModuleLayer layer) {
            requireUnbuilt();
            ServiceLookup.within(Objects.requireNonNull(layer, "layer"), found);
            return this;
        }

        /**
         * Adds the plugins in a folder. Each jar in it is one plugin, and so is each subfolder, with all the jars
         * below it. Each plugin gets a class loader of its own, which separates libraries but is no sandbox. The path
         * of a single jar is taken too.
         *
         * @throws InvalidInputException if nothing is at that path
         */
        public Builder addFolder(Path folder) {
            requireUnbuilt();
            folders.read(folder);
            return this;
        }

        /** Records what a host's own way of loading plugins could not load; {@code problem} is one or more sentences. */
        public Builder addFailure(String origin, String problem) {
            requireUnbuilt();
            found.fail(Objects.requireNonNull(origin, "origin"), Objects.requireNonNull(problem, "problem"));
            return this;
        }

        /** Settles clashes of ids and returns the set. The builder cannot be used again. */
        public Plugins build() {
            requireUnbuilt();
            built = true;
            return new Plugins(found);
        }

        private void requireUnbuilt() {
            if (built) {
                throw new IllegalStateException("This builder has built its plugins, which now own what it opened");
            }
        }
    }
}
