package org.stockline.app.report.page;

import java.util.List;
import java.util.function.DoubleFunction;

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

    /** Returns a row of headline figures. */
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

    /** Returns a plain list. */
    public static Element bullets(List<String> texts) {
        return Element.of("ul.plain", items(texts));
    }

    /** Returns the mark of a figure that comes from a simulation, or nothing for an exact one. */
    public static List<Object> simulatedIf(boolean simulated) {
        return badge(simulated, "span.badge", "simulated");
    }

    /** Returns the mark of a sum that has simulated terms, or nothing for an exact one. */
    public static List<Object> partlySimulatedIf(boolean simulated) {
        return badge(simulated, "span.badge", "partly simulated");
    }

    /** Returns a word or two of caution, or nothing. */
    public static List<Object> warningIf(boolean applies, String text) {
        return badge(applies, "span.badge.warning", text);
    }

    /** Returns a figure, and after it the half-width of its 95% interval unless that is 0. */
    public static List<Object> withInterval(double value, double halfWidth, DoubleFunction<String> show) {
        return List.of(show.apply(value), interval(halfWidth, show));
    }

    /** Returns the half-width of a 95% interval, or nothing if it is 0. */
    public static List<Object> interval(double halfWidth, DoubleFunction<String> show) {
        return halfWidth > 0
                ? List.of(Element.of("small", " ± " + show.apply(halfWidth)).with("title", "Simulated: 95% interval"))
                : List.of();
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

    private static List<Object> badge(boolean applies, String selector, String text) {
        return applies ? List.of(" ", Element.of(selector, text)) : List.of();
    }

    private static List<Element> items(List<String> texts) {
        return texts.stream().map(text -> Element.of("li", text)).toList();
    }
}
