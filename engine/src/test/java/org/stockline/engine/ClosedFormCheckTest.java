package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.PluginException;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.engine.guard.GuardedLeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Shortage;
import org.stockline.plugins.leadtime.LeadTimes;

/** Shortcuts of a plugin that contradict its survival function, although they keep its mean. */
class ClosedFormCheckTest {
    private record TwoFaced(LeadTime law, LeadTime shortcuts) implements LeadTime {
        @Override
        public double mean() {
            return law.mean();
        }

        @Override
        public double survival(double time) {
            return law.survival(time);
        }

        @Override
        public Optional<LeadTimeDemand> demand(DemandRequest request) {
            return shortcuts.demand(request);
        }

        @Override
        public OptionalDouble memorylessRate() {
            return shortcuts.memorylessRate();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.02, 20, 5000})
    void aDemandOfAnotherLawIsBlamed(double rate) {
        for (LeadTime other : List.of(LeadTimes.fixed(2.5), LeadTimes.gammaWithMoments(2.5, 2.4))) {
            Scenario scenario = Scenario.of(Demand.poisson(rate), new TwoFaced(LeadTimes.exponential(0.4), other))
                    .withCost(Fixtures.PAPER_COST);
            for (Scenario asked : List.of(
                    scenario,
                    scenario.withShortage(Shortage.BACKORDERS),
                    scenario.withLeadTime(LeadTimes.sum(scenario.leadTime(), LeadTimes.fixed(0)))
                            .withDemand(Demand.poisson(20)))) {
                PluginException fault = assertThrows(PluginException.class, () -> ENGINE.optimize(asked));
                assertTrue(fault.getMessage().contains("contradicts its survival()"), fault.getMessage());
            }
        }
    }

    private record WrongLosses(LeadTime law, LeadTime ofLosses) implements LeadTime {
        @Override
        public double mean() {
            return law.mean();
        }

        @Override
        public double survival(double time) {
            return law.survival(time);
        }

        @Override
        public Optional<LeadTimeDemand> demand(DemandRequest request) {
            LeadTimeDemand tails = request.demandDuring(law);
            LeadTimeDemand losses = request.demandDuring(ofLosses);
            return Optional.of(new LeadTimeDemand() {
                @Override
                public double tail(long level) {
                    return tails.tail(level);
                }

                @Override
                public double loss(long level) {
                    return losses.loss(level);
                }
            });
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 20, 5000, 1e6})
    void lossesOfAnotherLawAreBlamedBesideRightTails(double rate) {
        LeadTime law = LeadTimes.erlang(50, 20);
        Scenario plain = Scenario.of(Demand.poisson(rate), law).withCost(Fixtures.PAPER_COST);
        Scenario wrong = plain.withLeadTime(new WrongLosses(law, LeadTimes.erlang(200, 80)));
        PluginException fault = assertThrows(PluginException.class, () -> ENGINE.optimize(wrong));
        assertTrue(fault.getMessage().contains("loss("), fault.getMessage());
        assertEquals(
                ENGINE.optimize(plain).policy(),
                ENGINE.optimize(plain.withLeadTime(new WrongLosses(law, law))).policy());
    }

    @Test
    void aMemorylessRateOfAnotherLawIsBlamed() {
        LeadTime steady = GuardedLeadTime.of(new TwoFaced(LeadTimes.erlang(5, 2), LeadTimes.exponential(0.4)));
        assertThrows(PluginException.class, steady::memorylessRate);
    }

    @Test
    void aTrueClosedFormStandsBesideANoisySurvivalFunction() {
        LeadTime truth = LeadTimes.exponential(0.4);
        LeadTime noisy =
                LeadTime.of(2.5, time -> Math.abs(truth.survival(time) * (1 - 1e-8) + 1e-8 * Math.sin(1e5 * time)));
        assertEquals(
                ENGINE.optimize(Fixtures.paper(truth)).cost(),
                ENGINE.optimize(Fixtures.paper(new TwoFaced(noisy, truth))).cost());
    }
}
