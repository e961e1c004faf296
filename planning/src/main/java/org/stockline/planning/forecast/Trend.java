package org.stockline.planning.forecast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.stockline.api.error.Require;
import org.stockline.planning.catalogue.Periods;
import org.stockline.planning.note.Remark;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.replay.RecordedDemand;

/**
 * A steady rise or fall of demand, as a straight line or as growth at a constant rate. Both are fitted as quasi-Poisson
 * regressions on time, with seasons, events and time out of stock taken out. Time counts in days from the end of the history.
 */
final class Trend {
    /** Over less than this, a season would pass for a trend. */
    private static final double SHORTEST_DAYS = 420;

    private static final double LONGEST_DAYS = 3 * 365;
    private static final int FEWEST_PERIODS = 12;

    /** The slope of an item that sells in fewer of its periods is mostly chance. */
    private static final double LEAST_FREQUENCY = 0.8;

    /** In standard errors; high, since every item of a catalogue is tried. */
    private static final double BEYOND_CHANCE = 5;

    /** Another shape, such as a step that can choose its place, may save this much scaled deviance by chance. */
    private static final double SAVED_BY_CHANCE = 4;

    /** No trend is followed further ahead than this, nor to under half or over twice today's level. */
    private static final double FURTHEST_DAYS = 365;

    private static final double MOST_CHANGE = 2;
    private static final int MOST_ROUNDS = 50;
    private static final double TOLERANCE = 1e-9;

    /** A period: its middle, its days of usual demand, and its units. */
    private record Point(double time, double days, double units) {}

    /** The units in a day, a + b·t or its exponential. */
    private record Curve(boolean exponential, double intercept, double slope) {
        double at(double time) {
            return exponential ? Math.exp(intercept + slope * time) : intercept + slope * time;
        }

        double residual(Point point) {
            double expected = at(point.time()) * point.days();
            return (point.units() - expected) / Math.sqrt(expected);
        }
    }

    private final List<Point> points;
    private final Curve curve;

    private Trend(List<Point> points, Curve curve) {
        this.points = points;
        this.curve = curve;
    }

    /** Returns the trend of the periods from {@code start}, if it is beyond chance and no single step explains them better. */
    static Optional<Trend> find(RecordedDemand demand, int start, SeasonalIndex season) {
        List<Point> points = points(demand, start, season);
        if (points.size() < FEWEST_PERIODS
                || points.stream().filter(point -> point.units() > 0).count() < LEAST_FREQUENCY * points.size()
                || points.get(points.size() - 1).time() - points.get(0).time()
                        < SHORTEST_DAYS * (1 - 1.0 / points.size())) {
            return Optional.empty();
        }
        return Stream.of(fit(points, false), fit(points, true))
                .flatMap(Optional::stream)
                .map(curve -> new Trend(points, curve))
                .reduce((line, growth) -> growth.isCloserThan(line) ? growth : line)
                .filter(Trend::isClear);
    }

    /** The two curves part most at their ends, so chance alone must not decide for the steeper. */
    private boolean isCloserThan(Trend other) {
        return deviance(points, curve) < deviance(points, other.curve) - SAVED_BY_CHANCE * dispersion(points);
    }

    private static List<Point> points(RecordedDemand demand, int start, SeasonalIndex season) {
        Periods periods = demand.periods();
        List<Point> points = new ArrayList<>();
        for (int period = start; period < demand.end(); period++) {
            double time = periods.daysBefore(period) + periods.days(period) / 2 - periods.daysBefore(demand.end());
            if (time >= -LONGEST_DAYS && !Double.isNaN(demand.units(period))) {
                points.add(new Point(time, season.exposure(demand, period), demand.units(period)));
            }
        }
        return points;
    }

