package org.stockline.benchmarks;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/** Runs the benchmarks, then prints each ratio beside its target. */
public final class Ratios {
    /** The time of {@code slower} over that of {@code faster} should lie from {@code least} to {@code most}. */
    private record Target(String slower, String faster, double least, double most) {
        static Target atMost(double factor, String work, String baseline) {
            return new Target(work, baseline, 0, factor);
        }

        static Target fasterBy(double factor, String work, String baseline) {
            return new Target(baseline, work, factor, Double.POSITIVE_INFINITY);
        }
    }

    private static final List<Target> TARGETS = List.of(
            Target.atMost(3, "erlang", "bareLoop"),
            Target.atMost(40, "lognormal", "bareLoop"),
            Target.atMost(40, "weibull", "bareLoop"),
            Target.fasterBy(100, "lognormal", "commonsMathLognormal"),
            Target.fasterBy(100, "weibull", "commonsMathWeibull"),
            Target.atMost(500, "gammaMillion", "gamma"),
            Target.atMost(500, "lognormalMillion", "lognormal"),
            Target.atMost(30, "perUnitErlang", "erlang"),
            Target.atMost(30, "perUnitLognormal", "lognormal"),
            Target.fasterBy(100, "paperPercentiles", "paperPercentilesSimulated"),
            Target.fasterBy(100, "pausingPercentiles", "pausingPercentilesSimulated"),
            Target.atMost(80, "baskets", "bareLoop"),
            Target.atMost(5, "backorders", "bareLoop"),
            Target.atMost(150, "approximate", "bareLoop"),
            Target.fasterBy(4, "overlapHundred", "overlapHundredInFirstRelease"),
            Target.fasterBy(5, "simulator", "ssj"),
            Target.atMost(1, "twentySites", "eachShortShareSimulated"),
            Target.atMost(1, "twentySites", "eachCostSimulated"),
            Target.atMost(1, "twentySites", "totalCostSimulated"),
            Target.atMost(15, "twoHundredSites", "twentySites"),
            Target.atMost(15, "twoHundredLosingSites", "twentyLosingSites"),
            Target.atMost(1.5, "steppedQueue", "handWrittenQueue"),
            Target.atMost(1.5, "steppedShelf", "handWrittenShelf"),
            Target.atMost(2, "planMillion", "copyNumbers"),
            Target.fasterBy(5, "planMillion", "numpy"),
            Target.atMost(1.1, "planMillion", "planTenth"),
            Target.atMost(4, "planApproximate", "planMillion"),
            Target.atMost(20, "planGoal", "planMillion"),
            Target.atMost(10, "simulatedTargets", "plainHistories"),
            Target.atMost(5, "calibratedGoal", "plainHistories"),
            Target.atMost(3, "boostedTargets", "calibratedTargets"),
            Target.atMost(11, "tenTimesTheItems", "calibratedGoal"),
            Target.atMost(11, "tenTimesThePeriods", "calibratedGoal"),
            Target.atMost(3, "historiesProjected", "historiesByLevels"),
            Target.atMost(3, "replayProjected", "replayByLevels"),
            Target.atMost(3, "ratesProjected", "ratesByLevels"),
            Target.fasterBy(30, "newGoal", "firstKeptPlan"),
            Target.fasterBy(30, "newGoal", "streamedPlan"),
            Target.fasterBy(30, "changedItem", "firstKeptPlan"),
            Target.atMost(1.5, "launcher", "emptyPicocli"),
            Target.atMost(1.5, "launcher", "emptyPicocliTuned"));

    private Ratios() {}

    /** Takes JMH's own arguments. */
    public static void main(String[] args) throws CommandLineOptionException, RunnerException, IOException {
        Map<String, Double> microseconds = new HashMap<>();
        for (RunResult run : new Runner(new CommandLineOptions(args)).run()) {
            String method = run.getParams().getBenchmark();
            microseconds.put(
                    method.substring(method.lastIndexOf('.') + 1),
                    run.getPrimaryResult().getScore());
        }
        System.out.printf(Locale.ROOT, "%n%-48s %8s  %s%n", "Ratio of times", "Measured", "Target");
        for (Target target : TARGETS) {
            Double slower = microseconds.get(target.slower());
            Double faster = microseconds.get(target.faster());
            if (slower != null && faster != null) {
                double ratio = slower / faster;
                System.out.printf(
                        Locale.ROOT,
                        "%-48s %8.2f  %s %s%n",
                        target.slower() + " / " + target.faster(),
                        ratio,
                        target.least() > 0 ? "at least " + target.least() : "at most " + target.most(),
                        ratio >= target.least() && ratio <= target.most() ? "" : "MISSED");
            }
        }
    }
}
