package org.stockline.planning.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockline.api.error.StocklineException;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.allocation.Census;
import org.stockline.planning.allocation.CurveRound;
import org.stockline.planning.allocation.GoalItem;
import org.stockline.planning.allocation.Round;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.forecast.TrialPlanner;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.policy.PolicyMenu;

/** Plans the sample that a forecast is tuned on, at the price that roughly meets the goal on it. */
final class SampleTrials implements TrialPlanner<Item> {
    private record Trial(Item item, Demand demand) {}

    private final PlanSettings options;

    SampleTrials(PlanSettings options) {
        // Today's policies may have seen the periods that the tuning scores.
        this.options = options.with(copy -> copy.keepToday = 0);
    }

    @Override
    public List<Optional<Result>> plan(List<Item> items, List<Demand> demands, double share) {
        List<Trial> trials = IntStream.range(0, items.size())
                .mapToObj(i -> new Trial(items.get(i), demands.get(i)))
                .toList();
        ToDoubleFunction<GoalItem> prices =
                options.goal == null ? item -> 0 : prices(new Census(options.goal), trials, share);
        List<Optional<Result>> results = new ArrayList<>();
        inBatches(
                trials,
                batch -> batch.stream().map(trial -> plan(trial, prices)).toList(),
                results::addAll);
        return results;
    }

    private ToDoubleFunction<GoalItem> prices(Census census, List<Trial> trials, double share) {
        run(census, trials);
        CurveRound curve = census.roughRound();
        run(curve, trials);
        return curve.prices(share);
    }

    private void run(Round round, List<Trial> trials) {
        inBatches(
                trials,
                batch -> {
                    Round part = round.empty();
                    batch.forEach(trial -> attempt(trial, item -> {
                        part.add(item);
                        return Optional.empty();
                    }));
                    return part;
                },
                round::merge);
    }

    private Optional<Result> plan(Trial trial, ToDoubleFunction<GoalItem> prices) {
        return attempt(
                trial,
                item -> Optional.of(item.best(prices.applyAsDouble(item)).policy())
                        .filter(policy -> !item.menu().losesAll(policy))
                        .map(item.menu()::result));
    }

    /** An item that fails takes no part; its own plan will say why. */
    private Optional<Result> attempt(Trial trial, Function<GoalItem, Optional<Result>> work) {
        try {
            return work.apply(goalItem(trial));
        } catch (ItemFailure | StocklineException noPolicy) {
            return Optional.empty();
        }
    }

    private GoalItem goalItem(Trial trial) {
        ItemPlanner.requireService(trial.item(), options.goal);
        return new GoalItem(
                new PolicyMenu(trial.item(), trial.demand(), options.rules(), true),
                options.goal == null ? Weighing.UNITS : options.goal.weighing());
    }

    private <T> void inBatches(List<Trial> trials, Function<List<Trial>, T> work, Consumer<T> inOrder) {
        BatchedPass.run(IterableSource.cursor(trials), trial -> 0, options.executor, share -> {}, batch -> () -> {
            T done = work.apply(batch);
            return () -> inOrder.accept(done);
        });
    }
}
