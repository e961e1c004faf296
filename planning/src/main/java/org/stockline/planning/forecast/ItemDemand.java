package org.stockline.planning.forecast;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.Setting;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.DemandHistory;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.catalogue.ItemNote;
import org.stockline.planning.note.ItemFailure;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;

/**
 * The demand that an item is planned for: its own figure, or else its history's forecast, or else its default.
 * A figure without a standard deviation varies as the history does.
 *
 * @param demand null if there is none
 * @param source what its level was forecast from, if it was
 * @param firstPeriod the first that the forecast counts
 * @param unitsLeft what an item whose sales are ending will still sell from its stock
 */
public record ItemDemand(
        double perDay,
        @Nullable Demand demand,
        List<Remark> notes,
        @Nullable ForecastItem source,
        int firstPeriod,
        double unitsLeft) {
    private ItemDemand(
            double perDay,
            @Nullable Demand demand,
            List<Remark> notes,
            @Nullable ForecastItem source,
            int firstPeriod) {
        this(perDay, demand, notes, source, firstPeriod, 0);
    }

    /**
     * Finds the demand.
     *
     * @throws ItemFailure if the item's reader refused it, or it has no source of demand
     */
    public static ItemDemand of(Item item, Forecaster forecaster) {
        ItemDemand usual = whileSold(item, forecaster);
        return hasEnded(item)
                ? new ItemDemand(
                        0,
                        null,
                        usual.notes,
                        usual.source,
                        usual.firstPeriod,
                        usual.perDay * item.sellingDaysLeft().orElseThrow())
                : usual;
    }

    /**
     * Returns the demand on each of the coming days, with seasons, trend, events and the user's own forecast; nothing if
     * there is none.
     *
     * @param period the first of the history that is not known yet; without a history it has no effect
     * @throws ItemFailure as {@link #of} does
     */
    public static Optional<DemandPath> path(Item item, Forecaster forecaster, int period, int days) {
        if (hasEnded(item)) {
            return Optional.empty();
        }
        Optional<DemandPath> path = pathWhileSold(item, forecaster, period, days);
        if (item.sellingDaysLeft().isEmpty()) {
            return path;
        }
        double untilToday = item.history()
                .map(DemandHistory::periods)
                .map(periods -> periods.daysBefore(periods.count()) - periods.daysBefore(period))
                .orElse(0.0);
        return path.map(
                whole -> whole.endingAfter(untilToday + item.sellingDaysLeft().getAsDouble()));
    }

    private static Optional<DemandPath> pathWhileSold(Item item, Forecaster forecaster, int period, int days) {
        ForecastItem source = sourceOf(item, forecaster.holdout());
        Optional<Demand> own = Optional.empty();
        if (source != null && needsLevel(item)) {
            Optional<DemandPath> path = forecaster.pathAt(source, period, days);
            if (path.isPresent() || forecaster.forecastAt(source, period).recorded() > 0) {
                return path;
            }
        } else if (source != null) {
            own = forecaster
                    .forecastWithMean(source, period, item.demandPerDay().orElseThrow())
                    .demand();
        }
        return own.or(item::demand).map(demand -> DemandPath.steady(demand, days));
    }

    /** Returns whether the item's sales end before an order could arrive, which leaves no demand for a policy to serve. */
    public static boolean hasEnded(Item item) {
        return item.sellingDaysLeft().isPresent()
                && item.sellingDaysLeft().getAsDouble()
                        <= item.leadTime().map(LeadTime::mean).orElse(0.0);
    }

    private static ItemDemand whileSold(Item item, Forecaster forecaster) {
        ForecastItem source = sourceOf(item, forecaster.holdout());
        if (source != null && needsLevel(item)) {
            ItemForecast forecast = forecaster.forecast(source);
            if (forecast.recorded() > 0
                    || forecast.demand().isPresent()
                    || item.demandPerDay().isEmpty()) {
                return new ItemDemand(
                        forecast.mean(),
                        forecast.demand().orElse(null),
                        forecast.notes(),
                        source,
                        forecast.firstPeriod());
            }
        } else if (source != null) {
            double mean = item.demandPerDay().orElseThrow();
            ItemForecast forecast = forecaster.forecastWithMean(
                    source, source.history().periods().count() - forecaster.holdout(), mean);
            if (forecast.demand().isPresent()) {
                return new ItemDemand(mean, forecast.demand().get(), forecast.notes(), null, forecast.firstPeriod());
            }
        }
        double perDay = item.demandPerDay()
                .orElseThrow(() -> new ItemFailure(
                        Cause.BAD_CELL, "The demand is blank. Fill it in, with 0 for an item that does not move."));
        return new ItemDemand(perDay, item.demand().orElse(null), List.of(), null, 0);
    }

    private static void requireTrainingPeriods(Item item, int holdout) {
        if (item.history().isPresent()
                && holdout >= item.history().get().periods().count()) {
            throw new ItemFailure(
                    Cause.SHORT_HISTORY,
                    "The history has no period before the " + holdout + " that are held out. Lower ",
                    Setting.of("holdout"),
                    ".");
        }
    }

    /** Returns whether the item has a history that says how much is demanded, or how that varies. */
    public static boolean isForecast(Item item) {
        return item.history().isPresent() && (needsLevel(item) || item.demandIsMeanOnly());
    }

    private static boolean needsLevel(Item item) {
        return item.demandPerDay().isEmpty() || item.demandIsDefault();
    }

    /**
     * Returns what to forecast the item from, unless it has no history, or a whole demand of its own.
     *
     * @throws ItemFailure if the item's reader refused it, or all its periods are held out
     */
    public static @Nullable ForecastItem sourceOf(Item item, int holdout) {
        ItemFailure.requireNo(ItemNote.Kind.ERROR, item);
        requireTrainingPeriods(item, holdout);
        if (!isForecast(item)) {
            return null;
        }
        return new ForecastItem(
                item.history().orElseThrow(),
                item.group(),
                item.unitCost().orElse(Double.NaN),
                item.leadTime().map(LeadTime::mean).orElse(0.0) + item.reviewDays(),
                seed(item),
                item.service()
                        .map(service -> service.rate() * service.servers())
                        .orElse(Double.POSITIVE_INFINITY));
    }

    /** Seeded by the item, so that its result does not depend on its place in the catalogue. */
    public static long seed(Item item) {
        return 31L * item.sku().hashCode() + item.location().hashCode();
    }
}
