package org.stockline.planning.report;

import static org.stockline.planning.report.Figure.count;
import static org.stockline.planning.report.Unit.AMOUNT;
import static org.stockline.planning.report.Unit.SHARE;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockline.engine.result.Method;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Position;
import org.stockline.planning.plan.ProjectedOrders;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Weighing;

/** The figures of each part of a plan. One that is added to a list here appears wherever that list is shown. */
public final class SummaryFigures {
    private SummaryFigures() {}

    /** Returns what the model promises. */
    public static List<Figure> promised(Totals totals) {
        return List.of(
                count("items", "Items", totals.items()),
                count("simulatedItems", "with simulated figures", totals.simulatedItems()),
                count("approximateItems", "with approximate figures", totals.approximateItems()),
                Figure.of("fillRate", "Fill rate", SHARE, totals.fillRate()),
                Figure.of("fillRateByValue", "by value", SHARE, totals.fillRate(Weighing.VALUE)),
                Figure.of("fillRateByCustomers", "by customers", SHARE, totals.fillRate(Weighing.CUSTOMERS)),
                Figure.of("stockValue", "Stock value", AMOUNT, totals.stockValue()),
                Figure.of("costPerYear", "Cost a year", AMOUNT, totals.costPerYear()),
                Figure.of("ordersPerYear", "Orders a year", AMOUNT, totals.ordersPerYear()));
    }

    /** Returns the few figures that sum up a catalogue. */
    public static List<Figure> key(Totals totals) {
        return Figure.select(promised(totals), "fillRate", "stockValue", "costPerYear", "ordersPerYear");
    }

    /** Returns what the held-out periods delivered. */
    public static List<Figure> replayed(Totals totals) {
        return List.of(
                Figure.of("replayedFillRate", "Fill rate replayed", SHARE, totals.replayedFillRate()),
                Figure.of("replayedFillRateByValue", "by value", SHARE, totals.replayedFillRate(Weighing.VALUE)),
                Figure.of(
                        "replayedFillRateByCustomers",
                        "by customers",
                        SHARE,
                        totals.replayedFillRate(Weighing.CUSTOMERS)),
                Figure.of(
                        "replayedFillRateLow",
                        "by units, at least (95% interval)",
                        SHARE,
                        totals.replayedFillRateLow()),
                Figure.of("replayedFillRateHigh", "by units, at most", SHARE, totals.replayedFillRateHigh()),
                Figure.of("promisedForReplay", "Fill rate promised", SHARE, totals.promisedFillRateInReplay()),
                Figure.of("replayedStockValue", "Stock value replayed", AMOUNT, totals.replayedStockValue()),
                Figure.of("replayedCostPerYear", "Cost a year replayed", AMOUNT, totals.replayedCostPerYear()));
    }

    static List<Figure> ordering(ProjectedOrders.Replay replay) {
        return List.of(
                Figure.of("fillRate", "Fill rate replayed", SHARE, replay.fillRate()),
                Figure.of(
                        "stockValue",
                        "Stock value replayed",
                        AMOUNT,
                        replay.stockValue() > 0 ? replay.stockValue() : Double.NaN),
                Figure.of("costPerYear", "Cost a year replayed", AMOUNT, replay.costPerYear()));
    }

    static List<Figure> goal(GoalOutcome.FillRate rate) {
        return List.of(
                Figure.of("target", "Asked", SHARE, rate.target()),
                Figure.of("promised", "Promised", SHARE, rate.promised()));
    }

    /** Returns a point of the trade-off curve, under the keys that the totals have. */
    public static List<Figure> point(GoalOutcome.CurvePoint point) {
        return List.of(
                Figure.of("stockValue", "Stock value", AMOUNT, point.stockValue()),
                Figure.of("costPerYear", "Cost a year", AMOUNT, point.costPerYear()),
                Figure.of("fillRate", "Fill rate", SHARE, point.fillRate()),
                Figure.of("fillRateByValue", "by value", SHARE, point.fillRate(Weighing.VALUE)),
                Figure.of("fillRateByCustomers", "by customers", SHARE, point.fillRate(Weighing.CUSTOMERS)));
    }

