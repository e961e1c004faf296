package org.stockline.planning.allocation;

import java.util.ArrayList;
import java.util.List;
import org.stockline.planning.policy.PolicyOption;

/**
 * The policies that one item moves through as the price rises over a range: the lower convex hull of cost against
 * shortage. If two prices have the same optimum, so has every price between them. Otherwise the price at which the two
 * break even either finds a third or proves that there is none, so a slow item takes few optimisations.
 */
final class Frontier {
    /** Stops a search that is not exact from going on for ever. */
    private static final int MAX_DEPTH = 24;

    /** A move to a policy with less shortage, which pays from this price up. */
    record Step(PolicyOption from, PolicyOption to, double price) {}

    private final GoalItem item;
    private final double resolution;
    private final double tolerance;
    private final List<PolicyOption> options = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final PolicyOption first;
    private double slack;

    Frontier(GoalItem item, PriceRange range) {
        this.item = item;
        this.resolution = range.resolution();
        this.tolerance = range.tolerance();
        double low = item.bounded(range.low());
        double high = item.bounded(range.high());
        PolicyOption cheapest = optimum(low);
        if (high > low) {
            explore(cheapest, low, optimum(high), high, 0);
        }
        options.addAll(item.menu().fixedOptions());
        this.first = bestAt(range.low());
        climb(range.high());
    }

    private PolicyOption optimum(double price) {
        PolicyOption option = item.optimum(price);
        if (options.stream().noneMatch(option::hasPolicyOf)) {
            options.add(option);
        }
        return option;
    }

    private void explore(PolicyOption left, double low, PolicyOption right, double high, int depth) {
        double gain = item.shortage(left) - item.shortage(right);
        if (left.hasPolicyOf(right) || !(gain > 0)) {
            return;
        }
        double breakEven = (right.cost() - left.cost()) / gain;
        boolean between = breakEven > low && breakEven < high;
        // The least priced cost is concave in the price, so no policy undercuts the chord between the two ends.
        double loss = between ? gain * (breakEven - low) * (high - breakEven) / (high - low) : 0;
        if (high <= resolution * low || (between ? loss : gain * (high - low)) <= tolerance || depth == MAX_DEPTH) {
            slack = Math.max(slack, loss);
            return;
        }
        double price = between ? breakEven : low > 0 ? Math.sqrt(low * high) : high / 16;
        PolicyOption middle = optimum(price);
        if (!(between && (middle.hasPolicyOf(left) || middle.hasPolicyOf(right)))) {
            explore(left, low, middle, price, depth + 1);
            explore(middle, price, right, high, depth + 1);
        }
    }

    private PolicyOption bestAt(double price) {
        PolicyOption best = options.get(0);
        for (PolicyOption option : options) {
            if (item.pricedCost(option, price) < item.pricedCost(best, price)) {
                best = option;
            }
        }
        return best;
    }

    private void climb(double highestPrice) {
        PolicyOption from = first;
        double reached = 0;
        while (true) {
            PolicyOption to = null;
            double least = Double.POSITIVE_INFINITY;
            for (PolicyOption option : options) {
                double gain = item.shortage(from) - item.shortage(option);
                double price = (item.outlay(option) - item.outlay(from)) / gain;
                if (gain > 0 && price < least) {
                    to = option;
                    least = price;
                }
            }
            if (to == null || least > highestPrice) {
                return;
            }
            // Rounding must not put a later step at a lower price.
            reached = Math.max(reached, least);
            steps.add(new Step(from, to, reached));
            from = to;
        }
    }

    /** Returns the best policy at the lowest price. */
    PolicyOption first() {
        return first;
    }

    /** Returns the steps from there, by rising price. */
    List<Step> steps() {
        return steps;
    }

    /** Returns every option that was looked at. */
    List<PolicyOption> options() {
        return options;
    }

    /** Returns the most by which a policy that was not found can undercut these, at any price in the range. */
    double slack() {
        return slack;
    }
}
