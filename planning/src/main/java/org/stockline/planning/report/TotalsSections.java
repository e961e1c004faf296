package org.stockline.planning.report;

import static org.stockline.planning.report.NumberText.count;
import static org.stockline.planning.report.NumberText.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.ProjectedOrders;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.report.FigureTable.Kind;
import org.stockline.planning.report.FigureTable.Row;

/** The totals of all planned items beside today's: as promised, as replayed, and what they would buy now. */
record TotalsSections(PlanSummary summary, Totals all) {
    Section promised() {
        Section.Builder section = new Section.Builder().markedFor(all);
        section.explanation = "By units, cheap and fast items dominate the fill rate; by value, dear ones do."
                + " A customer counts as served only if the whole order is filled at once.";
        section.tables.add(table("totals", "Promised", SummaryFigures::promised));
        summary.comparison().ifPresent(both -> {
            section.markedFor(both.today());
            section.notes.add("The policy changes on " + count(summary.changedRows(), "row") + ".");
            caveatOfToday(summary, all).ifPresent(section.notes::add);
            if (summary.stockValueLeftAlone() + summary.costPerYearLeftAlone() > 0) {
                section.notes.add(
                        "Today and proposed both include a stock value of "
                                + NumberText.total(summary.stockValueLeftAlone())
                                + ", and " + NumberText.total(summary.costPerYearLeftAlone())
                                + " a year to hold it, for items that have no demand or have failed. They keep today's levels, and count at the middle of them.");
            }
            if (summary.forecast().isPresent()) {
                section.notes.add(
                        "Today's fill rate may be too low if its levels use knowledge that the history lacks.");
            }
        });
        return section.build("totals", summary.comparison().isPresent() ? "Today against proposed" : "The totals");
    }

    /** Returns how today's totals and the plan's differ in what they cover. */
    static Optional<String> caveatOfToday(PlanSummary summary, Totals all) {
        return summary.comparison()
                .map(both -> both.today().items())
                .filter(items -> items < all.items())
                .map(items -> "Today covers the " + count(items, "item") + " whose policy could be scored.");
    }

    Section replayed(PlanSummary.Holdout holdout) {
        Section.Builder section = new Section.Builder().markedFor(all);
        String periods = "the last " + count(holdout.periods(), "period");
        if (all.replayedFillRate().isEmpty()) {
            section.findings.add("No planned item had demand in " + periods + ".");
        } else {
            section.explanation = "The plan was made without " + periods + ". Then the real history ran through its"
                    + " policies, and only those periods were scored. The interval is wide if a few items have most of the demand.";
            section.notes.add("Planned items were asked for " + count(Math.round(holdout.unitsDemanded()), "unit")
                    + " in " + periods + ".");
        }
        section.tables.add(table("replay", "", SummaryFigures::replayed));
        if (holdout.unitsWithoutPolicy() > 0) {
            section.notes.add("The replay leaves out " + count(Math.round(holdout.unitsWithoutPolicy()), "unit")
                    + " asked of items that had no demand before.");
        }
        if (all.replayedFillRate().orElse(1) < all.promisedFillRateInReplay().orElse(0)) {
            section.notes.add(
                    "Where demand shifts, or comes in larger lumps than before, a plan delivers less than it promises.");
        }
        return section.build("replay", "Promised against replayed");
    }

    /** Sets the replay by projected stock beside that by levels, if there is one. */
    static Section ordering(ProjectedOrders orders) {
        Section.Builder section = new Section.Builder();
        section.explanation = "The same customers met both ways of ordering, on the " + count(orders.items(), "item")
                + " that can order by projected stock.";
        List<Row> rows = new ArrayList<>();
        orders.byLevels().ifPresent(replay -> rows.add(Row.of("By levels", SummaryFigures.ordering(replay))));
        orders.byProjection().ifPresent(replay -> rows.add(Row.of("Projected", SummaryFigures.ordering(replay))));
        section.tables.add(FigureTable.of("ordering", Kind.PLAIN, "", rows).transposed());
        return section.build("ordering", "Levels against projected stock");
    }

    private FigureTable table(String key, String heading, Function<Totals, List<Figure>> figures) {
        List<Row> rows = new ArrayList<>();
        summary.comparison().ifPresent(both -> {
            rows.add(Row.of("Today", figures.apply(both.today())));
            rows.add(Row.of("Proposed", figures.apply(both.proposed())));
        });
        if (summary.comparison()
                .filter(both -> both.proposed().items() == all.items())
                .isEmpty()) {
            rows.add(Row.of(rows.isEmpty() ? "Proposed" : "All planned", figures.apply(all)));
        }
        return FigureTable.of(key, Kind.PLAIN, heading, rows).transposed();
    }

    Section purchases(PlanSummary.Purchases purchases) {
        Section.Builder section = new Section.Builder();
        section.explanation =
                "A raised minimum orders on the first day, while a lowered one frees money only as the stock is used.";
        String scope = "for " + count(purchases.itemsWithPosition() + purchases.itemsEstimated(), "item");
        List<Figure> figures = new ArrayList<>();
        figures.add(Figure.of("purchasesNow", "Purchases at once", Unit.AMOUNT, purchases.value())
                .withCaveat(scope));
        if (summary.comparison().isPresent()) {
            figures.add(Figure.of("valueUnderToday", "Under today's policies", Unit.AMOUNT, purchases.valueUnderToday())
                    .withCaveat(scope));
        }
        if (purchases.itemsWithPosition() > 0) {
            figures.add(Figure.count("itemsToOrder", "Items to order now", purchases.itemsToOrder())
                    .withCaveat("of the " + whole(purchases.itemsWithPosition()) + " whose stock is known"));
        }
        figures.add(Figure.of("excessValue", "Excess stock", Unit.AMOUNT, summary.excessValue())
                .withCaveat("on hand and on order, above the proposed maximums"));
        section.tables.add(FigureTable.ofKeyFigures("purchases", figures));
        if (purchases.itemsEstimated() > 0) {
            section.marks.add("estimated");
            section.notes.add("The stock of " + count(purchases.itemsEstimated(), "item")
                    + " is estimated from today's levels. Give on_hand for the exact orders.");
        }
        return section.build("purchases", "What the change buys at once");
    }
}
