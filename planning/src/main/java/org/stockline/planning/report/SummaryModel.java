package org.stockline.planning.report;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.stockline.api.error.Setting;
import org.stockline.planning.plan.PlanSummary;

/**
 * What a plan's summary says, in no format. Immutable.
 *
 * @param brief the result in a few sentences and figures, with notes on what was read
 * @param results the sections that give the plan's figures
 * @param basis the sections that say what the plan rests on
 * @param data the figures under their keys, for programs
 */
public record SummaryModel(
        Section brief, List<Section> results, List<Section> basis, List<String> warnings, JsonObject data) {
    /** Builds the model; {@code wording} names a setting as the reader would make it. */
    public static SummaryModel of(PlanSummary summary, Function<Setting, String> wording) {
        List<Section> results = new ArrayList<>();
        summary.proposed().ifPresent(all -> {
            TotalsSections totals = new TotalsSections(summary, all);
            results.add(totals.promised());
            summary.holdout().ifPresent(holdout -> results.add(totals.replayed(holdout)));
            summary.projectedOrders().ifPresent(orders -> results.add(TotalsSections.ordering(orders)));
            summary.goal().ifPresent(goal -> results.add(new TradeOffSection(summary, all, goal).build()));
            results.add(ListSections.service(summary, all));
            summary.purchasesNow().ifPresent(purchases -> results.add(totals.purchases(purchases)));
        });
        results.addAll(List.of(
                SupplierSection.of(summary),
                ListSections.review(summary),
                ListSections.worstServed(summary),
                ListSections.suppliers(summary),
                ListSections.causes(summary)));
        List<String> forecast = summary.forecast().stream()
                .flatMap(how -> how.lines().stream())
                .map(line -> line.text(wording))
                .toList();
        List<Section> basis = List.of(ListSections.forecast(summary, forecast), ListSections.assumptions(summary));
        JsonObject data = SummaryJson.of(summary, forecast);
        return new SummaryModel(
                BriefSection.of(summary, wording), withContent(results), withContent(basis), summary.warnings(), data);
    }

    private static List<Section> withContent(List<Section> sections) {
        return sections.stream()
                .filter(section ->
                        !section.findings().isEmpty() || !section.tables().isEmpty())
                .toList();
    }
}
