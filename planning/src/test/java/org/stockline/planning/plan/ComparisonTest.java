package org.stockline.planning.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.stockline.api.error.Setting;
import org.stockline.planning.Planner;
import org.stockline.planning.catalogue.Goal;
import org.stockline.planning.plan.PlanSummary.Comparison;
import org.stockline.planning.plan.PlanSummary.Subtotal;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.FigureTable;
import org.stockline.planning.report.SummaryModel;

/** Today against proposed, on one basis. */
class ComparisonTest extends Plans {
    /** The idle item stopped at 2. The others keep 2 or 3, and 5 or 6, of 10 each. */
    private static final String MIXED = """
        sku,group,demand_per_day,lead_time_days,unit_cost,current_min,current_max,max_stock
        Live,Parts,2,7,10,30,300,
        Idle,Spares,0,,500,1,2,
        Garbled,Parts,many,7,10,1,3,
        Capped,Parts,2,7,10,4,6,1
        """;

    private static double stock(Totals totals) {
        return totals.stockValue().orElseThrow();
    }

    private static Planner toShare(double share) {
        return PLANNER.withGoal(Goal.ofShareOfToday(share));
    }

    @Test
    void anItemWithoutDemandCountsOnBothSides() throws IOException {
        Plan plan = plan(PLANNER.withGoal(Goal.ofFillRate(0.95)), withTerms(export("saving")));
        Comparison both = plan.summary().comparison().orElseThrow();
        assertEquals(100_000 + plan.number(0, "current_stock_value"), stock(both.today()), 1e-4);
        assertEquals(100_000 + plan.number(0, "stock_value"), stock(both.proposed()), 1e-4);
        assertEquals(
                20_000 + plan.number(0, "current_cost_per_year"), both.today().costPerYear(), 1e-4);
        assertEquals(20_000 + plan.number(0, "cost_per_year"), both.proposed().costPerYear(), 1e-4);
    }

    @Test
    void soDoesOneThatFailedAndTheSubtotalsAddUp() throws IOException {
        PlanSummary summary = plan(PLANNER.withAbcClasses(true), items(MIXED)).summary();
        assertEquals(2, summary.rows(Status.ERROR));
        assertEquals(1000, summary.stockValueWithoutDemand());
        assertEquals(1080, summary.stockValueLeftAlone());
        assertEquals(216, summary.costPerYearLeftAlone(), 1e-9);
        Comparison whole = summary.comparison().orElseThrow();
        for (List<Subtotal> parts : List.of(summary.groups(), summary.abcClasses())) {
            List<Comparison> pairs =
                    parts.stream().map(part -> part.comparison().orElseThrow()).toList();
            assertEquals(2, pairs.size());
            assertEquals(
                    stock(whole.today()),
                    pairs.stream().mapToDouble(both -> stock(both.today())).sum(),
                    1e-9);
            assertEquals(
                    stock(whole.proposed()),
                    pairs.stream().mapToDouble(both -> stock(both.proposed())).sum(),
                    1e-9);
            assertEquals(
                    whole.proposed().costPerYear(),
                    pairs.stream()
                            .mapToDouble(both -> both.proposed().costPerYear())
                            .sum(),
                    1e-9);
        }
        FigureTable.Row spares = SummaryModel.of(summary, Setting::toString).results().stream()
                .flatMap(section -> section.tables().stream())
                .flatMap(table -> table.rows().stream())
                .filter(row -> row.name().equals("Group Spares"))
                .findAny()
                .orElseThrow();
        assertEquals(1000, Figure.find(spares.figures(), "stockValue").value());
        assertEquals(1000, Figure.find(spares.figures(), "stockValue").today());
        assertFalse(Figure.find(spares.figures(), "fillRate").isKnown());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 0.85})
    void aShareOfTodayHoldsForTheWholeStock(double share) throws IOException {
        PlanSummary summary = plan(toShare(share), items(MIXED)).summary();
        Comparison both = summary.comparison().orElseThrow();
        assertEquals(1080, summary.stockValueLeftAlone());
        assertEquals(
                share * stock(both.today()),
                summary.goal().orElseThrow().budget().orElseThrow(),
                1e-6);
        assertTrue(stock(both.proposed()) <= share * stock(both.today()));
    }

    @Test
    void aShareBelowWhatIsLeftAloneIsRefused() {
        assertRefused(toShare(0.85), withTerms(export("saving")), "after the 100000 of items that have no demand");
    }

    @Test
    void anItemThatIsNotStockedTodayIsComparedAndPointedOut() throws IOException {
        Plan plan = plan(PLANNER.withOverlappingOrders(false), withTerms(export("lock")));
        assertEquals(3, plan.summary().comparison().orElseThrow().today().items());
        for (String figure : List.of("current_min", "current_max", "current_stock_value", "current_fill_rate")) {
            assertEquals(0, plan.number(2, figure));
        }
        assertEquals(1, plan.summary().causes().get(Cause.FIRST_STOCKING));
        assertContains("for the first time", plan.column("note").get(2));
        assertEquals(
                1,
                plan(items("sku,demand_per_day,current_min,current_max\nA,2,0,0"))
                        .summary()
                        .causes()
                        .get(Cause.FIRST_STOCKING));
    }
}