    static List<Figure> supplier(PlanSummary.SupplierSaving saving) {
        return List.of(
                Figure.of(
                        "savingIfNeverVaried", "Saving if it never varied", Unit.SAVING, saving.savingIfNeverVaried()),
                Figure.of(
                        "savingIfFifthShorter",
                        "Saving if a fifth shorter",
                        Unit.SAVING,
                        saving.savingIfFifthShorter()),
                Figure.of("costPerYear", "Cost of its items", AMOUNT, saving.costPerYear()),
                count("items", "Items", saving.items()));
    }

    static List<Figure> tuning(double promised, double delivered, int items) {
        return List.of(
                Figure.of("promised", "Promised", SHARE, promised),
                Figure.of("delivered", "Delivered", SHARE, delivered),
                count("items", "Items", items));
    }

    /** Returns the figures of one item. */
    public static List<Figure> item(ItemPlan item) {
        Optional<PolicyFigures> proposed = item.proposed();
        Optional<PolicyFigures> today = item.today();
        Optional<Position> position = item.position();
        double costHalfWidth = value(proposed, PolicyFigures::costHalfWidth);
        double change = 0 - item.savingPerYear().orElse(Double.NaN);
        // However the two simulations are correlated, this sum bounds the half-width of their difference.
        double changeHalfWidth = change == 0 ? 0 : costHalfWidth + value(today, PolicyFigures::costHalfWidth);
        return List.of(
                Figure.of("min", "Min", Unit.UNITS, value(proposed, policy -> (double) policy.min())),
                Figure.of("max", "Max", Unit.UNITS, value(proposed, policy -> (double) policy.max())),
                Figure.of("fillRate", "Fill rate", SHARE, value(proposed, PolicyFigures::fillRate))
                        .withHalfWidth(value(proposed, PolicyFigures::fillRateHalfWidth)),
                Figure.of("stockValue", "Stock value", AMOUNT, ifKnown(proposed, PolicyFigures::stockValue)),
                Figure.of("costPerYear", "Cost a year", AMOUNT, value(proposed, PolicyFigures::costPerYear))
                        .withHalfWidth(costHalfWidth),
                Figure.of("costChange", "Change in cost", Unit.CHANGE, change).withHalfWidth(changeHalfWidth),
                Figure.of("currentMin", "Min today", Unit.UNITS, value(today, policy -> (double) policy.min())),
                Figure.of("currentMax", "Max today", Unit.UNITS, value(today, policy -> (double) policy.max())),
                Figure.of("currentFillRate", "Fill rate today", SHARE, value(today, PolicyFigures::fillRate))
                        .withHalfWidth(value(today, PolicyFigures::fillRateHalfWidth)),
                Figure.of(
                        "replayedFillRate",
                        "Replayed fill rate",
                        SHARE,
                        ifKnown(proposed, PolicyFigures::replayedFillRate)),
                Figure.of("orderNow", "Order now", Unit.UNITS, value(position, stock -> (double) stock.orderNow())),
                Figure.of(
                        "runOutProbability",
                        "Run-out chance",
                        Unit.CHANCE,
                        ifKnown(position, Position::runOutProbability)));
    }

    /** Returns the ways, other than exactly, in which an item's figures were obtained. */
    public static List<String> marks(ItemPlan item) {
        return Stream.concat(item.proposed().stream(), item.today().stream())
                .map(PolicyFigures::method)
                .filter(method -> method != Method.EXACT)
                .distinct()
                .map(Method::id)
                .toList();
    }

    /** Returns what tells an item apart besides its code. */
    public static String detail(ItemPlan item) {
        String place = item.location().isEmpty() ? "" : "at " + item.location();
        return NameText.joined(Stream.of(item.description(), place, item.supplier(), item.group())
                .map(NameText::clip)
                .toArray(String[]::new));
    }

    static <T> double value(Optional<T> part, ToDoubleFunction<T> figure) {
        return part.map(figure::applyAsDouble).orElse(Double.NaN);
    }

    static <T> OptionalDouble ifKnown(Optional<T> part, Function<T, OptionalDouble> figure) {
        return part.map(figure).orElse(OptionalDouble.empty());
    }
}
