package org.stockline.app.report.page;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.stockline.engine.result.Method;
import org.stockline.planning.report.NumberText;

/** The small building blocks of a report, each with its style in {@code layout.css}. */
public final class Blocks {
    private Blocks() {}

    /** Returns a part of the report under a heading. */
    public static Element section(String heading, Object... content) {
        return Element.of("section", Element.of("h2", heading), List.of(content));
    }

    /** Returns blocks side by side, or one above the other on a phone. */
    public static Element columns(Object... blocks) {
        return Element.of("div.columns", blocks);
    }

    /** Returns small charts, as many to a row as fit. */
    public static Element multiples(List<Element> figures) {
        return Element.of("div.multiples", figures);
    }

    /** Returns a table or list under a small heading. */
    public static Element panel(String heading, Object... content) {
        return Element.of("div.panel", Element.of("h3", heading), List.of(content));
    }

    public static Element tiles(Object... tiles) {
        return Element.of("dl.tiles", tiles);
    }

    /** Returns one headline figure, with its unit or a comparison below it. */
    public static Element tile(String label, Object value, Object detail) {
        return Element.of("div", Element.of("dt", label), Element.of("dd.value", value), Element.of("dd", detail));
    }

    /** Returns things that the reader should not miss, or nothing if there are none. */
    public static List<Element> notes(List<String> notes) {
        return notes.isEmpty() ? List.of() : List.of(Element.of("ul.notes", items(notes)));
    }

    public static Element bullets(List<String> texts) {
        return Element.of("ul.plain", items(texts));
    }

    /** Returns the mark of a simulated or approximate figure, or nothing for an exact one. */
    public static List<Object> mark(Method method) {
        return mark(Stream.of(method));
    }

    /** Returns the marks of figures that were obtained in these ways. */
    public static List<Object> mark(Stream<Method> methods) {
        return marks(methods.filter(method -> method != Method.EXACT)
                .sorted()
                .map(Method::id)
                .toList());
    }

    /** Returns a badge for each different mark. */
    public static List<Object> marks(List<String> marks) {
        return marks.stream()
                .distinct()
                .<Object>map(mark -> List.of(" ", Element.of("span.badge", mark)))
                .toList();
    }

    /** Returns a word or two of caution, or nothing. */
    public static List<Object> warningIf(boolean applies, String text) {
        return applies ? List.of(" ", Element.of("span.badge.warning", text)) : List.of();
    }

    /** Returns a figure, and after it its {@linkplain NumberText#interval interval}. */
    public static List<Object> withInterval(double value, double halfWidth, DoubleFunction<String> show) {
        String interval = NumberText.interval(value, halfWidth, show);
        return interval.isEmpty()
                ? List.of(show.apply(value))
                : List.of(show.apply(value), Element.of("small", interval).with("title", "Simulated: 95% interval"));
    }

    /** Returns a part that opens on a click. */
    public static Element fold(String id, boolean open, String name, String gist, Object... content) {
        Element summary = Element.of("summary", Element.of("b", name), Element.of("span", gist));
        Element fold = Element.of("details", summary, List.of(content)).with("id", id);
        return open ? fold.with("open", "") : fold;
    }

    /** Returns a link to the {@link #fold} with this id. */
    public static Element link(String id, String text) {
        return Element.of("a", text).with("href", "#" + id);
    }

    private static List<Element> items(List<String> texts) {
        return texts.stream().map(text -> Element.of("li", text)).toList();
    }
}
