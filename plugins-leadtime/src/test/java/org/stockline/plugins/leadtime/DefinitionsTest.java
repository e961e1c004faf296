package org.stockline.plugins.leadtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Definition;
import org.stockline.api.plugin.LeadTimeProvider;

class DefinitionsTest {
    private static final List<LeadTime> ALL = List.of(
            LeadTimes.fixed(2),
            LeadTimes.exponential(0.5),
            LeadTimes.erlang(3, 2),
            LeadTimes.hyperexponential(new double[] {0.9, 0.1}, new double[] {1, 0.05}),
            LeadTimes.uniform(1, 2),
            LeadTimes.gamma(2.5, 3),
            LeadTimes.gammaWithMoments(14, 5),
            LeadTimes.lognormal(14, 5),
            LeadTimes.weibull(2, 3),
            LeadTimes.truncatedNormal(2, 3),
            LeadTimes.triangular(1, 2, 4),
            LeadTimes.perUnit(LeadTimes.fixed(1), 0.1),
            LeadTimes.phaseType(new double[] {1}, new double[][] {{-2}}),
            LeadTimes.pareto(2, 3),
            LeadTimes.empirical(1, 2),
            LeadTimes.empirical(new double[] {1, 2}, new double[] {3, 1}),
            LeadTimes.mixture(new double[] {1, 2}, List.of(LeadTimes.fixed(1), LeadTimes.fixed(4))),
            LeadTimes.shifted(1, LeadTimes.exponential(1)),
            LeadTimes.sum(LeadTimes.fixed(1), LeadTimes.exponential(1)));

    @Test
    void everyFactorysResultIsBuiltAgainFromItsDefinition() {
        Map<String, LeadTimeProvider> providers = ServiceLoader.load(LeadTimeProvider.class).stream()
                .map(ServiceLoader.Provider::get)
                .collect(Collectors.toMap(LeadTimeProvider::id, provider -> provider));
        for (LeadTime leadTime : ALL) {
            Definition definition = leadTime.definition().orElseThrow();
            LeadTime rebuilt = providers.get(definition.id()).create(definition.parameters());
            assertEquals(leadTime, rebuilt);
            assertEquals(leadTime.hashCode(), rebuilt.hashCode());
            assertEquals(1, ALL.stream().filter(rebuilt::equals).count());
        }
        assertEquals(
                providers.keySet(),
                ALL.stream().map(each -> each.definition().orElseThrow().id()).collect(Collectors.toSet()));
    }

    @Test
    void theTextShowsTheValuesAsTheyWereGiven() {
        assertEquals(
                "shifted{by=1.0, leadTime=gamma{mean=14.0, sd=5.0}}",
                LeadTimes.shifted(1, LeadTimes.gammaWithMoments(14, 5)).toString());
    }

    @Test
    void aCallersArrayIsCopiedAndZeroHasNoSign() {
        double[] values = {-0.0, 2};
        LeadTime leadTime = LeadTimes.empirical(values);
        values[1] = 3;
        assertEquals(LeadTimes.empirical(0, 2), leadTime);
        assertNotEquals(LeadTimes.empirical(values), leadTime);
    }
}
