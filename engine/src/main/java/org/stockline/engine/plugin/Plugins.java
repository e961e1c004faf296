package org.stockline.engine.plugin;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.cost.CostProvider;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeProvider;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.guard.Culprit;
import org.stockline.engine.guard.GuardedCost;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.text.Spelling;

/** An immutable set of lead-time and cost providers, by id. */
public final class Plugins {
    private static final Plugins NONE = new Plugins(new TreeMap<>(), new TreeMap<>());

    private final SortedMap<String, Plugin<LeadTimeProvider>> leadTimes;
    private final SortedMap<String, Plugin<CostProvider>> costs;

    private Plugins(
            SortedMap<String, Plugin<LeadTimeProvider>> leadTimes, SortedMap<String, Plugin<CostProvider>> costs) {
        this.leadTimes = leadTimes;
        this.costs = costs;
    }

    /** Returns no plugins. */
    public static Plugins none() {
        return NONE;
    }

    /** Returns the plugins on the class path or module path that the engine was loaded from. */
    public static Plugins discover() {
        return new Plugins(load(LeadTimeProvider.class), load(CostProvider.class));
    }

    private static <P extends Provider<?>> SortedMap<String, Plugin<P>> load(Class<P> service) {
        SortedMap<String, Plugin<P>> found = new TreeMap<>();
        for (P provider : ServiceLoader.load(service, Plugins.class.getClassLoader())) {
            Module module = provider.getClass().getModule();
            String origin =
                    module.isNamed() ? module.getName() : provider.getClass().getName();
            found.put(provider.id(), new Plugin<>(provider, origin));
        }
        return found;
    }

    /** Returns the lead-time plugins, sorted by id. */
    public List<Plugin<LeadTimeProvider>> leadTimes() {
        return List.copyOf(leadTimes.values());
    }

    /** Returns the cost plugins, sorted by id. */
    public List<Plugin<CostProvider>> costs() {
        return List.copyOf(costs.values());
    }

    /** Returns the lead-time plugin with this id, or throws an {@link InvalidInputException} that says why not. */
    public Plugin<LeadTimeProvider> leadTime(String id) {
        return find(leadTimes, id, "lead time");
    }

    /** Returns the cost plugin with this id, or throws an {@link InvalidInputException} that says why not. */
    public Plugin<CostProvider> cost(String id) {
        return find(costs, id, "cost");
    }

    /** Builds a lead time by id. Any later fault of it is reported under the plugin's id and origin. */
    public LeadTime createLeadTime(String id, Parameters values) {
        Plugin<LeadTimeProvider> plugin = leadTime(id);
        Culprit culprit = new Culprit(id + " (" + plugin.origin() + ")");
        return new GuardedLeadTime(create(plugin.provider(), values, culprit), culprit);
    }

    /** Builds a cost by id. Any later fault of it is reported under the plugin's id and origin. */
    public CostFunction createCost(String id, Parameters values) {
        Plugin<CostProvider> plugin = cost(id);
        Culprit culprit = new Culprit(id + " (" + plugin.origin() + ")");
        return new GuardedCost(create(plugin.provider(), values, culprit), culprit);
    }

    private static <P extends Provider<?>> Plugin<P> find(SortedMap<String, Plugin<P>> known, String id, String kind) {
        Plugin<P> plugin = known.get(id);
        if (plugin == null) {
            throw new InvalidInputException(
                    "type",
                    "is \"" + id + "\" but no " + kind + " has that name. " + Spelling.advice(id, known.keySet()));
        }
        return plugin;
    }

    private static <T> T create(Provider<T> provider, Parameters values, Culprit culprit) {
        try {
            requireNames(provider.parameters(), values);
            return java.util.Objects.requireNonNull(provider.create(values), "a null for what it builds");
        } catch (RuntimeException | LinkageError e) {
            throw culprit.threw("create()", e);
        }
    }

    private static void requireNames(List<Parameter> described, Parameters values) {
        List<String> known = new ArrayList<>();
        for (Parameter parameter : described) {
            known.add(parameter.name());
        }
        for (String name : values.names()) {
            if (!known.contains(name)) {
                throw new InvalidInputException(name, "is not a known key. " + Spelling.advice(name, known));
            }
        }
        for (Parameter parameter : described) {
            if (parameter.isRequired() && !values.has(parameter.name())) {
                throw new InvalidInputException(parameter.name(), "is missing. Give " + parameter.description() + ".");
            }
            if (parameter.kind() == Parameter.Kind.GROUPS && values.has(parameter.name())) {
                List<Parameters> groups = values.groups(parameter.name());
                for (int i = 0; i < groups.size(); i++) {
                    try {
                        requireNames(parameter.fields(), groups.get(i));
                    } catch (InvalidInputException e) {
                        throw e.under(parameter.name() + "[" + i + "]");
                    }
                }
            }
        }
    }
}
