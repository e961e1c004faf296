package org.stockline.plugins.leadtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.stockline.api.error.InvalidInputException;
import org.stockline.api.leadtime.DemandRequest;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.leadtime.LeadTimeDemand;

class PhaseTypeTest {
    private record Request(double arrivalRate) implements DemandRequest {
        @Override
        public LeadTimeDemand demandDuring(LeadTime part) {
            return part.demand(this).orElseThrow();
        }
    }

    private static void assertSameLaw(LeadTime expected, LeadTime actual) {
        assertEquals(expected.mean(), actual.mean(), 1e-12 * expected.mean());
        for (double means : new double[] {0, 1e-9, 1e-3, 0.3, 1, 4, 40, 1e250}) {
            double survival = expected.survival(means * expected.mean());
            assertEquals(
                    survival, actual.survival(means * expected.mean()), 1e-10 * survival, "at " + means + " means");
        }
        for (double customers : new double[] {1e-4, 3, 1e7}) {
            Request request = new Request(customers / expected.mean());
            for (long level : new long[] {0, 1, 9, (long) customers, (long) (5 * customers)}) {
                double tail = request.demandDuring(expected).tail(level);
                double loss = request.demandDuring(expected).loss(level);
                assertEquals(tail, request.demandDuring(actual).tail(level), 1e-9 * tail);
                assertEquals(loss, request.demandDuring(actual).loss(level), 1e-9 * loss);
            }
        }
    }

    @Test
    void aRowOfPhasesIsErlang() {
        double[][] generator = new double[40][40];
        for (int i = 0; i < 40; i++) {
            generator[i][i] = -2;
            if (i < 39) {
                generator[i][i + 1] = 2;
            }
        }
        double[] start = new double[40];
        start[0] = 1;
        assertSameLaw(LeadTimes.erlang(40, 2), LeadTimes.phaseType(start, generator));
    }

    @Test
    void ratesFarApartKeepTheirDigits() {
        double[] start = {0.3, 0.7};
        assertSameLaw(
                LeadTimes.hyperexponential(start, new double[] {1e6, 1e-4}), LeadTimes.phaseType(start, new double[][] {
                    {-1e6, 0}, {0, -1e-4}
                }));
    }

    @Test
    void phasesThatAllEndAtOneRateAreExponentialHoweverTheyCycle() {
        assertSameLaw(LeadTimes.exponential(0.25), LeadTimes.phaseType(new double[] {1, 0}, new double[][] {
            {-1e8 - 0.25, 1e8}, {3e7, -3e7 - 0.25}
        }));
    }

    private static String refusedPath(double[] start, double[]... generator) {
        return assertThrows(InvalidInputException.class, () -> LeadTimes.phaseType(start, generator))
                .path();
    }

    @Test
    void aBadChainIsRefusedAtItsPlace() {
        double[] first = {1, 0};
        assertEquals("start", refusedPath(new double[] {0.5, 0.4}, new double[] {-1, 0}, new double[] {0, -1}));
        assertEquals("generator", refusedPath(first, new double[] {-1, 0}));
        assertEquals("generator[0]", refusedPath(first, new double[] {-1}, new double[] {-1}));
        assertEquals("generator[0]", refusedPath(first, new double[] {-1, 2}, new double[] {0, -1}));
        assertEquals("generator[0]", refusedPath(first, new double[] {-1, 1}, new double[] {2, -2}));
        assertEquals("generator[1][1]", refusedPath(first, new double[] {-1, 1}, new double[] {0, 0}));
        assertEquals("generator[1][0]", refusedPath(first, new double[] {-1, 1}, new double[] {-1, -1}));
    }
}
