package org.stockline.api.forecast;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;

/**
 * What a forecast knows of one item: its demand in consecutive periods, counted from 0 for the oldest. The coming periods are
 * counted on from {@link #length()}. Returns, and the time before a new item was offered, are already taken out. Immutable.
 *
 * @since 1.2
 */
public final class DemandSeries {
    private static final int MOST_PERIODS = 100_000;

    private final double periodDays;
    private final double[] units;
    private final double[] exposure;
    private final double[] season;
    private final String group;
    private final @Nullable LocalDate nextDay;

    private DemandSeries(
            double periodDays,
            double[] units,
            double[] exposure,
            double[] season,
            String group,
            @Nullable LocalDate nextDay) {
        this.periodDays = periodDays;
        this.units = units;
        this.exposure = exposure;
        this.season = season;
        this.group = group;
        this.nextDay = nextDay;
    }

    /**
     * Returns a series of whole periods without seasons, group or dates.
     *
     * @param horizon the number of coming periods that are asked for
     * @param units of each period; NaN where nothing is known
     * @throws InvalidInputException unless {@code periodDays} is positive, the horizon is from 1 to 100,000, and no units are
     *     negative or infinite
     */
    public static DemandSeries of(double periodDays, int horizon, double... units) {
        Require.positive("periodDays", periodDays);
        Require.between("horizon", horizon, 1, MOST_PERIODS);
        double[] known = units.clone();
        double[] exposure = new double[known.length];
        for (int period = 0; period < known.length; period++) {
            if (Double.isNaN(known[period])) {
                known[period] = 0;
            } else {
                Require.nonNegative("units", known[period]);
                exposure[period] = 1;
            }
        }
        double[] flat = new double[known.length + horizon];
        Arrays.fill(flat, 1);
        return new DemandSeries(periodDays, known, exposure, flat, "", null);
    }

    /**
     * Gives each period's {@linkplain #exposure exposure}. That of a period of which nothing is known stays 0.
     *
     * @throws InvalidInputException unless there is one for each period, which is positive where something is known
     */
    public DemandSeries withExposure(double... periods) {
        double[] given = copy("exposure", periods, units.length);
        Arrays.setAll(given, period -> exposure[period] == 0 ? 0 : Require.positive("exposure", given[period]));
        return new DemandSeries(periodDays, units, given, season, group, nextDay);
    }

    /**
     * Gives the {@linkplain #season seasonal index} of each past and coming period.
     *
     * @throws InvalidInputException unless there is a positive one for each
     */
    public DemandSeries withSeason(double... indexes) {
        double[] given = copy("season", indexes, season.length);
        for (double index : given) {
            Require.positive("season", index);
        }
        return new DemandSeries(periodDays, units, exposure, given, group, nextDay);
    }

    private static double[] copy(String name, double[] values, int periods) {
        if (values.length != periods) {
            throw new InvalidInputException(
                    name, "has " + values.length + " values for " + periods + " periods. Give one for each.");
        }
        return values.clone();
    }

    /** Gives the item's group. */
    public DemandSeries withGroup(String name) {
        return new DemandSeries(periodDays, units, exposure, season, Objects.requireNonNull(name, "name"), nextDay);
    }

    /** Gives the first day of the first coming period. */
    public DemandSeries withNextDay(LocalDate day) {
        return new DemandSeries(periodDays, units, exposure, season, group, Objects.requireNonNull(day, "day"));
    }

    /** Returns the days in a usual period, and in each coming one. */
    public double periodDays() {
        return periodDays;
    }

    /** Returns the number of past periods. */
    public int length() {
        return units.length;
    }

    /** Returns the number of coming periods that are asked for; in a sample, about as many as the item's plan will ask for. */
    public int horizon() {
        return season.length - units.length;
    }

    /** Returns the units demanded in a past period; 0 where nothing is known. */
    public double units(int period) {
        return units[period];
    }

    /**
     * Returns how many usual periods the units of a past one stand for: 1 as a rule, less if it was partial or partly out of stock,
     * more under a promotion, and 0 where nothing is known. So demand in a period is Σ units / Σ exposure.
     */
    public double exposure(int period) {
        return exposure[period];
    }

    /**
     * Returns the seasonal index of a past or coming period, which is about 1 over a year. The host pools it over like items, from
     * the same days of <em>other</em> years. So it tells no more of a past period than of a coming one, and is safe to learn from.
     */
    public double season(int period) {
        return season[period];
    }

    /** Returns the item's group, which may be empty. */
    public String group() {
        return group;
    }

    /** Returns the first day of the first coming period, if the periods have dates. */
    public Optional<LocalDate> nextDay() {
        return Optional.ofNullable(nextDay);
    }

    @Override
    public String toString() {
        return "DemandSeries[" + length() + " periods of " + Require.show(periodDays) + " days, horizon " + horizon()
                + "]";
    }
}
