package org.stockline.planning.summary;

import java.util.Optional;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.policy.LeftAlone;

/** The totals of a catalogue, or of a part of it: all proposals, and today against proposed on one basis. */
final class PartTotals implements PlanSummary.Subtotal {
    private record Pair(Totals today, Totals proposed) implements PlanSummary.Comparison {}

    private final String name;
    private final RunningTotals all = new RunningTotals();
    private final RunningTotals today = new RunningTotals();
    private final RunningTotals instead = new RunningTotals();

    PartTotals(String name) {
        this.name = name;
    }

    void add(PlannedItem item) {

        PolicyScore proposed = item.proposedScore();
        PolicyScore current = item.todaysScore();
        if (proposed != null) {
            all.add(item.inputs(), proposed);
            if (current != null) {
                today.add(item.inputs(), current);
                instead.add(item.inputs(), proposed);
            }
        } else {
            today.add(item.extras().leftAlone());
            instead.add(item.extras().leftAlone());
        }
    }

    void merge(PartTotals other) {
        all.merge(other.all);
        today.merge(other.today);
        instead.merge(other.instead);
    }

    boolean hasItems() {
        return all.items() > 0;
    }

    /** Returns whether it has a proposal, or stock that is left alone. */
    boolean isWorthListing() {
        return hasItems() || leftAlone().stockValue() > 0;
    }

    LeftAlone leftAlone() {
        return today.leftAlone();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public RunningTotals proposed() {
        return all;
    }

    @Override
    public Optional<PlanSummary.Comparison> comparison() {
        return today.items() == 0 && leftAlone().stockValue() == 0
                ? Optional.empty()
                : Optional.of(new Pair(today, instead));
    }
}
