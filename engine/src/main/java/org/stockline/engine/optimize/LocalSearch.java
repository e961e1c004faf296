package org.stockline.engine.optimize;

import org.stockline.api.cost.CostDriver;
import org.stockline.api.cost.LinearCost;
import org.stockline.engine.guard.Interruption;

/**
 * Finds the best (r, Q) by figures that have no noise and no bounds. For each Q it walks to the best r. That best cost is
 * jagged in Q, because r is whole and the most open orders, ⌊r/Q⌋ + 1, jump; so the search goes on past the first rise.
 */
final class LocalSearch {
    /** The first steps in Q, which find the valley. */
    private static final double COARSE_STEP = 1.6;

    /** A survey takes these steps, over this ratio of quantities and at the least one. */
    private static final double SURVEY_STEP = 1.35;

    private static final double SURVEY_RANGE = 20;

    /** Local rises of the best cost are lower than this share of the cost, plus the holding cost of the unit by which r is rounded. */
    private static final double COST_ROUGHNESS = 0.02;

    /** A cost with jumps is followed until it is this many times the best. */
    private static final double MAX_COST_RATIO = 3;

    /** After this many quantities in a row that miss the targets, so will those beyond. */
    private static final int MOST_MISSES = 3;

    /** Above this lost share, one more open order helps so much that each multiple of Q can be a local best r. */
    private static final double HIGH_LOST_SHARE = 0.02;

    /** Scores a policy of the grid. */
    interface Scorer {
        ScoredPolicy score(long reorderPoint, long quantity);
    }

    /**
     * Where to start.
     *
     * @param uncertainty about how many units r is off; above 1, Q is taken to be rough too
     * @param surveyed the largest Q up to which other valleys are looked for; 0 for none
     */
    record Guess(long reorderPoint, double quantity, long uncertainty, double surveyed) {}

    private final PolicyGrid grid;
    private final Scorer scorer;
    private final double holding;
    private final boolean costIsSmooth;
    private final double rival;
    private ScoredPolicy best;

    private LocalSearch(Guess guess, PolicyGrid grid, LinearCost declared, Scorer scorer, double rival) {
        this.grid = grid;
        this.scorer = scorer;
        this.holding = declared.rate(CostDriver.STOCK);
        this.costIsSmooth = declared.isExact();
        this.rival = rival;
        this.best = bestAt(grid.nearestQuantity(guess.quantity()), guess.reorderPoint(), guess.uncertainty());
    }

    /**
     * Returns the best policy found, or the one nearest to the targets if none meets them.
     *
     * @param rival a cost above which the answer is of no use, and need not be the best
     */
    static ScoredPolicy from(Guess guess, PolicyGrid grid, LinearCost declared, Scorer scorer, double rival) {
        LocalSearch search = new LocalSearch(guess, grid, declared, scorer, rival);
        if (search.best.shortfall() == ScoredPolicy.OUT_OF_REACH) {
            return search.best;
        }
        search.survey(guess);
        if (guess.uncertainty() > 1 && !search.descend(1 / COARSE_STEP, guess.uncertainty())) {
            search.descend(COARSE_STEP, guess.uncertainty());
        }
        ScoredPolicy centre = search.best;
        search.scan(centre, -1);
        search.scan(centre, 1);
        if (!search.isClearlyWorse(search.best)) {
            search.refine();
        }
        return search.best;
    }

    /**
     * Tries quantities of every size. With a review period, ordering at every review and ordering rarely are valleys of
     * their own, and so is waiting for an empty shelf.
     */
    private void survey(Guess guess) {
        long reorderPoint = best.reorderPoint();
        long quantity = grid.nearestQuantity(1);
        for (long last = 0; quantity > last && (double) quantity <= guess.surveyed(); ) {
            ScoredPolicy found = bestAt(quantity, reorderPoint, 1 + reorderPoint / 16);
            offer(found);
            if (found.lostShare() > HIGH_LOST_SHARE && found.shortfall() == 0) {
                offer(walk(score(0, quantity), 1));
            }
            reorderPoint = found.reorderPoint();
            last = quantity;
            quantity =
                    Math.max(grid.scaled(quantity, SURVEY_STEP), grid.nearestQuantity(guess.surveyed() / SURVEY_RANGE));
        }
    }

    /** Scales Q while that helps, and returns whether it did. */
    private boolean descend(double factor, long uncertainty) {
        ScoredPolicy start = best;
        boolean helps = true;
        while (helps) {
            long quantity = grid.scaled(best.quantity(), factor);
            helps = quantity != best.quantity() && offer(bestAt(quantity, best.reorderPoint(), (uncertainty + 1) / 2));
        }
        return best.quantity() != start.quantity();
    }

