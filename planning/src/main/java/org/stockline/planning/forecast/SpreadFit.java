package org.stockline.planning.forecast;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Demand;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.forecast.ForecastReport.InnerReplay;
import org.stockline.planning.forecast.ForecastReport.TunedSegment;
import org.stockline.planning.forecast.SeasonalIndex.SeasonAhead;
import org.stockline.planning.forecast.Trial.Step;
import org.stockline.planning.replay.OrderRule;
import org.stockline.planning.replay.Replay;
import org.stockline.planning.replay.ReplayResult;

/**
 * Finds the spreads at which a replay keeps its promise. Each round plans the sample, and sets what was delivered
 * against what was promised.
 */
final class SpreadFit<T> {
    private static final int USUAL_ROUNDS = 3;
    private static final int MOST_ROUNDS = 5;

    /** No item weighs more than this many mean ones of its segment, or it alone would decide the spread. */
    private static final double HEAVIEST = 10;

    /** A plugin may forecast no demand at all. A plan for next to none then shows what that loses. */
    private static final double LEAST_INDEX = 1e-6;

    /** The spreads, and the replay that was made with them. */
    record Outcome(Spreads spreads, InnerReplay replay) {}

    /** A step's forecast, and the units that it expects in the step's recorded periods. */
    private record StepForecast(int period, DemandEstimate estimate, SeasonAhead season, double units) {}

    private record Subject<T>(T source, ForecastItem item, Replay replay, List<StepForecast> steps) {
        List<Double> spreads(Spreads all) {
            return steps.stream()
                    .map(step -> all.of(item.unitCost(), step.estimate()))
                    .toList();
        }

        Demand demand(StepForecast step, Spreads spreads) {
            double spread = spreads.of(item.unitCost(), step.estimate());
            return step.estimate().cases(spread, step.season(), item.serviceCapacity());
        }

        DemandEstimate first() {
            return steps.get(0).estimate();
        }

        Segments.Traits traits() {
            return new Segments.Traits(item.unitCost(), first().size());
        }

        double value() {
            return item.unitCost() > 0 ? item.unitCost() * first().level() : 0;
        }
    }

    /** One subject's units, as they were forecast and as they came. */
    private record Score(int subject, double expected, double expectedShort, double demanded, double unserved) {}

    /** The score is empty if a step could not be planned. */
    private record Replayed(List<Double> spreads, Optional<Score> score) {}

    private final TrialPlanner<T> planner;
    private final List<Subject<T>> subjects;
    private final Segments segments;
    private final int[] segmentOf;
    private final double[] unitWeights;
    private final int periods;

    /** Each subject's latest replay, which stands for as long as its own spreads do. */
    private final Map<Integer, Replayed> latest = new TreeMap<>();

    SpreadFit(List<Trial<T>> trials, LevelModel levels, NearFuture near, TrialPlanner<T> planner) {
        this.planner = planner;
        this.subjects =
                trials.stream().map(trial -> subject(trial, levels, near)).toList();
        this.segments = Segments.of(subjects.stream().map(Subject::traits).toList());
        this.segmentOf =
                subjects.stream().map(Subject::traits).mapToInt(segments::of).toArray();
        this.unitWeights = unitWeights(subjects, segmentOf);
        this.periods = trials.stream()
                .mapToInt(trial -> trial.history().periodsTried())
                .max()
                .orElseThrow();
    }

    private static <T> Subject<T> subject(Trial<T> trial, LevelModel levels, NearFuture near) {
        List<StepForecast> steps = new ArrayList<>();
        for (Step step : trial.steps()) {
            DemandEstimate flat = levels.estimate(step.known());
            double middle = (step.days() + trial.history().item().coverDays()) / 2;
            DemandEstimate estimate = levels.trend(step.known())
                    .map(trend -> trend.applyTo(flat, middle))
                    .orElse(flat);
            SeasonAhead ahead = levels.season(step.known(), estimate, near, 0, step.days());
            SeasonAhead season = new SeasonAhead(Math.max(LEAST_INDEX, ahead.index()), ahead.logVariance());
            double units = estimate.level() * season.index() * trial.exposure(step, SeasonalIndex.FLAT);
            // The replay holds the step's events, so the plan must know them too, or they would pass for surprises.
            SeasonAhead coming = Outlook.of(trial.history().item(), step.start(), step.days())
                    .map(outlook -> outlook.withEvents(season.index()))
                    .filter(days -> days.perDay() > 0)
                    .map(days -> new SeasonAhead(days.perDay(), season.logVariance() + days.logVariance()))
                    .orElse(season);
            steps.add(new StepForecast(step.start(), estimate, coming, units));
        }
        SplitHistory<T> history = trial.history();
        Replay replay =
                new Replay(history.training(), history.split(), history.item().seed());
        return new Subject<>(history.source(), history.item(), replay, steps);
    }

    /** Weighs an item by its share of the forecast units plus its share of their value, since both are promised. */
    private static double[] unitWeights(List<? extends Subject<?>> subjects, int[] segmentOf) {
        double units = sum(subjects, subject -> subject.first().level());
        double value = Math.max(Double.MIN_NORMAL, sum(subjects, Subject::value));
        double[] weights = new double[subjects.size()];
        double[] totals = new double[Segments.COUNT];
        int[] counts = new int[Segments.COUNT];
        for (int i = 0; i < weights.length; i++) {
            weights[i] =
                    subjects.get(i).first().level() / units + subjects.get(i).value() / value;
            totals[segmentOf[i]] += weights[i];
            counts[segmentOf[i]]++;
        }
        for (int i = 0; i < weights.length; i++) {
            double most = HEAVIEST * totals[segmentOf[i]] / counts[segmentOf[i]];
            weights[i] = Math.min(most, weights[i]) / subjects.get(i).first().level();
        }
        return weights;
    }

