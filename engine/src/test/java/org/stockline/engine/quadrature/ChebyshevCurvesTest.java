package org.stockline.engine.quadrature;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChebyshevCurvesTest {
    /** The wave needs several pieces, and the other function jumps at an edge. */
    private static double[] functions(double x) {
        return new double[] {Math.cos(40 * x), x < 0 ? Math.exp(x) / 2 : 1 - Math.exp(-x) / 4};
    }

    @Test
    void followsEachFunctionBetweenTheEdges() {
        ChebyshevCurves curves =
                new ChebyshevCurves(ChebyshevCurvesTest::functions, new double[] {-1, 0, 5}, 1e-12, 40, 16);

        for (int i = -100; i < 500; i++) {
            double x = (i + 0.5) / 100;
            assertArrayEquals(functions(x), curves.apply(x), 1e-12);
        }
    }

    @Test
    void asksForNoValueTwice() {
        List<Double> asked = new ArrayList<>();

        ChebyshevCurves curves = new ChebyshevCurves(
                x -> {
                    asked.add(x);
                    return functions(x);
                },
                new double[] {0, 1},
                1e-12,
                40,
                18);

        assertEquals(3 * 18, asked.size());
        assertArrayEquals(functions(asked.get(0)), curves.apply(asked.get(0)));
    }
}
