package org.stockline.app.report.page;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An HTML element. Any child that is not an element is written as escaped text, so users' text stays text. */
public final class Element {
    private record Script(String source) {}

    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Object> children = new ArrayList<>();

    private Element(String tag) {
        this.tag = tag;
    }

    /** Returns an element such as {@code "p"} or {@code "p.lead.wide"}, where classes follow the dots. */
    public static Element of(String selector, Object... children) {
        int dot = selector.indexOf('.');
        Element element = new Element(dot < 0 ? selector : selector.substring(0, dot));
        if (dot >= 0) {
            element.with("class", selector.substring(dot + 1).replace('.', ' '));
        }
        return element.add(children);
    }

    /** Returns JSON for the page's scripts to read. Without a {@code <}, nothing in it can end the element. */
    static Element data(String json) {
        return of("script", new Script(json.replace("<", "\\u003c"))).with("type", "application/json");
    }

    public Element with(String attribute, Object value) {
        attributes.put(attribute, value.toString());
        return this;
    }

    /** Appends elements, texts and lists of them. */
    public Element add(Object... more) {
        for (Object child : more) {
            if (child instanceof List<?> several) {
                add(several.toArray());
            } else {
                children.add(child);
            }
        }
        return this;
    }

    void write(Writer out) throws IOException {
        out.write("<" + tag);
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            out.write(" " + attribute.getKey() + "=\"" + escape(attribute.getValue()) + "\"");
        }
        out.write('>');
        for (Object child : children) {
            if (child instanceof Element element) {
                element.write(out);
            } else {
                out.write(child instanceof Script script ? script.source() : escape(child.toString()));
            }
        }
        out.write("</" + tag + ">");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
