package com.example.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.stockline.engine.Engine;
import org.stockline.planning.catalogue.CataloguePlanner;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.catalogue.GoalSearch;
import org.stockline.planning.catalogue.GoalTotals;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.plan.ItemPlan;

/** Plans a catalogue to one overall fill rate, or each item and its network to its own targets. */
public final class SparkCatalogue {
    private static final int PARTITIONS = 8;

    private SparkCatalogue() {}

    /** Takes the items, the overall fill rate as a share or else "targets", and a new folder for the plan. */
    public static void main(String[] args) {
        SparkConf settings = new SparkConf().setAppName("spark-catalogue").setIfMissing("spark.master", "local[*]");
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            JavaRDD<ItemLine> lines = spark.textFile(args[0], PARTITIONS)
                    .zipWithIndex()
                    .map(line -> new ItemLine(line._2() + 1, line._1()))
                    .filter(line -> !line.text().equals(ItemLine.HEADER))
                    .cache();
            if (args[1].equals("targets")) {
                planToTargets(lines, args[2]);
                return;
            }
            Goal goal = Goal.ofFillRate(Double.parseDouble(args[1]));
            GoalSearch search = settle(goal, lines);
            lines.mapPartitions(part -> plan(goal, search, part)).saveAsTextFile(args[2]);
            System.out.println("Promised fill rate: "
                    + search.outcome().orElseThrow().fillRates().get(0).promised());
        }
    }

    /** A network is planned as a whole, so all the lines of one item go to one partition. */
    private static void planToTargets(JavaRDD<ItemLine> lines, String folder) {
        lines.keyBy(ItemLine::sku)
                .partitionBy(new HashPartitioner(PARTITIONS))
                .values()
                .mapPartitions(part -> {
                    List<String> rows = new ArrayList<>();
                    CataloguePlanner.of(Engine.create()).withNetworks(true).plan(items(part), plan -> rows.add(row(plan)));
                    return rows.iterator();
                })
                .saveAsTextFile(folder);
    }

    /** Only the search and each partition's totals travel. A row with a source fails here, since networks cannot be searched in parts. */
    private static GoalSearch settle(Goal goal, JavaRDD<ItemLine> lines) {
        // These items have rates. With histories, pass them here, so that the forecast is tuned on them.
        GoalSearch search = planner(goal).startSearch(List.of());
        while (!search.isSettled()) {
            GoalSearch round = search;
            search = search.next(lines.mapPartitions(part ->
                            List.of(planner(goal).total(round, items(part))).iterator())
                    .reduce(GoalTotals::merge));
        }
        return search;
    }

    private static Iterator<String> plan(Goal goal, GoalSearch search, Iterator<ItemLine> part) {
        List<String> rows = new ArrayList<>();
        planner(goal).plan(search, items(part), plan -> rows.add(row(plan)));
        return rows.iterator();
    }

    private static String row(ItemPlan plan) {
        return plan.sku() + "," + plan.location() + "," + plan.status().id() + ","
                + plan.proposed()
                        .map(figures -> figures.policy().reorderPoint() + ","
                                + figures.policy().orderQuantity())
                        .orElse(",");
    }

    private static CataloguePlanner planner(Goal goal) {
        return CataloguePlanner.of(Engine.create()).withGoal(goal);
    }

    private static List<Item> items(Iterator<ItemLine> part) {
        List<Item> items = new ArrayList<>();
        part.forEachRemaining(line -> items.add(line.toItem()));
        return items;
    }
}
