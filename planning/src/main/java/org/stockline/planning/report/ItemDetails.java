package org.stockline.planning.report;

import static org.stockline.planning.review.Words.about;
import static org.stockline.planning.review.Words.units;
import static org.stockline.planning.units.Days.YEAR;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stockline.planning.forecast.DemandBasis;
import org.stockline.planning.forecast.Forecaster;
import org.stockline.planning.forecast.ItemDemand;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Position;
import org.stockline.planning.plan.Status;
import org.stockline.planning.policy.PriceList;

/**
 * All that a page says of one item. It holds the item's history, so take what is needed and let it go.
 *
 * @param reason as the plan's file gives it
 */
public record ItemDetails(ItemFigures figures, String reason, DemandBasis basis, Forecaster forecaster) {
    public ItemPlan plan() {
        return figures.plan();
    }

    /** Returns the money that ranks the item: the stake of a review; else the change in the yearly cost, or the cost itself. */
    public double money() {
        double cost = plan().proposed().map(PolicyFigures::costPerYear).orElse(0.0);
        return plan().review().isEmpty() ? Math.abs(plan().savingPerYear().orElse(cost)) : figures.stake();
    }

    /** Returns the price of a unit in an order of so many, or NaN. */
    public double unitPrice(long units) {
        return plan().unitCost().isEmpty()
                ? Double.NaN
                : PriceList.of(figures.item()).at((double) units);
    }

    /** Returns the time axis of the item's history, if it has one. */
    public Optional<HistoryAxis> axis() {
        return figures.item().history().map(history -> new HistoryAxis(history.periods(), forecaster.holdout()));
    }

    /** Returns the history along its {@link #axis}; none if there is none. */
    public List<HistoryAxis.Bar> bars() {
        return axis().map(axis -> axis.bars(figures.item().history().orElseThrow(), basis.firstPeriod()))
                .orElse(List.of());
    }

    /** Returns the mean units that the item's own customers will want on each of so many coming days. */
    public double[] demandAhead(int days) {
        return ItemDemand.path(figures.item(), forecaster, forecaster.firstPlanned(figures.item()), days)
                .map(path -> IntStream.range(0, days).mapToDouble(path::units).toArray())
                .orElseGet(() -> new double[days]);
    }

    /** Returns the forecast from the first bar that the plan has not seen; none without a history or a plan. */
    public List<HistoryAxis.ForecastBar> forecast() {
        return axis().filter(axis -> plan().status() != Status.ERROR)
                .map(axis -> axis.ahead(forecaster.forecast().start(), this::demandAhead))
                .orElse(List.of());
    }

    /** Returns the units that are expected in the time of one bar, or NaN. */
    private double demandPerBar() {
        return plan().demandPerDay().orElse(Double.NaN) * barDays();
    }

    /** Returns what there is to say, by topic, the most important first. */
    public Map<String, String> sentences() {
        Map<String, String> topics = new LinkedHashMap<>();
        topics.put("To review", plan().review());
        topics.put("Why", reason);
        topics.put(basis.isForecast() ? "Forecast" : "Demand", demand());
        topics.put("Today", scoredLevels());
        topics.put(
                "Stock",
                plan().position().map(stock -> stock(stock, plan().source())).orElse(""));
        topics.put("Note", plan().note());
        topics.values().removeIf(String::isEmpty);
        return topics;
    }

    private String demand() {
        if (!(demandPerBar() > 0)) {
            return "";
        }
        double basket = plan().meanBasket().orElse(1);
        return (basis.isForecast() ? "About " : "Given as ") + units(demandPerBar()) + " per "
                + axis().map(HistoryAxis::barName).orElse("month")
                + (about(basket).equals("1") ? "" : ", taken about " + about(basket) + " at a time")
                + (Double.isNaN(basis.leastPerDay())
                        ? "."
                        : "; the plan allows for an average from " + about(basis.leastPerDay() * barDays()) + " to "
                                + about(basis.mostPerDay() * barDays()) + ".");
    }

    /** The review and the plan's file speak of the levels that were scored, which need not be those that were given. */
    private String scoredLevels() {
        return plan().today()
                .filter(scored -> figures.todaysLevels()
                        .filter(given -> given.min() != scored.min() || given.max() != scored.max())
                        .isPresent())
                .map(scored -> scored.max() <= 0
                        ? "Today's levels keep no stock, and are scored so."
                        : "With packs, sets and any minimum order, today's levels act as min " + scored.min()
                                + " and max " + scored.max() + ", and are scored so.")
                .orElse("");
    }

    private static String stock(Position stock, String source) {
        String worth = stock.excessValue().isPresent()
                ? ", worth " + NumberText.total(stock.excessValue().getAsDouble())
                : "";
        return NumberText.whole(stock.onHand()) + " on hand, " + NumberText.whole(stock.onOrder()) + " on order"
                + (stock.reserved() > 0 ? ", " + NumberText.whole(stock.reserved()) + " reserved." : ".")
                + (stock.orderNow() > 0
                        ? " Order " + NumberText.whole(stock.orderNow()) + (source.isEmpty() ? "" : " from " + source)
                                + " now."
                        : "")
                + (stock.excessUnits() > 0
                        ? " The excess is " + NumberText.count(stock.excessUnits(), "unit") + worth + "."
                        : "");
    }

    private double barDays() {
        return axis().map(HistoryAxis::barDays).orElse(YEAR / 12);
    }
}
