package org.stockline.engine.plugin;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.guard.PluginFaults;

/** What the sources of plugins have given so far. A provider is admitted only once it has described itself. */
final class DiscoveredProviders {
    static final List<Class<? extends Provider<?>>> SERVICES =
            List.of(LeadTimeProvider.class, CostProvider.class, ForecastProvider.class);

    /** The planner's own, which are no plugins. */
    static final List<String> BUILT_IN_FORECASTS = List.of("plain", "calibrated");

    final List<ProviderClaim> claims = new ArrayList<>();
    final List<PluginFailure> failures = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    final List<PluginLoader> loaders = new ArrayList<>();

    /** Admits a provider, or records why not; returns whether it was admitted. */
    boolean add(Provider<?> provider, String origin, boolean fromFolder) {
        String name = provider.getClass().getName();
        String id = null;
        try {
            id = Objects.requireNonNull(provider.id(), "id() returned null");
            String flaw = flaw(provider, id);
            if (flaw == null) {
                claims.add(new ProviderClaim(id, provider, origin, fromFolder));
                return true;
            }
            record(new PluginFailure(origin, id, name + " " + flaw + " " + PluginFaults.CORRECT_OR_REPORT, null));
        } catch (Throwable e) {
            // Whatever a plugin throws is its own failure, as ServiceLoader treats a constructor's.
            record(new PluginFailure(origin, id, LoadProblems.explain(name, e), e));
        }
        return false;
    }

    private static @Nullable String flaw(Provider<?> provider, String id) {
        if (!(provider instanceof LeadTimeProvider
                || provider instanceof CostProvider
                || provider instanceof ForecastProvider)) {
            return "is neither a LeadTimeProvider nor a CostProvider nor a ForecastProvider.";
        }
        if (provider instanceof ForecastProvider && BUILT_IN_FORECASTS.contains(id)) {
            return "has the id \"" + id + "\", which is that of a built-in forecast.";
        }
        if (!isId(id)) {
            return "has the id \"" + id + "\", but an id is lower-case letters and digits, joined by hyphens.";
        }
        Objects.requireNonNull(provider.description(), "description() returned null");
        List<Parameter> parameters = Objects.requireNonNull(provider.parameters(), "parameters() returned null");
        return flaw(parameters, new HashSet<>(Set.of("type")));
    }

    private static @Nullable String flaw(List<Parameter> parameters, Set<String> taken) {
        for (Parameter parameter : parameters) {
            Objects.requireNonNull(parameter.description(), "a parameter's description is null");
            if (!taken.add(Objects.requireNonNull(parameter.name(), "a parameter's name is null"))) {
                return "has a parameter \"" + parameter.name() + "\", but that key is taken.";
            }
            String flaw = flaw(parameter.fields(), new HashSet<>());
            if (flaw != null) {
                return flaw;
            }
        }
        return null;
    }

    /** Without a regular expression, which would cost every start of the launcher a few milliseconds. */
    private static boolean isId(String id) {
        char before = '-';
        for (int i = 0; i < id.length(); i++) {
            char next = id.charAt(i);
            if (!((next >= 'a' && next <= 'z') || (next >= '0' && next <= '9') || (next == '-' && before != '-'))) {
                return false;
            }
            before = next;
        }
        return before != '-';
    }

    /** Returns whether this class has a provider here already, as when two loaders share a parent. */
    boolean has(Class<?> type) {
        for (ProviderClaim claim : claims) {
            if (claim.provider().getClass() == type) {
                return true;
            }
        }
        return false;
    }

    void fail(String origin, String problem) {
        record(new PluginFailure(origin, null, problem, null));
    }

    /** Records that loading {@code subject}, a class or a file, threw. */
    void fail(String origin, String subject, Throwable cause) {
        record(new PluginFailure(origin, null, LoadProblems.explain(subject, cause), cause));
    }

    private void record(PluginFailure failure) {
        if (failures.stream().noneMatch(known -> known.toString().equals(failure.toString()))) {
            failures.add(failure);
        }
    }

    void warn(String origin, String sentence) {
        warnings.add(origin + ": " + sentence);
    }
}
