package org.stockline.planning.export;

import static org.stockline.planning.export.CellStyle.CODE;
import static org.stockline.planning.export.CellStyle.MONEY;
import static org.stockline.planning.export.CellStyle.NAME;
import static org.stockline.planning.export.CellStyle.NOTE;
import static org.stockline.planning.export.CellStyle.RATE;
import static org.stockline.planning.export.CellStyle.SHARE;
import static org.stockline.planning.export.CellStyle.UNITS;
import static org.stockline.planning.export.CellStyle.WHOLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.stockline.api.Policy;
import org.stockline.api.leadtime.LeadTime;
import org.stockline.api.plugin.Definition;
import org.stockline.engine.result.Method;
import org.stockline.planning.catalogue.Item;
import org.stockline.planning.item.ItemColumns;
import org.stockline.planning.plan.AbcClass;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;
import org.stockline.planning.plan.Position;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.write.ColumnFormat;
import org.stockline.tables.write.TableWriter;

/** The columns that a plan writes. Scripts rely on their order, so a new one goes after all others. */
public final class PlanColumns {

    /** A chance below the engine's tolerance is written as 0, not as 1e-272. */
    private static final double NEGLIGIBLE = 1e-12;

    /** A row's item and plan, with the parts that many columns ask for. */
    private record Line(
            Item read,
            ItemPlan plan,
            @Nullable PolicyFigures proposed,
            @Nullable PolicyFigures today,
            @Nullable Position position,
            PreviousPlan.@Nullable Earlier earlier) {
        /** A row that failed on a later cell still shows its lead time. */
        @Nullable
        LeadTime leadTime() {
            return proposed != null || plan.demandPerDay().orElse(0) > 0
                    ? read.leadTime().orElse(null)
                    : null;
        }
    }

    private final Columns<Line, Line> columns = Columns.create();
    private final Columns<Line, ItemPlan> item = columns.of(Line::plan);
    private final Columns<Line, PolicyFigures> proposed = columns.of(Line::proposed);
    private final Columns<Line, PolicyFigures> today = columns.of(Line::today);
    private final KeptColumns kept;

    /** The columns after the user's own, whose places were released before these were. */
    private final Columns<Line, Line> last = Columns.create();

    private final @Nullable PreviousPlan previous;
    private final boolean hasNetworks;

    /** Chooses the columns that this input and these settings call for. */
    public PlanColumns(
            ItemColumns input,
            KeptColumns kept,
            @Nullable PreviousPlan previous,
            boolean hasSuppliers,
            boolean simulates,
            boolean replays,
            boolean ranks,
            boolean projects) {
        this.previous = previous;
        this.hasNetworks = input.source.exists();
        this.kept = kept;
        addProposal();
        addInputs(input);
        if (simulates) {
            addHalfWidths("", proposed);
        }
        if (input.hasToday()) {
            addToday();
        }
        if (replays) {
            item.optional("replayed_demand", WHOLE, ItemPlan::replayedDemand);
            proposed.optional("replayed_fill_rate", SHARE, PolicyFigures::replayedFillRate);
            if (input.hasToday()) {
                today.optional("current_replayed_fill_rate", SHARE, PolicyFigures::replayedFillRate);
            }
        }
        proposed.optional("cover_days", WHOLE, PolicyFigures::coverDays);
        if (ranks) {
            item.text(
                    "abc_class",
                    WHOLE,
                    plan -> plan.abcClass().map(AbcClass::name).orElse(""));
        }
        if (input.group.exists()) {
            item.text("group", CODE, ItemPlan::group);
        }
        Columns<Line, Item> planned = columns.of(line -> line.proposed() == null ? null : line.read());
        if (input.shortage.exists()) {
            planned.text("shortage", CODE, read -> read.shortage().id());
            proposed.number("mean_backorders", RATE, PolicyFigures::meanBackorders);
        }
        if (input.review.exists() || hasSuppliers) {
            planned.number("review_days", UNITS, Item::reviewDays);
        }
        if (input.hasStock()) {
            addPosition(columns.of(Line::position));
        }
        if (replays) {
            addReplayedMoney("", proposed);
            if (input.hasToday()) {
                addReplayedMoney("current_", today);
            }
        }
        if (input.hasStock() && input.reserved.exists()) {
            last.of(Line::position).whole("reserved", Position::reserved);
        }
        addAdvice();
        if (hasNetworks) {
            last.text("source", CODE, line -> line.plan().source());
            last.optional("mean_delay_days", UNITS, line -> line.plan().meanDelayDays());
            if (input.hasStock()) {
                last.optionalWhole("ship_now", line -> line.plan().shipNow());
            }
        }
        if (projects && input.hasStock()) {
            last.of(Line::position).optional("projected_stock", UNITS, Position::projectedStock);
        }
    }

    private void addAdvice() {
        last.text("review", NOTE, line -> line.plan().review());
        last.text("reason", NOTE, line -> reason(line.plan()));
        if (previous != null) {
            Columns<Line, PreviousPlan.Earlier> earlier = last.of(Line::earlier);
            earlier.number("previous_min", WHOLE, PreviousPlan.Earlier::min);
            earlier.number("previous_order_quantity", WHOLE, PreviousPlan.Earlier::orderQuantity);
        }
    }

    /** Returns an item's reason, with what moved it since the previous plan. */
    public String reason(ItemPlan plan) {
        if (previous == null) {
            return plan.reason();
        }
        PreviousPlan.Earlier earlier = previous.of(plan);
        return (plan.reason() + " "
                        + (earlier == null ? "It was not in the previous plan." : earlier.change(plan, hasNetworks)))
                .strip();
    }

