package org.stockline.workbench.http;

import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.stockline.workbench.json.Fields;
import org.stockline.workbench.json.Json;
import org.stockline.workbench.json.Problem;

/** A request that has passed the guards. */
public final class Exchange {
    /** The most bytes of a JSON body. */
    public static final int MOST_JSON = 8 << 20;

    private final Request request;
    private final String segment;
    private final Fields query;

    Exchange(Request request, String segment, Fields query) {
        this.request = request;
        this.segment = segment;
        this.query = query;
    }

    /** Returns what stands in the place of the route's one variable. */
    public String segment() {
        return segment;
    }

    public Fields query() {
        return query;
    }

    /** Reads the body. One that says that it is too long is refused unread. */
    public byte[] bytes(int most, String advice) {
        if (request.getLength() <= most) {
            try {
                byte[] body = Content.Source.asInputStream(request).readNBytes(most + 1);
                if (body.length <= most) {
                    return body;
                }
            } catch (IOException broken) {
                throw Problem.badRequest("The request broke off before its end. Send it again.");
            }
        }
        throw new Problem(
                Problem.Type.TOO_LARGE, "This is larger than the limit of " + (most >> 20) + " MiB. " + advice);
    }

    public byte[] jsonBytes() {
        return bytes(MOST_JSON, "Send it in parts.");
    }

    /** Reads the body as an object with no keys but these. An empty body has none. */
    public Fields body(String... keys) {
        return Fields.of(json(), "The body", keys);
    }

    public JsonValue json() {
        String text = new String(jsonBytes(), StandardCharsets.UTF_8);
        try {
            return text.isBlank() ? JsonValue.EMPTY_JSON_OBJECT : Json.parseRequest(text);
        } catch (Problem tooLarge) {
            throw tooLarge;
        } catch (RuntimeException malformed) {
            throw Problem.badRequest("The body is no JSON: " + malformed.getMessage());
        }
    }
}
