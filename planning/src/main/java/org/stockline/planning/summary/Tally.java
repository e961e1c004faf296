package org.stockline.planning.summary;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.planning.item.Draft;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;

/** Builds the summary from the rows as they pass, in bounded memory. */
public final class Tally implements PlanSummary {
    /** The most items in each list of items. */
    private static final int LISTED = 300;

    private record Pair(Totals today, Totals proposed) implements Comparison {}

    private record HeldOut(int periods, double unitsDemanded, double unitsWithoutPolicy) implements Holdout {}

    private final int holdout;
    private final List<String> assumptions;
    private final List<String> warnings;
    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    private final Map<Cause, Long> causes = new EnumMap<>(Cause.class);
    private final Sums all = new Sums();
    private final Sums today = new Sums();
    private final Sums instead = new Sums();
    private final Largest changes = new Largest(LISTED);
    private final Largest costs = new Largest(LISTED);
    private final AttentionList attention = new AttentionList(LISTED);
    private long needingAttention;
    private long withMaxAtMin;
    private double unitsWithoutPolicy;

    /** Keeps the list of warnings, which grows until the run ends. */
    public Tally(int holdout, List<String> assumptions, List<String> warnings) {
        this.holdout = holdout;
        this.assumptions = List.copyOf(assumptions);
        this.warnings = warnings;
    }

    /** Counts the next row of the file. */
    public void add(Draft item) {
        statuses.merge(item.status(), 1L, Long::sum);
        if (!item.note().isEmpty()) {
            addCauses(item);
        }
        if (item.status() == Status.NO_DEMAND && item.heldOutDemand() > 0) {
            unitsWithoutPolicy += item.heldOutDemand();
        }
        PolicyFigures proposed = item.proposed().orElse(null);
        if (proposed != null) {
            all.add(item, proposed);
            costs.offer(item, proposed.costPerYear());
            PolicyFigures current = item.today().orElse(null);
            if (current != null) {
                today.add(item, current);
                instead.add(item, proposed);
                if (!current.policy().equals(proposed.policy())) {
                    changes.offer(item, Math.abs(item.savingPerYear().orElseThrow()));
                }
            }
        }
    }

    private void addCauses(Draft item) {
        Cause gravest = null;
        for (Cause cause : item.causes()) {
            causes.merge(cause, 1L, Long::sum);
            if (gravest == null && cause.needsAttention()) {
                gravest = cause;
            }
        }
        if (gravest != null) {
            needingAttention++;
            withMaxAtMin += item.maxEqualsMin() ? 1 : 0;
            attention.offer(item, gravest);
        }
    }

    /** Returns how many rows have a maximum equal to their minimum, where the trigger rules that out. */
    public long rowsWithMaxAtMin() {
        return withMaxAtMin;
    }

    @Override
    public long rows() {
        return statuses.values().stream().mapToLong(Long::longValue).sum();
    }

    @Override
    public long rows(Status status) {
        return statuses.getOrDefault(status, 0L);
    }

    @Override
    public Optional<Totals> proposed() {
        return all.items() == 0 ? Optional.empty() : Optional.of(all);
    }

    @Override
    public Optional<Comparison> comparison() {
        return today.items() == 0 ? Optional.empty() : Optional.of(new Pair(today, instead));
    }

    @Override
    public Optional<Holdout> holdout() {
        return holdout == 0
                ? Optional.empty()
                : Optional.of(new HeldOut(holdout, all.heldOutDemand(), unitsWithoutPolicy));
    }

    @Override
    public List<ItemPlan> largestChanges() {
        return changes.toList();
    }

    @Override
    public List<ItemPlan> largestCosts() {
        return costs.toList();
    }

    @Override
    public List<ItemPlan> attention() {
        return attention.toList();
    }

    @Override
    public long rowsNeedingAttention() {
        return needingAttention;
    }

    @Override
    public Map<Cause, Long> causes() {
        return Collections.unmodifiableMap(causes);
    }

    @Override
    public List<String> assumptions() {
        return assumptions;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
