package org.stockline.kit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.LeadTimeProvider;
import org.stockline.api.plugin.Provider;
import org.stockline.engine.plugin.Plugin;
import org.stockline.engine.plugin.PluginFailure;
import org.stockline.engine.plugin.Plugins;

/**
 * Runs the {@linkplain Rule rules} on each of a provider's examples, through the real engine. In a test:
 *
 * <pre>{@code
 * Conformance.check(new MyProvider()).assertPassed();
 * }</pre>
 *
 * <p>Runs are seeded, so they repeat. They look for counter-examples at finitely many points, and prove nothing.
 */
public final class Conformance {
    private Conformance() {}

    /** Checks one {@link LeadTimeProvider} or {@link CostProvider}. */
    public static Report check(Provider<?> provider) {
        return check(Plugins.builder().add(provider).build());
    }

    /** Checks every plugin in the set. One that failed to load fails rule P1. */
    public static Report check(Plugins plugins) {
        return check(plugins, id -> true);
    }

    /** Checks the plugins whose ids are chosen. One that failed before it could tell its id is always reported. */
    public static Report check(Plugins plugins, Predicate<String> chosenIds) {
        List<Finding> findings = new ArrayList<>();
        for (Plugin<LeadTimeProvider> plugin : plugins.leadTimes()) {
            if (chosenIds.test(plugin.id())) {
                findings.addAll(new LeadTimeRules(plugin.provider(), plugins).run());
            }
        }
        PolicyGrid grid = null;
        for (Plugin<CostProvider> plugin : plugins.costs()) {
            if (chosenIds.test(plugin.id())) {
                grid = grid == null ? new PolicyGrid() : grid;
                findings.addAll(new CostRules(plugin.provider(), plugins, grid).run());
            }
        }
        for (PluginFailure failure : plugins.failures()) {
            if (failure.id().map(chosenIds::test).orElse(true)) {
                findings.add(failure.id()
                        .map(id -> new Finding(id, Rule.P1, Finding.Verdict.FAILED, failure.toString()))
                        .orElse(new Finding(failure.origin(), Rule.P1, Finding.Verdict.FAILED, failure.problem())));
            }
        }
        return new Report(findings);
    }
}
