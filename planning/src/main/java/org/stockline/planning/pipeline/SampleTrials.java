package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.stockline.api.cost.CostFunction;
import org.stockline.api.error.StocklineException;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraint;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Shortage;
import org.stockline.engine.solve.PenaltyOptimizer;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemBuilder;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.catalogue.ItemSource;
import org.stockline.planning.forecast.TrialPlanner;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.policy.ItemScenarios;

/**
 * Plans the sample that a forecast is tuned on. Every item gets the same fill rate, whatever its own target or the goal:
 * a forecast that moved with those would let more money promise less service.
 */
record SampleTrials(boolean overlappingOrders, Executor executor)
        implements TrialPlanner<Optional<SampleTrials.Terms>> {
    /** The middle of the range, from 90 to 98%, for which promises are checked on real catalogues. */
    private static final double FILL_RATE = 0.95;

    /** All that a trial reads of an item besides its history, so that no other change calls for new tuning. */
    record Terms(
            LeadTime leadTime,
            Shortage shortage,
            double reviewDays,
            double holdingCostPerYear,
            double orderCost,
            List<CostFunction> yearlyCosts,
            Constraints limits,
            OptionalDouble maxCoverDays) {
        /** Returns nothing for an item whose supply, costs or limits are unusable. */
        static Optional<Terms> of(Item item) {
            return item.leadTime()
                    .filter(known ->
                            item.notes().stream().noneMatch(note -> note.kind() == ItemNote.Kind.ERROR_IF_DEMAND))
                    .map(leadTime -> new Terms(
                            leadTime,
                            item.shortage(),
                            item.reviewDays(),
                            item.holdingCostPerYear(),
                            item.orderCost(),
                            item.yearlyCosts(),
                            item.constraints()
                                    .without(Constraint.MAX_STOCK)
                                    .without(Constraint.MIN_CYCLE_SERVICE_LEVEL)
                                    .minFillRate(FILL_RATE),
                            item.maxCoverDays()));
        }

        Item toItem() {
            ItemBuilder item = Item.builder("trial")
                    .leadTime(leadTime)
                    .shortage(shortage)
                    .reviewDays(reviewDays)
                    .holdingCostPerYear(holdingCostPerYear)
                    .orderCost(orderCost)
                    .constraints(limits);
            yearlyCosts.forEach(item::addYearlyCost);
            maxCoverDays.ifPresent(item::maxCoverDays);
            return item.build();
        }
    }

    @Override
    public List<Optional<Result>> plan(List<Optional<Terms>> items, List<Demand> demands) {
        List<Optional<Result>> results = new ArrayList<>();
        ItemSource<Integer> trials = new IterableSource<>(
                IntStream.range(0, items.size()).boxed().toList(),
                trial -> items.get(trial).orElseThrow().toItem());
        BatchedPass.run(trials, executor, share -> {}, batch -> () -> {
            List<Optional<Result>> done = batch.stream()
                    .map(trial -> items.get(trial).flatMap(terms -> plan(trials.item(trial), demands.get(trial))))
                    .toList();
            return () -> results.addAll(done);
        });
        return results;
    }

    /** An item that fails takes no part; its own plan will say why. */
    private Optional<Result> plan(Item item, Demand demand) {
        try {
            return Optional.of(new PenaltyOptimizer(ItemScenarios.of(item, demand, overlappingOrders)).optimize(0));
        } catch (ItemFailure | StocklineException noPolicy) {
            return Optional.empty();
        }
    }
}
