package org.stockline.benchmarks;

import static org.stockline.benchmarks.PaperScenarios.MEAN;
import static org.stockline.benchmarks.PaperScenarios.SD;
import static org.stockline.benchmarks.PaperScenarios.paper;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.RealDistribution;
import org.apache.commons.math3.distribution.WeibullDistribution;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.stockline.benchmarks.baseline.BareLoop;
import org.stockline.benchmarks.baseline.IntegralPerLevel;
import org.stockline.benchmarks.baseline.PaperCase;
import org.stockline.engine.Engine;
import org.stockline.engine.result.Result;
import org.stockline.engine.scenario.Constraints;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.DemandCase;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.engine.scenario.Shortage;
import org.stockline.plugins.cost.Costs;
import org.stockline.plugins.leadtime.LeadTimes;

/** One optimum through the public API, with its measures, cost and notes. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class OptimumBenchmark {
    private static final double LOG_VARIANCE = Math.log1p(SD * SD / (MEAN * MEAN));

    // Not final, so that the JIT cannot fold them.
    Engine engine = Engine.create();
    PaperCase paperCase = PaperCase.PAPER;
    int phases = 5;
    double phaseRate = 2;
    RealDistribution lognormalLaw =
            new LogNormalDistribution(Math.log(MEAN) - LOG_VARIANCE / 2, Math.sqrt(LOG_VARIANCE));
    RealDistribution weibullLaw = new WeibullDistribution(2.38, 2.82);
    Scenario erlang = paper(LeadTimes.erlang(phases, phaseRate));
    Scenario gamma = paper(LeadTimes.gammaWithMoments(MEAN, SD));
    Scenario lognormal = paper(LeadTimes.lognormal(MEAN, SD));
    Scenario weibull = paper(LeadTimes.weibull(2.38, 2.82));
    Scenario perUnitErlang = paper(LeadTimes.perUnit(erlang.leadTime(), 0.01));
    Scenario perUnitLognormal = paper(LeadTimes.perUnit(lognormal.leadTime(), 0.01));
    Scenario gammaMillion = paper(gamma.leadTime(), 1e6, 1);
    Scenario lognormalMillion = paper(lognormal.leadTime(), 1e6, 1);
    Scenario baskets = paper(erlang.leadTime(), 50, 3);
    Scenario basketsThousand = paper(erlang.leadTime(), 850, 3);
    Scenario backorders = Scenario.of(erlang.demand(), erlang.leadTime())
            .withShortage(Shortage.BACKORDERS)
            .withCost(Costs.standard().holding(1).ordering(200).backorder(10));
    Scenario uncertain = erlang.withDemand(Demand.uncertain(IntStream.of(12, 16, 20, 25, 32)
            .mapToObj(rate -> DemandCase.of(1, Demand.poisson(rate)))
            .toList()));
    Scenario servers = erlang.withService(Service.of(6, 4))
            .withCost(Costs.standard()
                    .holding(1)
                    .ordering(200)
                    .lostSale(50)
                    .server(10)
                    .timeInSystem(5))
            .withConstraints(Constraints.none().maxServers(20));
    Engine byFormula = engine.withApproximation(true);
    Scenario overlapping = PaperScenarios.overlapping(100, 1);
    Scenario overlappingBaskets = PaperScenarios.overlapping(100, 3);
    Scenario reviewed = overlapping.withReviewPeriod(1);

    @Benchmark
    public PaperCase.Best bareLoop() {
        return BareLoop.optimize(paperCase, phases, phaseRate);
    }

    @Benchmark
    public PaperCase.Best commonsMathLognormal() {
        return IntegralPerLevel.optimize(paperCase, lognormalLaw);
    }

    @Benchmark
    public PaperCase.Best commonsMathWeibull() {
        return IntegralPerLevel.optimize(paperCase, weibullLaw);
    }

    @Benchmark
    public Result erlang() {
        return engine.optimize(erlang);
    }

    @Benchmark
    public Result gamma() {
        return engine.optimize(gamma);
    }

    @Benchmark
    public Result lognormal() {
        return engine.optimize(lognormal);
    }

    @Benchmark
    public Result weibull() {
        return engine.optimize(weibull);
    }

    @Warmup(iterations = 12, time = 1)
    @Benchmark
    public Result perUnitErlang() {
        return engine.optimize(perUnitErlang);
    }

    @Warmup(iterations = 12, time = 1)
    @Benchmark
    public Result perUnitLognormal() {
        return engine.optimize(perUnitLognormal);
    }

    @Benchmark
    public Result gammaMillion() {
        return engine.optimize(gammaMillion);
    }

    @Benchmark
    public Result lognormalMillion() {
        return engine.optimize(lognormalMillion);
    }

    @Benchmark
    public Result baskets() {
        return engine.optimize(baskets);
    }

    @Benchmark
    public Result basketsThousand() {
        return engine.optimize(basketsThousand);
    }

    @Benchmark
    public Result backorders() {
        return engine.optimize(backorders);
    }

    @Benchmark
    public Result uncertain() {
        return engine.optimize(uncertain);
    }

    @Benchmark
    public Result servers() {
        return engine.optimize(servers);
    }

    @Benchmark
    public Result approximate() {
        return byFormula.optimize(overlapping);
    }

    @Benchmark
    public Result approximateBaskets() {
        return byFormula.optimize(overlappingBaskets);
    }

    @Benchmark
    public Result approximateReviewed() {
        return byFormula.optimize(reviewed);
    }
}
