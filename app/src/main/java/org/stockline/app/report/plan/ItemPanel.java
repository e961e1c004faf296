package org.stockline.app.report.plan;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.stockline.app.report.page.PageData;
import org.stockline.planning.report.Figure;
import org.stockline.planning.report.HistoryAxis;
import org.stockline.planning.report.HistoryAxis.Bar;
import org.stockline.planning.report.ItemDetails;
import org.stockline.planning.report.NameText;

/** What an item's row opens to, as the JSON that {@code item-panel.js} describes. Bytes take least memory. */
final class ItemPanel {
    private final byte[] json;

    /** Takes the list of all the page's axes, and adds the item's if it is new. */
    ItemPanel(ItemDetails item, List<HistoryAxis> axes) {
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
            if (!axes.contains(item.axis().get())) {
                axes.add(item.axis().get());
            }
            history = history(item, axes.indexOf(item.axis().get()), Figure.find(figures, "min"));
        }
        json = PageData.json(List.of(sentences, levels, history)).getBytes(StandardCharsets.UTF_8);
    }

    private static List<Object> history(ItemDetails item, int axis, Figure min) {
        List<Bar> bars = item.bars();
        int heldOutFrom = item.axis().orElseThrow().barsBeforeHoldout();
        return List.of(
                axis,
                bars.stream().map(bar -> compact(bar.units())).toList(),
                indexes(bars.subList(0, heldOutFrom), bar -> !bar.counts() && !Double.isNaN(bar.units())),
                indexes(bars, bar -> bar.inStock() < 1).stream()
                        .map(bar -> List.of(bar, compact(bars.get(bar).inStock())))
                        .toList(),
                indexes(bars, Bar::hasEvent),
                List.of(compact(item.demandPerBar()), compact(min.today()), compact(min.value())));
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
    static byte[] json(List<HistoryAxis> axes) {
        return PageData.json(axes.stream()
                        .map(axis -> List.of(axis.labels(), axis.barName(), axis.barsBeforeHoldout()))
                        .toList())
                .getBytes(StandardCharsets.UTF_8);
    }

    byte[] json() {
        return json;
    }
}
