package org.stockline.planning.summary;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.stockline.engine.scenario.Shortage;
import org.stockline.planning.forecast.DemandBasis;
import org.stockline.planning.note.Notes;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.Cause;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Position;
import org.stockline.planning.plan.Status;
import org.stockline.planning.policy.LeadTimeSaving;
import org.stockline.planning.policy.LeftAlone;
import org.stockline.planning.purchase.FirstOrder;
import org.stockline.planning.purchase.StockPosition;
import org.stockline.planning.review.Review;
import org.stockline.planning.units.OptionalFigure;
import org.stockline.tables.cell.Texts;

/** One item's plan. It holds figures only, so keeping it keeps no history, lead time or table of the engine's. */
public record PlannedItem(
        Label label,
        Inputs inputs,
        Status status,
        Notes notes,
        @Nullable PolicyScore proposedScore,
        @Nullable PolicyScore todaysScore,
        @Nullable AbcClass abc,
        @Nullable StockPosition stockPosition,
        Extras extras,
        Advice advice)
        implements ItemPlan {
    private static final int LONGEST_KEPT = 200;

    /** Which item it is. */
    public record Label(
            long line,
            String sku,
            String location,
            String supplier,
            String description,
            String group,
            Transfer transfer) {}

    /** How a warehouse supplies the row; an empty source and NaN where none does. */
    public record Transfer(String source, double meanDelayDays, double shipNow) {
        public static final Transfer NONE = new Transfer("", Double.NaN, Double.NaN);
    }

    /** What it was planned from; NaN where that is not known. */
    public record Inputs(
            double demandPerDay,
            double meanBasket,
            double unitCost,
            Shortage shortage,
            double replayedDemand,
            DemandBasis basis) {}

    /**
     * What else the summary needs.
     *
     * @param leftAlone what today's policy keeps, if nothing is proposed
     * @param maxEqualsMin whether today's maximum equals today's minimum, where the trigger rules that out
     */
    public record Extras(
            double leadTimeDays,
            LeftAlone leftAlone,
            boolean maxEqualsMin,
            @Nullable FirstOrder firstOrder,
            @Nullable LeadTimeSaving leadTimeSaving,
            @Nullable Projection projection) {
        /** Returns those of an item without a proposal. */
        public static Extras of(LeftAlone figures, @Nullable FirstOrder order) {
            return new Extras(Double.NaN, figures, false, order, null, null);
        }
    }

    /**
     * What a planner reads before she acts.
     *
     * @param overrideCost what the item's override adds to its yearly cost, with a goal's penalty; NaN if none is followed
     */
    public record Advice(String reason, Review review, double overrideCost) {
        /** Returns the advice on an item without a proposal. */
        public static Advice of(String reason, Review review) {
            return new Advice(reason, review, Double.NaN);
        }
    }

    /** Returns the plan with its long texts cut, for the summary to keep. */
    PlannedItem abridged() {
        Label cut = new Label(
                line(),
                cut(sku()),
                cut(location()),
                cut(supplier()),
                cut(description()),
                cut(group()),
                label.transfer());
        return new PlannedItem(
                cut, inputs, status, notes, proposedScore, todaysScore, abc, stockPosition, extras, advice);
    }

    static String cut(String text) {
        return Texts.abridge(text, LONGEST_KEPT);
    }

    @Override
    public long line() {
        return label.line();
    }

    @Override
    public String sku() {
        return label.sku();
    }

    @Override
    public String location() {
        return label.location();
    }

    @Override
    public String supplier() {
        return label.supplier();
    }

    @Override
    public String description() {
        return label.description();
    }

    @Override
    public String group() {
        return label.group();
    }

    @Override
    public String source() {
        return label.transfer().source();
    }

    @Override
    public OptionalDouble meanDelayDays() {
        return OptionalFigure.of(label.transfer().meanDelayDays());
    }

    @Override
    public OptionalLong shipNow() {
        double units = label.transfer().shipNow();
        return stockPosition == null || Double.isNaN(units) ? OptionalLong.empty() : OptionalLong.of((long) units);
    }

    @Override
    public String note() {
        return notes.text();
    }

    @Override
    public String reason() {
        return advice.reason();
    }

    @Override
    public String review() {
        return advice.review().text();
    }

    @Override
    public Set<Cause> causes() {
        return notes.causes();
    }

    @Override
    public OptionalDouble demandPerDay() {
        return OptionalFigure.of(inputs.demandPerDay());
    }

    @Override
    public OptionalDouble meanBasket() {
        return OptionalFigure.of(inputs.meanBasket());
    }

    @Override
    public OptionalDouble unitCost() {
        return OptionalFigure.of(inputs.unitCost());
    }

    @Override
    public OptionalDouble replayedDemand() {
        return OptionalFigure.of(inputs.replayedDemand());
    }

    @Override
    public Shortage shortage() {
        return inputs.shortage();
    }

    @Override
    public OptionalDouble leadTimeDays() {
        return OptionalFigure.of(extras.leadTimeDays());
    }

    @Override
    public Optional<PolicyFigures> proposed() {
        return Optional.ofNullable(proposedScore);
    }

    @Override
    public Optional<PolicyFigures> today() {
        return Optional.ofNullable(todaysScore);
    }

    @Override
    public Optional<AbcClass> abcClass() {
        return Optional.ofNullable(abc);
    }

    @Override
    public Optional<Position> position() {
        return Optional.ofNullable(stockPosition);
    }

    /** Says that the item orders by its projected stock, and what its levels would have done in the held-out periods. */
    public record Projection(@Nullable Replayed replayedByLevels) {}
}
