package org.stockline.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.stockline.engine.plugin.Plugins;
import org.stockline.kit.Finding.Verdict;

class BuiltInsTest {
    private static final Report REPORT = Conformance.check(Plugins.discover());

    @Test
    void everyBuiltInKeepsEveryRule() {
        REPORT.assertPassed();
        assertEquals(
                22, REPORT.findings().stream().map(Finding::plugin).distinct().count());
    }

    @Test
    void theRulesOnOptionalAbilitiesAreNotSkippedWhereTheyApply() {
        Map<String, List<Rule>> applying = Map.of(
                "exponential",
                List.of(Rule.L4, Rule.L6),
                "gamma",
                List.of(Rule.L4, Rule.L7, Rule.L8),
                "lognormal",
                List.of(Rule.L7, Rule.L8),
                "weibull",
                List.of(Rule.L8),
                "per-unit",
                List.of(Rule.L9, Rule.L10),
                "phase-type",
                List.of(Rule.L4, Rule.L5),
                "pareto",
                List.of(Rule.L2, Rule.L5),
                "mixture",
                List.of(Rule.P3, Rule.L4),
                "truckload",
                List.of(Rule.C2),
                "overflow-storage",
                List.of(Rule.C3));
        applying.forEach((id, rules) -> assertTrue(rules(id, Verdict.PASSED).containsAll(rules), REPORT::toString));
    }

    @Test
    void whatIsNotOfferedIsReportedAsSkipped() {
        assertEquals(List.of(Rule.C3), rules("standard", Verdict.SKIPPED));
    }

    private static List<Rule> rules(String id, Verdict verdict) {
        return REPORT.findings(verdict).stream()
                .filter(finding -> finding.plugin().equals(id))
                .map(Finding::rule)
                .toList();
    }
}
