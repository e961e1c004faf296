package org.stockline.planning.policy;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The policies that one item moves through as the penalty on a unit short rises over a range: the lower convex hull of
 * cost against shortage.
 *
 * <p>The penalties are cut into intervals that depend on the item alone, and each is split where the optima at its ends
 * break even, until no policy between them can save more than a tolerance. So the policy at a penalty is the same
 * whichever range is asked for, and a narrow range takes few optimisations.
 */
public final class Frontier {
    /** The intervals end at the item's typical penalty times the powers of 4 from the first of these to the last. */
    private static final int LOWEST_POWER = -2;

    /** Hardly a unit in 10⁸ is short by then, and the stock for a heavy-tailed lead time stays within the engine's limits. */
    private static final int HIGHEST_POWER = 13;

    /** Stops a search that is not exact from going on for ever. */
    private static final int MAX_SPLITS = 12;

    /** Costs this close count as equal, since another unit of money could order them either way. */
    private static final double ROUNDING = 1e-11;

    /** Where two policies tie, rounding would steer a local search, so an interval is split this share of the way past it. */
    private static final double PAST_TIE = 1e-6;

    /** A move to the policy that is best from this penalty up. */
    public record Step(PolicyOption from, PolicyOption to, double penalty) {}

    /**
     * What a policy that is not found may save.
     *
     * @param share of the item's yearly cost, or of {@code leastCost} if that is more, so that cheap items take less work
     */
    public record Tolerance(double share, double leastCost) implements Serializable {}

    private final PolicyMenu menu;
    private final double low;
    private final double high;
    private final Tolerance tolerance;
    private final List<PolicyOption> options;
    private final List<Step> steps = new ArrayList<>();
    private @Nullable PolicyOption first;
    private double slack;

    /** Follows the item from one penalty to another. The first may be 0, and the second infinite. */
    public Frontier(PolicyMenu menu, double low, double high, Tolerance tolerance) {
        this.menu = menu;
        this.low = bounded(menu, low);
        this.high = bounded(menu, high);
        this.tolerance = tolerance;
        this.options = new ArrayList<>(menu.fixedOptions());
        if (high == 0) {
            follow(0, 0, optimum(0), optimum(0));
            return;
        }
        double from = 0;
        for (int power = LOWEST_POWER; power <= HIGHEST_POWER && from <= this.high; power++) {
            double to = Math.scalb(menu.typicalPenalty(), 2 * power);
            if (to >= this.low) {
                split(from, to, 0);
            }
            from = to;
        }
    }

    /** Returns the penalty that an item is optimised at, which is finite. */
    public static double bounded(PolicyMenu menu, double penalty) {
        return Math.min(penalty, Math.scalb(menu.typicalPenalty(), 2 * HIGHEST_POWER));
    }

    boolean isOver(double from, double to, Tolerance within) {
        return low == bounded(menu, from) && high == bounded(menu, to) && tolerance.equals(within);
    }

    private PolicyOption optimum(double penalty) {
        PolicyOption option = menu.optimum(penalty);
        options.add(option);
        return option;
    }

    private void split(double from, double to, int splits) {
        PolicyOption left = optimum(from);
        PolicyOption right = optimum(to);
        // What each loses at the other's end. Neither is negative unless a search has missed the optimum.
        double leftLoses = menu.excessCost(left, right, to);
        double rightLoses = menu.excessCost(right, left, from);
        boolean cross = leftLoses > 0 && rightLoses > 0;
        // The least penalized cost is concave in the penalty, so no policy undercuts the chord between the two ends.
        double unseen = cross ? leftLoses * rightLoses / (leftLoses + rightLoses) : -Math.min(leftLoses, rightLoses);
        double allowed = tolerance.share() * Math.max(tolerance.leastCost(), left.cost());
        if (unseen > allowed && splits < MAX_SPLITS) {
            double breakEven = cross ? rightLoses / (leftLoses + rightLoses) : 0.5;
            double middle = from + (to - from) * (breakEven + PAST_TIE * (1 - breakEven));
            PolicyOption between = optimum(middle);
            if (!cross || !(between.hasPolicyOf(left) || between.hasPolicyOf(right))) {
                if (low <= middle) {
                    split(from, middle, splits + 1);
                }
                if (middle < high || middle < low) {
                    split(middle, to, splits + 1);
                }
                return;
            }
            unseen = PAST_TIE * leftLoses;
        }
        slack = Math.max(slack, unseen);
        follow(Math.max(from, low), Math.min(to, high), left, right);
    }

    /** Takes the best of two optima and the fixed options, from one penalty to another. */
    private void follow(double from, double to, PolicyOption left, PolicyOption right) {
        List<PolicyOption> rivals = new ArrayList<>(menu.fixedOptions());
        rivals.add(0, right);
        PolicyOption best = left;
        for (PolicyOption rival : rivals) {
            if (menu.excessCost(best, rival, from) > ROUNDING * Math.abs(best.cost())) {
                best = rival;
            }
        }
        rivals.add(left);
        for (double penalty = from; best != null; ) {
            moveTo(best, penalty);
            PolicyOption held = best;
            double reached = penalty;
            best = null;
            penalty = to;
            for (PolicyOption rival : rivals) {
                double gain = menu.shortUnits(held) - menu.shortUnits(rival);
                double breakEven = menu.excessCost(rival, held, 0) / gain;
                if (gain > 0 && breakEven < penalty) {
                    best = rival;
                    penalty = breakEven;
                }
            }
            // Rounding must not put a later step at a lower penalty.
            penalty = Math.max(penalty, reached);
        }
    }

    private void moveTo(PolicyOption option, double penalty) {
        if (first == null) {
            first = option;
        }
        PolicyOption last =
                steps.isEmpty() ? first : steps.get(steps.size() - 1).to();
        if (!last.hasPolicyOf(option)) {
            steps.add(new Step(last, option, penalty));
        }
    }

    /** Returns the best policy at the lowest penalty. */
    public PolicyOption first() {
        return Objects.requireNonNull(first);
    }

    /** Returns the steps from there, by rising penalty. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Returns every option that was looked at, some of them more than once. */
    public List<PolicyOption> options() {
        return Collections.unmodifiableList(options);
    }

    /** Returns the most by which a policy that was not found can undercut these, at any penalty in the range. */
    public double slack() {
        return slack;
    }
}
