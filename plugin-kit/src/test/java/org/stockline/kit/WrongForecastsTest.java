package org.stockline.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.stockline.api.forecast.DemandSeries;
import org.stockline.api.forecast.ForecastMethod;
import org.stockline.api.forecast.ForecastModel;
import org.stockline.api.plugin.ForecastProvider;
import org.stockline.api.plugin.Parameters;
import org.stockline.kit.Finding.Verdict;

/** The mean of an item's history, with one deliberate fault at a time. */
class WrongForecastsTest {
    enum Fault {
        TAKES_A_BUILT_IN_ID(Rule.P1),
        LEARNS_DIFFERENTLY_EACH_TIME(Rule.P4),
        FORECASTS_ONE_PERIOD(Rule.F1),
        READS_ONLY_THE_LAST_PERIOD(Rule.F1),
        FOLLOWS_A_FALL_BELOW_ZERO(Rule.F1),
        NEEDS_A_SAMPLE(Rule.F1),
        FORECASTS_A_DAY(Rule.F2, Rule.F3),
        IGNORES_STOCK_OUTS(Rule.F3),
        HOLDS_WHAT_CANNOT_BE_SENT(Rule.F4);

        @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
        final List<Rule> rules;

        Fault(Rule... rules) {
            this.rules = List.of(rules);
        }
    }

    @Test
    void withoutAFaultEveryRuleOnForecastsPasses() {
        assertEquals(
                List.of(Rule.P1, Rule.P2, Rule.P4, Rule.F1, Rule.F2, Rule.F3, Rule.F4), rules(null, Verdict.PASSED));
    }

    @ParameterizedTest
    @EnumSource
    void eachFaultFailsItsOwnRulesAndNoOther(Fault fault) {
        assertEquals(fault.rules, rules(fault, Verdict.FAILED));
    }

    private static List<Rule> rules(Fault fault, Verdict verdict) {
        return Conformance.check(new Mean(fault, new AtomicInteger())).findings(verdict).stream()
                .map(Finding::rule)
                .toList();
    }

    private record Mean(Fault fault, AtomicInteger lessons) implements ForecastProvider {
        @Override
        public String id() {
            return fault == Fault.TAKES_A_BUILT_IN_ID ? "plain" : "mean";
        }

        @Override
        public String description() {
            return "The mean";
        }

        @Override
        public ForecastMethod create(Parameters parameters) {
            return sample -> new Model(
                    fault,
                    fault == Fault.LEARNS_DIFFERENTLY_EACH_TIME ? 1e-6 * lessons.incrementAndGet() : 0,
                    fault == Fault.HOLDS_WHAT_CANNOT_BE_SENT || fault == Fault.NEEDS_A_SAMPLE ? first(sample) : "");
        }

        private Object first(List<DemandSeries> sample) {
            return fault == Fault.NEEDS_A_SAMPLE ? sample.get(0).group() : sample;
        }
    }

    private record Model(Fault fault, double extra, Object held) implements ForecastModel {
        @Override
        public double[] forecast(DemandSeries series) {
            int last = series.length() - 1;
            int first = fault == Fault.READS_ONLY_THE_LAST_PERIOD ? last : 0;
            double units = IntStream.rangeClosed(first, last)
                    .mapToDouble(series::units)
                    .sum();
            double time = fault == Fault.IGNORES_STOCK_OUTS
                    ? series.length()
                    : IntStream.rangeClosed(first, last)
                            .mapToDouble(series::exposure)
                            .sum();
            double mean = units / time / (fault == Fault.FORECASTS_A_DAY ? series.periodDays() : 1) + extra;
            double slope = fault == Fault.FOLLOWS_A_FALL_BELOW_ZERO ? (series.units(last) - series.units(0)) / time : 0;
            double[] means = new double[fault == Fault.FORECASTS_ONE_PERIOD ? 1 : series.horizon()];
            Arrays.setAll(means, ahead -> mean + slope * ahead);
            return means;
        }
    }
}
