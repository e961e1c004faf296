package org.stockline.planning.allocation;

import static org.stockline.planning.allocation.GoalSegments.REST;

import java.util.ArrayList;
import java.util.List;

/** Chooses among the items' offers: first for each group whose own goal binds, then for the overall goal. */
record GapFiller(Allocation byPenalty, List<Offer> offers, double mostRegret) {
    /** What one group frees may not be there for the rest to make up, so both ways are tried. */
    Allocation best() {
        Allocation best = byPenalty;
        for (Allocation other :
                byPenalty.parts().size() > 1 ? List.of(fill(false), fill(true)) : List.of(fill(false))) {
            if (other.spare() >= 0 && isBetter(other.sums(), best.sums())) {
                best = other;
            }
        }
        return best;
    }

    private boolean hasBudget() {
        return byPenalty.budget().isPresent();
    }

    private boolean isBetter(PlanSums one, PlanSums other) {
        return hasBudget() ? one.shortage < other.shortage : one.comparedCost < other.comparedCost;
    }

    private Allocation fill(boolean withinOverallGoal) {
        Allocation plan = byPenalty;
        for (int segment = REST + 1; segment < plan.parts().size(); segment++) {
            int group = segment;
            if (binds(group)) {
                Allocation.Part part = byPenalty.parts().get(group);
                double room = plan.spareShortage(group);
                Knapsack knapsack = Knapsack.ofShortage(part.sums(), part.marginalStep(), mostRegret);
                List<Offer> own = offers.stream()
                        .filter(offer -> offer.segment() == group)
                        .toList();
                plan = plan.with(
                        knapsack.choose(own, withinOverallGoal && !hasBudget() ? Math.min(room, plan.spare()) : room),
                        0);
            }
        }
        if (!plan.counts().segments().hasOverallGoal()) {
            return plan;
        }
        List<Offer> free = new ArrayList<>();
        for (Offer offer : offers) {
            // A group that meets its goal at the overall penalty must go on meeting it.
            List<Offer.Change> safe = offer.changes().stream()
                    .filter(change -> offer.segment() == REST || change.sums().shortage < 0)
                    .toList();
            if (!binds(offer.segment()) && !safe.isEmpty()) {
                free.add(new Offer(offer.key(), offer.hash(), offer.segment(), safe));
            }
        }
        PlanSums step = byPenalty.overall().marginalStep();
        Knapsack knapsack = hasBudget()
                ? Knapsack.ofStockValue(byPenalty.sums(), step, mostRegret)
                : Knapsack.ofShortage(byPenalty.sums(), step, mostRegret);
        return plan.with(knapsack.choose(free, plan.spare()), 0);
    }

    private boolean binds(int segment) {
        return segment != REST
                && byPenalty.parts().get(segment).penalty()
                        > byPenalty.overall().penalty();
    }
}
