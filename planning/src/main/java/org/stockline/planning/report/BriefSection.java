package org.stockline.planning.report;

import static org.stockline.planning.report.NumberText.count;
import static org.stockline.planning.report.NumberText.percent;
import static org.stockline.planning.report.NumberText.total;
import static org.stockline.planning.report.NumberText.whole;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.stockline.api.error.Setting;
import org.stockline.engine.text.Figures;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Status;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Weighing;

/** The top of a summary: the result in a few sentences, the key figures, and what was read. */
final class BriefSection {
    private BriefSection() {}

    static Section of(PlanSummary summary, Function<Setting, String> wording) {
        Section.Builder section = new Section.Builder();
        long notStocked = summary.rows(Status.NOT_STOCKED);
        section.notes.add(
                "Rows: " + whole(summary.rows()) + " read, " + whole(summary.rows(Status.PLANNED)) + " planned, "
                        + (notStocked > 0 ? whole(notStocked) + " not stocked, " : "")
                        + whole(summary.rows(Status.NO_DEMAND)) + " without demand, "
                        + whole(summary.rows(Status.ERROR)) + " failed.");
        summary.historyDescription().ifPresent(line -> section.notes.add("History: " + line + "."));
        summary.proposed()
                .ifPresentOrElse(
                        all -> describe(summary, all, wording, section),
                        () -> section.findings.add("No row could be planned."));
        return section.build("brief", "The plan in brief");
    }

    private static void describe(
            PlanSummary summary, Totals all, Function<Setting, String> wording, Section.Builder section) {
        Optional<PlanSummary.Comparison> comparison = summary.comparison();
        // Today's levels may know what a history does not, so a forecast alone shows no gain over them.
        boolean isForecast = summary.forecast().isPresent();
        section.findings.addAll(comparison
                .filter(both -> !isForecast)
                .map(both -> change(all, both))
                .orElse(promise(all)));
        delivered(comparison.map(PlanSummary.Comparison::proposed).orElse(all))
                .ifPresent(met -> section.findings.add("Replayed on periods it had not seen, it met " + met));
        comparison
                .flatMap(both -> delivered(both.today()))
                .ifPresent(met -> section.findings.add("Today's policies met " + met));
        comparison
                .filter(both -> isForecast)
                .map(both -> againstToday(both, wording))
                .ifPresent(section.findings::add);
        section.explanation = "Money is in the currency of the file. "
                + (all.simulatedItems() + all.approximateItems() == 0
                        ? "The proposed figures are exact for the model."
                        : "Figures are not exact where orders overlap or stock is reviewed at intervals.");
        List<Figure> figures = SummaryFigures.key(all).stream()
                .map(figure -> figure.withCaveat(scope(figure, all)))
                .toList();
        section.markedFor(all).tables.add(FigureTable.ofKeyFigures("brief", figures));
    }

    private static String againstToday(PlanSummary.Comparison both, Function<Setting, String> wording) {
        OptionalDouble today = both.today().replayedCostPerYear();
        OptionalDouble proposed = both.proposed().replayedCostPerYear();
        return today.isPresent() && proposed.isPresent()
                ? "In that replay the plan cost " + total(proposed.getAsDouble()) + " a year, and today's policies "
                        + total(today.getAsDouble()) + "."
                : "Whether that beats today's policies is untested: " + wording.apply(Setting.of("holdout"))
                        + " replays both on periods that the plan has not seen.";
    }

    private static String scope(Figure figure, Totals all) {
        String planned = "for " + count(all.items(), "planned item");
        return switch (figure.key()) {
            case "fillRate" -> "promised by units, " + planned;
            case "stockValue" ->
                all.itemsWithUnitCost() < all.items()
                        ? "on average, for the " + count(all.itemsWithUnitCost(), "item") + " with a unit cost"
                        : "on average, " + planned;
            default -> planned;
        };
    }

    private static List<String> promise(Totals all) {
        return List.of(
                "The plan promises to meet " + Figures.percent(all.fillRate()) + " of demand"
                        + (all.fillRate(Weighing.VALUE).isEmpty()
                                ? "."
                                : " by units, and " + percent(all.fillRate(Weighing.VALUE)) + " by value."),
                "It costs " + total(all.costPerYear()) + " a year.");
    }

    private static List<String> change(Totals all, PlanSummary.Comparison both) {
        Totals today = both.today();
        Totals proposed = both.proposed();
        double saving = today.costPerYear() - proposed.costPerYear();
        String subject = proposed.items() == all.items()
                ? "The plan "
                : "For the " + count(proposed.items(), "item") + " with a policy today, the plan ";
        // A plan can gain units by neglecting dear items, and the headline must not hide that.
        String byValue = proposed.fillRate(Weighing.VALUE).isEmpty()
                ? ""
                : " by units, and from " + percent(today.fillRate(Weighing.VALUE)) + " to "
                        + percent(proposed.fillRate(Weighing.VALUE)) + " by value";
        return List.of(
                subject
                        + (saving < 0
                                ? "costs " + total(-saving) + " a year more."
                                : "saves " + total(saving) + " a year."),
                "It takes the promised fill rate from " + Figures.percent(today.fillRate()) + " to "
                        + Figures.percent(proposed.fillRate()) + byValue + ".");
    }

    private static Optional<String> delivered(Totals totals) {
        OptionalDouble byValue = totals.replayedFillRate(Weighing.VALUE);
        return totals.replayedFillRate().isEmpty()
                ? Optional.empty()
                : Optional.of(percent(totals.replayedFillRate()) + " of units"
                        + (byValue.isPresent() ? " and " + percent(byValue) + " of value." : "."));
    }
}
