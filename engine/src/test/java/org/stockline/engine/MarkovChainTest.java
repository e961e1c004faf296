package org.stockline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.stockline.engine.Fixtures.ENGINE;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.stockline.api.Policy;
import org.stockline.api.PolicyType;
import org.stockline.api.SteadyState;
import org.stockline.engine.scenario.Demand;
import org.stockline.engine.scenario.Scenario;
import org.stockline.engine.scenario.Service;
import org.stockline.plugins.leadtime.LeadTimes;

/** Solves the chain on (customers, stock, lead-time phase) as a linear system, which assumes no product form. */
class MarkovChainTest {
    /** At this load, a longer queue has a probability under 1e-13. */
    private static final int LONGEST_QUEUE = 17;

    private static final double ARRIVALS = 1.0;
    private static final double CAPACITY = 6.0;
    private static final double PHASE_RATE = 0.9;

    static Stream<Arguments> systems() {
        return Stream.of(
                Arguments.of(Policy.reorderQuantity(2, 4), 1, 1.0, 2),
                Arguments.of(Policy.reorderQuantity(2, 3), 3, 1.0, 3),
                Arguments.of(Policy.reorderQuantity(3, 4), 1, 2.5, 2),
                Arguments.of(Policy.emergencySupply(2, 4), 1, 1.0, 2),
                Arguments.of(Policy.fillOnDelivery(4, 6), 2, 1.0, 2),
                Arguments.of(Policy.fillOnDelivery(3, 6), 1, 1.8, 2),
                Arguments.of(Policy.reorderQuantity(5, 2), 1, 1.0, 1));
    }

    @ParameterizedTest
    @MethodSource("systems")
    void theJointLawIsTheProductForm(Policy policy, int servers, double basket, int phases) {
        Chain chain = new Chain(policy, servers, basket, phases);
        double[] law = chain.stationaryLaw();
        SteadyState state = ENGINE.evaluate(
                        Scenario.of(Demand.baskets(ARRIVALS, basket), LeadTimes.erlang(phases, PHASE_RATE))
                                .withService(Service.of(CAPACITY / servers, servers))
                                .withPolicy(policy))
                .steadyState();
        for (int n = 0; n <= LONGEST_QUEUE; n++) {
            for (int k = 0; k <= policy.maxStock(); k++) {
                double sum = 0;
                for (int phase = 0; phase < phases; phase++) {
                    sum += law[chain.index(n, k, phase)];
                }
                assertEquals(sum, state.jointProbability(n, k), 1e-12, "P(" + n + ", " + k + ")");
            }
        }
    }

    private record Chain(Policy policy, int servers, double basket, int phases) {
        int index(int customers, long stock, int phase) {
            return (int) ((customers * (policy.maxStock() + 1) + stock) * phases + phase);
        }

        double[] stationaryLaw() {
            int size = index(LONGEST_QUEUE + 1, 0, 0);
            double[][] balance = new double[size][size];
            for (int n = 0; n <= LONGEST_QUEUE; n++) {
                for (int k = 0; k <= policy.maxStock(); k++) {
                    for (int phase = 0; phase < phases; phase++) {
                        addMoves(balance, n, k, phase);
                    }
                }
            }
            Arrays.fill(balance[0], 1);
            ArrayRealVector total = new ArrayRealVector(size);
            total.setEntry(0, 1);
            return new LUDecomposition(MatrixUtils.createRealMatrix(balance))
                    .getSolver()
                    .solve(total)
                    .toArray();
        }

        private void addMoves(double[][] balance, int n, int k, int phase) {
            int from = index(n, k, phase);
            if (k > 0 && n < LONGEST_QUEUE) {
                move(balance, from, index(n + 1, k, phase), ARRIVALS);
            }
            for (int taken = 1; n > 0 && taken <= k; taken++) {
                double chance = Math.pow(1 - 1 / basket, taken - 1) * (taken == k ? 1 : 1 / basket);
                boolean rescued = taken == k && policy.type() == PolicyType.EMERGENCY_SUPPLY;
                int to = rescued ? index(n - 1, policy.orderQuantity(), 0) : index(n - 1, k - taken, phase);
                move(balance, from, to, Math.min(n, servers) * CAPACITY / servers * chance);
            }
            if (k <= policy.reorderPoint()) {
                boolean fills = policy.type() == PolicyType.FILL_ON_DELIVERY;
                long open = fills ? 1 : (policy.reorderPoint() - k) / policy.orderQuantity() + 1;
                long restocked = fills ? policy.maxStock() : k + policy.orderQuantity();
                move(
                        balance,
                        from,
                        phase + 1 < phases ? index(n, k, phase + 1) : index(n, restocked, 0),
                        open * PHASE_RATE);
            }
        }

        private static void move(double[][] balance, int from, int to, double rate) {
            balance[to][from] += rate;
            balance[from][from] -= rate;
        }
    }
}