    /** Fits by iteratively reweighted least squares; gives nothing if that does not settle on positive demand. */
    private static Optional<Curve> fit(List<Point> points, boolean exponential) {
        double mean = mean(points);
        Curve curve = new Curve(exponential, exponential ? Math.log(mean) : mean, 0);
        double first = points.get(0).time();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Curve next = refit(points, curve);
            if (!(next.at(first) > 0 && next.at(0) > 0)) {
                return Optional.empty();
            }
            if (Math.abs(next.at(first) - curve.at(first)) + Math.abs(next.at(0) - curve.at(0)) < TOLERANCE * mean) {
                return Optional.of(next);
            }
            curve = next;
        }
        return Optional.empty();
    }

    private static Curve refit(List<Point> points, Curve curve) {
        double weights = 0;
        double times = 0;
        double squares = 0;
        double values = 0;
        double products = 0;
        for (Point point : points) {
            double fitted = curve.at(point.time());
            double seen = point.units() / point.days();
            double weight = curve.exponential() ? point.days() * fitted : point.days() / fitted;
            double value = curve.exponential() ? Math.log(fitted) + seen / fitted - 1 : seen;
            weights += weight;
            times += weight * point.time();
            squares += weight * point.time() * point.time();
            values += weight * value;
            products += weight * point.time() * value;
        }
        double slope = (products - times * values / weights) / (squares - times * times / weights);
        return new Curve(curve.exponential(), (values - slope * times) / weights, slope);
    }

    private static double mean(List<Point> points) {
        return points.stream().mapToDouble(Point::units).sum()
                / points.stream().mapToDouble(Point::days).sum();
    }

    private static double deviance(List<Point> points, Curve curve) {
        double sum = 0;
        for (Point point : points) {
            double expected = curve.at(point.time()) * point.days();
            sum += expected - point.units() + logRatio(point.units(), expected);
        }
        return 2 * sum;
    }

    /** Returns y·log(y/x), which is 0 for y = 0. */
    static double logRatio(double units, double exposure) {
        return units > 0 ? units * Math.log(units / exposure) : 0;
    }

    private boolean isClear() {
        double saved = deviance(points, new Curve(false, mean(points), 0)) - deviance(points, curve);
        return saved > BEYOND_CHANCE * BEYOND_CHANCE * dispersion(points) * persistence()
                && saved > savedByStep() - SAVED_BY_CHANCE * dispersion(points);
    }

    /** Returns the most deviance that two levels save against one. */
    private double savedByStep() {
        double units = points.stream().mapToDouble(Point::units).sum();
        double days = points.stream().mapToDouble(Point::days).sum();
        double earlyUnits = 0;
        double earlyDays = 0;
        double best = 0;
        for (Point point : points.subList(0, points.size() - 1)) {
            earlyUnits += point.units();
            earlyDays += point.days();
            best = Math.max(
                    best,
                    logRatio(earlyUnits, earlyDays)
                            + logRatio(units - earlyUnits, days - earlyDays)
                            - logRatio(units, days));
        }
        return 2 * best;
    }

    /** Returns variance over mean around the curve, at least 1. */
    private double dispersion(List<Point> part) {
        double squares = part.stream()
                .mapToDouble(point -> Math.pow(curve.residual(point), 2))
                .average()
                .orElse(0);
        return Math.max(1, squares * points.size() / (points.size() - 2));
    }

    /** Returns (1 + ρ)/(1 − ρ), by which residuals with the autocorrelation ρ widen the variance of a slope. */
    private double persistence() {
        double products = 0;
        for (int i = 1; i < points.size(); i++) {
            products += curve.residual(points.get(i)) * curve.residual(points.get(i - 1));
        }
        double correlation = Math.max(0, products / (dispersion(points) * points.size()));
        return (1 + correlation) / (1 - correlation);
    }

    /** Returns the units in a day of mean season, so many days ahead. */
    double levelAt(double daysAhead) {
        double today = curve.at(0);
        return Math.max(
                today / MOST_CHANGE, Math.min(today * MOST_CHANGE, curve.at(Math.min(FURTHEST_DAYS, daysAhead))));
    }

    /** Returns the estimate for the level that the trend reaches so many days ahead, and for the variation around it. */
    DemandEstimate applyTo(DemandEstimate flat, double daysAhead) {
        double time = Math.min(FURTHEST_DAYS, daysAhead);
        double level = levelAt(daysAhead);
        double units = points.stream().mapToDouble(Point::units).sum();
        double middle = points.stream()
                        .mapToDouble(point -> point.units() * point.time())
                        .sum()
                / units;
        double spread = points.stream()
                .mapToDouble(point -> point.units() * Math.pow(point.time() - middle, 2))
                .sum();
        // A regression's error at the time, as the variance of a logarithm.
        double error = dispersion(points) * persistence() * (1 / units + Math.pow(time - middle, 2) / spread);
        // Baskets may have grown with the level.
        double dispersion = Math.max(dispersion(points), dispersion(points.subList(points.size() / 2, points.size())));
        return new DemandEstimate(
                flat.periodDays(),
                flat.sales(),
                flat.frequency(),
                flat.size() * level / flat.level(),
                dispersion,
                flat.frequencyError(),
                error);
    }

    Remark note() {
        double before = curve.at(-SeasonalIndex.YEAR);
        return Remark.of(
                Cause.TREND,
                "Demand has " + (curve.slope() > 0 ? "risen" : "fallen") + " steadily, from " + show(before)
                        + " a day to " + show(curve.at(0)) + " in the last year, and the plan follows that trend.");
    }

    private static String show(double units) {
        return Require.show(Math.rint(units * 100) / 100);
    }
}
