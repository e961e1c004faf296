package org.stockline.benchmarks;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stockline.engine.Engine;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.pipeline.ItemStore;
import org.stockline.planning.pipeline.IterableSource;
import org.stockline.planning.pipeline.KeptItems;
import org.stockline.planning.pipeline.Pipeline;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.pipeline.SearchProgress;
import org.stockline.planning.pipeline.StreamedItems;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.plugins.leadtime.LeadTimes;

/** A first plan of 7,000 lumpy items to a goal, against a new goal and a changed item on the kept catalogue. */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(1)
public class KeptCatalogueBenchmark {
    private static final List<Item> ITEMS = lumpyItems(7000);
    private static final PlanSettings FIRST = new PlanSettings(Engine.create()).with(copy -> {
        copy.goal = Goal.ofFillRate(0.95);
        copy.executor = new ForkJoinPool();
    });

    /** A catalogue that has had its first plan. */
    @State(Scope.Benchmark)
    public static class Planned {
        private final KeptItems<Item> items = KeptItems.read(IterableSource.of(ITEMS));
        private final Random random = new Random(1);

        @Setup
        public void plan() {
            planAndPrepare(items);
        }
    }

    /** Monthly demand in about one month of seven, in lumps, with today's levels and stock. */
    private static List<Item> lumpyItems(int count) {
        Random random = new Random(2);
        Periods months = Periods.months(YearMonth.of(2021, 1), 60);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            double chance = random.nextDouble(0.05, 0.25);
            double lump = 4 * Math.exp(1.2 * random.nextGaussian());
            double price = 20 * Math.exp(1.5 * random.nextGaussian());
            double[] units = new double[months.count()];
            Arrays.setAll(
                    units, month -> random.nextDouble() < chance ? Math.ceil(lump * random.nextExponential()) : 0);
            items.add(Item.builder("S" + i)
                    .history(DemandHistory.of(months, units))
                    .leadTime(LeadTimes.fixed(30 * (1 + random.nextInt(9))))
                    .unitCost(price)
                    .holdingCostPerYear(price / 5)
                    .orderCost(50)
                    .currentMinMax((long) lump, 2 + (long) (3 * lump))
                    .onHand(random.nextLong(2 + (long) (3 * lump)))
                    .build());
        }
        return items;
    }

    private static PlanSummary plan(PlanSettings settings, ItemStore<Item> store) {
        return new Pipeline<>(settings, store).plan((rows, items, plans) -> () -> {});
    }

    private static PlanSummary planAndPrepare(KeptItems<Item> items) {
        Pipeline<Item> pipeline = new Pipeline<>(FIRST, items);
        SearchProgress search = pipeline.settle();
        pipeline.prepareOtherGoals(search);
        return pipeline.plan(search, (rows, batch, plans) -> () -> {});
    }

    @Benchmark
    public PlanSummary streamedPlan() {
        return plan(FIRST, StreamedItems.of(ITEMS));
    }

    @Benchmark
    public PlanSummary firstKeptPlan() {
        return planAndPrepare(KeptItems.read(IterableSource.of(ITEMS)));
    }

    /** Each call asks for a fill rate that was not asked for before. */
    @Benchmark
    @Measurement(iterations = 20)
    public PlanSummary newGoal(Planned planned) {
        Goal goal = Goal.ofFillRate(planned.random.nextDouble(0.85, 0.99));
        return plan(FIRST.with(copy -> copy.goal = goal), planned.items);
    }

    @Benchmark
    @Measurement(iterations = 20)
    public PlanSummary changedItem(Planned planned) {
        int index = planned.random.nextInt(ITEMS.size());
        return plan(
                FIRST,
                planned.items.with(
                        index, ITEMS.get(index).toBuilder().importance(3).build()));
    }
}
