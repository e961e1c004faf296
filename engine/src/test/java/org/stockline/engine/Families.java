package org.stockline.engine;

import java.util.List;
import java.util.SplittableRandom;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.plugins.leadtime.LeadTimes;

/** Random members of all fourteen built-in families. */
final class Families {
    static final int COUNT = 14;

    private Families() {}

    /** Returns a member with a mean of the order of {@code unit}. The same seed gives the same law in any unit. */
    static LeadTime member(int family, long seed, double unit) {
        SplittableRandom random = new SplittableRandom(seed);
        double a = random.nextDouble(0.05, 1);
        double b = random.nextDouble(0.05, 1);
        return switch (family) {
            case 0 -> LeadTimes.fixed(2 * a * unit);
            case 1 -> LeadTimes.exponential(1 / (2 * a * unit));
            case 2 -> LeadTimes.erlang(1 + (int) (30 * a), (1 + 30 * a) / unit);
            case 3 -> LeadTimes.hyperexponential(new double[] {a, 1 - a}, new double[] {2 / unit, b / unit});
            case 4 -> LeadTimes.uniform(a * unit, (a + b * b * b) * unit);
            case 5 -> LeadTimes.gammaWithMoments(unit, 2 * a * unit);
            case 6 -> LeadTimes.lognormal(unit, 3 * a * a * unit);
            case 7 -> LeadTimes.weibull(0.5 + 5 * a * a, unit);
            case 8 -> LeadTimes.truncatedNormal((2 * a - 0.7) * unit, b * unit);
            case 9 -> LeadTimes.triangular(a * unit / 2, (a / 2 + b) * unit, 2 * unit);
            case 10 -> LeadTimes.pareto(1.2 + 4 * a, b * unit);
            case 11 -> LeadTimes.empirical(new double[] {0, a * unit, 4 * b * unit}, new double[] {0.2, 1, a});
            case 12 ->
                LeadTimes.mixture(
                        new double[] {1, a}, List.of(LeadTimes.fixed(b * unit), LeadTimes.lognormal(2 * unit, unit)));
            case 13 -> LeadTimes.shifted(b * unit, LeadTimes.gamma(3 * a, 3 / unit));
            default -> throw new IllegalArgumentException();
        };
    }
}
