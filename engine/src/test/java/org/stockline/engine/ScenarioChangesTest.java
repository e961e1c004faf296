package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.InvalidInputException;
import org.stockline.engine.result.OptimalityScope;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

class ScenarioChangesTest {
    private static final Scenario PAPER = Fixtures.paper(LeadTimes.erlang(5, 2));

    @Test
    void changesAtOnceAreCheckedAtTheEnd() {
        assertEquals(
                PAPER.withService(Service.of(90)).withDemand(Demand.poisson(80)),
                PAPER.withChanges(draft -> draft.withDemand(Demand.poisson(80)).withService(Service.of(90))));
        assertThrows(
                InvalidInputException.class, () -> PAPER.withChanges(draft -> draft.withDemand(Demand.poisson(80))));
        assertThrows(
                InvalidInputException.class,
                () -> PAPER.withChanges(draft -> draft).withDemand(Demand.poisson(80)));
    }

    @Test
    void anAddedCostKeepsTheOthers() {
        CostFunction freight = Costs.truckload(40, 30);
        assertEquals(
                List.of(Fixtures.PAPER_COST, freight),
                PAPER.withAddedCost(freight).costs());
    }

    @Test
    void theScopeSaysWhereOnlyOneOrderMayBeOpen() {
        Optional<OptimalityScope> all = Optional.of(OptimalityScope.ALL_POLICIES);
        assertEquals(
                Optional.of(OptimalityScope.ONE_ORDER_OPEN),
                ENGINE.optimize(PAPER).optimalityScope());
        assertEquals(
                all,
                ENGINE.optimize(PAPER.withConstraints(Constraints.none().overlappingOrders(true)))
                        .optimalityScope());
        assertEquals(
                all,
                ENGINE.optimize(PAPER.withPolicyType(PolicyType.FILL_ON_DELIVERY))
                        .optimalityScope());
        assertEquals(
                Optional.empty(),
                ENGINE.evaluate(PAPER.withPolicy(Policy.reorderQuantity(1, 2))).optimalityScope());
    }
}
