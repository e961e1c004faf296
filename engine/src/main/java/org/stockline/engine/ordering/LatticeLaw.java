package org.stockline.engine.ordering;

import java.util.Arrays;

/**
 * The law of a number of units, on the points origin + i·step. With a step of 1 it is exact, but for tails of 10⁻¹⁴. A
 * wider step keeps the work bounded for any size of demand. Immutable.
 */
final class LatticeLaw {
    private static final double NEGLIGIBLE = 1e-15;

    /** The recursion for a large demand would overflow without rescaling. */
    private static final double RESCALE_AT = 1e200;

    final double origin;
    final double step;
    final double[] mass;

    private LatticeLaw(double origin, double step, double[] mass) {
        this.origin = origin;
        this.step = step;
        this.mass = mass;
    }

    static LatticeLaw certain(double units, double step) {
        return new LatticeLaw(units, step, new double[] {1});
    }

    /**
     * Returns the units that a Poisson number of customers with geometric baskets demand. On a wider step it is such a
     * law too, with the same mean and variance: its baskets count steps, and any rest of the mean is certain.
     */
    static LatticeLaw demand(double customers, double meanBasket, double step) {
        double mean = customers * meanBasket / step;
        double dispersion = (2 * meanBasket - 1) / step;
        double basket = Math.max(1, (dispersion + 1) / 2);
        double count = dispersion >= 1 ? mean / basket : mean * dispersion;
        return trimmed(dispersion >= 1 ? 0 : (mean - count) * step, step, polyaAeppli(count, basket));
    }

    /** Panjer's recursion, k·p(k) = λ·Σ j·P(basket = j)·p(k − j), whose sum takes constant time for a geometric basket. */
    private static double[] polyaAeppli(double customers, double basket) {
        double more = 1 - 1 / basket;
        double[] mass = new double[16];
        mass[0] = 1;
        double total = 1;
        double plain = 0;
        double weighted = 0;
        int size = 1;
        for (; size <= customers * basket || mass[size - 1] > NEGLIGIBLE * total; size++) {
            mass = size == mass.length ? Arrays.copyOf(mass, 2 * size) : mass;
            plain = mass[size - 1] + more * plain;
            weighted = plain + more * weighted;
            mass[size] = customers / basket * weighted / size;
            total += mass[size];
            if (total > RESCALE_AT) {
                scale(mass, 1 / total);
                plain /= total;
                weighted /= total;
                total = 1;
            }
        }
        scale(mass, 1 / total);
        return mass;
    }

    private static void scale(double[] mass, double factor) {
        for (int i = 0; i < mass.length; i++) {
            mass[i] *= factor;
        }
    }

    private static LatticeLaw trimmed(double origin, double step, double[] mass) {
        int first = 0;
        int end = mass.length;
        while (mass[first] < NEGLIGIBLE) {
            first++;
        }
        while (mass[end - 1] < NEGLIGIBLE) {
            end--;
        }
        return new LatticeLaw(origin + first * step, step, Arrays.copyOfRange(mass, first, end));
    }

    LatticeLaw plus(double units) {
        return new LatticeLaw(origin + units, step, mass);
    }

    /** Returns the stock that is left after a demand on the same step. What it cannot serve is lost. */
    LatticeLaw less(LatticeLaw demand) {
        int last = demand.mass.length - 1;
        double[] left = new double[mass.length + last];
        for (int j = 0; j <= last; j++) {
            double chance = demand.mass[last - j];
            for (int i = 0; i < mass.length; i++) {
                left[i + j] += chance * mass[i];
            }
        }
        double lowest = origin - demand.origin - last * step;
        double empty = -lowest / step;
        if (empty >= left.length - 1) {
            return certain(0, step);
        }
        if (empty > 0) {
            // An empty shelf may lie between two points, which then share it so that the mean holds.
            int below = (int) empty;
            double emptied = 0;
            for (int i = 0; i <= below; i++) {
                emptied += left[i];
                left[i] = 0;
            }
            left[below] = emptied * (below + 1 - empty);
            left[below + 1] += emptied * (empty - below);
        }
        return trimmed(lowest, step, left);
    }

    double mean() {
        double steps = 0;
        for (int i = 1; i < mass.length; i++) {
            steps += i * mass[i];
        }
        return origin + steps * step;
    }

    /** Returns the least point that is not passed with this probability. */
    double quantile(double share) {
        int point = 0;
        for (double left = share - mass[0]; left > 0 && point < mass.length - 1; left -= mass[point]) {
            point++;
        }
        return origin + point * step;
    }
}
