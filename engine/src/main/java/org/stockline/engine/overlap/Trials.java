package org.stockline.engine.overlap;

import java.util.HashMap;
import java.util.Map;
import org.stockline.api.Measures;
import org.stockline.api.Policy;
import org.stockline.api.SteadyState;
import org.stockline.engine.search.Region;
import org.stockline.engine.state.TotalCost;

/** Policies with r ≥ Q, each run once on the same tapes, and the best reorder point for a quantity. */
final class Trials {
    /**
     * How a policy fared.
     *
     * @param shortfall the service that is missing, over what the targets allow; up to 1 they are met
     */
    record Trial(Policy policy, double cost, double shortfall) {
        boolean meetsTargets() {
            return shortfall <= 1;
        }

        boolean beats(Trial other) {
            if (meetsTargets() != other.meetsTargets()) {
                return meetsTargets();
            }
            return meetsTargets() ? cost < other.cost : shortfall < other.shortfall;
        }
    }

    private final Overlap overlap;
    private final TotalCost cost;
    private final Region region;
    private final int tapes;
    private final Map<Policy, Trial> done = new HashMap<>();

    Trials(Overlap overlap, TotalCost cost, Region region, int tapes) {
        this.overlap = overlap;
        this.cost = cost;
        this.region = region;
        this.tapes = tapes;
    }

    Trial run(long reorderPoint, long quantity) {
        return done.computeIfAbsent(Policy.reorderQuantity(reorderPoint, quantity), policy -> {
            SteadyState state = overlap.trial(policy, tapes);
            Measures measures = state.measures();
            double shortfall = Math.max(
                    (1 - measures.fillRate()) / (1 - region.minFillRate()),
                    (1 - measures.cycleServiceLevel()) / (1 - region.minServiceLevel()));
            // A simulated target must hold at the lower end of its interval, so leave room for that.
            double room = overlap.isExact(quantity) || !region.hasServiceTarget() ? 1 : 1 + Overlap.SHORTFALL_PRECISION;
            return new Trial(policy, cost.at(state), shortfall * room);
        });
    }

    /**
     * Walks from {@code guess} to the best reorder point for a quantity, in strides that double while they succeed and
     * then halve. At a smooth valley it stops at {@code stride}; at a service target, where every unit counts, at {@code
     * finest}.
     */
    Trial bestFor(long quantity, long guess, long stride, long finest) {
        long least = Math.max(quantity, region.minReorderPoint());
        long most = Math.min(region.maxReorderPoint(), region.maxStock() - quantity);
        Trial best = run(Math.max(least, Math.min(guess, most)), quantity);
        int direction = best.meetsTargets() ? -1 : 1;
        boolean atTarget = !best.meetsTargets();
        boolean growing = true;
        for (long step = stride, moves = 0; step >= (atTarget ? finest : stride); ) {
            long from = best.policy().reorderPoint();
            long to = Math.max(least, Math.min(from + direction * step, most));
            Trial next = run(to, quantity);
            atTarget |= !next.meetsTargets();
            // Far below a target every policy misses it equally, and only a higher r can help.
            if (next.beats(best) || (!best.meetsTargets() && to > from)) {
                best = next;
                step = growing && ++moves > 1 ? 2 * step : step;
                continue;
            }
            Trial back = best.meetsTargets() && (next.meetsTargets() || to > from)
                    ? run(Math.max(least, Math.min(from - direction * step, most)), quantity)
                    : best;
            if (back.beats(best)) {
                best = back;
                direction = -direction;
            } else {
                atTarget |= !back.meetsTargets();
                growing = false;
                direction = -1;
                step = step > 1 ? (step + 1) / 2 : 0;
            }
        }
        return best;
    }
}
