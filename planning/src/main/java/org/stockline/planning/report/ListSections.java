package org.stockline.planning.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.stockline.planning.catalogue.ForecastSummary;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.report.FigureTable.Kind;
import org.stockline.planning.report.FigureTable.Row;

/** The sections that list groups, items, suppliers, causes or sentences. Each is empty if there are none. */
final class ListSections {
    private static final int WORST_LISTED = 10;
    private static final int REVIEWS_LISTED = 30;

    private ListSections() {}

    static Section service(PlanSummary summary, Totals all) {
        Section.Builder section = new Section.Builder().markedFor(all);
        List<Row> rows = new ArrayList<>(service("All items", all, summary.comparison()));
        rows.set(0, rows.get(0).bold());
        int ofAll = rows.size();
        for (PlanSummary.Subtotal part : summary.abcClasses()) {
            section.explanation = "Class A makes up the first 80% of the demand's value, and B the next 15%.";
            rows.addAll(service("Class " + part.name(), part.proposed(), part.comparison()));
        }
        for (PlanSummary.Subtotal part : summary.groups()) {
            String name = part.name().isEmpty() ? "Without a group" : "Group " + part.name();
            rows.addAll(service(name, part.proposed(), part.comparison()));
        }
        section.tables.add(FigureTable.of("service", Kind.PLAIN, "", rows.size() > ofAll ? rows : List.of()));
        return section.build("service", "Who is served");
    }

    /** Today's figures stand only beside those of the same items, which get a row of their own if they are not all. */
    private static List<Row> service(String name, Totals proposed, Optional<PlanSummary.Comparison> comparison) {
        if (comparison.isEmpty()) {
            return List.of(Row.of(name, service(proposed)));
        }
        List<Figure> today = service(comparison.get().today());
        List<Figure> both = service(comparison.get().proposed()).stream()
                .map(figure -> figure.withToday(Figure.find(today, figure.key()).value()))
                .toList();
        return comparison.get().proposed().items() == proposed.items()
                ? List.of(Row.of(name, both))
                : List.of(
                        Row.of(name, service(proposed)),
                        new Row("with a policy today", "", List.of(), FigureTable.Style.INDENTED, both));
    }

    private static List<Figure> service(Totals totals) {
        List<Figure> figures = new ArrayList<>(Figure.select(
                SummaryFigures.promised(totals),
                "fillRateByValue",
                "fillRateByCustomers",
                "stockValue",
                "costPerYear",
                "items"));
        // A part whose items are all left alone has no fill rate.
        figures.add(0, Figure.of("fillRate", "Fill rate", Unit.SHARE, totals.fillRate(Weighing.UNITS)));
        figures.add(Figure.find(SummaryFigures.replayed(totals), "replayedFillRate"));
        return figures;
    }

    static Section worstServed(PlanSummary summary) {
        Section.Builder section = new Section.Builder();
        List<Row> rows = new ArrayList<>();
        for (ItemPlan item : summary.worstServed().stream().limit(WORST_LISTED).toList()) {
            List<Figure> figures = new ArrayList<>(Figure.select(
                    SummaryFigures.item(item), "fillRate", "currentFillRate", "min", "max", "stockValue"));
            figures.add(Figure.of("unitCost", "Unit cost", Unit.AMOUNT, item.unitCost()));
            rows.add(new Row(
                    item.sku(),
                    SummaryFigures.detail(item),
                    SummaryFigures.marks(item),
                    FigureTable.Style.PLAIN,
                    figures));
        }
        section.tables.add(FigureTable.of("worst", Kind.RANKING, "Item", rows.size() > 1 ? rows : List.of()));
        return section.build("worst", "The items served worst");
    }

    static Section review(PlanSummary summary) {
        Section.Builder section = new Section.Builder();
        if (summary.rowsToReview() > 0) {
            section.findings.add("Review " + NumberText.count(summary.rowsToReview(), "row")
                    + " before an upload; the column review says why. Those with the most stock at stake come first.");
        }
        List<Row> rows = summary.toReview().stream()
                .limit(REVIEWS_LISTED)
                .map(item -> new Row(
                        item.sku(),
                        NameText.joined(NameText.clip(item.location()), item.review()),
                        List.of(),
                        FigureTable.Style.PLAIN,
                        Figure.select(
                                SummaryFigures.item(item), "currentMin", "min", "currentMax", "max", "stockValue")))
                .toList();
        section.tables.add(FigureTable.of("review", Kind.RANKING, "Item", rows));
        if (summary.overriddenRows() > 0) {
            double cost = summary.overridesCostPerYear();
            section.findings.add("Overrides decide " + NumberText.count(summary.overriddenRows(), "row") + ", and "
                    + (cost < 0 ? "save " : "cost ")
                    + (summary.goal().isPresent() ? "about " : "") + NumberText.total(Math.abs(cost)) + " a year"
                    + (summary.goal().isPresent()
                            ? ", counting what other items make up for them."
                            : ", whatever they do to service."));
        }
        return section.build("review", "Rows to review");
    }

    static Section suppliers(PlanSummary summary) {
        Section.Builder section = new Section.Builder();
        section.explanation = "Each item's policy is chosen anew for the better lead time.";
        List<Row> rows = summary.supplierSavings().stream()
                .map(saving -> Row.of(saving.supplier(), SummaryFigures.supplier(saving)))
                .toList();
        section.tables.add(FigureTable.of("suppliers", Kind.RANKING, "Supplier", rows));
        if (summary.goal().isPresent()) {
            section.marks.add("approximate");
            section.notes.add("Under a goal these savings are estimates, and tend to be too high.");
        }
        return section.build("suppliers", "What each supplier's lead time costs a year");
    }

    static Section causes(PlanSummary summary) {
        Section.Builder section = new Section.Builder();
        long count = summary.rowsNeedingAttention();
        section.findings.add(
                count == 0 ? "None does." : "Look at " + NumberText.count(count, "row") + " before the upload.");
        section.tables.add(FigureTable.of("causes", Kind.PLAIN, "To look at", causes(summary, true)));
        section.tables.add(FigureTable.of("remarks", Kind.PLAIN, "For information", causes(summary, false)));
        return section.build("attention", "Rows that need attention");
    }

    private static List<Row> causes(PlanSummary summary, boolean needingAttention) {
        return summary.causes().entrySet().stream()
                .filter(cause -> cause.getKey().needsAttention() == needingAttention)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(cause -> Row.of(
                        cause.getKey().description(),
                        List.of(Figure.count(cause.getKey().key(), "Rows", cause.getValue()))))
                .toList();
    }

    static Section forecast(PlanSummary summary, List<String> lines) {
        Section.Builder section = new Section.Builder();
        section.findings.addAll(lines);
        summary.forecast().flatMap(ForecastSummary::tuning).ifPresent(all -> {
            List<Row> rows = new ArrayList<>();
            for (ForecastSummary.Segment part : all.segments()) {
                List<Figure> figures = SummaryFigures.tuning(part.promised(), part.delivered(), part.items());
                rows.add(Row.of(NameText.inWords(part.name()), figures));
            }
            if (rows.size() != 1) {
                rows.add(Row.of("All", SummaryFigures.tuning(all.promised(), all.delivered(), all.items()))
                        .bold());
            }
            section.tables.add(FigureTable.of("tuning", Kind.PLAIN, "Replay for tuning", rows));
        });
        return section.build("forecast", "How demand was forecast");
    }

    static Section assumptions(PlanSummary summary) {
        Section.Builder section = new Section.Builder();
        section.findings.addAll(summary.assumptions());
        return section.build("assumptions", "What was assumed");
    }
}
