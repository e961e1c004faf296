package org.stockline.kit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.CostProvider;
import org.stockline.api.plugin.ForecastProvider;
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
 * <p>Runs are seeded, so they repeat. They look for counter-examples at finitely many points, and prove nothing. A
 * slow survival function is tried at fewer points, and a rule that cannot finish in 8 seconds is reported as skipped.
 */
public final class Conformance {
    private static final Set<Rule> NEED_A_PROVIDER = EnumSet.of(Rule.P1, Rule.P2, Rule.P3, Rule.P5, Rule.L7, Rule.L8);

    private Conformance() {}

    /**
     * Checks one lead time, by the rules that need no provider: L1 to L6, L9, L10 and P4.
     *
     * @since 1.1
     */
    public static Report checkLeadTime(LeadTime leadTime) {
        return checkInstance(new InstanceProvider.OfLeadTime("lead-time", leadTime));
    }

    /**
     * Checks one cost, by the rules that need no provider: C1 to C3 and P4.
     *
     * @since 1.1
     */
    public static Report checkCost(CostFunction cost) {
        return checkInstance(new InstanceProvider.OfCost("cost", cost));
    }

    private static Report checkInstance(InstanceProvider<?> provider) {
        String origin = provider.instance().getClass().getName();
        Report report = check(Plugins.builder().add(provider, origin).build());
        return new Report(report.findings().stream()
                .filter(finding -> !NEED_A_PROVIDER.contains(finding.rule()))
                .toList());
    }

    /** Checks one {@link LeadTimeProvider}, {@link CostProvider} or {@link ForecastProvider}. */
    public static Report check(Provider<?> provider) {
        return check(Plugins.builder().add(provider).build(), id -> true);
    }

    /**
     * Checks every plugin in the set. One that failed to load fails rule P1. A forecast whose native library does not load
     * on this machine is skipped; it fails only where it is checked by itself, or chosen by its id.
     */
    public static Report check(Plugins plugins) {
        return check(plugins, id -> true, false);
    }

    /** Checks the plugins whose ids are chosen. One that failed before it could tell its id is always reported. */
    public static Report check(Plugins plugins, Predicate<String> chosenIds) {
        return check(plugins, chosenIds, true);
    }

    private static Report check(Plugins plugins, Predicate<String> chosenIds, boolean areNamed) {
        List<Finding> findings = new ArrayList<>();
        for (Plugin<LeadTimeProvider> plugin : plugins.leadTimes()) {
            if (chosenIds.test(plugin.id())) {
                findings.addAll(new LeadTimeRules(plugin.provider(), plugins).run());
            }
        }
        TrialPolicies grid = null;
        for (Plugin<CostProvider> plugin : plugins.costs()) {
            if (chosenIds.test(plugin.id())) {
                grid = grid == null ? new TrialPolicies() : grid;
                findings.addAll(new CostRules(plugin.provider(), plugins, grid).run());
            }
        }
        for (Plugin<ForecastProvider> plugin : plugins.forecasts()) {
            if (chosenIds.test(plugin.id())) {
                findings.addAll(new ForecastRules(plugin.provider(), plugins, areNamed).run());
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
