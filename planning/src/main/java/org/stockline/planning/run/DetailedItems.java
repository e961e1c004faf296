package org.stockline.planning.run;

import java.util.List;
import java.util.function.Consumer;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.PlanSink;
import org.stockline.planning.export.PlanColumns;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.pipeline.PlanSettings;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.report.ItemFigures;
import org.stockline.planning.review.Review;
import org.stockline.planning.summary.PlannedItem;

/** Hands the plans on, and shows each to a listener together with the item that it was made from. */
record DetailedItems<R>(
        PlanSettings settings,
        Forecaster forecaster,
        PlanColumns columns,
        Consumer<ItemDetails> listener,
        PlanSink<R> next)
        implements PlanSink<R> {
    @Override
    public Runnable prepare(List<R> rows, List<Item> items, List<ItemPlan> plans) {
        Runnable rest = next.prepare(rows, items, plans);
        return () -> {
            rest.run();
            for (int i = 0; i < plans.size(); i++) {
                listener.accept(details(items.get(i), (PlannedItem) plans.get(i)));
            }
        };
    }

    private ItemDetails details(Item item, PlannedItem plan) {
        Review review = plan.advice().review();
        return new ItemDetails(
                new ItemFigures(item, plan, settings.rules(), review.isDue() ? review.stake() : Double.NaN),
                columns.reason(plan),
                plan.inputs().basis(),
                forecaster);
    }
}
