package org.stockline.planning.catalogue;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.planning.plan.Returns;

/**
 * The units of one item that were demanded in each period, as they were recorded. Immutable.
 *
 * <p>A negative quantity is a return. It is kept as it is, so that a return in a held-out period cannot change the
 * periods before it.
 *
 * @since 1.1
 */
public final class DemandHistory {
    private static final int[] NO_DAYS = {};
    private static final double[] NO_UNITS = {};

    /**
     * One sales line.
     *
     * @param units negative for a return
     */
    public record Sale(LocalDate date, double units) {
        /**
         * Checks the line.
         *
         * @throws InvalidInputException if the units are not finite
         */
        public Sale {
            Objects.requireNonNull(date, "date");
            Require.finite("sale.units", units);
        }
    }

    private final Periods periods;

    /** For each period, the balance of sales and returns. */
    private final double[] units;

    /** The sales lines in the order of time, with days counted from the first period's start. */
    private final int[] saleDays;

    private final double[] saleUnits;
    private final Returns returns;
    private final int firstPeriod;

    /** Empty if the item was always in stock. */
    private final double[] inStock;

    private final List<DemandEvent> events;
    private final @Nullable DemandHistory ownForecast;

    private DemandHistory(
            Periods periods,
            double[] units,
            int[] saleDays,
            double[] saleUnits,
            Returns returns,
            int firstPeriod,
            double[] inStock,
            List<DemandEvent> events,
            @Nullable DemandHistory ownForecast) {
        this.ownForecast = ownForecast;
        this.inStock = inStock;
        this.events = events;
        this.periods = periods;
        this.units = units;
        this.saleDays = saleDays;
        this.saleUnits = saleUnits;
        this.returns = returns;
        this.firstPeriod = firstPeriod;
    }

    /**
     * Returns a history of totals, one for each period; NaN stands for a period that was not recorded.
     *
     * @throws InvalidInputException if a total is infinite, or there is not one for each period
     */
    public static DemandHistory of(Periods periods, double... units) {
        if (units.length != periods.count()) {
            throw new InvalidInputException(
                    "history",
                    "has " + units.length + " totals for " + periods.count()
                            + " periods. Give one for each, with NaN where none was recorded.");
        }
        double[] totals = units.clone();
        for (double total : totals) {
            if (Double.isInfinite(total)) {
                throw Require.refusal("history.units", total, "be finite, or NaN where nothing was recorded.");
            }
        }
        return new DemandHistory(periods, totals, NO_DAYS, NO_UNITS, Returns.IGNORE, 0, NO_UNITS, List.of(), null);
    }

    /**
     * Returns a history of sales lines, in any order. A replay takes each line for one customer on its own day, so
     * lines that are the totals of whole periods belong in {@link #of} instead.
     *
     * @throws InvalidInputException if the periods have no dates, or a line lies outside them
     */
    public static DemandHistory ofSales(Periods periods, Collection<Sale> sales) {
        LocalDate firstDay = periods.firstDay()
                .orElseThrow(() -> new InvalidInputException(
                        "periods", "have no dates, which sales lines need. Give their first day."));
        List<Sale> sorted =
                sales.stream().sorted(Comparator.comparing(Sale::date)).toList();
        double[] totals = new double[periods.count()];
        int[] days = new int[sorted.size()];
        double[] quantities = new double[sorted.size()];
        for (int line = 0; line < days.length; line++) {
            Sale sale = sorted.get(line);
            long day = sale.date().toEpochDay() - firstDay.toEpochDay();
            int period = periods.periodAt((double) day + 0.5);
            if (period < 0 || period >= periods.count()) {
                throw new InvalidInputException(
                        "sale.date", "is " + sale.date() + ", outside " + periods + ". Lengthen them, or drop it.");
            }
            days[line] = (int) day;
            quantities[line] = sale.units();
            totals[period] += sale.units();
        }
        return new DemandHistory(periods, totals, days, quantities, Returns.IGNORE, 0, NO_UNITS, List.of(), null);
    }

    /** Says what a return does; by default, nothing. */
    public DemandHistory withReturns(Returns returns) {
        Objects.requireNonNull(returns, "returns");
        return new DemandHistory(
                periods, units, saleDays, saleUnits, returns, firstPeriod, inStock, events, ownForecast);
    }

    /**
     * Says that the item was first offered in this period, so that the earlier ones are no part of its history.
     *
     * @throws InvalidInputException if there is no such period
     */
    public DemandHistory withFirstPeriod(int period) {
        Require.between("history.firstPeriod", period, 0, units.length - 1);
        return new DemandHistory(periods, units, saleDays, saleUnits, returns, period, inStock, events, ownForecast);
    }

    /**
     * Gives the share of each period in which the item was in stock. Demand is then what was sold in that time, and a
     * period without any stock is left out.
     *
     * @throws InvalidInputException unless there is one share from 0 to 1 for each period
     * @since 1.2
     */
    public DemandHistory withInStock(double... shares) {
        if (shares.length != units.length) {
            throw new InvalidInputException(
                    "history.inStock",
                    "has " + shares.length + " shares for " + units.length
                            + " periods. Give one for each, with 1 where there was stock throughout.");
        }
        double[] copy = shares.clone();
        for (double share : copy) {
            if (!(share >= 0 && share <= 1)) {
                throw Require.refusal("history.inStock", share, "be a share from 0 to 1.");
            }
        }
        boolean always = Arrays.stream(copy).allMatch(share -> share == 1);
        return new DemandHistory(
                periods,
                units,
                saleDays,
                saleUnits,
                returns,
                firstPeriod,
                always ? NO_UNITS : copy,
                events,
                ownForecast);
    }

