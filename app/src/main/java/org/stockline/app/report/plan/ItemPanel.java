package org.stockline.app.report.plan;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stockline.app.report.page.PageData;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.HistoryAxis;
import org.stockline.planning.report.HistoryAxis.Bar;
import org.stockline.planning.report.HistoryAxis.ForecastBar;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.report.NameText;

/** What an item's row opens to, as the JSON that {@code item-panel.js} describes. Bytes take least memory. */
final class ItemPanel {
    /** A time axis, with the labels of its forecast. Most items share one. */
    record Axis(HistoryAxis history, List<String> ahead) {}

    private final byte[] json;

    /** Takes the list of all the page's axes, and adds the item's if it is new. */
    ItemPanel(ItemDetails item, List<Axis> axes) {
        List<List<String>> sentences = item.sentences().entrySet().stream()
                .map(topic -> List.of(topic.getKey(), NameText.clip(topic.getValue(), ItemRow.LONGEST_NOTE)))
                .toList();
        List<Figure> figures = item.figures().sideBySide();
        List<List<String>> levels = figures.stream()
                .filter(figure -> figure.isKnown() || !figure.showToday().isEmpty())
                .map(figure -> List.of(figure.label(), figure.showToday(), figure.show(), figure.showChange()))
                .toList();
        List<Object> history = List.of();
        if (item.axis().isPresent()) {
            List<ForecastBar> forecast = item.forecast();
            Axis axis = new Axis(
                    item.axis().get(), forecast.stream().map(ForecastBar::label).toList());
            if (!axes.contains(axis)) {
                axes.add(axis);
            }
            history = history(item, axes.indexOf(axis), forecast, Figure.find(figures, "min"));
        }
        json = PageData.json(List.of(sentences, levels, history)).getBytes(StandardCharsets.UTF_8);
    }

    private static List<Object> history(ItemDetails item, int axis, List<ForecastBar> forecast, Figure min) {
        List<Bar> bars = item.bars();
        int heldOutFrom = item.axis().orElseThrow().barsBeforeHoldout();
        // The digits that no page shows would take most of the room.
        List<Object> expected = forecast.stream()
                .map(bar -> compact(Math.rint(1000 * bar.units()) / 1000))
                .toList();
        return List.of(
                axis,
                bars.stream().map(bar -> compact(bar.units())).toList(),
                indexes(bars.subList(0, heldOutFrom), bar -> !bar.counts() && !Double.isNaN(bar.units())),
                indexes(bars, bar -> bar.inStock() < 1).stream()
                        .map(bar -> List.of(bar, compact(bars.get(bar).inStock())))
                        .toList(),
                indexes(bars, Bar::hasEvent),
                List.of(expected, compact(min.today()), compact(min.value())));
    }

    private static List<Integer> indexes(List<Bar> bars, Predicate<Bar> which) {
        return IntStream.range(0, bars.size())
                .filter(bar -> which.test(bars.get(bar)))
                .boxed()
                .toList();
    }

    /** A whole number is written without its ".0". */
    private static Object compact(double figure) {
        return figure == (double) (long) figure ? (Object) (long) figure : (Object) figure;
    }

    /** Returns the axes as the panels refer to them. */
    static byte[] json(List<Axis> axes) {
        return PageData.json(axes.stream()
                        .map(axis -> List.of(
                                axis.history.labels(),
                                axis.ahead,
                                axis.history.barName(),
                                axis.history.barsBeforeHoldout()))
                        .toList())
                .getBytes(StandardCharsets.UTF_8);
    }

    byte[] json() {
        return json;
    }
}