    private void scan(ScoredPolicy start, int direction) {
        ScoredPolicy last = start;
        double slope = 0;
        for (int misses = 0; misses < MOST_MISSES; ) {
            long quantity = grid.step(last.quantity(), direction);
            if (quantity == last.quantity()) {
                return;
            }
            long change = quantity - last.quantity();
            ScoredPolicy next = bestAt(quantity, last.reorderPoint() + (long) (slope * (double) change), 1);
            if (!offer(next) && next.meetsTargets() && endsScan(next, direction)) {
                return;
            }
            misses = best.meetsTargets() && !next.meetsTargets() ? misses + 1 : 0;
            slope = (double) (next.reorderPoint() - last.reorderPoint()) / (double) change;
            last = next;
        }
        if (direction < 0) {
            // Q = 1 is exact even where its neighbours have too many open orders to simulate.
            offer(bestAt(grid.nearestQuantity(1), best.reorderPoint(), 1));
        }
    }

    private boolean isClearlyWorse(ScoredPolicy policy) {
        // Without a target r is rounded at the bottom of a valley, which costs far less.
        double rounding = policy.shortfall() > 0 ? holding : holding / 4;
        return policy.declaredCost() > Math.min(best.cost(), rival) * (1 + COST_ROUGHNESS) + rounding;
    }

    private boolean endsScan(ScoredPolicy next, int direction) {
        if (isClearlyWorse(next)) {
            return true;
        }
        // Upwards a price break can win however dear the way there is, and the holding cost ends the scan.
        return !costIsSmooth && next.cost() > MAX_COST_RATIO * best.cost() && (direction < 0 || holding == 0);
    }

    /** Tries the quantities that the scan stepped over, next to the best. */
    private void refine() {
        long packs = (grid.scaled(best.quantity(), PolicyGrid.STEP) - best.quantity()) / grid.packSize();
        for (long stride = packs / 2; stride > 0; stride /= 2) {
            ScoredPolicy centre = best;
            for (int direction = -1; direction <= 1; direction += 2) {
                long quantity =
                        grid.nearestQuantity((double) (centre.quantity() + direction * stride * grid.packSize()));
                offer(bestAt(quantity, centre.reorderPoint(), 1));
            }
        }
    }

    private boolean offer(ScoredPolicy candidate) {
        boolean better = candidate.beats(best);
        best = better ? candidate : best;
        return better;
    }

    private ScoredPolicy bestAt(long quantity, long guess, long stride) {
        Interruption.check();
        ScoredPolicy found = walk(score(guess, quantity), stride);
        if (found.lostShare() > HIGH_LOST_SHARE && quantity > 1) {
            long below = found.reorderPoint() / quantity * quantity;
            for (long multiple = below; multiple <= below + quantity; multiple += quantity) {
                ScoredPolicy other = score(multiple, quantity);
                found = other.beats(found) ? walk(other, 1) : found;
            }
        }
        return found;
    }

    /** Walks to the best r for one Q, in strides that double while they succeed and then halve. */
    private ScoredPolicy walk(ScoredPolicy start, long firstStride) {
        ScoredPolicy here = start;
        long stride = firstStride;
        // Far below a target every policy misses it equally, and only a higher r can help.
        while (!here.meetsTargets()) {
            ScoredPolicy higher = score(here.reorderPoint() + stride, here.quantity());
            if (higher.reorderPoint() == here.reorderPoint() || higher.shortfall() == ScoredPolicy.OUT_OF_REACH) {
                return higher;
            }
            here = higher;
            stride = here.meetsTargets() ? Math.max(1, stride / 2) : 2 * stride;
        }
        int direction = -1;
        for (boolean growing = true; stride > 0; ) {
            ScoredPolicy next = score(here.reorderPoint() + direction * stride, here.quantity());
            if (!next.beats(here)) {
                direction = -direction;
                next = score(here.reorderPoint() + direction * stride, here.quantity());
            }
            boolean moves = next.beats(here);
            here = moves ? next : here;
            growing &= moves;
            stride = growing ? 2 * stride : moves ? stride : stride / 2;
        }
        return here;
    }

    private ScoredPolicy score(long reorderPoint, long quantity) {
        return scorer.score(grid.nearestPoint(reorderPoint, quantity), quantity);
    }
}
