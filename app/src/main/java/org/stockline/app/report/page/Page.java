package org.stockline.app.report.page;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One HTML file with its styles, scripts and chart library inside.
 *
 * @param kind what sort of report it is, shown above the title
 * @param source the name of the input that it is about
 * @param chartScripts the resources that hold the kinds of {@link Chart} in the content
 */
public record Page(String kind, String title, String source, List<Element> content, List<String> chartScripts) {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
            style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <link rel="icon" href="data:,">
            """;

    /** Writes the page as UTF-8, and leaves the stream open. */
    public void write(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        out.write(HEAD);
        Element.of("title", title + " · Stockline").write(out);
        inline("style", List.of("layout.css", "tables.css", "item-panel.css", "print.css"), out);
        out.write("</head>\n<body>\n");
        body().write(out);
        // The chart library and the code inside it ask that these go with every copy.
        for (String notice : List.of("NOTICE", "LICENSE-d3", "LICENSE-zrender")) {
            out.write("\n<!--\n" + resource("echarts/" + notice) + "-->");
        }
        inline("script", List.of("echarts/echarts.min.js"), out);
        inline("script", List.of("format.js", "theme.js"), out);
        inline("script", chartScripts, out);
        inline("script", List.of("draw.js", "tables.js"), out);
        out.write("</body>\n</html>\n");
        out.flush();
    }

    private Element body() {
        return Element.of(
                "main",
                Element.of(
                        "header",
                        Element.of("p.kicker", Element.of("b", "Stockline"), " " + kind),
                        Element.of("h1", title)),
                Element.of(
                        "noscript",
                        "The charts, and a plan’s long lists of items, need JavaScript. The rest is complete without it."),
                content,
                Element.of("footer", "Made by Stockline from " + source + ". Charts by Apache ECharts."));
    }

    private static void inline(String tag, List<String> resources, Writer out) throws IOException {
        out.write("\n<" + tag + ">\n");
        for (String name : resources) {
            out.write(resource(name));
        }
        out.write("\n</" + tag + ">\n");
    }

    /** Opens a style sheet or script of the reports, or returns null if there is none of that name. */
    public static @Nullable InputStream open(String name) {
        return Page.class.getResourceAsStream(name);
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(open(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
