package org.stockline.plugins.leadtime.family;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.error.Require;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;
import org.stockline.api.plugin.Parameter;
import org.stockline.api.plugin.Parameters;
import org.stockline.plugins.leadtime.phase.PhaseChain;

/** The time that an order takes through exponential phases, between which it moves as a Markov chain. */
public final class PhaseType implements LeadTime {
    private static final int MAX_PHASES = 100;

    /** A row's sum that is within this share of its diagonal is 0, but for the rounding of typed numbers. */
    private static final double ROW_ROUNDING = 1e-14;

    /** The fastest rate over the slowest. */
    private static final double MAX_RATE_RATIO = 1e12;

    /** With more moves than this in a lead time, inverting S is a faster way to draw one. */
    private static final double MOST_SAMPLED_MOVES = 2000;

    private final MixtureWeights start;
    private final double[] leavingRates;
    private final MixtureWeights[] moves;
    private final PhaseChain chain;

    private PhaseType(double[] probabilities, double[][] generator) {
        int phases = probabilities.length;
        start = MixtureWeights.ofProbabilities(
                probabilities, "start", "For orders that take no time, use type mixture with a fixed lead time of 0.");
        if (phases > MAX_PHASES) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "start",
                    "has " + phases + " phases but the limit is " + MAX_PHASES
                            + ". Use type erlang for a row of equal ones, in a sum with the others.");
        }
        MixtureWeights.requireOneEach("generator", generator.length, "start", phases);
        MixtureWeights.requireOneEach("generator[0]", generator[0].length, "start", phases);
        double[][] rates = IntStream.range(0, phases)
                .mapToObj(i -> ratesFrom(i, generator[i]))
                .toArray(double[][]::new);
        requireDelivery(rates);
        requireLikeRates(rates);
        leavingRates = Arrays.stream(rates)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        moves = Arrays.stream(rates)
                .map(row -> new MixtureWeights(row, "generator", i -> "generator"))
                .toArray(MixtureWeights[]::new);
        chain = new PhaseChain(start.toArray(), rates);
    }

    /** Returns a phase's rates to the other phases, and last to the delivery. */
    private static double[] ratesFrom(int phase, double[] row) {
        String path = "generator[" + phase + "]";
        String diagonal = path + "[" + phase + "]";
        if (Require.finite(diagonal, row[phase]) >= 0) {
            throw Require.refusal(
                    diagonal,
                    row[phase],
                    "be negative: it is minus the rate of leaving that phase. The delivery has no row of its own.");
        }
        double[] rates = new double[row.length + 1];
        for (int j = 0; j < row.length; j++) {
            rates[j] = j == phase ? 0 : Require.nonNegative(path + "[" + j + "]", row[j]);
        }
        double delivery = -Arrays.stream(row).sum();
        double rounding = -ROW_ROUNDING * row[phase];
        if (delivery < -rounding) {
            throw new InvalidInputException(
                    path,
                    "sums to " + Require.show(-delivery)
                            + " but must sum to 0 or less: its diagonal is minus the rate of leaving that phase, for another or for the delivery. Are rows and columns swapped?");
        }
        rates[row.length] = delivery > rounding ? delivery : 0;
        return rates;
    }

    private static void requireDelivery(double[][] rates) {
        int phases = rates.length;
        boolean[] ends = new boolean[phases + 1];
        ends[phases] = true;
        for (int round = 0; round < phases; round++) {
            for (int i = 0; i < phases; i++) {
                for (int j = 0; j <= phases; j++) {
                    ends[i] |= ends[j] && rates[i][j] > 0;
                }
            }
        }
        for (int i = 0; i < phases; i++) {
            if (!ends[i]) {
                throw new InvalidInputException(
                        "generator[" + i + "]",
                        "is a phase from which the order never arrives. Let it lead to a row that sums to less than 0.");
            }
        }
    }

    private static void requireLikeRates(double[][] rates) {
        DoubleSummaryStatistics all = Arrays.stream(rates)
                .flatMapToDouble(Arrays::stream)
                .filter(rate -> rate > 0)
                .summaryStatistics();
        if (all.getMax() > MAX_RATE_RATIO * all.getMin()) {
            throw new InvalidInputException(
                    InvalidInputException.Reason.LIMIT_EXCEEDED,
                    "generator",
                    "has rates from " + Require.show(all.getMin()) + " to " + Require.show(all.getMax())
                            + " but the limit is a factor of 1e12. Leave out the fastest phases, or the rarest moves.");
        }
    }

    @Override
    public double mean() {
        return chain.mean();
    }

    @Override
    public double survival(double time) {
        return chain.survival(time);
    }

    @Override
    public Optional<LeadTimeDemand> demand(DemandRequest request) {
        return Optional.of(chain.demand(request.arrivalRate()));
    }

    @Override
    public OptionalDouble memorylessRate() {
        return moves.length == 1 ? OptionalDouble.of(leavingRates[0]) : OptionalDouble.empty();
    }

    @Override
    public double sample(RandomGenerator random) {
        if (chain.mostMeanMoves() > MOST_SAMPLED_MOVES) {
            return LeadTime.super.sample(random);
        }
        double time = 0;
        for (int phase = start.draw(random); phase < moves.length; phase = moves[phase].draw(random)) {
            time += StandardVariates.exponential(random) / leavingRates[phase];
        }
        return time;
    }

    /** Provides {@code phase-type}. */
    public static final class Provider extends BuiltInLeadTimeProvider {
        public Provider() {
            super(
                    "phase-type",
                    "Exponential phases that an order may skip, choose between or repeat",
                    Parameter.numbers("start", "the chance of starting in each phase; they sum to 1"),
                    Parameter.matrix(
                            "generator",
                            "the rates from each row's phase to each column's, with minus the rate of leaving on the diagonal"));
        }

        @Override
        LeadTime build(Parameters values) {
            return new PhaseType(values.numbers("start"), values.matrix("generator"));
        }

        @Override
        public List<Parameters> examples() {
            return List.of(
                    Parameters.none().with("start", new double[] {0.8, 0.2, 0}).with("generator", new double[][] {
                        {-1, 1, 0}, {0, -2, 0.5}, {0.25, 0, -0.25}
                    }),
                    Parameters.none().with("start", new double[] {0.5, 0.5}).with("generator", new double[][] {
                        {-1000, 10}, {0, -0.01}
                    }));
        }
    }
}
