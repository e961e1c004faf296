package org.stockline.engine.quadrature;

/**
 * The sums Σ weight·S·Poisson(j; x) over nodes x, for a run of levels j. From one level to the next the kernel gains the
 * factor x/j. The j is the same for all nodes and is applied once at the end, which leaves one product and one addition
 * for each node and level.
 */
final class LevelSums {
    /** In √x: the kernel's mass beyond this distance from √j is under 10⁻¹⁶. */
    static final double KERNEL_REACH = 5.3;

    /** Over a longer run, the powers of x could leave the range of a double. */
    static final int LONGEST_RUN = 256;

    private static final int LANES = 8;

    private final long firstLevel;
    private final double arrivalRate;

    /** A level near the run, by which x is divided to keep its powers in range. */
    private final double pivot;

    private final double[] sums;
    private final double[] terms = new double[GaussRule.SIZE];
    private final double[] ratios = new double[GaussRule.SIZE];

    /** The integral of the kernel's shape at the first level. Dividing by it spares the factorial. */
    private double mass;

    /** The last level's sum with the area under S, up to the end of the panels, in place of S. */
    private double areaSum;

    private double areaAfter;

    LevelSums(long firstLevel, int levels, double arrivalRate) {
        this.firstLevel = firstLevel;
        this.arrivalRate = arrivalRate;
        this.pivot = (double) (firstLevel + levels);
        this.sums = new double[levels];
    }

    /** Adds a panel's nodes. Panels come from the latest to the earliest, without gaps. */
    void add(Panel panel) {
        double[] survival = panel.survival();
        double perPivot = 1 / pivot;
        for (int node = 0; node < GaussRule.SIZE; node++) {
            double x = arrivalRate * panel.time(node);
            double weight = panel.width() * GaussRule.WEIGHTS[node] * shape(x, (double) firstLevel);
            mass += weight;
            terms[node] = weight * survival[node];
            ratios[node] = x * perPivot;
        }
        double reach = Math.sqrt(arrivalRate * (panel.start() + panel.width())) + KERNEL_REACH;
        int levels = (int) Math.max(1, Math.min(sums.length, reach * reach - firstLevel));
        for (int node = 0; node < GaussRule.SIZE && survival[node] > 0; node += LANES) {
            addPowers(node, levels);
        }
        if (levels == sums.length) {
            for (int node = 0; node < GaussRule.SIZE && survival[node] > 0; node++) {
                areaSum += terms[node] / survival[node] * (areaAfter + panel.areaAfter(node));
            }
        }
        areaAfter += panel.area();
    }

    /** Poisson(j; x) over its peak Poisson(j; j), which neither overflows nor cancels for any j. */
    private static double shape(double x, double j) {
        return Math.exp(j == 0 ? -x : j * Math.log1p((x - j) / j) - (x - j));
    }

    /**
     * Steps eight nodes through the levels in registers. On loops this short, that beats the JIT's vector code, which
     * spends its time in the scalar loops before and after.
     */
    private void addPowers(int node, int levels) {
        double t0 = terms[node], t1 = terms[node + 1], t2 = terms[node + 2], t3 = terms[node + 3];
        double t4 = terms[node + 4], t5 = terms[node + 5], t6 = terms[node + 6], t7 = terms[node + 7];
        double r0 = ratios[node], r1 = ratios[node + 1], r2 = ratios[node + 2], r3 = ratios[node + 3];
        double r4 = ratios[node + 4], r5 = ratios[node + 5], r6 = ratios[node + 6], r7 = ratios[node + 7];
        sums[0] += ((t0 + t1) + (t2 + t3)) + ((t4 + t5) + (t6 + t7));
        for (int level = 1; level < levels; level++) {
            sums[level] += (((t0 *= r0) + (t1 *= r1)) + ((t2 *= r2) + (t3 *= r3)))
                    + (((t4 *= r4) + (t5 *= r5)) + ((t6 *= r6) + (t7 *= r7)));
        }
        terms[node] = t0;
        terms[node + 1] = t1;
        terms[node + 2] = t2;
        terms[node + 3] = t3;
        terms[node + 4] = t4;
        terms[node + 5] = t5;
        terms[node + 6] = t6;
        terms[node + 7] = t7;
    }

    /** Returns ∫ S over all the panels, in time. */
    double area() {
        return areaAfter;
    }

    /** Writes T for the run from {@code offset} on, and returns the last level's mean of the area left, in time. */
    double finish(double[] tails, int offset) {
        double scale = 1 / mass;
        tails[offset] = sums[0] * scale;
        for (int level = 1; level < sums.length; level++) {
            scale *= pivot / (double) (firstLevel + level);
            tails[offset + level] = sums[level] * scale;
        }
        // Far below the absolute tolerance, the polynomials may dip under 0.
        return Math.max(0, areaSum * scale);
    }
}
