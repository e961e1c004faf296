package org.stockline.planning.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.stockline.engine.text.Figures;
import org.stockline.planning.plan.GoalOutcome;
import org.stockline.planning.plan.PlanSummary;
import org.stockline.planning.plan.Totals;
import org.stockline.planning.plan.Weighing;
import org.stockline.planning.report.FigureTable.Kind;
import org.stockline.planning.report.FigureTable.Row;

/** How the plan met its goal, and what more or less stock would buy. */
public record TradeOffSection(PlanSummary summary, Totals all, GoalOutcome goal) {
    /** The cut in stock, in percent, whose effect the section leads with. */
    public static final int LESS_STOCK = 15;

    /** The changes in stock, in percent, at which the curve is read. */
    private static final List<Integer> CHANGES = List.of(-50, -30, -LESS_STOCK, -5, 0, 15, 30, 50, 100);

    /** Returns the key of the fill rate under a weighing. */
    public static String fillRateKey(Weighing weighing) {
        return weighing == Weighing.UNITS ? "fillRate" : "fillRateBy" + NameText.inWords(weighing.id());
    }

    /** Returns the points of the curve, from the least stock; none if there is no trade-off of stock value. */
    public List<List<Figure>> curve() {
        return all.stockValue().orElse(0) == 0 || goal.curve().size() < 2
                ? List.of()
                : goal.curve().stream()
                        .map(SummaryFigures::point)
                        .sorted(Comparator.comparingDouble(TradeOffSection::stock))
                        .toList();
    }

    /** Returns today's figures on the curve's basis, which is without the items that are left alone. */
    public Optional<List<Figure>> today() {
        return summary.comparison()
                .map(both -> SummaryFigures.promised(both.today()).stream()
                        .map(figure -> switch (figure.key()) {
                            case "stockValue" -> figure.less(summary.stockValueLeftAlone());
                            case "costPerYear" -> figure.less(summary.costPerYearLeftAlone());
                            default -> figure;
                        })
                        .toList());
    }

    Section build() {
        Section.Builder section = new Section.Builder().markedFor(all);
        List<Row> rates = goal.fillRates().stream()
                .map(rate -> Row.of(rate.group().isEmpty() ? "Overall" : rate.group(), SummaryFigures.goal(rate)))
                .toList();
        String heading = "Goal, by " + goal.weighing().id() + " and any importance";
        section.tables.add(FigureTable.of("goal", Kind.PLAIN, heading, rates));
        List<List<Figure>> curve = curve();
        if (!curve.isEmpty()) {
            section.findings.add(lessStock(curve));
            section.tables.add(FigureTable.of("tradeOff", Kind.PLAIN, "Stock", rows(curve)));
            section.notes.add("Rows other than the plan and today are approximate: they are read off a curve"
                    + (goal.isCurveSampled() ? " that is drawn from a sample of the items." : " of other plans."));
            TotalsSections.caveatOfToday(summary, all).ifPresent(section.notes::add);
            if (summary.stockValueLeftAlone() > 0) {
                section.notes.add(
                        "Every row leaves out the " + NumberText.total(summary.stockValueLeftAlone())
                                + " in stock of items that have no demand or have failed. A budget that is a share of today's includes it.");
            }
        }
        goal.budget()
                .ifPresent(money -> section.findings.add(
                        "The goal was the best service for a stock value of at most " + NumberText.total(money) + "."));
        section.findings.add("No plan with this service is cheaper by more than " + NumberText.total(goal.gapPerYear())
                + " a year (" + Figures.percent(goal.gapShare()) + ")"
                + (goal.isBoundProven() ? "." : ", as far as the search can tell."));
        return section.build("tradeOff", "Stock against service");
    }

    private String lessStock(List<List<Figure>> curve) {
        String less = LESS_STOCK + "% less stock";
        long groups = goal.fillRates().stream()
                .filter(rate -> !rate.group().isEmpty())
                .count();
        boolean groupsKept = groups > 0 && groups < goal.fillRates().size();
        return at(curve, all.stockValue().orElseThrow() * (1 - LESS_STOCK / 100.0))
                .map(point -> "With " + less + (groupsKept ? " and the groups' goals kept" : "") + ", the fill rate by "
                        + goal.weighing().id() + " would go from " + NumberText.percent(all.fillRate(goal.weighing()))
                        + " to about "
                        + Figure.find(point, fillRateKey(goal.weighing())).show() + ".")
                .orElse("No plan on the curve holds " + less + ": the least is " + NumberText.total(stock(curve.get(0)))
                        + ".");
    }

    private List<Row> rows(List<List<Figure>> curve) {
        double planned = all.stockValue().orElseThrow();
        String[] keys = curve.get(0).stream().map(Figure::key).toArray(String[]::new);
        List<Row> rows = new ArrayList<>();
        // A change beyond an end of the curve gives way to that end.
        int least = Math.min(0, (int) Math.ceil(100 * (stock(curve.get(0)) / planned - 1)));
        int most = Math.max(0, (int) Math.floor(100 * (stock(curve.get(curve.size() - 1)) / planned - 1)));
        for (int change : CHANGES.stream()
                .map(step -> Math.max(least, Math.min(most, step)))
                .distinct()
                .toList()) {
            if (change == 0) {
                rows.add(Row.of("The plan", Figure.select(SummaryFigures.promised(all), keys))
                        .bold());
            } else {
                String name = Math.abs(change) + (change < 0 ? "% less" : "% more");
                at(curve, planned * (1 + change / 100.0)).ifPresent(point -> rows.add(Row.of(name, point)));
            }
        }
        today().ifPresent(today -> {
            rows.add(Row.of("Today", Figure.select(today, keys)).bold());
            at(curve, stock(today))
                    .filter(point -> Math.abs(stock(point) / planned - 1) > 0.005)
                    .ifPresent(point -> rows.add(Row.of("Today's stock, replanned", point)));
        });
        return rows;
    }

    /** Reads the curve at a stock value, on the straight line between its neighbours. */
    private static Optional<List<Figure>> at(List<List<Figure>> curve, double stock) {
        for (int i = 1; i < curve.size(); i++) {
            List<Figure> low = curve.get(i - 1);
            List<Figure> high = curve.get(i);
            if (stock(low) <= stock && stock <= stock(high) && stock(low) < stock(high)) {
                double share = (stock - stock(low)) / (stock(high) - stock(low));
                return Optional.of(low.stream()
                        .map(from -> between(from, Figure.find(high, from.key()), share))
                        .toList());
            }
        }
        return Optional.empty();
    }

    private static Figure between(Figure from, Figure to, double share) {
        return Figure.of(from.key(), from.label(), from.unit(), from.value() + share * (to.value() - from.value()));
    }

    private static double stock(List<Figure> point) {
        return Figure.find(point, "stockValue").value();
    }
}
