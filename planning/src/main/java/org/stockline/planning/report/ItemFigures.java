package org.stockline.planning.report;

import static org.stockline.planning.report.SummaryFigures.ifKnown;
import static org.stockline.planning.report.SummaryFigures.value;
import static org.stockline.planning.report.Unit.AMOUNT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.policy.PolicyRules;
import org.stockline.planning.policy.TodaysPolicy;

/**
 * One item's figures, each with today's. Today's levels are those that the user's system holds, so an item has them even if
 * it failed or is idle.
 *
 * @param stake the money that its review is about; NaN if none is due
 */
public record ItemFigures(Item item, ItemPlan plan, PolicyRules rules, double stake) {
    /** Returns the figures for a list of items. The first three fit a phone. */
    public List<Figure> listed() {
        List<Figure> both = sideBySide();
        List<Figure> others = SummaryFigures.item(plan);
        List<Figure> listed =
                new ArrayList<>(Figure.select(both, "min", "max", "fillRate", "stockValue", "costPerYear"));
        listed.add(Figure.find(others, "costChange"));
        listed.add(change(both, "stockValue", "Change in stock", Unit.CHANGE));
        listed.add(change(both, "min", "Change in min", Unit.UNITS_CHANGE));
        listed.add(change(both, "max", "Change in max", Unit.UNITS_CHANGE));
        listed.add(Figure.of("stake", "At stake", AMOUNT, stake));
        listed.addAll(Figure.select(others, "replayedFillRate", "orderNow", "runOutProbability"));
        return listed;
    }

    /** Returns the figures of the proposed policy and of today's, as far as either is known. */
    public List<Figure> sideBySide() {
        List<Figure> proposed = SummaryFigures.item(plan);
        BiFunction<String, Double, Figure> both =
                (key, today) -> Figure.find(proposed, key).withToday(today);
        Optional<Item.MinMax> levels = todaysLevels();
        double orders = value(plan.proposed(), PolicyFigures::ordersPerYear);
        return List.of(
                both.apply("min", value(levels, today -> (double) today.min())),
                both.apply("max", value(levels, today -> (double) today.max())),
                both.apply("fillRate", value(plan.today(), PolicyFigures::fillRate)),
                both.apply(
                        "replayedFillRate",
                        ifKnown(plan.today(), PolicyFigures::replayedFillRate).orElse(Double.NaN)),
                both.apply("stockValue", todaysStockValue()),
                Figure.of("ordersPerYear", "Orders a year", AMOUNT, orders)
                        .withToday(value(plan.today(), PolicyFigures::ordersPerYear)),
                both.apply("costPerYear", value(plan.today(), PolicyFigures::costPerYear)));
    }

    /** Returns today's levels as they were given, before any packs or sets. */
    Optional<Item.MinMax> todaysLevels() {
        if (item.currentPolicy().isEmpty()) {
            return item.currentMinMax();
        }
        TodaysPolicy today = TodaysPolicy.of(item, rules);
        return Optional.ofNullable(today.policy())
                .map(policy -> new Item.MinMax(today.min(item, rules).orElseThrow(), policy.maxStock()));
    }

    private double todaysStockValue() {
        if (plan.proposed().isPresent()) {
            return ifKnown(plan.today(), PolicyFigures::stockValue).orElse(Double.NaN);
        }
        // The totals count stock without a price or a usable policy as nothing, but a row should not claim so.
        TodaysPolicy today = TodaysPolicy.of(item, rules);
        return item.unitCost().isPresent() && (today.policy() != null || today.maxEqualsMin())
                ? LeftAlone.of(item, rules).stockValue()
                : Double.NaN;
    }

    private static Figure change(List<Figure> figures, String key, String label, Unit unit) {
        Figure figure = Figure.find(figures, key);
        return Figure.of(key + "Change", label, unit, figure.value() - figure.today());
    }
}