    /**
     * Returns the share of a period, from 0, in which the item was in stock; 1 unless that was said.
     *
     * @since 1.2
     */
    public double inStock(int period) {
        return inStock.length == 0 ? 1 : inStock[period];
    }

    /**
     * Gives the item's past and coming events. A past period's demand is divided by their factor, or left out if that is not
     * known, and coming demand is multiplied by it. The factors of events that overlap multiply.
     *
     * @throws InvalidInputException if there are events, but the periods have no dates; or if the factors on one day
     *     change demand more than a millionfold
     * @since 1.2
     */
    public DemandHistory withEvents(Collection<DemandEvent> events) {
        if (!events.isEmpty() && periods.firstDay().isEmpty()) {
            throw new InvalidInputException("periods", "have no dates, which events need. Give their first day.");
        }
        requireModerate(events);
        List<DemandEvent> sorted = events.stream()
                .sorted(Comparator.comparing(DemandEvent::from)
                        .thenComparing(DemandEvent::to)
                        .thenComparingDouble(event -> event.factor().orElse(-1)))
                .toList();
        return new DemandHistory(
                periods, units, saleDays, saleUnits, returns, firstPeriod, inStock, sorted, ownForecast);
    }

    /** A product that overflows would pass for no demand. A closure's 0 does no harm. */
    private static void requireModerate(Collection<DemandEvent> events) {
        requireModerate(events, 1);
        requireModerate(events, -1);
    }

    /** Checks the rises for the direction 1 and the falls for −1, since they need not cancel in the order of multiplying. */
    private static void requireModerate(Collection<DemandEvent> events, int direction) {
        Map<Long, Double> changes = new TreeMap<>();
        for (DemandEvent event : events) {
            double factor = event.factor().orElse(0);
            double digits = factor == 0 ? 0 : Math.max(0, direction * Math.log10(factor));
            changes.merge(event.from().toEpochDay(), digits, Double::sum);
            changes.merge(event.to().toEpochDay() + 1, -digits, Double::sum);
        }
        double digits = 0;
        for (Map.Entry<Long, Double> change : changes.entrySet()) {
            digits += change.getValue();
            if (digits > 6) {
                throw new InvalidInputException(
                        InvalidInputException.Reason.LIMIT_EXCEEDED,
                        "",
                        "The events on " + LocalDate.ofEpochDay(change.getKey())
                                + " change demand by more than the limit of a millionfold, since their factors multiply. Correct the factors, or keep one event for those days.");
            }
        }
    }

    /**
     * Returns the events, in the order of their first days.
     *
     * @since 1.2
     */
    public List<DemandEvent> events() {
        return events;
    }

    /**
     * Gives the demand that the user expects in coming periods. It stands in place of the forecast's level, season and coming
     * events, and this history still says how demand varies.
     *
     * @param coming the units of each period, with NaN where the history is to decide
     * @throws InvalidInputException if either has no dates, or a total is negative
     * @since 1.2
     */
    public DemandHistory withOwnForecast(DemandHistory coming) {
        if (periods.firstDay().isEmpty() || coming.periods.firstDay().isEmpty()) {
            throw new InvalidInputException(
                    "periods", "have no dates, which an own forecast needs. Give their first day.");
        }
        Arrays.stream(coming.units)
                .filter(total -> !Double.isNaN(total))
                .forEach(total -> Require.nonNegative("ownForecast.units", total));
        return new DemandHistory(periods, units, saleDays, saleUnits, returns, firstPeriod, inStock, events, coming);
    }

    /**
     * Returns the demand that the user expects, if that was given.
     *
     * @since 1.2
     */
    public Optional<DemandHistory> ownForecast() {
        return Optional.ofNullable(ownForecast);
    }

    /** Returns the time axis. */
    public Periods periods() {
        return periods;
    }

    /** Returns the balance of sales and returns in a period, from 0, or NaN if it was not recorded. */
    public double units(int period) {
        return units[period];
    }

    /** Returns the sales lines in the order of time; none for a history of totals. */
    public List<Sale> sales() {
        if (saleDays.length == 0) {
            return List.of();
        }
        LocalDate firstDay = periods.firstDay().orElseThrow();
        return IntStream.range(0, saleDays.length)
                .mapToObj(line -> new Sale(firstDay.plusDays(saleDays[line]), saleUnits[line]))
                .toList();
    }

    /** Returns what a return does. */
    public Returns returns() {
        return returns;
    }

    /** Returns the period in which the item was first offered; 0 unless that was said. */
    public int firstPeriod() {
        return firstPeriod;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DemandHistory that
                && periods.equals(that.periods)
                && Arrays.equals(units, that.units)
                && Arrays.equals(saleDays, that.saleDays)
                && Arrays.equals(saleUnits, that.saleUnits)
                && Arrays.equals(inStock, that.inStock)
                && events.equals(that.events)
                && Objects.equals(ownForecast, that.ownForecast)
                && returns == that.returns
                && firstPeriod == that.firstPeriod;
    }

    @Override
    public int hashCode() {
        return Objects.hash(periods, Arrays.hashCode(units), Arrays.hashCode(saleDays), firstPeriod);
    }

    @Override
    public String toString() {
        return "DemandHistory[" + periods + ", units=" + Arrays.toString(units) + "]";
    }
}