    /** Returns the spreads of the last round, or nothing if too few items could be planned and had demand. */
    Optional<Outcome> solve(double start) {
        SpreadSearch[] searches = new SpreadSearch[Segments.COUNT];
        Arrays.setAll(searches, segment -> new SpreadSearch(start));
        for (int round = 1; ; round++) {
            Spreads spreads = new Spreads(
                    segments, Arrays.stream(searches).map(SpreadSearch::spread).toList());
            List<Score> scores = planAndReplay(spreads);
            if (scores.size() < Calibration.FEWEST_ITEMS || sum(scores, Score::demanded) == 0) {
                return Optional.empty();
            }
            boolean moved = false;
            for (int segment = 0; segment < searches.length && round < MOST_ROUNDS; segment++) {
                moved |= step(searches[segment], within(scores, segment), scores, round >= USUAL_ROUNDS);
            }
            if (!moved) {
                return Optional.of(new Outcome(spreads, describe(scores, spreads)));
            }
        }
    }

    private List<Score> planAndReplay(Spreads spreads) {
        List<Integer> moved = IntStream.range(0, subjects.size())
                .filter(i -> !latest.containsKey(i)
                        || !latest.get(i).spreads().equals(subjects.get(i).spreads(spreads)))
                .boxed()
                .toList();
        List<T> items = new ArrayList<>();
        List<Demand> demands = new ArrayList<>();
        for (int index : moved) {
            Subject<T> subject = subjects.get(index);
            for (StepForecast step : subject.steps()) {
                items.add(subject.source());
                demands.add(subject.demand(step, spreads));
            }
        }
        List<Optional<Result>> results = planner.plan(items, demands);
        int from = 0;
        for (int index : moved) {
            Subject<T> subject = subjects.get(index);
            int steps = subject.steps().size();
            List<Result> own = results.subList(from, from + steps).stream()
                    .flatMap(Optional::stream)
                    .toList();
            from += steps;
            latest.put(
                    index,
                    new Replayed(
                            subject.spreads(spreads),
                            own.size() == steps ? Optional.of(replay(index, own)) : Optional.empty()));
        }
        return latest.values().stream()
                .flatMap(replayed -> replayed.score().stream())
                .toList();
    }

    private Score replay(int index, List<Result> results) {
        Subject<T> subject = subjects.get(index);
        List<Replay.Stage> stages = new ArrayList<>();
        double expectedShort = 0;
        for (int i = 0; i < results.size(); i++) {
            StepForecast step = subject.steps().get(i);
            stages.add(
                    new Replay.Stage(step.period(), OrderRule.of(results.get(i).policy())));
            expectedShort += step.units() * (1 - results.get(i).measures().fillRate());
        }
        ReplayResult replayed = subject.replay().run(results.get(0).scenario(), stages);
        return new Score(
                index,
                sum(subject.steps(), StepForecast::units),
                expectedShort,
                replayed.demanded(),
                replayed.demanded() - replayed.served());
    }

    private List<Score> within(List<Score> scores, int segment) {
        return scores.stream()
                .filter(score -> segmentOf[score.subject()] == segment)
                .toList();
    }

    /**
     * As far as a segment carries the catalogue's units, it answers for the whole promise. That covers the shortages
     * that no spread prevents in the others, as when an item that sold singly is asked for hundreds.
     */
    private boolean step(SpreadSearch search, List<Score> scores, List<Score> all, boolean late) {
        double demanded = weighted(scores, Score::demanded);
        if (demanded == 0) {
            return false;
        }
        double promised = weighted(scores, Score::expectedShort) / weighted(scores, Score::expected);
        double squares = sum(scores, score -> {
            double surprise = score.unserved() - score.demanded() * score.expectedShort() / score.expected();
            return Math.pow(unitWeights[score.subject()] * surprise, 2);
        });
        double delivered = weighted(scores, Score::unserved) / demanded;
        double share = sum(scores, Score::expected) / sum(all, Score::expected);
        return search.step(
                (1 - share) * promised + share * (1 - promised(all)),
                (1 - share) * delivered + share * (1 - delivered(all)),
                Math.sqrt(squares) / demanded,
                late);
    }

    private double weighted(List<Score> scores, ToDoubleFunction<Score> units) {
        return sum(scores, score -> unitWeights[score.subject()] * units.applyAsDouble(score));
    }

    private InnerReplay describe(List<Score> scores, Spreads spreads) {
        List<ForecastSummary.Segment> tuned = new ArrayList<>();
        for (int segment = 0; segment < Segments.COUNT; segment++) {
            List<Score> own = within(scores, segment);
            if (sum(own, Score::demanded) > 0) {
                tuned.add(new TunedSegment(
                        segments.name(segment),
                        own.size(),
                        spreads.ofSegment().get(segment),
                        promised(own),
                        delivered(own)));
            }
        }
        return new InnerReplay(scores.size(), periods, promised(scores), delivered(scores), List.copyOf(tuned));
    }

    private static double promised(List<Score> scores) {
        return 1 - sum(scores, Score::expectedShort) / sum(scores, Score::expected);
    }

    private static double delivered(List<Score> scores) {
        return 1 - sum(scores, Score::unserved) / sum(scores, Score::demanded);
    }

    private static <E> double sum(List<E> elements, ToDoubleFunction<? super E> term) {
        return elements.stream().mapToDouble(term).reduce(0, Double::sum);
    }
}
