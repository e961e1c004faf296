package org.stockline.workbench.http;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** An answer, with the headers that it needs beside the usual ones. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Reply(int status, String type, byte[] body, Map<String, String> headers) {
    /** A report has its scripts inside, so it runs apart from the pages' origin and cannot reach any server. */
    private static final String REPORT_POLICY = "sandbox allow-scripts allow-modals; default-src 'none'; img-src data:;"
            + " style-src 'unsafe-inline'; script-src 'unsafe-inline'; frame-ancestors 'self'";

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "mjs", "text/javascript; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "csv", "text/csv; charset=utf-8",
            "svg", "image/svg+xml",
            "json", "application/json",
            "zip", "application/zip",
            "xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    /** Answers with a JSON value, or with the text of one. */
    public static Reply json(Object json) {
        return json(200, json);
    }

    public static Reply json(int status, Object json) {
        return new Reply(status, "application/json", json.toString().getBytes(StandardCharsets.UTF_8), Map.of());
    }

    /** Answers with a file that the server has named. A report opens in the browser, and any other is saved. */
    public static Reply file(String name, byte[] content) {
        Map<String, String> headers = name.endsWith(".html")
                ? Map.of("Content-Disposition", "inline; filename=" + name, "Content-Security-Policy", REPORT_POLICY)
                : Map.of("Content-Disposition", "attachment; filename=" + name);
        return new Reply(200, typeOf(name), content, headers);
    }

    static String typeOf(String name) {
        return TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "application/octet-stream");
    }
}
