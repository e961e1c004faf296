package org.stockline.plugins.leadtime.phase;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.stockline.api.leadtime.LeadTimeDemand;

/**
 * The time until a Markov chain in continuous time leaves its phases. With the start α and the generator G, S(t) =
 * α·exp(Gt)·1. The phase from one customer to the next moves by P = λ(λI − G)⁻¹, so the demand has
 *
 * <pre>T(j) = α·Pʲ⁺¹·1        B(j) = α·Pʲ·λ(−G)⁻¹·1</pre>
 */
public final class PhaseChain {
    /** Enough bits for any time that a double holds, and for any level that a long does. */
    private static final int TIME_BITS = Double.MAX_EXPONENT;

    private static final int LEVEL_BITS = Long.SIZE;

    /** A series ends at a term that is this share of the probability that is left. */
    private static final double NEGLIGIBLE = 1e-18;

    /** Vectors and matrices here have one more state than there are phases: the delivery. */
    private final double[] start;

    private final double[][] rates;

    /** The mean time to the delivery from each phase. */
    private final double[] meanTimes;

    /** Uniformisation: the chain moves by {@link #jump} at the events of a Poisson stream of this rate. */
    private final double pace;

    private final double[][] jump;

    /** One step is the time 1/pace. */
    private final AbsorbingChain steps;

    /**
     * Prepares a chain in which every phase leads to the delivery.
     *
     * @param start the probability of each phase
     * @param rates for each phase, its rate to each other phase and then to the delivery; 0 to itself
     */
    public PhaseChain(double[] start, double[][] rates) {
        int phases = start.length;
        this.start = Arrays.copyOf(start, phases + 1);
        this.rates = rates;
        this.pace = Arrays.stream(rates)
                .mapToDouble(row -> Arrays.stream(row).sum())
                .max()
                .orElseThrow();
        this.jump = new double[phases + 1][phases + 1];
        for (int i = 0; i < phases; i++) {
            for (int j = 0; j <= phases; j++) {
                jump[i][j] = (i == j ? pace - Arrays.stream(rates[i]).sum() : rates[i][j]) / pace;
            }
        }
        jump[phases][phases] = 1;
        this.meanTimes = Arrays.stream(timeInPhases(0))
                .mapToDouble(row -> Arrays.stream(row).sum())
                .toArray();
        this.steps = new AbsorbingChain(
                IntStream.rangeClosed(0, phases)
                        .mapToObj(phase -> afterEvents(certain(phase), 1))
                        .toArray(double[][]::new),
                TIME_BITS);
    }

    private double[] certain(int state) {
        double[] law = new double[start.length];
        law[state] = 1;
        return law;
    }

    /**
     * Returns (λI − G)⁻¹: from each phase, the mean time in each other before a customer or the delivery comes. This is
     * Grassmann, Taksar and Heyman's elimination, which never subtracts. A library's would lose the slow rates of a chain
     * that also has fast ones.
     */
    private double[][] timeInPhases(double arrivalRate) {
        int phases = rates.length;
        double[][] left = new double[phases][];
        double[][] times = new double[phases][];
        for (int i = 0; i < phases; i++) {
            left[i] = rates[i].clone();
            left[i][phases] += arrivalRate;
            times[i] = certain(i);
        }
        for (int k = 0; k < phases; k++) {
            left[k][k] = 0;
            double leaving = Arrays.stream(left[k]).sum();
            for (int j = 0; j <= phases; j++) {
                left[k][j] /= leaving;
                times[k][j] /= leaving;
            }
            for (int i = 0; i < phases; i++) {
                double into = left[i][k];
                left[i][k] = 0;
                for (int j = 0; j <= phases; j++) {
                    left[i][j] += into * left[k][j];
                    times[i][j] += into * times[k][j];
                }
            }
        }
        return times;
    }

    /** Returns the law after a Poisson number of jumps, whose mean is at most 1. */
    private double[] afterEvents(double[] from, double mean) {
        double[] sum = new double[from.length];
        double[] law = from;
        double weight = Math.exp(-mean);
        for (int events = 1;
                weight > NEGLIGIBLE
                        || weight * AbsorbingChain.unabsorbed(law) > NEGLIGIBLE * AbsorbingChain.unabsorbed(sum);
                events++) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += weight * law[i];
            }
            law = AbsorbingChain.times(law, jump);
            weight *= mean / events;
        }
        return sum;
    }

    /** Returns the mean time to the delivery. */
    public double mean() {
        return meanFrom(start);
    }

    private double meanFrom(double[] law) {
        double mean = 0;
        for (int i = 0; i < meanTimes.length; i++) {
            mean += law[i] * meanTimes[i];
        }
        return mean;
    }

    /** Returns an upper bound on the mean number of moves before the delivery. */
    public double mostMeanMoves() {
        return pace * mean();
    }

    /** Returns the probability that the delivery takes longer than this. */
    public double survival(double time) {
        double events = Math.min(pace * time, Double.MAX_VALUE);
        double whole = Math.floor(events);
        return Math.min(1, AbsorbingChain.unabsorbed(afterEvents(steps.after(start, whole), events - whole)));
    }

    /** Returns the count of customers until the delivery. */
    public LeadTimeDemand demand(double arrivalRate) {
        int phases = rates.length;
        double[][] times = timeInPhases(arrivalRate);
        double[][] matrix = new double[phases + 1][phases + 1];
        for (int i = 0; i < phases; i++) {
            for (int j = 0; j < phases; j++) {
                matrix[i][j] = arrivalRate * times[i][j];
                matrix[i][phases] += times[i][j] * rates[j][phases];
            }
        }
        matrix[phases][phases] = 1;
        return new Demand(new AbsorbingChain(matrix, LEVEL_BITS), arrivalRate);
    }

    private final class Demand implements LeadTimeDemand {
        private final AbsorbingChain customers;
        private final double arrivalRate;

        Demand(AbsorbingChain customers, double arrivalRate) {
            this.customers = customers;
            this.arrivalRate = arrivalRate;
        }

        @Override
        public double tail(long level) {
            return AbsorbingChain.unabsorbed(customers.after(start, level + 1.0));
        }

        @Override
        public double loss(long level) {
            return arrivalRate * meanFrom(customers.after(start, (double) level));
        }

        @Override
        public void tabulate(long from, double[] tails, double[] losses) {
            double[] law = customers.after(start, (double) from);
            for (int i = 0; i < tails.length; i++) {
                losses[i] = arrivalRate * meanFrom(law);
                law = customers.after(law, 1);
                tails[i] = AbsorbingChain.unabsorbed(law);
            }
        }
    }
}
