package org.stockline.app.report.plan;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.stockline.app.report.page.Blocks;
import org.stockline.app.report.page.Chart;
import org.stockline.app.report.page.Element;
import org.stockline.app.report.page.Names;
import org.stockline.app.report.page.Numbers;
import org.stockline.app.report.page.Table;
import org.stockline.app.report.page.Table.Ranked;
import org.stockline.engine.result.Method;
import org.stockline.engine.text.Figures;
import org.stockline.planning.plan.ItemPlan;
import org.stockline.planning.plan.PolicyFigures;

/** The items that matter most in money: a chart of the first few, and a table that sorts and filters. */
final class ItemTables {
    private static final int CHARTED = 10;

    private ItemTables() {}

    static Element changes(List<ItemPlan> items) {
        Table table = new Table(
                "items",
                "lrrrrrr",
                "Item",
                "Change in cost a year",
                "Change in stock value",
                "Min–max today",
                "Min–max proposed",
                "Fill rate today",
                "Fill rate proposed");
        for (ItemPlan item : items) {
            PolicyFigures today = item.today().orElseThrow();
            PolicyFigures proposed = item.proposed().orElseThrow();
            OptionalDouble value = proposed.stockValue().stream()
                    .map(money -> money - today.stockValue().orElseThrow())
                    .findFirst();
            // However the two runs are correlated, this sum bounds the half-width of their difference.
            double halfWidth = today.costHalfWidth() + proposed.costHalfWidth();
            table.row(
                    name(item, Blocks.simulatedIf(isSimulated(item))),
                    money(costChange(item), Numbers::signedTotal, halfWidth),
                    optional(value, Numbers::signedTotal),
                    levels(today),
                    levels(proposed),
                    fillRate(today),
                    fillRate(proposed));
        }
        return Blocks.section(
                "The largest changes",
                chart(
                        items,
                        "Change in cost (money a year)",
                        true,
                        ItemTables::costChange,
                        "Where the yearly cost moves most",
                        "A cost can rise where today’s policy misses its service target or breaks a limit."),
                Blocks.panel(
                        first(items, "largest change", "largest changes"),
                        table.sortable().searchable().toElement()));
    }

    static Element costs(List<ItemPlan> items) {
        boolean replayed = items.stream()
                .anyMatch(
                        item -> item.proposed().orElseThrow().replayedFillRate().isPresent());
        Table table = new Table(
                "items",
                "lrrrrrr",
                "Item",
                "Cost a year",
                "Stock value",
                "Min–max",
                "Orders a year",
                "Fill rate",
                replayed ? "Replayed" : "Safety stock");
        for (ItemPlan item : items) {
            PolicyFigures proposed = item.proposed().orElseThrow();
            table.row(
                    name(item, Blocks.simulatedIf(isSimulated(item))),
                    money(proposed.costPerYear(), Numbers::total, proposed.costHalfWidth()),
                    optional(proposed.stockValue(), Numbers::total),
                    levels(proposed),
                    new Ranked(proposed.ordersPerYear(), Numbers.amount(proposed.ordersPerYear())),
                    fillRate(proposed),
                    replayed
                            ? optional(proposed.replayedFillRate(), Figures::percent)
                            : new Ranked(proposed.safetyStock(), Numbers.amount(proposed.safetyStock())));
        }
        return Blocks.section(
                "Where the money goes",
                chart(
                        items,
                        "Cost (money a year)",
                        false,
                        item -> item.proposed().orElseThrow().costPerYear(),
                        "The costliest items",
                        "Under the proposed policies."),
                Blocks.panel(
                        first(items, "costliest item", "costliest items"),
                        table.sortable().searchable().toElement()));
    }

    /** Returns the item's code, with what else tells it apart below it. */
    static List<Object> name(ItemPlan item, List<Object> mark) {
        String detail = Names.joined(item.description(), item.location(), item.supplier());
        return List.of(item.sku(), mark, detail.isEmpty() ? "" : List.of(" ", Element.of("span.detail", detail)));
    }

    private static String first(List<ItemPlan> items, String one, String many) {
        return "The " + (items.size() == 1 ? one : items.size() + " " + many);
    }

    private static Element chart(
            List<ItemPlan> items,
            String axis,
            boolean signed,
            ToDoubleFunction<ItemPlan> amount,
            String title,
            String caption) {
        List<ItemPlan> shown = items.stream().limit(CHARTED).toList();
        return new Chart("items")
                .put("axis", axis)
                .put("signed", signed)
                .put(
                        "bars",
                        shown.stream()
                                .map(item -> List.<Object>of(
                                        Names.joined(item.sku(), item.location(), item.description()),
                                        amount.applyAsDouble(item),
                                        isSimulated(item)))
                                .toList())
                .figure(title, caption, Blocks.partlySimulatedIf(shown.stream().anyMatch(ItemTables::isSimulated)));
    }

    private static boolean isSimulated(ItemPlan item) {
        return Stream.concat(item.today().stream(), item.proposed().stream())
                .anyMatch(figures -> figures.method() == Method.SIMULATED);
    }

    private static double costChange(ItemPlan item) {
        return -item.savingPerYear().orElseThrow();
    }

    private static Ranked levels(PolicyFigures figures) {
        return new Ranked((double) figures.min(), Numbers.whole(figures.min()) + " – " + Numbers.whole(figures.max()));
    }

    private static Ranked fillRate(PolicyFigures figures) {
        return new Ranked(
                figures.fillRate(),
                Blocks.withInterval(figures.fillRate(), figures.fillRateHalfWidth(), Figures::percent));
    }

    private static Ranked money(double amount, DoubleFunction<String> show, double halfWidth) {
        return new Ranked(amount, List.of(show.apply(amount), Blocks.interval(halfWidth, Numbers::total)));
    }

    private static Object optional(OptionalDouble figure, DoubleFunction<String> show) {
        return figure.isPresent() ? new Ranked(figure.getAsDouble(), show.apply(figure.getAsDouble())) : "–";
    }
}