    private void addProposal() {
        item.text("sku", CODE, ItemPlan::sku);
        item.text("status", CODE, plan -> plan.status().id());
        addLevels("", proposed);
        proposed.number("safety_stock", UNITS, PolicyFigures::safetyStock);
        proposed.number("fill_rate", SHARE, PolicyFigures::fillRate);
        proposed.number("cycle_service_level", SHARE, PolicyFigures::cycleServiceLevel);
        addStockAndCost("", proposed);
        item.text("note", NOTE, ItemPlan::note);
    }

    private void addInputs(ItemColumns input) {
        if (input.location.exists()) {
            item.text("location", CODE, ItemPlan::location);
        }
        if (input.supplier.exists()) {
            item.text("supplier", NAME, ItemPlan::supplier);
        }
        if (input.description.exists()) {
            item.text("description", NAME, ItemPlan::description);
        }
        item.optional("demand_per_day", RATE, ItemPlan::demandPerDay);
        item.optional("mean_basket", UNITS, ItemPlan::meanBasket);
        Columns<Line, LeadTime> leadTime = columns.of(Line::leadTime);
        leadTime.number("lead_time_days", UNITS, LeadTime::mean);
        leadTime.text(
                "lead_time_type",
                CODE,
                law -> law.definition().map(Definition::id).orElse(""));
    }

    private void addToday() {
        addLevels("current_", today);
        today.number("current_fill_rate", SHARE, PolicyFigures::fillRate);
        addStockAndCost("current_", today);
        addHalfWidths("current_", today);
        item.optional("saving_per_year", MONEY, ItemPlan::savingPerYear);
    }

    private static void addLevels(String prefix, Columns<Line, PolicyFigures> policy) {
        policy.number(prefix + "reorder_point", WHOLE, ifStocked(Policy::reorderPoint));
        policy.number(prefix + "order_quantity", WHOLE, ifStocked(Policy::orderQuantity));
        policy.whole(prefix + "min", PolicyFigures::min);
        policy.whole(prefix + "max", PolicyFigures::max);
    }

    private static void addStockAndCost(String prefix, Columns<Line, PolicyFigures> policy) {
        policy.number(prefix + "mean_stock", UNITS, PolicyFigures::meanStock);
        policy.optional(prefix + "stock_value", MONEY, PolicyFigures::stockValue);
        policy.number(prefix + "orders_per_year", UNITS, PolicyFigures::ordersPerYear);
        policy.number(prefix + "cost_per_year", MONEY, PolicyFigures::costPerYear);
        policy.text(prefix + "method", CODE, figures -> figures.method().id());
    }

    private static void addHalfWidths(String prefix, Columns<Line, PolicyFigures> policy) {
        policy.number(prefix + "fill_rate_half_width", SHARE, ifSimulated(PolicyFigures::fillRateHalfWidth));
        policy.number(prefix + "cost_half_width", MONEY, ifSimulated(PolicyFigures::costHalfWidth));
    }

    private static void addReplayedMoney(String prefix, Columns<Line, PolicyFigures> policy) {
        policy.optional(prefix + "replayed_stock_value", MONEY, PolicyFigures::replayedStockValue);
        policy.optional(prefix + "replayed_cost_per_year", MONEY, PolicyFigures::replayedCostPerYear);
    }

    private static void addPosition(Columns<Line, Position> position) {
        position.whole("on_hand", Position::onHand);
        position.whole("on_order", Position::onOrder);
        position.whole("order_now", Position::orderNow);
        position.optional("order_value", MONEY, Position::orderValue);
        position.number("run_out_probability", SHARE, PlanColumns::runOutProbability);
        position.optional("excess_value", MONEY, Position::excessValue);
    }

    static double runOutProbability(Position position) {
        double chance = position.runOutProbability().orElse(Double.NaN);
        return chance < NEGLIGIBLE ? 0 : chance;
    }

    /** An item that is not stocked has no cover, and neither r nor Q. One without demand has no cover either. */
    private static ToDoubleFunction<PolicyFigures> ifStocked(ToLongFunction<Policy> level) {
        return figures -> figures.coverDays().isPresent() || figures.max() > 0
                ? (double) level.applyAsLong(figures.policy())
                : Double.NaN;
    }

    private static ToDoubleFunction<PolicyFigures> ifSimulated(ToDoubleFunction<PolicyFigures> figure) {
        return policy -> policy.method() == Method.SIMULATED ? figure.applyAsDouble(policy) : Double.NaN;
    }

    List<ColumnFormat> formats() {
        List<ColumnFormat> all = new ArrayList<>(kept.after(columns.formats()));
        Set<String> taken =
                all.stream().map(format -> Texts.key(format.header())).collect(Collectors.toSet());
        for (ColumnFormat format : last.formats()) {
            // A kept column had its header first.
            all.add(taken.contains(Texts.key(format.header())) ? NOTE.under("plan_" + format.header()) : format);
        }
        return all;
    }

    void write(Row row, Item read, ItemPlan plan, TableWriter.Block out, boolean workbook) {
        Line line = new Line(
                read,
                plan,
                plan.proposed().orElse(null),
                plan.today().orElse(null),
                plan.position().orElse(null),
                previous == null ? null : previous.of(plan));
        columns.write(line, kept.cells(row), out, workbook);
        last.write(line, List.of(), out, workbook);
        out.endRow();
    }
}
